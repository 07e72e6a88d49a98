// Archives that real programs write against the rules, and destinations that an earlier version has filled.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { archiveCreate } from '../../../dist/index.js';
import { bytes, ustar } from '../../conformance/kit.mjs';
import { outcomeOf, patchHeader, pax, sevenZipOf, unpack, zip } from '../../support/archives.js';
import { cpio, rar5 } from '../../support/containers.js';
import { readTree, scratch } from '../../support/scratch.js';
import { unprivileged } from '../../support/unprivileged.js';

const statOf = ({ out }, name, options) => fs.lstatSync(path.join(out, name), options);

describe('a directory in the place of a link', () => {
  const files = { 'out/v1/a': 'old', 'out/cur': { link: 'v1' }, 'out/lib': { link: 'nowhere' } };
  const directories = ['cur', 'lib'].map((name) => ({ name, type: '5', mode: 0o40755, content: '' }));
  const file = { name: 'cur/a', content: 'new' };

  test.each([
    ['tar', ustar([...directories, file])],
    ['cpio', cpio([...directories, file])],
    ['a zip that lists it after its content', zip([file, { name: 'cur/' }, { name: 'lib/' }])],
    ['a rar that lists it after its content', rar5([file, ...directories])],
  ])('replaces it, in %s', async (_, archive) => {
    expect(outcomeOf(await unpack(archive, { files }))).toEqual([
      undefined,
      { 'v1/a': 'old', 'cur/a': 'new', 'lib/': '' },
    ]);
  });

  test('is written through, with a warning, if the archive does not list it', async () => {
    const { tree, warnings } = await unpack(zip([file]), { files });
    expect([tree['v1/a'], warnings]).toEqual(['new', [expect.stringContaining('"cur", which was already there')]]);
  });

  test('is an error if a tar names it only after its content has gone through the link', async () => {
    const { error } = await unpack(ustar([file, ...directories]), { files });
    expect([error.code, error.message]).toEqual([
      'UNSAFE_ENTRY',
      expect.stringContaining('earlier entries were written through'),
    ]);
  });
});

test('a read-only directory that comes after its content can be unpacked twice', async () => {
  const archive = ustar([
    { name: 'm/a', content: '1', mode: 0o444 },
    { name: 'm', type: '5', mode: 0o555 },
  ]);
  const { cwd, cli } = unprivileged({ archive });
  for (const time of [1, 2]) expect((await cli(['archive-extract', 'archive', 'out'])).code, `run ${time}`).toBe(0);
  expect([readTree(path.join(cwd, 'out')), fs.statSync(path.join(cwd, 'out/m')).mode & 0o777]).toEqual([
    { 'm/a': '1' },
    0o555,
  ]);
});

describe('tar', () => {
  const statingSize = (members) => patchHeader(ustar(members), 124, Buffer.from('00000000001\0'));

  test('a size is passed over where no content follows', async () => {
    const tree = { 'd/empty': '', 'd/b': 'b' };
    const rest = Object.entries(tree).map(([name, content]) => ({ name, content }));
    expect((await unpack(statingSize([{ name: 'd/', type: '\0', mode: 0o755 }, ...rest]))).tree).toEqual(tree);
    expect((await unpack(ustar([{ name: 'd/', mode: 0o755, content: 'x' }, ...rest]))).tree).toEqual(tree);
  });

  describe('a hard link that brings the content', () => {
    const link = (name, content) => ({ name, type: '1', link: 'a', content });
    const archive = ustar([{ name: 'a', mode: 0o444 }, link('b'), pax({ comment: 'x' }), link('c', 'abc')]);

    test.each([
      [[], 'abc'],
      ['a', 'bc'],
      ['c', 'ab'],
    ])('gives it to all names, with %j left out', async (patternsExclude, names) => {
      const result = await unpack(archive, { patternsExclude });
      expect(result.tree).toEqual(Object.fromEntries([...names].map((name) => [name, 'abc'])));
      expect([statOf(result, 'b').nlink, result.count]).toEqual([names.length, names.length]);
    });

    test('is listed once, and cannot fill a file that was on the disk', async () => {
      expect((await unpack(archive, { listOnly: true })).paths).toEqual(['a', 'b', 'c']);
      expect(outcomeOf(await unpack(ustar([link('b', 'abc')]), { files: { 'out/a': 'old' } }))).toEqual([
        'UNSAFE_ENTRY',
        { a: 'old' },
      ]);
    });
  });

  test('a hard link to an entry that is left out gets the content which that name had at the time', async () => {
    const version = (content, name) => [
      { name: 'a', content },
      { name, type: '1', link: 'a' },
    ];
    const archive = ustar([
      ...version('1', 'b'),
      ...version('2', 'c'),
      ...version('3', 'd'),
      { name: 'd', content: '4' },
    ]);
    expect((await unpack(archive, { patternsExclude: 'a' })).tree).toEqual({ b: '1', c: '2', d: '4' });
  });

  test.each(['123456789', '123456', '999999999', '000001', '7'])(
    'the time .%s keeps its microseconds',
    async (fraction) => {
      const result = await unpack(ustar([pax({ mtime: `1600000000.${fraction}` }), { name: 'a' }]));
      expect(String(statOf(result, 'a', { bigint: true }).mtimeNs / 1000n)).toBe(
        `1600000000${fraction.padEnd(6, '0').slice(0, 6)}`,
      );
    },
  );

  test.each([515, 1024, 1100])('may end after its last whole entry, at byte %i, with a warning', async (length) => {
    const cut = ustar([{ name: 'a', content: 'abc' }]).subarray(0, length);
    for (const archive of [cut, zlib.gzipSync(cut)]) {
      expect(await unpack(archive)).toMatchObject({
        tree: { a: 'abc' },
        warnings: [expect.stringContaining('no end marker')],
      });
    }
  });

  test('the map of a sparse file may hold comments', async () => {
    const records = pax({ 'GNU.sparse.major': 1, 'GNU.sparse.realsize': 3 });
    const content = `${'#!gnu-sparse-format\n1\n1\n1\n'.padEnd(512, '\0')}a`;
    expect((await unpack(ustar([records, { name: 'a', content }]))).tree).toEqual({ a: '\0a\0' });
  });
});

