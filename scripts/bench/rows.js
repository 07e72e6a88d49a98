// What is measured. A row's `sides(scale)` gives filestep first, then peers, which have a `target` for our time over
// theirs, and last the best native tool.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { entryPoint, stepEnvironment, stepResults } from '../runner.js';
import { CMAKE, fileDigest, ROOT, treeDigest } from './inputs.js';
import { scriptRows } from './script-rows.js';

const NODE = process.execPath;
const CURL = '/usr/bin/curl';
const MB = 1e6;

const ours = (args, more) => ({
  name: 'filestep',
  argv: [NODE, path.join(ROOT, 'dist/cli/index.js'), ...args],
  ...more,
});
const native = (name, command, more) => ({ name, argv: ['bash', '-o', 'pipefail', '-c', command], ...more });
const digestIn = (text) => /[\da-f]{64}(?=\s[^]{0,200}$)/.exec(text)?.[0];
const sortedLines = (text) => text.trim().split(/[;\n]/).sort().join();

const FORMATS = {
  'tar.gz': { options: 'COMPRESSION GZip', pack: ['tar, pigz', 'tar -I pigz -cf'], unpack: ['GNU tar', 'tar -xf'] },
  zip: { options: 'FORMAT zip', pack: ['zip', 'zip -qr'], unpack: ['unzip', 'unzip -q'] },
  'tar.xz': { options: 'COMPRESSION XZ', pack: ['tar, xz -T0', "tar -I 'xz -T0' -cf"], unpack: ['GNU tar', 'tar -xf'] },
  'tar.zst': { options: 'COMPRESSION Zstd', pack: ['tar, zstd -T0', "tar -I 'zstd -T0' -cf"] },
};

// xz at level 6 has a dictionary of 8 MiB. By xz(1), that takes 94 MiB in each encoder and 9 MiB in a decoder.
const XZ_ENCODER_MB = 99;
const XZ_DECODER_MB = 9;

