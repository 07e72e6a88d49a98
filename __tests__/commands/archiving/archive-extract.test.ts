import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { archiveCreate } from '../../../dist/index.js';
import { bytes, noise, prose, ustar } from '../../conformance/kit.mjs';
import { numbers, outcomeOf, patchHeader, pax, unpack, zip } from '../../support/archives.js';
import { ALL_CONTAINERS } from '../../support/containers.js';
import { CMAKE, tool } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

const statOf = ({ out }, name) => fs.lstatSync(path.join(out, name));
const NAMES = ['tool/bin/run', 'tool/doc/a.md', 'tool/doc/b.txt', 'README'];

// lha and rar4 give their entries as cab and rar5 do, and each start of 7-Zip takes a while.
const KINDS = Object.entries(ALL_CONTAINERS).filter(([format]) => !['lha', 'rar4'].includes(format));

describe.each(KINDS)('%s', (_, make) => {
  const archive = make(NAMES.map((name) => ({ name })));

  test.each([
    [{ stripComponents: 1 }, 'bin/run doc/a.md doc/b.txt'],
    [{ patterns: ['*.md', 'tool/bin'], stripComponents: 2 }, 'a.md run'],
    [{ patternsExclude: ['tool/doc/', '*ME'] }, 'tool/bin/run'],
    [{ patterns: 'tool/doc', patternsExclude: '*.[!m]*' }, 'tool/doc/a.md'],
  ])('%j', async (options, names) => {
    const { tree, paths, count, out, destination } = await unpack(archive, options);
    expect(Object.keys(tree).sort().join(' ')).toBe(names);
    expect(paths.sort()).toEqual(names.split(' ').map((name) => path.join(out, name)));
    expect([count, destination]).toEqual([paths.length, out]);
  });

  test('list-only gives the names and writes nothing', async () => {
    expect(await unpack(archive, { listOnly: true, patterns: 'tool' })).toMatchObject({
      paths: NAMES.slice(0, 3),
      tree: undefined,
    });
  });

  test.each([{ patterns: ['README', 'absent'] }, { patterns: 'bin', listOnly: true }, { stripComponents: 3 }])(
    '%j is an error',
    async (options) => expect((await unpack(archive, options)).error.code).toBe('NO_MATCH'),
  );

  test('the last of two equal names wins, and files and empty directories give way', async () => {
    const members = [{ name: 'a', content: '1' }, { name: 'a', content: '2' }, { name: 'file/b' }, { name: 'empty' }];
    const { tree } = await unpack(make(members), {
      files: { 'out/file': 'old', 'out/empty/': '', 'out/mine': 'mine' },
    });
    expect(tree).toEqual({ a: '2', 'file/b': 'new', empty: 'new', mine: 'mine' });
  });

  test('a directory with content does not give way', async () => {
    const { error, tree } = await unpack(make([{ name: 'a' }]), { files: { 'out/a/mine': 'mine' } });
    expect([error.code, tree]).toEqual(['ALREADY_EXISTS', { 'a/mine': 'mine' }]);
  });
});

