# filestep in GitLab CI. Copy this file to .gitlab-ci.yml and set the variable. List your tools in filestep.yml, as the
# file beside this one does, run `filestep pin`, and commit filestep.lock.
#
# --dotenv writes a command's outputs as NAME=VALUE lines, and the dotenv report makes them variables of later jobs.
# GitLab limits a report's size and its number of variables, so keep long lists in --outputs-file instead.

variables:
  # Anything that `npm install` takes: a git URL with a tag, or a tarball.
  FILESTEP_PACKAGE: git+https://github.com/OWNER/filestep.git#v1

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
    key:
      files: [filestep.lock]
    paths: [.downloads]
  script:
    - mkdir -p out
    - filestep setup --cache-dir .downloads -- tool > out/report.txt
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
