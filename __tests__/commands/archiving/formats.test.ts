// What is particular to ar, cpio, rpm, cab, iso, lha and rar.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytes } from '../../conformance/kit.mjs';
import { numbers, outcomeOf, unpack } from '../../support/archives.js';
import {
  ar,
  cab,
  cpio,
  iso,
  ISO_ROOT,
  lha,
  MTIME,
  rar4,
  rar5,
  rpm,
  UNIX_CONTAINERS,
} from '../../support/containers.js';

const statOf = ({ out }, name) => fs.lstatSync(path.join(out, name));
const LHA_LEVELS = [0, 1, 3].map((level) => [`lha of level ${level}`, (members) => lha(members, level)]);

test.each([...Object.entries(UNIX_CONTAINERS), ...LHA_LEVELS])(
  '%s keeps modes, times and links, but no setuid bits, devices or pipes',
  async (format, make) => {
    const result = await unpack(
      make([
        { name: 'd', mode: 0o42700 },
        { name: 'd/run', mode: 0o104750, content: 'run' },
        { name: 'd/é', content: '' },
        { name: 'link', link: '../d/run' },
        { name: 'device', mode: 0o20644 },
        { name: 'pipe', mode: 0o10644 },
        { name: 'last' },
      ]),
    );
    expect(outcomeOf(result)).toEqual([
      undefined,
      { 'd/run': 'run', 'd/é': '', link: { link: '../d/run' }, last: 'new' },
    ]);
    expect(['d', 'd/run'].map((name) => statOf(result, name).mode & 0o7777)).toEqual([0o700, 0o750]);
    expect(statOf(result, 'd/run').mtimeMs).toBe(format === 'rar4' ? new Date(2001, 0).getTime() : MTIME * 1000);
    expect(result.warnings).toEqual(['device', 'pipe'].map((name) => expect.stringContaining(`"${name}" is a device`)));
  },
);

describe('hard links', () => {
  const family = (...contents) => cpio(contents.map((content, n) => ({ name: 'abc'[n], content, inode: 1, links: 3 })));
  const links = [{ name: 'a', content: 'data' }, ...['b', 'c'].map((name) => ({ name, hardLink: 'a' }))];

  test.each([
    ['cpio with the content last', family('', '', 'data')],
    ['cpio with the content first', family('data', '', '')],
    ['cpio with the content in each', family('data', 'data', 'data')],
    ['iso', iso(links)],
    ['rar5', rar5(links)],
  ])('in %s get their content, whichever is left out', async (_, archive) => {
    for (const [patternsExclude, names] of [
      [[], 'abc'],
      ['a', 'bc'],
      ['c', 'ab'],
    ]) {
      const result = await unpack(archive, { patternsExclude });
      expect(result.tree).toEqual(Object.fromEntries([...names].map((name) => [name, 'data'])));
      expect(statOf(result, 'b').nlink).toBe(names.length);
    }
  });

  test('in cpio may be empty, and have names that the archive lacks', async () => {
    const result = await unpack(family('', ''));
    expect([result.tree, statOf(result, 'a').nlink]).toEqual([{ a: '', b: '' }, 2]);
  });

  test('in cpio do not merge two files that have the same number', async () => {
    expect((await unpack(family('one', 'other'))).tree).toEqual({ a: 'one', b: 'other' });
    expect((await unpack(family('one', 'two'))).error.message).toContain('"b" is a hard link to "a", but differs');
  });

  test.each([
    ['rar5', '../a.bin', rar5([{ name: 'h', hardLink: '../a.bin' }])],
    ['rar5', 'a file on the disk', rar5([{ name: 'h', hardLink: 'mine' }])],
    ['cpio', '../a.bin', cpio(['../a.bin', 'h'].map((name) => ({ name, inode: 1, links: 2 })))],
    ['iso', '../a.bin', iso([{ name: '../a.bin' }, { name: 'h', hardLink: '../a.bin' }])],
  ])('in %s cannot lead to %s', async (_, __, archive) => {
    const result = await unpack(archive, { files: { 'out/mine': '' }, patterns: 'h' });
    expect(outcomeOf(result)).toEqual(['UNSAFE_ENTRY', { mine: '' }]);
  });
});

describe('ar', () => {
  test.each([
    ['GNU', 'a-rather-long-name.o/\nanother-long-name.o/\n', 22],
    ['Microsoft', 'a-rather-long-name.o\0another-long-name.o\0', 21],
  ])('the long names of %s, and no table of symbols', async (_, table, second) => {
    const fields = { '/': 'symbols', '//': table, '/0': '1', [`/${second}`]: '22', 'short.o/': '333' };
    const archive = ar(Object.entries(fields).map(([field, content]) => ({ name: '', field, content })));
    expect((await unpack(archive)).tree).toEqual({
      'a-rather-long-name.o': '1',
      'another-long-name.o': '22',
      'short.o': '333',
    });
  });

  test('a Debian package that ends before its data is truncated', async () => {
    const { error } = await unpack(ar([{ name: 'debian-binary' }, { name: 'control.tar.gz' }]));
    expect(error.message).toContain('it is truncated');
  });
});