describe('tar', () => {
  test('prefixes, GNU and pax long names and links, and global headers', async () => {
    const long = 'n'.repeat(150);
    const result = await unpack(
      ustar([
        pax({ comment: 'a commit', mtime: '1234567890' }, 'g'),
        { name: './', type: '5', mode: 0o755 },
        { name: 'a', prefix: './deep', content: 'a' },
        { name: '././@LongLink', type: 'L', content: `gnu-${long}\0` },
        { name: '././@LongLink', type: 'K', content: `${long}\0` },
        { name: 'cut', type: '2', link: 'cut' },
        pax({ path: `pax é\n=${long}`, mtime: '1500000000.25' }),
        { name: 'cut', content: 'p' },
        { name: 'old-directory/', type: '\0', mode: 0o755 },
      ]),
    );
    expect(result.tree).toEqual({
      'deep/a': 'a',
      [`gnu-${long}`]: { link: long },
      [`pax é\n=${long}`]: 'p',
      'old-directory/': '',
    });
    expect([statOf(result, 'deep/a').mtimeMs, statOf(result, `pax é\n=${long}`).mtimeMs]).toEqual([
      1234567890e3, 1500000000250,
    ]);
  });

  test('a size in base 256', async () => {
    const archive = patchHeader(ustar([{ name: 'a', content: 'abc' }]), 124, [0x80, ...Array(10).fill(0), 3]);
    expect((await unpack(archive)).tree).toEqual({ a: 'abc' });
  });

  test.each(['PK\x03\x04', 'BZh9', '7z'])('a first name that starts with %j', async (name) => {
    expect((await unpack(ustar([{ name }]))).tree).toEqual({ [name]: '' });
  });

  test('./ counts as a part, as in GNU tar', async () => {
    expect((await unpack(ustar([{ name: './tool/a' }]), { stripComponents: 1 })).tree).toEqual({ 'tool/a': '' });
  });

  test.each([
    [{}, ['top/a', 'top/sub/b', 'top/sub/c']],
    [{ stripComponents: 1 }, ['a', 'sub/b', 'sub/c']],
    [{ stripComponents: 2 }, ['b', 'c']],
    [{ patternsExclude: 'top/a' }, ['top/sub/b', 'top/sub/c']],
  ])('hard links with %j', async (options, names) => {
    const links = ['top/sub/b', 'top/sub/c'].map((name) => ({ name, type: '1', link: './top/a' }));
    const archive = zlib.gzipSync(ustar([{ name: 'top/a', content: 'data' }, ...links, links[0]]));
    const result = await unpack(archive, options);
    expect(result.tree).toEqual(Object.fromEntries(names.map((name) => [name, 'data'])));
    expect(statOf(result, names[0]).nlink).toBe(names.length);
  });

  test('a hard link to itself keeps the file', async () => {
    const archive = ustar([
      { name: 'a', content: 'data' },
      { name: 'a', type: '1', link: 'a' },
    ]);
    expect((await unpack(archive)).tree).toEqual({ a: 'data' });
  });

  test('a sparse file', async () => {
    const records = { 'GNU.sparse.major': 1, 'GNU.sparse.name': 'disk', 'GNU.sparse.realsize': 12 };
    const sparse = (map) => ustar([pax(records), { name: 'x', content: `${map.padEnd(512, '\0')}abc` }]);
    expect((await unpack(sparse('2\n1\n2\n8\n1\n'))).tree).toEqual({ disk: '\0ab\0\0\0\0\0c\0\0\0' });
    expect((await unpack(sparse('2\n1\n2\n800\n1\n'))).error.code).toBe('ARCHIVE_DAMAGED');
  });

  test('legacy names', async () => {
    const archive = patchHeader(ustar([{ name: 'cafe' }]), 3, [0xe9]);
    expect((await unpack(archive, { encoding: 'windows-1252' })).tree).toEqual({ café: '' });
  });

  test('an archive with no entries', async () => {
    expect(outcomeOf(await unpack(zlib.gzipSync(Buffer.alloc(10_240))))).toEqual([undefined, {}]);
  });
});

describe('zip', () => {
  const ten = bytes('\x95\x5c\\\x83\x5c.txt');
  const unicodePath = (of) =>
    Buffer.concat([numbers([2, 0x7075], [2, 7], [1, 1], [4, zlib.crc32(of)]), Buffer.from('é')]);

  test.each([
    ['backslashes', { name: 'a\\b' }, {}, 'a/b'],
    ['a backslash in a Unix name', { name: 'a/b\\c', mode: 0o100644 }, {}, 'a/b\\c'],
    ['UTF-8 without the flag', { name: 'é' }, {}, 'é'],
    ['UTF-8 with the flag, whatever the encoding', { name: 'é', flags: 0x800 }, { encoding: 'cp850' }, 'é'],
    ['code page 437', { name: bytes('caf\x82\x9b') }, {}, 'café¢'],
    ['code page 850', { name: bytes('caf\x82\x9b') }, { encoding: 'CP850' }, 'caféø'],
    ['Shift JIS, whose characters hold the byte of a backslash', { name: ten }, { encoding: 'cp932' }, '表/ソ.txt'],
    ['a Unicode path field', { name: '_', extra: unicodePath('_') }, {}, 'é'],
    ['a Unicode path field that is out of date', { name: 'b', extra: unicodePath('_') }, {}, 'b'],
  ])('names: %s', async (_, member, options, name) => {
    expect((await unpack(zip([member]), options)).tree).toEqual({ [name]: '' });
  });

  test.each([
    ['klingon', 'INVALID_OPTION'],
    ['utf-8', 'INVALID_TEXT'],
  ])('the encoding %s gives %s', async (encoding, code) => {
    expect((await unpack(zip([{ name: ten }]), { encoding })).error.code).toBe(code);
  });

  test('a stub before it, and a comment that looks like its end', async () => {
    const archive = zip([{ name: 'a', content: 'a' }], `PK\x05\x06${'\0'.repeat(30)}`);
    expect((await unpack(Buffer.concat([Buffer.from('#!/bin/sh\nexit\n'), archive]))).tree).toEqual({ a: 'a' });
  });

  test('the attributes of DOS', async () => {
    const result = await unpack(
      zip([{ name: '/' }, { name: 'd', attributes: 0x10 }, { name: 'r', attributes: 1 }, { name: 'e\\' }]),
    );
    expect(result.tree).toEqual({ 'd/': '', r: '', 'e/': '' });
    expect(statOf(result, 'r').mode & 0o222).toBe(0);
  });

  test('an encrypted entry is refused before anything is written', async () => {
    const archive = zip([{ name: 'a' }, { name: 'secret', flags: 1 }]);
    expect(outcomeOf(await unpack(archive))).toEqual(['ARCHIVE_ENCRYPTED', {}]);
    expect((await unpack(archive, { patterns: 'a' })).tree).toEqual({ a: '' });
  });

  test('the empty file that CMake spoils with LZMA does not stop the rest', async () => {
    const cwd = scratch({
      blank: '',
      text: 'text',
      script: 'file(ARCHIVE_CREATE OUTPUT a PATHS blank text FORMAT zip COMPRESSION LZMA)',
    });
    await tool(CMAKE, ['-P', 'script'], { cwd });
    expect((await unpack(fs.readFileSync(path.join(cwd, 'a')))).tree).toEqual({ blank: '', text: 'text' });
  });

  test('an unknown method is named', async () => {
    expect((await unpack(zip([{ name: 'a', content: 'a', method: 77 }]))).error.message).toContain('method 77');
  });

  test('more entries than fit in a batch', async () => {
    const members = Array.from({ length: 600 }, (_, n) => ({ name: `f${n}`, content: prose(n % 50 ? n % 7 : 9000) }));
    expect((await unpack(zip(members))).tree).toEqual(
      Object.fromEntries(members.map(({ name, content }) => [name, content])),
    );
  });
});

