// What Wine cannot show, against a stand-in for Node's file calls. It is no run on Windows.
// - Wine lets `mkdir` of a drive's root succeed, where Windows gives EPERM.
// - Wine 8 renames onto a read-only file, where Windows gives EPERM.
// - Wine makes no symbolic links and no other reparse points.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { makeDirectories } from '../../src/system/changes.js';
import { listDirectory } from '../../src/system/list-directory.js';
import { moveIntoPlace } from '../../src/system/move.js';
import { putBytes } from '../../src/system/write-file.js';
import { writeInPlace } from '../../src/system/write-in-place.js';
import { readTree, scratch } from '../support/scratch.js';

vi.mock('node:fs', async (importOriginal) => {
  const { default: real } = await importOriginal();
  const refuse = () => {
    throw Object.assign(new Error('not permitted'), { code: 'EPERM', syscall: 'call' });
  };
  const mocked = {
    ...real,
    mkdirSync: (directory, options) =>
      path.basename(directory) === 'root' ? refuse() : real.mkdirSync(directory, options),
    renameSync(from, to) {
      const old = real.lstatSync(to, { throwIfNoEntry: false });
      const isRefused = from.endsWith('held') || (old && (!old.isFile() || (old.mode & 0o200) === 0));
      return isRefused ? refuse() : real.renameSync(from, to);
    },
    readdirSync: (directory, options) =>
      real.readdirSync(directory, options).map((entry) => {
        if (!entry.name?.startsWith('cloud')) return entry;
        return { name: entry.name, isFile: () => false, isDirectory: () => false, isSymbolicLink: () => true };
      }),
  };
  return { ...mocked, default: mocked };
});

const WINDOWS = { platform: 'win32', signal: new AbortController().signal };

test('the root of a drive is written to, and never made', async () => {
  const root = path.join(scratch({ 'root/sub/': '' }), 'root');
  expect(makeDirectories(root)).toEqual([]);
  await putBytes(path.join(root, 'tool.zip'), Buffer.from('a'), WINDOWS);
  writeInPlace(path.join(root, 'b'), Buffer.from('b'), 'replace');
  expect(readTree(root)).toEqual({ 'sub/': '', 'tool.zip': 'a', b: 'b' });
});

test('a read-only file is replaced, and stays read-only', async () => {
  const file = path.join(scratch({ a: 'old' }), 'a');
  fs.chmodSync(file, 0o444);
  await putBytes(file, Buffer.from('new'), WINDOWS);
  expect([readTree(path.dirname(file)), fs.statSync(file).mode & 0o777]).toEqual([{ a: 'new' }, 0o444]);
});

test('a link to a directory and an empty directory are replaced', async () => {
  const cwd = scratch({ file: 'new', 'tree/a': 'a', 'empty/': '', link: { link: 'empty' } });
  await moveIntoPlace(path.join(cwd, 'file'), path.join(cwd, 'link'), 'win32');
  await moveIntoPlace(path.join(cwd, 'tree'), path.join(cwd, 'empty'), 'win32');
  expect(readTree(cwd)).toEqual({ link: 'new', 'empty/a': 'a' });
});

test('a move that fails leaves what was in its way', async () => {
  const cwd = scratch({ held: 'new', link: { link: 'far' } });
  await expect(moveIntoPlace(path.join(cwd, 'held'), path.join(cwd, 'link'), 'win32')).rejects.toThrow(
    'another program',
  );
  expect(readTree(cwd)).toEqual({ held: 'new', link: { link: 'far' } });
});

test('reparse points that are no links are listed as what they are', () => {
  const cwd = scratch({ 'cloud-folder/a': '', 'cloud-file': '', link: { link: 'cloud-folder' } });
  const types = Object.fromEntries(listDirectory(cwd, 'win32').map(({ name, type }) => [name, type]));
  expect(types).toEqual({ 'cloud-folder': 'directory', 'cloud-file': 'file', link: 'symlink' });
});
