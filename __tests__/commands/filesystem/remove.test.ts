import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { remove, removeRecurse } from '../../../dist/index.js';
import { objectionByName } from '../../../src/system/removal-guard.js';
import { cli } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';
import { unprivileged } from '../../support/unprivileged.js';

describe('the guard of remove-recurse', () => {
  const files = {
    'users/me/notes': 'mine',
    'jobs/start/junk/a': 'a',
    'jobs/start/top': { link: '../..' },
    'jobs/start/away': { link: '../../users/me' },
    'other/place/b': 'b',
    'space/c': 'c',
    alias: { link: 'users/me' },
  };
  async function attempt(args, env = {}) {
    const top = scratch(files);
    const inTop = Object.entries({ HOME: 'users/me', ...env }).map(([name, value]) => [name, path.join(top, value)]);
    const words = args.map((word) => word.replace('TOP', top));
    const result = await cli(words, { cwd: path.join(top, 'jobs/start'), env: Object.fromEntries(inTop) });
    return { ...result, tree: readTree(top) };
  }

  test.each([
    ['.', 'is the working directory'],
    ['./', 'is the working directory'],
    ['junk/..', 'is the working directory'],
    ['../start//', 'is the working directory'],
    ['top/jobs/start', 'is the working directory'],
    ['..', 'holds the working directory'],
    ['TOP/jobs', 'holds the working directory'],
    ['TOP/users/me/', 'is the home directory'],
    ['away/.', 'is the home directory'],
    ['away/../me', 'is the home directory'],
    ['top/users', 'holds the home directory'],
  ])('refuses %s before it removes anything', async (name, reason) => {
    const { code, stderr, tree } = await attempt(['remove-recurse', 'junk', name]);
    expect(stderr).toContain(`it ${reason} (PROTECTED_PATH)`);
    expect({ code, tree }).toEqual({ code: 1, tree: files });
  });

  test.each([
    [
      'the start directory',
      ['TOP/jobs', '--working-directory', 'TOP/other/place'],
      {},
      'holds the directory that the step started in',
    ],
    ['the workspace', ['TOP/space'], { GITHUB_WORKSPACE: 'space' }, 'is the workspace'],
    ['what is behind a linked home', ['TOP/users/me'], { HOME: 'alias' }, 'is the home directory'],
    ['the link that is home', ['top/alias'], { HOME: 'alias' }, 'is the home directory'],
    ['the home of Windows', ['TOP/other'], { USERPROFILE: 'other/place' }, 'holds the home directory'],
  ])('refuses %s', async (_, args, env, reason) => {
    const { stderr, tree } = await attempt(['remove-recurse', ...args], env);
    expect(stderr).toContain(`it ${reason} (PROTECTED_PATH)`);
    expect(tree).toEqual(files);
  });

  test('still knows home after a script has changed HOME', async () => {
    const script = path.join(scratch({ 'a.cmake': 'set(ENV{HOME} junk)\nfile(REMOVE_RECURSE away/../me)' }), 'a.cmake');
    const { stderr, tree } = await attempt(['run', script]);
    expect(stderr).toContain('it is the home directory');
    expect(tree).toEqual(files);
  });

  test('lets go what is inside or beside these, and mere links to them', async () => {
    const { code, tree } = await attempt(['remove-recurse', 'junk', 'away/notes', 'TOP/other', 'away/', 'top']);
    expect({ code, tree }).toEqual({
      code: 0,
      tree: { 'users/me/': '', 'jobs/start/': '', 'space/c': 'c', alias: files.alias },
    });
  });

  test.each([
    ['linux', '/', 'it is the root'],
    ['linux', '//', 'it is the root'],
    ['linux', '/a/..', 'it is the root'],
    ['linux', '/users/ME', undefined],
    ['linux', '/Users/m', undefined],
    ['darwin', '/users/ME/', 'it is home'],
    ['darwin', '/USERS', 'it holds home'],
    ['win32', 'D:\\', 'it is the root'],
    ['win32', '\\\\server\\share', 'it is the root'],
    ['win32', '\\\\?\\UNC\\server\\share\\', 'it is the root'],
    ['win32', 'c:/users/ME\\', 'it is home'],
    ['win32', '\\\\?\\C:\\Users', 'it holds home'],
    ['win32', 'D:\\Users', undefined],
    ['win32', 'C:\\Users\\me\\cache', undefined],
  ])('by name on %s: %s', (platform, target, objection) => {
    const home = { title: 'home', path: platform === 'win32' ? 'C:\\Users\\me' : '/Users/me' };
    expect(objectionByName(target, [home], platform)).toBe(objection);
  });
});

test('what a link points to is never emptied', async () => {
  const files = { 'real/sub/a': 'a', link: { link: 'real' } };
  const workingDirectory = scratch(files);
  for (const paths of ['link/.', 'link/./', 'real/sub/..']) {
    await expect(removeRecurse({ paths, workingDirectory })).rejects.toMatchObject({ code: 'PROTECTED_PATH' });
  }
  expect(readTree(workingDirectory)).toEqual(files);
  await removeRecurse({ paths: 'link/', workingDirectory });
  expect(readTree(workingDirectory)).toEqual({ 'real/sub/a': 'a' });
});

test('remove says that it leaves a directory', async () => {
  const [workingDirectory, warnings] = [scratch({ 'd/a': 'a', b: '' }), []];
  await remove({ paths: ['d', 'b'], workingDirectory, logger: { warning: (text) => warnings.push(text) } });
  expect(readTree(workingDirectory)).toEqual({ 'd/a': 'a' });
  expect(warnings).toEqual([expect.stringMatching(/"d".*remove-recurse/)]);
});

test('read-only directories and names that are not UTF-8 go too', async () => {
  const { cwd, cli } = unprivileged({ 'mod/pkg/a.go': '', 'mod/shut/b': '' });
  fs.writeFileSync(Buffer.from(`${cwd}/mod/\xff`, 'latin1'), '');
  for (const [name, mode] of [
    ['mod/pkg', 0o555],
    ['mod/shut', 0],
    ['mod', 0o555],
  ])
    fs.chmodSync(path.join(cwd, name), mode);
  expect(await cli(['remove-recurse', 'mod'])).toMatchObject({ code: 0, stderr: '' });
  expect(fs.readdirSync(cwd)).toEqual([]);
});

test('what cannot be removed fails the command after the rest, and is a warning in a script', async () => {
  const { cwd, cli } = unprivileged({ 'kept/a': '', 'kept/b': '', c: '', 's.cmake': 'file(REMOVE kept/a)' });
  fs.chmodSync(path.join(cwd, 'kept'), 0o555);
  const denied = expect.stringMatching(/kept\/a": permission denied/);
  expect(await cli(['run', 's.cmake'])).toMatchObject({ code: 0, stderr: denied });
  expect(await cli(['remove', 'kept/a', 'kept/b', 'c', 's.cmake'])).toMatchObject({ code: 1, stderr: denied });
  expect(fs.readdirSync(cwd)).toEqual(['kept']);
  fs.chmodSync(path.join(cwd, 'kept'), 0o700);
});
