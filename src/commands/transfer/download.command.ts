import { defineCommand } from '../../core/command.js';
import { output } from '../../core/outputs.js';
import { downloadOptions } from '../options/download.js';
import { transferOutputs, transferRules, transferScript } from '../options/transfer.js';
import { programsOutput } from '../options/unpack.js';

// Object.keys forgets the type of the keys.
const OPTION_NAMES = Object.keys(downloadOptions) as (keyof typeof downloadOptions)[];

export const download = defineCommand({
  name: 'download',
  summary: 'Download a file or the asset of a release, verify it, and unpack or install it if asked.',
  details: `The file is hashed as it arrives, and replaces the one at \`path\` only when it is complete and verified. A failure
leaves the old file as it was.

A download is pinned by \`expected-hash\`, \`expected-md5\` or \`checksum-file\`. A pinned file is taken from the first
place that has it: \`path\`, the tool cache, the cache service (with \`cache\`), the network. Whatever the place, it is
verified. See [Installing tools](../tools.md), [Transfers](../transfers.md), [Caches](../caches.md) and
[Checksum lists](../checksums.md).`,
  options: downloadOptions,
  rules: transferRules,
  outputs: {
    path: output.optional(output.text('Absolute path of the file, if it was saved.')),
    hash: output.text('Digest of the file in hexadecimal digits: by the algorithm of the pin, or else SHA256.'),
    size: output.integer('Size in bytes.'),
    source: output.text('Where the file came from: `existing`, `tool-cache`, `cache` or `network`.'),
    cacheHit: output.boolean('Whether the file was found without downloading it.'),
    destination: output.optional(output.text('Absolute path of the directory that it was unpacked into.')),
    programs: output.optional(programsOutput),
    tag: output.optional(output.text('Tag of the release, with `repository`.')),
    ...transferOutputs,
  },
  positionals: ['url', 'path'],
  script: [
    {
      ...transferScript,
      hook: () => import('./transfer.script.js'),
      signature: [{ optional: 'url' }, { optional: 'path' }],
      synopsis: `file(DOWNLOAD <url> [<path>] [MIRRORS <url>...] [EXPECTED_HASH <algorithm>=<digest>] [<option>...]
     [STATUS <variable>] [LOG <variable>] [HASH <variable>] [SIZE <variable>] [SOURCE <variable>]
     [CACHE_HIT <variable>] [PROGRAMS <variable>])
file(DOWNLOAD ["" <path>] REPOSITORY <owner>/<name> [TAG <tag>] ASSET <pattern> [TOKEN <token>] [<option>...]
     [RELEASE_TAG <variable>])`,
      // The URLs after MIRRORS follow the first one.
      keywords: OPTION_NAMES.filter((name) => name !== 'path'),
      variables: {
        ...transferScript.variables,
        HASH: 'hash',
        SIZE: 'size',
        SOURCE: 'source',
        CACHE_HIT: 'cacheHit',
        PROGRAMS: 'programs',
        RELEASE_TAG: 'tag',
      },
    },
  ],
  example: {
    url: 'https://example.com/tool-1.2.tar.gz',
    expectedHash: 'SHA256=9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08',
    extractTo: 'tools',
    bin: 'tool',
  },
  load: () => import('./download.js'),
});
