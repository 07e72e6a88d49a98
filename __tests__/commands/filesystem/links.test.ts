import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createLink, readSymlink, rename, runScript } from '../../../dist/index.js';
import { cli } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const files = { a: 'a', 'd/x': 'x', la: { link: 'a' }, ld: { link: 'd' } };

test.each([
  ['a d', 'ALREADY_EXISTS'],
  ['a d SYMBOLIC', 'ALREADY_EXISTS'],
  ['a d COPY_ON_ERROR', 'ALREADY_EXISTS'],
  ['a ld/ SYMBOLIC', 'ALREADY_EXISTS'],
  ['a ./a', 'PROTECTED_PATH'],
  ['a ./a SYMBOLIC COPY_ON_ERROR', 'PROTECTED_PATH'],
  ['a/ a SYMBOLIC', 'PROTECTED_PATH'],
  ['la a', 'PROTECTED_PATH'],
  ['la a SYMBOLIC', 'PROTECTED_PATH'],
  ['d/x ld/x', 'PROTECTED_PATH'],
  ['x d/x SYMBOLIC', 'PROTECTED_PATH'],
  ['d/x ./d/x SYMBOLIC', 'PROTECTED_PATH'],
  ['d ./d COPY_ON_ERROR', 'PROTECTED_PATH'],
  ['d d/x COPY_ON_ERROR', 'PROTECTED_PATH'],
  ['absent a', 'NOT_FOUND'],
  ['d a', 'IS_DIRECTORY'],
  ['"" copy COPY_ON_ERROR', 'NOT_FOUND'],
])('CREATE_LINK %s fails with %s and changes nothing', async (words, code) => {
  const workingDirectory = scratch(files);
  await expect(runScript({ script: `file(CREATE_LINK ${words})`, workingDirectory })).rejects.toMatchObject({ code });
  expect(readTree(workingDirectory)).toEqual(files);
});

test('a link to a directory is replaced, and the directory stays', async () => {
  const workingDirectory = scratch(files);
  await createLink({ source: 'a', destination: 'ld', symbolic: true, workingDirectory });
  expect(readTree(workingDirectory)).toEqual({ ...files, ld: { link: 'a' } });
});

test('the copy of a directory is merged into one that is there, and takes the place of a link', async () => {
  const workingDirectory = scratch({ ...files, 'e/y': 'y' });
  await createLink({ source: 'e', destination: 'ld', copyOnError: true, workingDirectory });
  await createLink({ source: 'd', destination: 'e', copyOnError: true, workingDirectory });
  expect(readTree(workingDirectory)).toEqual({ a: 'a', la: files.la, 'd/x': 'x', 'ld/y': 'y', 'e/x': 'x', 'e/y': 'y' });
});

test('a directory that cannot be copied leaves the destination as it was', async () => {
  const broken = { ...files, 'e/gone': { link: 'nowhere' } };
  const workingDirectory = scratch(broken);
  for (const destination of ['a', 'ld']) {
    await expect(createLink({ source: 'e', destination, copyOnError: true, workingDirectory })).rejects.toThrow(
      /e\/gone/,
    );
  }
  expect(readTree(workingDirectory)).toEqual(broken);
});

test('a symbolic link that leads nowhere gives a warning', async () => {
  const { code, stderr } = await cli(['create-link', 'a', 'd/n', '--symbolic'], { cwd: scratch(files) });
  expect(code).toBe(0);
  expect(stderr).toMatch(/"d\/n" leads nowhere.*d\/a"/);
});

test('read-symlink tells a missing path from one that is no link', async () => {
  const workingDirectory = scratch(files);
  await expect(readSymlink({ path: 'a', workingDirectory })).rejects.toMatchObject({ code: 'NOT_SYMLINK' });
  await expect(readSymlink({ path: 'b', workingDirectory })).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test('rename does not put a link in the place of its own target', async () => {
  const workingDirectory = scratch(files);
  await expect(rename({ source: 'la', destination: 'a', workingDirectory })).rejects.toMatchObject({
    code: 'PROTECTED_PATH',
  });
  expect(readTree(workingDirectory)).toEqual(files);
});

test('no-replace moves a directory to a free name only', async () => {
  const workingDirectory = scratch({ 'd/x': 'x', 'empty/': '' });
  const options = { source: 'd', noReplace: true, failOnError: false, workingDirectory };
  expect((await rename({ ...options, destination: 'empty' })).result).toBe('NO_REPLACE');
  expect((await rename({ ...options, destination: 'free' })).result).toBe('0');
  expect(readTree(workingDirectory)).toEqual({ 'free/x': 'x', 'empty/': '' });
});

test('of several jobs that rename with no-replace, one wins and none loses its file', async () => {
  const names = ['1', '2', '3', '4'];
  const cwd = scratch(Object.fromEntries(names.map((name) => [name, name])));
  const runs = await Promise.all(names.map((name) => cli(['rename', name, 'won', '--no-replace'], { cwd })));
  expect(runs.map(({ code }) => code).sort()).toEqual([0, 1, 1, 1]);
  expect(
    fs
      .readdirSync(cwd)
      .map((name) => fs.readFileSync(path.join(cwd, name), 'utf8'))
      .sort(),
  ).toEqual(names);
});
