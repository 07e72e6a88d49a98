import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { ustar } from '../../conformance/kit.mjs';
import { outcomeOf, patchHeader, pax, unpack, zip } from '../../support/archives.js';
import { ALL_CONTAINERS, CONTAINERS_WITH_LINKS } from '../../support/containers.js';
import { readTree, scratch } from '../../support/scratch.js';

/** `make` gets the path of a directory beside the destination, which has to stay as it is. */
async function beside(make, files = {}) {
  const cwd = scratch({ 'outside/kept': 'old', 'out-too/': '', ...files });
  const result = await unpack(make(path.join(cwd, 'outside')), { cwd });
  expect(readTree(path.join(cwd, 'outside'))).toEqual({ kept: 'old' });
  expect(fs.statSync(path.join(cwd, 'outside/kept')).nlink).toBe(1);
  expect(fs.readdirSync(path.join(cwd, 'out-too'))).toEqual([]);
  expect(fs.readdirSync(cwd).filter((name) => name !== 'out')).toEqual(['a.bin', 'out-too', 'outside']);
  return result;
}

describe.each(Object.entries(CONTAINERS_WITH_LINKS))('links in %s', (_, make) => {
  test.each([
    ['the destination itself', () => [{ name: '.', link: '../outside' }]],
    ['a relative link', () => [{ name: 'l', link: '../outside' }, { name: 'l/kept' }]],
    ['an absolute link', (outside) => [{ name: 'l', link: outside }, { name: 'l/new/a' }]],
    ['a link to a name that starts like the destination', () => [{ name: 'l', link: '../out-too' }, { name: 'l/a' }]],
    [
      'links that are harmless alone',
      () => [{ name: 'd/l', link: '..' }, { name: 'm', link: 'd/l/..' }, { name: 'm/a' }],
    ],
    ['a link that leads nowhere yet', () => [{ name: 'l', link: '../new' }, { name: 'l/a' }]],
    ['a loop', () => [{ name: 'l', link: 'l' }, { name: 'l/a' }]],
    [
      'a link that is redirected',
      () => [
        { name: 'd/a' },
        { name: 'l', link: 'd' },
        { name: 'l/b' },
        { name: 'l', link: '../outside' },
        { name: 'l/kept' },
      ],
    ],
  ])('refuses %s', async (_, members) => {
    expect((await beside((outside) => make(members(outside)))).error.code).toBe('UNSAFE_ENTRY');
  });

  test('replaces a link to a file instead of writing through it', async () => {
    const members = [{ name: 'a', link: '../outside/kept' }, { name: 'a' }, { name: 'b' }, { name: 'c' }];
    const files = { 'out/b': { link: '../outside/kept' }, 'out/c': { link: '../outside/new' } };
    expect((await beside(() => make(members), files)).tree).toEqual({ a: 'new', b: 'new', c: 'new' });
  });

  test('follows a link that stays inside, also when the destination is one', async () => {
    const archive = make([{ name: 'usr/lib/a' }, { name: 'lib', link: 'usr/lib' }, { name: 'lib/b' }]);
    const { tree } = await unpack(archive, { files: { 'real/': '', out: { link: 'real' } } });
    expect(tree).toEqual({ 'usr/lib/a': 'new', 'usr/lib/b': 'new', lib: { link: 'usr/lib' } });
  });
});

describe.each(Object.entries(ALL_CONTAINERS))('%s', (_, make) => {
  test.each([
    ['..', () => [{ name: '../outside/kept' }]],
    ['.. further in', () => [{ name: 'a/../../outside/kept' }]],
    ['an absolute path', (outside) => [{ name: `${outside}/kept` }]],
    ['a drive', () => [{ name: 'C:/kept' }]],
  ])('refuses %s', async (_, members) => {
    expect((await beside((outside) => make(members(outside)))).error.code).toBe('UNSAFE_ENTRY');
  });

  test('refuses a link that is already on the disk', async () => {
    const { error } = await beside(() => make([{ name: 'l/kept' }]), { 'out/l': { link: '../outside' } });
    expect(error.message).toContain('through the symbolic link "l"');
  });

  test('keeps names apart that differ only by case', async () => {
    const archive = make([
      { name: 'a', content: '1' },
      { name: 'A', content: '2' },
    ]);
    const { cwd } = await unpack(archive);
    expect((await unpack(archive, { cwd })).tree).toEqual({ a: '1', A: '2' });
  });

  test('stripping does not excuse .., but leaving the entry out does', async () => {
    const archive = make([{ name: '../a' }, { name: 'b/c' }]);
    expect((await unpack(archive, { stripComponents: 1 })).error.code).toBe('UNSAFE_ENTRY');
    expect((await unpack(archive, { patternsExclude: '..' })).tree).toEqual({ 'b/c': 'new' });
  });

  test.each([
    [{ maxSize: 6, maxEntries: 2 }, undefined],
    [{ maxSize: 0, maxEntries: 0 }, undefined],
    [{ maxSize: '0.005kB' }, 'LIMIT_EXCEEDED'],
    [{ maxEntries: 1 }, 'LIMIT_EXCEEDED'],
    [{ maxEntries: 1, listOnly: true }, 'LIMIT_EXCEEDED'],
  ])('two entries of three bytes with %j: %s', async (options, code) => {
    expect((await unpack(make([{ name: 'a' }, { name: 'b' }]), options)).error?.code).toBe(code);
  });
});

