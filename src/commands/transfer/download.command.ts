import { ALGORITHMS, DIGEST_BYTES } from '../../core/algorithms.js';
import { defineCommand } from '../../core/command.js';
import { joinWords } from '../../core/format.js';
import { BadValue } from '../../core/option-type.js';
import { flag, integer, list, optionKind, parseText, path, pathList, seconds } from '../../core/options.js';
import { output } from '../../core/outputs.js';
import { formatPin, parsePin, type Pin, pinOf, splitPin } from '../../engines/checksums/pin.js';
import { urlSecrets } from '../../engines/net/secrets.js';
import { transferOptions, transferOutputs, transferRules, transferScript } from '../options/transfer.js';

const digest = optionKind<Pin, string>({
  shape: 'single',
  form: 'a digest as `SHA256=HEX`, `sha256:HEX`, `sha256-BASE64` (SRI) or bare HEX',
  parse(input, dialect) {
    const written = parseText(input);
    const pin = parsePin(written);
    if (pin && (dialect === 'plain' || written.startsWith(`${pin.algorithm}=`))) return pin;
    if (pin) throw new BadValue({ hint: `In a script, write ${formatPin(pin)}.` });
    const [algorithm, value] = splitPin(written.trim());
    const hint = algorithm
      ? `${algorithm} has ${DIGEST_BYTES[algorithm] * 2} hexadecimal digits, and this value has ${value.length} characters.`
      : `The algorithms are ${joinWords(ALGORITHMS, 'and')}. A bare SHA256 has 64 digits.`;
    throw new BadValue({ hint });
  },
});

const md5Digest = optionKind<Pin, string>({
  shape: 'single',
  form: '32 hexadecimal digits',
  parse(input) {
    const pin = pinOf(parseText(input).trim(), 'MD5');
    if (!pin) throw new BadValue();
    return pin;
  },
});

const options = {
  url: list({
    required: true,
    keyword: 'MIRRORS',
    secrets: urlSecrets,
    help: 'An https, http, ftp or file URL. Several are mirrors, which are tried in order.',
  }),
  path: path({
    stream: 'output',
    help: 'File to save. Missing parents are created. Without it, the download is not kept. In the CLI, `-` is standard output.',
  }),
  expectedHash: digest({ help: 'What the file has to hash to.' }),
  expectedMd5: md5Digest({ help: 'The MD5 digest that the file has to have.' }),
  checksumFile: path({
    secrets: (list) => (list.includes('://') ? urlSecrets(list) : []),
    help: "URL or path of a checksum list, in which the digest is looked up by the file's name.",
  }),
  extractTo: path({ help: 'Directory to unpack the download into. `path` may then be left out.' }),
  stripComponents: integer({ help: 'How many leading folders to drop from the names that are unpacked.' }),
  addToPath: pathList({ help: 'Directories, relative to `extract-to`, to put on the PATH of later steps.' }),
  cache: flag({ help: "Keep a pinned download across runs, in GitHub's cache service." }),
  cacheTimeout: seconds({
    default: 120,
    help: 'Limit for each restore from the cache service, and for each save. 0 is none.',
  }),
  cacheDir: path({ help: "Directory of the tool cache; the runner's if not set. Elsewhere there is none without it." }),
  rangeStart: integer({ help: 'Offset of the first byte to download.' }),
  rangeEnd: integer({ help: 'Offset of the last byte to download.' }),
  ...transferOptions,
};
// Object.keys forgets the type of the keys.
const OPTION_NAMES = Object.keys(options) as (keyof typeof options)[];

export const download = defineCommand({
  name: 'download',
  summary: 'Download a file, verify it, and unpack it if asked.',
  details: `The file is hashed as it arrives, and replaces the one at \`path\` only when it is complete and verified. A failure
leaves the old file as it was.

A download is pinned by \`expected-hash\`, \`expected-md5\` or \`checksum-file\`. A pinned file is taken from the first
place that has it: \`path\`, the tool cache, the cache service (with \`cache\`), the network. Whatever the place, it is
verified. See [Transfers](../transfers.md), [Caches](../caches.md) and [Checksum lists](../checksums.md).`,
  options,
  rules: transferRules,
  outputs: {
    path: output.optional(output.text('Absolute path of the file, if it was saved.')),
    hash: output.text('Digest of the file in hexadecimal digits: by the algorithm of the pin, or else SHA256.'),
    size: output.integer('Size in bytes.'),
    source: output.text('Where the file came from: `existing`, `tool-cache`, `cache` or `network`.'),
    cacheHit: output.boolean('Whether the file was found without downloading it.'),
    destination: output.optional(output.text('Absolute path of `extract-to`, if that is set.')),
    ...transferOutputs,
  },
  positionals: ['url', 'path'],
  script: [
    {
      ...transferScript,
      hook: () => import('./transfer.script.js'),
      signature: ['url', { optional: 'path' }],
      synopsis: `file(DOWNLOAD <url> [<path>] [MIRRORS <url>...] [EXPECTED_HASH <algorithm>=<digest>] [<option>...]
     [STATUS <variable>] [LOG <variable>] [HASH <variable>] [SIZE <variable>] [SOURCE <variable>]
     [CACHE_HIT <variable>])`,
      // The URLs after MIRRORS follow the first one.
      keywords: OPTION_NAMES.filter((name) => name !== 'path'),
      variables: { ...transferScript.variables, HASH: 'hash', SIZE: 'size', SOURCE: 'source', CACHE_HIT: 'cacheHit' },
    },
  ],
  example: {
    url: 'https://example.com/tool-1.2.tar.gz',
    expectedHash: 'SHA256=9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08',
    extractTo: 'tools',
    stripComponents: 1,
    addToPath: 'bin',
  },
  load: () => import('./download.js'),
});
