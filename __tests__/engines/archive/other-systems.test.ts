// The logic for macOS and Windows, against a stand-in for their file systems: below a directory called `folding`, all
// names are lower case on the disk. It is no run on those systems.
import fs from 'node:fs';
import path from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { sourceOf } from '../../../src/engines/archive/sources.js';
import { partsOf } from '../../../src/engines/archive/unpack/names.js';
import { extractArchive } from '../../../src/engines/archive/extract.js';
import { ustar } from '../../conformance/kit.mjs';
import { CONTAINERS } from '../../support/archives.js';
import { readTree, scratch } from '../../support/scratch.js';

const system = vi.hoisted(() => ({ allowsLinks: true, kinds: [] }));

vi.mock('node:fs', async (importOriginal) => {
  const { default: real } = await importOriginal();
  const fold = (value) =>
    typeof value === 'string' ? value.replace(/(?<=\/folding\/).*/s, (rest) => rest.normalize().toLowerCase()) : value;
  const folding =
    (call) =>
    (...args) =>
      call(...args.map(fold));
  const calls = Object.keys(real).filter((name) => name.endsWith('Sync'));
  const mocked = { ...real, ...Object.fromEntries(calls.map((name) => [name, folding(real[name])])) };
  const refused = () => Object.assign(new Error('not permitted'), { code: 'EPERM', syscall: 'link' });
  mocked.realpathSync.native = folding(real.realpathSync.native);
  mocked.symlinkSync = (target, file, kind) => {
    if (!system.allowsLinks && kind !== 'junction') throw refused();
    system.kinds.push(kind);
    real.symlinkSync(target, fold(file));
  };
  mocked.linkSync = (...args) => {
    if (!system.allowsLinks) throw refused();
    real.linkSync(...args.map(fold));
  };
  return { ...mocked, default: mocked };
});

beforeEach(() => void Object.assign(system, { allowsLinks: true, kinds: [] }));

async function extract(archive, platform, settings = {}) {
  const cwd = scratch({ archive, 'outside/': '' });
  const destination = path.join(cwd, 'folding');
  const context = {
    environment: {},
    platform,
    signal: new AbortController().signal,
    progress: () => ({ update() {}, end() {} }),
  };
  const { error } = await extractArchive({ input: path.join(cwd, 'archive'), destination, ...settings }, context).catch(
    (error) => ({ error }),
  );
  expect(fs.readdirSync(path.join(cwd, 'outside'))).toEqual([]);
  return { error, destination, tree: fs.existsSync(destination) && readTree(destination) };
}

describe.each(Object.entries(CONTAINERS))('%s where letter case is ignored', (_, make) => {
  test.each([
    ['two files', 'Makefile', 'makefile'],
    ['two files in directories', 'Doc/a', 'doc/a'],
    ['a file and a directory', 'Doc', 'doc/a'],
    ['two forms of an accent', 'e\u0301', '\u00e9'],
  ])('%s collide', async (_, first, second) => {
    const { error, tree } = await extract(make([{ name: first, content: 'first' }, { name: second }]), 'darwin');
    expect([error.code, Object.values(tree)]).toEqual(['UNSAFE_ENTRY', ['first']]);
  });

  test('a link is not written through under another spelling', async () => {
    const { error } = await extract(make([{ name: 'L', link: '../outside' }, { name: 'l/a' }]), 'darwin');
    expect(error.code).toBe('UNSAFE_ENTRY');
  });

  test('directories merge, and a name may be repeated', async () => {
    const { tree } = await extract(
      make([{ name: 'Doc/a', content: '1' }, { name: 'doc/b' }, { name: 'Doc/a' }]),
      'darwin',
    );
    expect(tree).toEqual({ 'doc/a': 'new', 'doc/b': 'new' });
  });
});

describe('Windows', () => {
  const unsafe = [
    '..\\a',
    '\\a',
    '\\\\host\\share\\a',
    'C:a',
    'a:stream',
    'a/NUL',
    'con.txt',
    'COM1 .a',
    'a./b',
    '.. /a',
    'a?',
  ];
  test.each(unsafe)('refuses %j, which Linux takes', (name) => {
    expect(partsOf(name, 0, 'win32')).toHaveProperty('fault');
    expect(partsOf(name, 0, 'linux')).toEqual(name.split('/'));
  });

  test('takes backslashes for separators, and names that only look like devices', () => {
    expect(partsOf('.\\console\\com10.txt', 0, 'win32')).toEqual(['console', 'com10.txt']);
  });

  const linked = ustar([
    { name: 'to-directory', type: '2', link: 'd' },
    { name: 'to-link', type: '2', link: 'to-file' },
    { name: 'to-file', type: '2', link: 'd/a' },
    { name: 'd/a', content: 'data' },
    { name: 'hard', type: '1', link: 'd/a' },
  ]);

  test('links wait until their kind is known', async () => {
    await extract(linked, 'win32');
    expect(system.kinds).toEqual(['dir', 'file', 'file']);
  });

  test('without the right to make links, junctions and copies stand in, and count towards max-size', async () => {
    system.allowsLinks = false;
    const { tree, destination } = await extract(linked, 'win32');
    const junction = { link: path.join(destination, 'd') };
    expect(tree).toEqual({
      'd/a': 'data',
      hard: 'data',
      'to-file': 'data',
      'to-link': 'data',
      'to-directory': junction,
    });
    expect((await extract(linked, 'win32', { maxSize: 15 })).error.code).toBe('LIMIT_EXCEEDED');
  });

  test('nothing stands in for a link to the outside', async () => {
    system.allowsLinks = false;
    const { error, tree } = await extract(ustar([{ name: 'l', type: '2', link: '../archive' }]), 'win32');
    expect([error.hint, tree]).toEqual([expect.stringContaining('Developer Mode'), {}]);
  });

  test('programs are known by their names', () => {
    const stats = { isFile: () => true, mode: 0o666 };
    expect(['a.EXE', 'a.txt'].map((name) => sourceOf(name, name, stats, 'win32').mode)).toEqual([0o755, 0o644]);
  });
});