export function benchmarkRows({ inputs, out, url, cores }) {
  const cmake = (text, more) => ({ name: 'CMake', argv: [CMAKE, '-P', inputs.script(text)], ...more });
  const print = (variable) => `\nfile(WRITE /dev/stdout "\${${variable}}\\n")`;
  const hashFiles = (pattern, more) => ({
    name: '`hashFiles`',
    argv: [NODE, inputs.peer('hash-files.js'), pattern],
    ...more,
  });

  const keyRow = (work, pattern, target, count, fileBytes, find) => ({
    work,
    sides(scale) {
      const shared = { cwd: inputs.tree(count * scale, fileBytes), result: digestIn };
      return [
        ours(['cache-key', pattern], shared),
        hashFiles(pattern, { ...shared, target }),
        native('find, openssl', `find . ${find} -print0 | xargs -0 openssl dgst -sha256`, { cwd: shared.cwd }),
      ];
    },
  });

  const createRow = (extension, target, allowance) => ({
    work: `create ${extension}`,
    rounds: extension === 'tar.xz' ? 3 : 7,
    allowance,
    sides(scale) {
      const { options, pack } = FORMATS[extension];
      const file = path.join(out, `a.${extension}`);
      const result = () => {
        execFileSync(CMAKE, ['-E', 'tar', 'xf', file], { cwd: out });
        const digest = treeDigest(path.join(out, 'pkg'));
        return digest === treeDigest(path.join(inputs.corpus(scale), 'pkg')) && digest;
      };
      const shared = { cwd: inputs.corpus(scale), product: path.basename(file), result };
      return [
        ours(['archive-create', file, 'pkg'], shared),
        cmake(`file(ARCHIVE_CREATE OUTPUT ${file} PATHS pkg ${options})`, { ...shared, target }),
        native(pack[0], `${pack[1]} ${file} pkg`, shared),
      ];
    },
  });

  const extractRow = (extension, target, allowance) => ({
    work: `extract ${extension}`,
    rounds: 9,
    allowance,
    sides(scale) {
      const { options, unpack } = FORMATS[extension];
      const file = inputs.archive(scale, extension, options);
      const result = () => treeDigest(path.join(out, 'pkg')) === treeDigest(path.join(inputs.corpus(scale), 'pkg'));
      const shared = { cwd: out, result };
      return [
        ours(['archive-extract', file], shared),
        cmake(`file(ARCHIVE_EXTRACT INPUT ${file})`, { ...shared, target }),
        native(unpack[0], `${unpack[1]} ${file}`, shared),
      ];
    },
  });

  function downloadSides(bytes) {
    const file = inputs.noise(bytes);
    const [source, digest, saved] = [`${url}/${path.basename(file)}`, fileDigest(file), path.join(out, 'file')];
    const result = () => fileDigest(saved) === digest;
    return [
      ours(['download', source, saved, '--expected-hash', digest], { result }),
      cmake(`file(DOWNLOAD ${source} ${saved} EXPECTED_HASH SHA256=${digest})`, { result, target: 0.6 }),
      {
        name: '`tc.downloadTool`, hash',
        argv: [NODE, inputs.peer('download-tool.js'), source, saved, digest],
        result,
        target: 1,
      },
      native('curl, openssl', `curl -sS ${source} | tee ${saved} | openssl dgst -sha256`, { result }),
    ];
  }

  const small = () => inputs.once('small.txt', (file) => fs.writeFileSync(file, 'small'));

  const timed = [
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
    createRow('tar.gz', 0.6),
    createRow('zip', 0.8),
    createRow('tar.xz', 0.8, cores * XZ_ENCODER_MB),
    createRow('tar.zst', 1.2),
    extractRow('tar.gz', 1),
    extractRow('zip', 1.2),
    extractRow('tar.xz', 1.5, XZ_DECODER_MB),
    { work: 'download and verify 512 MB', sides: (scale) => downloadSides(512 * MB * scale) },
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
    ...scriptRows({ ours, cmake, print, inputs }),
    {
      work: '`filestep size`',
      rounds: 41,
      isFixed: true,
      sides: () => [
        ours(['size', small()], { result: (text) => text === '5\n' }),
        {
          name: 'an empty Node program',
          argv: [NODE, inputs.once('empty.js', (file) => fs.writeFileSync(file, ''))],
          target: 1.6,
        },
        { name: 'stat', argv: ['stat', '-c', '%s', small()], result: (text) => text === '5\n' },
      ],
    },
    {
      work: 'the Action running `size`',
      rounds: 41,
      isFixed: true,
      sides() {
        const side = (name, program, target) => {
          const files = inputs.once(`step-${name.length}`, fs.mkdirSync);
          const env = stepEnvironment({ command: 'size', path: small() }, files);
          return { name, argv: [NODE, program], env, result: () => stepResults(files).outputs.size, target };
        };
        return [side('filestep', entryPoint('main')), side('a bare Action', inputs.peer('bare-action.js'), 1.1)];
      },
    },
  ];

  /** Packs and unpacks, as two rows. The second reads what the first left among the inputs. */
  function roundTrip(what, extension, folder, limit) {
    const file = () => inputs.once(`${path.basename(folder())}.own.${extension}`, () => {});
    const same = () => treeDigest(path.join(out, 'pkg')) === treeDigest(path.join(folder(), 'pkg'));
    return [
      {
        work: `create ${extension} of ${what}`,
        limit,
        side: () => ours(['archive-create', file(), 'pkg'], { cwd: folder(), result: () => fs.existsSync(file()) }),
      },
      {
        work: `extract ${extension} of ${what}`,
        limit: 200,
        side: () => ours(['archive-extract', file()], { cwd: out, result: same }),
      },
    ];
  }

  const singleFile = (bytes) =>
    inputs.once(`single-${bytes}`, (folder) => {
      fs.mkdirSync(path.join(folder, 'pkg'), { recursive: true });
      fs.linkSync(inputs.noise(bytes), path.join(folder, 'pkg/file'));
    });

  const hugeFile = () =>
    inputs.once('huge', (folder) => {
      fs.mkdirSync(path.join(folder, 'pkg'), { recursive: true });
      fs.writeFileSync(path.join(folder, 'pkg/file'), 'start');
      fs.truncateSync(path.join(folder, 'pkg/file'), 4.5 * 2 ** 30);
      fs.appendFileSync(path.join(folder, 'pkg/file'), 'end');
    });

  const memory = [
    { work: 'download 2 GB', limit: 150, side: () => downloadSides(2000 * MB)[0] },
    {
      work: 'upload 2 GB',
      limit: 150,
      side() {
        const [file, received] = [inputs.noise(2000 * MB), inputs.once('received', () => {})];
        return ours(['upload', file, `${url}/received`], { result: () => fileDigest(received) === fileDigest(file) });
      },
    },
    ...['tar.gz', 'zip', 'tar.zst'].flatMap((extension) => [
      ...roundTrip('200 MB in a single file', extension, () => singleFile(200 * MB), 200),
      ...roundTrip('2 GB in a single file', extension, () => singleFile(2000 * MB), 200),
      ...roundTrip('200 MB in 15,000 entries', extension, () => inputs.corpus(4), 200),
      ...roundTrip('2 GB in 150,000 entries', extension, () => inputs.corpus(40), 200),
    ]),
    ...roundTrip('one file of 4.5 GiB', 'zip', hugeFile, 200),
  ];
  return { timed, memory };
}
