import { type Algorithm, ALGORITHMS, lowerCaseName } from '../../core/algorithms.js';
import { type Command, defineCommand } from '../../core/command.js';
import { choice, path, pathList } from '../../core/options.js';
import { output } from '../../core/outputs.js';

const file = {
  path: path({ stream: 'input', help: 'File to hash. In the CLI, `-` is standard input.' }),
  paths: pathList({ stream: 'input', help: 'Several files to hash, after `path` if that is set too.' }),
};
const outputs = {
  hash: output.text('The digest in lower-case hexadecimal; with several files, that of the first.'),
  integrity: output.text('The digest as a Subresource Integrity string, such as `sha256-...`.'),
  checksums: output.optional(
    output.content('With `paths`: a line for each file, as `sha256sum -c` accepts them. The CLI then prints this.'),
  ),
};

export const hash = defineCommand({
  name: 'hash',
  summary: 'Compute the digest of a file.',
  options: { ...file, algorithm: choice(ALGORITHMS, { default: 'SHA256', help: 'Hash function.' }) },
  outputs,
  positionals: ['path', 'paths'],
  printsInstead: 'checksums',
  script: ALGORITHMS.map((algorithm) => ({
    name: algorithm,
    signature: ['path', { into: 'hash' }] as const,
    keywords: [],
    defaults: { algorithm },
  })),
  example: { path: 'README.md', algorithm: 'sha512' },
  load: () => import('./hash.js'),
});

function hashWith(algorithm: Algorithm): Command<typeof file, typeof outputs, never> {
  return defineCommand({
    name: lowerCaseName(algorithm),
    summary: `Compute the ${algorithm} digest of a file.`,
    shorthandFor: hash.name,
    options: file,
    outputs,
    positionals: ['path', 'paths'],
    printsInstead: 'checksums',
    script: [],
    example: { path: 'README.md' },
    load: async () => ({ run: (await import('./hash.js')).runWith(algorithm) }),
  });
}

export const md5 = hashWith('MD5');
export const sha1 = hashWith('SHA1');
export const sha224 = hashWith('SHA224');
export const sha256 = hashWith('SHA256');
export const sha384 = hashWith('SHA384');
export const sha512 = hashWith('SHA512');
export const sha3_224 = hashWith('SHA3_224');
export const sha3_256 = hashWith('SHA3_256');
export const sha3_384 = hashWith('SHA3_384');
export const sha3_512 = hashWith('SHA3_512');
