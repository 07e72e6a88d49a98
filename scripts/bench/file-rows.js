// The rows that hash, find and inspect files.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { cmakeWith, MB, native, NODE, ours, print } from './sides.js';

const CURL = '/usr/bin/curl';
const digestIn = (text) => /[\da-f]{64}(?=\s[^]{0,200}$)/.exec(text)?.[0];
const sortedLines = (text) => text.trim().split(/[;\n]/).sort().join();

const digestsIn = (text) => text.match(/[\da-f]{64}/g).join();

/** What `hashFiles` makes of the digests in a list. */
function keyOf(list) {
  const digests = digestsIn(fs.readFileSync(list, 'utf8')).replaceAll(',', '');
  return createHash('sha256').update(digests, 'hex').digest('hex');
}

export function fileRows({ inputs, out }) {
  const cmake = cmakeWith(inputs);
  const hashFiles = (pattern, more) => ({
    name: '`hashFiles`',
    argv: [NODE, inputs.peer('hash-files.js'), pattern],
    ...more,
  });

  const keyRow = (work, pattern, target, count, fileBytes, find) => ({
    work,
    rounds: 3,
    sides(scale) {
      const shared = { cwd: inputs.tree(count * scale, fileBytes), result: digestIn };
      return [
        ours(['cache-key', pattern], shared),
        hashFiles(pattern, { ...shared, target }),
        native('find, openssl', `find . ${find} -print0 | xargs -0 openssl dgst -sha256`, { cwd: shared.cwd }),
      ];
    },
  });

  /** `sideOf` gets a list of the files' digests, as sha256sum writes it. */
  const largeFilesRow = (command, sideOf) => ({
    work: `${command} over 8 files of 64 MB`,
    rounds: 21,
    sides(scale) {
      const cwd = inputs.largeFiles(8, 64 * MB * scale);
      const list = inputs.listOf(cwd);
      const isListed = (text) => digestsIn(text) === digestsIn(fs.readFileSync(list, 'utf8'));
      return [
        { ...sideOf(list, isListed), cwd },
        native('one openssl', 'openssl dgst -sha256 *', { cwd, result: isListed, target: 0.7 }),
      ];
    },
  });

  return [
    {
      work: 'SHA-256 of 512 MB',
      sides(scale) {
        const file = inputs.noise(512 * MB * scale);
        return [
          ours(['sha256', file], { result: digestIn }),
          cmake(`file(SHA256 ${file} digest)${print('digest')}`, { result: digestIn, target: 0.35 }),
          native('openssl', `openssl dgst -sha256 ${file}`, { result: digestIn }),
        ];
      },
    },
    largeFilesRow('checksums-create', (_, isListed) =>
      ours(['checksums-create', '*', '--output', path.join(out, 'sums')], {
        result: () => isListed(fs.readFileSync(path.join(out, 'sums'), 'utf8')),
      }),
    ),
    // It fails unless every digest is right.
    largeFilesRow('checksums-verify', (list) => ours(['checksums-verify', list], { result: () => true })),
    largeFilesRow('cache-key', (list) =>
      ours(['cache-key', '*'], { result: (text) => digestIn(text) === keyOf(list) }),
    ),
    keyRow('cache-key over 10,000 files', '**', 0.3, 10_000, 2000, '-type f'),
    keyRow(
      'cache-key for `**/package-lock.json` among 100,000 files',
      '**/package-lock.json',
      1,
      100_000,
      0,
      '-name package-lock.json',
    ),
    {
      work: 'glob-recurse over 100,000 files',
      // The list of a million names, as strings and as the bytes that are printed.
      allowance: 200,
      sides(scale) {
        const shared = { cwd: inputs.tree(100_000 * scale, 0), result: sortedLines };
        return [
          ours(['glob-recurse', '*'], shared),
          cmake(`file(GLOB_RECURSE found *)${print('found')}`, { ...shared, target: 0.7 }),
          native('find, sort', 'find "$PWD" -type f | LC_ALL=C sort', shared),
        ];
      },
    },
    {
      work: 'runtime dependencies of curl',
      rounds: 15,
      sides(scale) {
        const copies = Array.from({ length: scale }, (_, index) =>
          inputs.once(`curl-${index}`, (file) => fs.copyFileSync(CURL, file)),
        );
        const call = `file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${copies.join(' ')} RESOLVED_DEPENDENCIES_VAR found)`;
        return [
          ours(['get-runtime-dependencies', ...copies.flatMap((file) => ['--executables', file])], {
            result: sortedLines,
          }),
          cmake(call + print('found'), { result: sortedLines, target: 0.9 }),
          native('ldd', `ldd ${copies.join(' ')}`),
        ];
      },
    },
  ];
}