describe('compressed streams', () => {
  async function compressed(content, compression) {
    const options = {
      output: 'a',
      paths: 'plain',
      format: 'raw',
      compression,
      workingDirectory: scratch({ plain: content }),
    };
    return fs.readFileSync((await archiveCreate(options)).path);
  }

  test.each(['GZip', 'BZip2', 'XZ', 'Zstd'])('several of %s in a row', async (compression) => {
    const tar = ustar([{ name: 'a', content: prose(200) }]);
    const streams = await Promise.all(
      [tar.subarray(0, 100), '', tar.subarray(100)].map((part) => compressed(part, compression)),
    );
    expect((await unpack(Buffer.concat(streams))).tree).toEqual({ a: prose(200) });
  });

  test('a gzip stream that ends just where a read does', async () => {
    const stored = (length) => zlib.gzipSync(Buffer.alloc(length, 'a'), { level: 0 });
    const length = 2 * 2 ** 20 - stored(2 ** 20).length;
    expect(stored(length)).toHaveLength(2 ** 20);
    expect((await unpack(Buffer.concat([stored(length), zlib.gzipSync('b')]))).tree['a.bin']).toHaveLength(length + 1);
  });

  test('zeros may pad gzip, and zstd may have skippable frames', async () => {
    const skippable = numbers([4, 0x184d2a50], [4, 2], [2, 0]);
    expect((await unpack(Buffer.concat([zlib.gzipSync('a'), Buffer.alloc(3 << 20)]))).tree).toEqual({ 'a.bin': 'a' });
    expect((await unpack(Buffer.concat([skippable, await compressed('a', 'Zstd'), skippable]))).tree).toEqual({
      'a.bin': 'a',
    });
  });

  test.each([
    ['tool.GZ', 'out', 'out/tool'],
    ['tool', 'out', 'out/tool'],
    ['tool', '.', 'tool.out'],
  ])('the bare file %s, extracted to %s, is %s', async (input, destination, name) => {
    // It starts with zeros, as a disk image does and an empty tar.
    const content = Buffer.concat([Buffer.alloc(32_768), noise(100)]);
    const { cwd, paths } = await unpack(zlib.gzipSync(content), { input, destination, stripComponents: 1 });
    expect(paths).toEqual([path.join(cwd, name)]);
    expect(fs.readFileSync(paths[0])).toEqual(content);
  });
});

test.each([
  [{ input: 'a.bin', destination: 'a.bin' }, 'ALREADY_EXISTS'],
  [{ maxSize: 'lots' }, 'INVALID_OPTION'],
])('%j is %s', async (options, code) => {
  expect((await unpack(ustar([{ name: 'a' }]), options)).error.code).toBe(code);
});
