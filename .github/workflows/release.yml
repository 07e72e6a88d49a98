name: Release

on:
  release:
    types: [released]

permissions: {}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - uses: actions/setup-node@48b55a011bda9f5d6aeb4c2d9c7362e8dae4041e # v6.4.0
        with:
          node-version: 20
          package-manager-cache: false
      - name: The tag is the version that dist/ reports
        run: test "$GITHUB_REF_NAME" = "v$(node dist/cli/index.js --version)"
      - run: npm ci
      - run: .ci/check-dist

  # A job of its own, so that no installed package ever runs beside the token that can write.
  move-major-tag:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
      - name: Point the major tag at this release
        run: git push --force origin "HEAD:refs/tags/${GITHUB_REF_NAME%%.*}"
