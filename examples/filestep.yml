# yaml-language-server: $schema=../docs/filestep.schema.json
tool:
  version: 1.2
  url: https://example.com/tool-{version}.tar.gz
  bin: tool

jq:
  url: https://example.com/jq-{target}
  bin: jq
  platforms:
    linux-x64: linux-amd64
