# filestep in GitLab CI. Copy this file to .gitlab-ci.yml and set the three variables.
#
# --dotenv writes a command's outputs as NAME=VALUE lines, and the dotenv report makes them variables of later jobs.
# GitLab limits a report's size and its number of variables, so keep long lists in --outputs-file instead.

variables:
  # Anything that `npm install` takes: a git URL with a tag, or a tarball.
  FILESTEP_PACKAGE: git+https://github.com/OWNER/filestep.git#v1
  TOOL_URL: https://example.com/tool-1.2.tar.gz
  TOOL_HASH: SHA256=9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08

stages: [build, publish]

.filestep:
  image: node:24
  before_script:
    - npm install --global --prefix .filestep "$FILESTEP_PACKAGE"
    - export PATH="$PWD/.filestep/bin:$PATH"

build:
  extends: .filestep
  stage: build
  cache:
    key: downloads
    paths: [.downloads]
  script:
    - filestep download "$TOOL_URL" --expected-hash "$TOOL_HASH" --cache-dir .downloads --extract-to tools --strip-components 1
    - mkdir -p out && tools/bin/tool > out/report.txt
    - filestep cache-key '**/package-lock.json' --prefix npm --dotenv build.env --dotenv-prefix DEPS_
    - filestep archive-create app.tar.gz out --reproducible --dotenv build.env --dotenv-prefix APP_
  artifacts:
    paths: [app.tar.gz]
    reports:
      dotenv: build.env

publish:
  extends: .filestep
  stage: publish
  needs: [build]
  script:
    - test "$(filestep sha256 app.tar.gz)" = "$APP_HASH"
    - echo "app.tar.gz has $APP_SIZE bytes and was built with $DEPS_KEY"