test.each([
  ['an absolute path', (outside) => [{ name: 'h', type: '1', link: `${outside}/kept` }]],
  ['..', () => [{ name: 'h', type: '1', link: '../outside/kept' }]],
  [
    'a symbolic link',
    () => [
      { name: 'l', type: '2', link: '../outside' },
      { name: 'h', type: '1', link: 'l/kept' },
    ],
  ],
  ['no entry', () => [{ name: 'h', type: '1', link: 'mine' }]],
])('a hard link cannot lead outside by %s', async (_, members) => {
  expect((await beside((outside) => ustar(members(outside)), { 'out/mine': '' })).error.code).toBe('UNSAFE_ENTRY');
});

test('a hard link to a symbolic link is a symbolic link', async () => {
  const members = [
    { name: 'l', type: '2', link: '../outside/kept' },
    { name: 'h', type: '1', link: 'l' },
  ];
  expect((await beside(() => ustar(members))).tree.h).toEqual({ link: '../outside/kept' });
});

test('a file that has a hard link outside is replaced, not written to', async () => {
  const cwd = scratch({ kept: 'old', 'out/': '' });
  fs.linkSync(path.join(cwd, 'kept'), path.join(cwd, 'out/a'));
  await unpack(ustar([{ name: 'a', content: 'new' }]), { cwd });
  expect(readTree(cwd)).toMatchObject({ kept: 'old', 'out/a': 'new' });
});

test('the mode and time of a directory are not set through the link that replaced it', async () => {
  const members = [
    { name: 'd', type: '5', mode: 0o500 },
    { name: 'd', type: '2', link: '../outside' },
  ];
  const { cwd } = await beside(() => ustar(members));
  const { mode, mtimeMs } = fs.statSync(path.join(cwd, 'outside'));
  expect([mode & 0o200, mtimeMs === 1e12]).toEqual([0o200, false]);
});

test.each([
  ['backslashes in a zip', () => zip([{ name: '..\\outside\\kept' }])],
  ['a pax path', () => ustar([pax({ path: '../outside/kept' }), { name: 'harmless' }])],
  ['a name of endless depth', () => ustar([pax({ path: 'a/'.repeat(30_000) }), { name: 'harmless' }])],
  ['a zero byte', () => ustar([pax({ path: 'a\0b' }), { name: 'harmless' }])],
])('refuses %s', async (_, make) => expect((await beside(make)).error.code).toBe('UNSAFE_ENTRY'));

test('there are no setuid bits, devices or pipes', async () => {
  const specials = ['3', '4', '6'].map((type) => ({ name: `special-${type}`, type }));
  const { out, tree, warnings } = await unpack(
    ustar([{ name: 'a', mode: 0o6755 }, { name: 'd', type: '5', mode: 0o3755 }, ...specials]),
  );
  expect(tree).toEqual({ a: '', 'd/': '' });
  expect(['a', 'd'].map((name) => fs.statSync(path.join(out, name)).mode & 0o7000)).toEqual([0, 0]);
  expect(warnings).toHaveLength(3);
});

test.each([
  ['a tar entry', () => patchHeader(ustar([{ name: 'a' }]), 124, [0x80, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0]), {}],
  ['a sparse file', () => ustar([pax({ 'GNU.sparse.size': 2 ** 40, 'GNU.sparse.map': '0,0' }), { name: 'a' }]), {}],
  ['a zip', () => zip(Array.from({ length: 20 }, (_, n) => ({ name: `f${n}`, size: 4e9 }))), undefined],
])('%s that claims more than the default limit is refused unread', async (_, make, tree) => {
  const result = await unpack(make());
  expect(result.error.message).toContain('64 GiB that max-size allows');
  expect(result.tree).toEqual(tree);
});

test('a bare file is stopped at the limit, and a zip entry at the size that it states', async () => {
  const content = Buffer.alloc(8 << 20, 1);
  expect(outcomeOf(await unpack(zlib.gzipSync(content), { maxSize: '1MiB' }))).toEqual(['LIMIT_EXCEEDED', {}]);
  expect(outcomeOf(await unpack(zip([{ name: 'a', content, size: 10 }])))).toEqual(['ARCHIVE_DAMAGED', {}]);
});