describe('zip', () => {
  test.each([
    [0o100644, 0o755],
    [0o600, 0o711],
    [0o40700, 0o700],
  ])('a directory with the mode %i can be entered', async (mode, expected) => {
    expect(statOf(await unpack(zip([{ name: 'd/', mode }])), 'd').mode & 0o777).toBe(expected & ~process.umask());
  });

  test('a name in Shift JIS is not cut into directories', async () => {
    expect(outcomeOf(await unpack(zip([{ name: bytes('d/\x83\x5c.txt') }])))).toEqual(['INVALID_TEXT', undefined]);
  });

  test('other data may come before the end record', async () => {
    const archive = zip([{ name: 'a' }]);
    expect(
      (await unpack(Buffer.concat([archive.subarray(0, -22), Buffer.from('gap'), archive.subarray(-22)]))).tree,
    ).toEqual({ a: '' });
  });
});

describe('7z', () => {
  /** One file, "a", from a folder with these coders. */
  function sevenZip(packed, coders, sizes, properties = []) {
    const streams = [4, 6, 0, 1, 9, packed.length, 0, 7, 11, 1, 0, ...Buffer.from(coders, 'hex'), 12, ...sizes, 0, 0];
    const header = Buffer.from([1, ...properties, ...streams, 5, 1, 17, 5, 0, 0x61, 0, 0, 0, 0, 0]);
    return sevenZipOf(packed, header);
  }

  test('Zstd before a filter', async () => {
    const options = { output: 'a', paths: 'plain', format: 'raw', compression: 'Zstd' };
    const { path: file } = await archiveCreate({ ...options, workingDirectory: scratch({ plain: 'a\x01\x01' }) });
    const [zstd, delta] = ['2404f71101050105030000', '21030100'];
    expect((await unpack(sevenZip(fs.readFileSync(file), `02${zstd}${delta}0100`, [3, 3]))).tree).toEqual({ a: 'abc' });
  });

  test('a property of the archive, with a number of 64 bits', async () => {
    const properties = [2, 0xff, ...Buffer.from('01009a785634123f', 'hex'), 1, 0, 0];
    expect((await unpack(sevenZip(Buffer.from('abc'), '010100', [3], properties))).tree).toEqual({ a: 'abc' });
  });
});

describe('the checksum of a tar header with high bytes', () => {
  function withSum(sumOf) {
    const archive = ustar([{ name: 'größe', content: 'x' }]);
    // The link's target and the names of the owners, which a file does not use.
    archive.fill(0xff, 157, 257).fill(0xff, 265, 329).fill(' ', 148, 156);
    archive.write(`${sumOf(archive.subarray(0, 512)).toString(8).padStart(6, '0')}\0`, 148);
    return archive;
  }
  const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

  test.each([
    ['unsigned', sum],
    ['signed', (header) => sum(new Int8Array(header))],
  ])('may add them as %s', async (_, sumOf) => {
    expect((await unpack(withSum(sumOf))).tree).toEqual({ größe: 'x' });
  });

  test('may not mix the two', async () => {
    const { error } = await unpack(withSum((header) => sum(header) - 0x100));
    expect(error.code).toBe('ARCHIVE_DAMAGED');
  });
});
