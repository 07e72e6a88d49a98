name: Self-test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  self-test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false

      - name: Writing
        uses: ./
        with:
          command: configure
          output: work/tool-1.2/bin/greet
          content: |
            #!/bin/sh
            echo "hello @WHO@"
          variables: WHO=world
      - name: Filesystem
        uses: ./
        with:
          command: chmod
          paths: work/tool-1.2/bin/greet
          permissions: '755'
      - name: Reading, globs and paths, as a script
        id: script
        uses: ./
        with:
          script: |
            file(WRITE "work/tool-1.2/read me é.txt" "abc")
            file(SHA1 "work/tool-1.2/read me é.txt" digest)
            file(STRINGS work/tool-1.2/bin/greet lines REGEX "^echo")
            file(GLOB_RECURSE found RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/work work/*)
            file(RELATIVE_PATH up ${CMAKE_CURRENT_SOURCE_DIR}/work ${CMAKE_CURRENT_SOURCE_DIR}/src)
      - env:
          DIGEST: ${{ steps.script.outputs.digest }}
          LINE: ${{ fromJSON(steps.script.outputs.lines)[0] }}
          FOUND: ${{ steps.script.outputs.found }}
          UP: ${{ steps.script.outputs.up }}
        run: |
          test "$DIGEST" = a9993e364706816aba3e25717850c26c9cd0d89d
          test "$LINE" = 'echo "hello world"'
          test "$FOUND" = '["tool-1.2/bin/greet","tool-1.2/read me é.txt"]'
          test "$UP" = ../src

      - name: Archiving
        id: archive
        uses: ./
        with:
          command: archive-create
          working-directory: work
          output: site/tool-1.2.tar.xz
          paths: tool-1.2
          reproducible: true
      - id: server
        run: echo "url=$(node scripts/serve.js work/site)" >> "$GITHUB_OUTPUT"
      - name: Transfer
        id: first
        uses: ./
        with:
          command: download
          url: ${{ steps.server.outputs.url }}/tool-1.2.tar.xz
          expected-hash: SHA256=${{ steps.archive.outputs.hash }}
          extract-to: work/tools
          strip-components: 1
          add-to-path: bin
      - id: second
        uses: ./
        with:
          command: download
          url: ${{ steps.server.outputs.url }}/tool-1.2.tar.xz
          expected-hash: SHA256=${{ steps.archive.outputs.hash }}
          path: work/again.tar.xz
      - uses: ./
        with:
          command: upload
          path: work/again.tar.xz
          url: ${{ steps.server.outputs.url }}/uploaded.tar.xz
      - env:
          SOURCES: ${{ steps.first.outputs.source }} ${{ steps.second.outputs.source }}
        run: |
          test "$SOURCES" = 'network tool-cache'
          test "$(greet)" = 'hello world'
          cmp work/site/tool-1.2.tar.xz work/site/uploaded.tar.xz

      - name: A list of tools
        uses: ./
        with:
          command: write
          path: work/filestep.yml
          content: |
            greeter:
              version: 1.2
              url: ${{ steps.server.outputs.url }}/tool-{version}.{target}
              bin: greet
              platforms: { linux: tar.xz, macos: tar.xz, windows: tar.xz }
      - uses: ./
        with:
          command: pin
          tools-file: work/filestep.yml
      - name: Tools
        id: setup
        uses: ./
        with:
          command: setup
          tools-file: work/filestep.yml
      - id: kept
        uses: ./
        with:
          command: setup
          tools-file: work/filestep.yml
      - env:
          SOURCES: ${{ fromJSON(steps.setup.outputs.tools).greeter.source }} ${{ fromJSON(steps.kept.outputs.tools).greeter.source }}
        run: |
          test "$SOURCES" = 'tool-cache existing'
          [[ $(command -v greet) == */greeter/tool-1.2/bin/greet ]]
          test "$(greet)" = 'hello world'
          node dist/cli/index.js pin --check --tools-file work/filestep.yml

      - name: Keys
        id: key
        uses: ./
        with:
          command: cache-key
          patterns: src/**/*.ts
      - uses: ./
        with:
          command: checksums-create
          working-directory: work/site
          patterns: '*.xz'
          output: SHA256SUMS
      - id: sums
        uses: ./
        with:
          command: checksums-verify
          working-directory: work/site
          checksum-file: SHA256SUMS
      - env:
          OURS: ${{ steps.key.outputs.key }}
          THEIRS: ${{ runner.os }}-${{ runner.arch }}-${{ hashFiles('src/**/*.ts') }}
          VERIFIED: ${{ steps.sums.outputs.count }}
        run: |
          test "$OURS" = "$THEIRS"
          test "$VERIFIED" = 2

      - id: node
        run: node -p '"path=" + process.execPath' >> "$GITHUB_OUTPUT"
      - name: Binaries
        id: libraries
        uses: ./
        with:
          command: get-runtime-dependencies
          executables: ${{ steps.node.outputs.path }}
          post-exclude-regexes: '[Ss]ystem32'
      - env:
          FOUND: ${{ steps.libraries.outputs.resolved }}${{ steps.libraries.outputs.unresolved }}
          RESULT: ${{ steps.libraries.outputs.result }}
        run: |
          test "$RESULT" = 0
          [[ $FOUND == '['*']['*']' ]]
          # Elsewhere Node needs only libraries of the system, which are not listed.
          test "$RUNNER_OS" != Linux || test "$FOUND" != '[][]'

      - name: Locking
        uses: ./
        with:
          command: lock
          path: work/shared.lock
      - name: The lock holds across steps, against a process outside the job
        run: |
          if RUNNER_TEMP= node dist/cli/index.js lock work/shared.lock --timeout 0 -- node -v 2> work/log.txt; then exit 1; fi
          grep TIMEOUT work/log.txt
      - uses: ./
        with:
          command: lock
          path: work/shared.lock
          release: true
      - run: node dist/cli/index.js lock work/shared.lock --timeout 10 -- node -v

      - name: A wrong digest fails
        id: mismatch
        continue-on-error: true
        uses: ./
        with:
          command: download
          url: ${{ steps.server.outputs.url }}/SHA256SUMS
          expected-hash: SHA1=${{ steps.script.outputs.digest }}
          path: work/again.tar.xz
      - name: A missing file fails
        id: missing
        continue-on-error: true
        uses: ./
        with:
          command: download
          url: ${{ steps.server.outputs.url }}/absent
          path: work/absent
      - name: Text is no archive
        id: text
        continue-on-error: true
        uses: ./
        with:
          command: archive-extract
          input: LICENSE
          destination: work/none
      - name: A script starts no program
        id: flow
        continue-on-error: true
        uses: ./
        with:
          script: execute_process(COMMAND true)
      - env:
          OUTCOMES: ${{ steps.mismatch.outcome }} ${{ steps.missing.outcome }} ${{ steps.text.outcome }} ${{ steps.flow.outcome }}
          RESULTS: ${{ steps.mismatch.outputs.result }} ${{ steps.missing.outputs.result }} ${{ steps.text.outputs.result }} ${{ steps.flow.outputs.result }}
        run: |
          test "$OUTCOMES" = 'failure failure failure failure'
          [[ $RESULTS == *HASH_MISMATCH*HTTP_ERROR*NOT_ARCHIVE*SCRIPT_UNSUPPORTED* ]]
          cmp work/site/tool-1.2.tar.xz work/again.tar.xz
          test ! -e work/absent

      - name: Stop the server
        if: always()
        env:
          URL: ${{ steps.server.outputs.url }}
        run: node -e 'fetch(process.env.URL, { method:"DELETE" })'