describe('names', () => {
  const japanese = bytes('\x95\x5c\\\x83\x5c.txt');
  const wide = (text) => Buffer.from(text, 'utf16le');

  test.each(Object.entries({ cab, rar4, lha: (members) => lha(members, 0) }))(
    'in %s, backslashes that may be parts of characters need an encoding',
    async (_, make) => {
      const archive = make([{ name: japanese, content: '' }]);
      expect(outcomeOf(await unpack(archive))).toEqual(['INVALID_TEXT', undefined]);
      expect((await unpack(archive, { encoding: 'cp932' })).tree).toEqual({ '表/ソ.txt': '' });
    },
  );

  test.each([
    ['cpio in an encoding', cpio([{ name: bytes('caf\xe9') }]), { encoding: 'windows-1252' }, 'café'],
    ['cab in UTF-8', cab([{ name: 'é/é', attributes: 0x80, content: '' }]), { encoding: 'cp850' }, 'é/é'],
    [
      'lha with a code page',
      lha([{ name: bytes('\x95\x5c'), content: '', extensions: [[0x46, numbers([4, 932])]] }]),
      {},
      '表',
    ],
    [
      'lha in UTF-16',
      lha([
        {
          name: '_/_',
          content: '',
          extensions: [
            [0x44, wide('ü')],
            [0x45, wide('Ä\uffff')],
          ],
        },
      ]),
      {},
      'Ä/ü',
    ],
    // Two bytes of the narrow name, one with the common high byte, a whole unit, and a plain byte.
    [
      'rar4 in UTF-16',
      rar4([{ name: bytes('d\\__x\0\x04\xd8\0\x16\x68\x88x'), content: '', flags: 0x200 }]),
      {},
      'd/Ж表x',
    ],
    ['rar5 with a version', rar5([{ name: 'a', content: '', extra: Buffer.of(4, 0, 2) }]), {}, 'a;2'],
  ])('%s', async (_, archive, options, name) => {
    expect(Object.keys((await unpack(archive, options)).tree)).toEqual([name]);
  });
});

test('files of a cabinet may share their content, and be listed in any order', async () => {
  const members = [
    { name: 'a', content: 'one' },
    { name: 'b', content: 'two' },
    { name: 'c', content: 'one', offset: 0 },
  ];
  expect((await unpack(cab(members))).tree).toEqual({ a: 'one', b: 'two', c: 'one' });
});

test('a solid RAR gives a late member alone', async () => {
  const members = [
    { name: 'a', content: 'one' },
    { name: 'l', link: 'a' },
    { name: 'e', content: '' },
    { name: 'b', content: 'two' },
  ];
  expect((await unpack(rar5(members, { flags: 4 }), { patterns: 'b' })).tree).toEqual({ b: 'two' });
});

test.each([
  ['rar4', rar4([{ name: 'a' }, { name: 'b', flags: 4 }]), 'ARCHIVE_ENCRYPTED'],
  ['rar5', rar5([{ name: 'a' }, { name: 'b', extra: Buffer.of(1, 0, 0) }]), 'ARCHIVE_ENCRYPTED'],
  ['lha', lha([{ name: 'a' }, { name: 'b', method: '-lh1-' }]), 'UNSUPPORTED'],
])(
  'a member of %s that cannot be read is refused before anything is written, unless it is left out',
  async (_, archive, code) => {
    expect(outcomeOf(await unpack(archive))).toEqual([code, {}]);
    expect((await unpack(archive, { patterns: 'a' })).tree).toEqual({ a: 'new' });
  },
);

test.each([
  ['one volume of several', rar4([{ name: 'a' }], { flags: 1 })],
  ['one volume of several', rar5([{ name: 'a' }], { flags: 1 })],
  ['it is encrypted', rar4([{ name: 'a' }], { flags: 0x80 })],
  ['a reference to an equal file', rar5([{ name: 'a', content: '', extra: Buffer.of(5, 5, 0, 1, 0x62) }])],
  ['one cabinet of several', cab([{ name: 'a' }], { flags: 2 })],
  ['an rpm package of format 6', rpm(zlib.gzipSync('07070X00000000'))],
  ['compressed with lz4', rpm(Buffer.from('04224d18', 'hex'))],
  ['interleaved files', iso([{ name: 'a' }]).fill(1, ISO_ROOT + 26, ISO_ROOT + 27)],
  ['its list of entries is malformed', iso([{ name: 'loop', mode: 0o40755, block: 18 }])],
])('is refused: %s', async (reason, archive) => {
  const { error, tree = {} } = await unpack(archive);
  expect([error.message, tree]).toEqual([expect.stringContaining(reason), {}]);
});

test.each([
  ['lha', lha([{ name: 'a', content: '' }]).subarray(0, -1)],
  ['RAR', rar4([{ name: 'a', content: '' }]).subarray(0, -7)],
])('%s may lack its end marker, with a warning', async (format, archive) => {
  const { tree, warnings } = await unpack(archive);
  expect([tree, warnings]).toEqual([{ a: '' }, [expect.stringContaining(`the ${format} archive has no end marker`)]]);
});

test('a second archive behind a cpio is not dropped silently', async () => {
  const { tree, warnings } = await unpack(Buffer.concat([cpio([{ name: 'a' }]), cpio([{ name: 'b' }])]));
  expect([tree, warnings]).toEqual([{ a: 'new' }, [expect.stringContaining('after the end of the cpio archive')]]);
});
