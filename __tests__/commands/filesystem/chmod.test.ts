import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { chmod, chmodRecurse } from '../../../dist/index.js';
import { scratch } from '../../support/scratch.js';
import { unprivileged } from '../../support/unprivileged.js';

const modeOf = (...parts) => fs.statSync(path.join(...parts)).mode & 0o7777;

test.each([
  ['755', 0o755],
  ['0640', 0o640],
  ['0o600', 0o600],
  ['4755', 0o4755],
  ['000', 0],
  [0o750, 0o750],
  ['OWNER_READ owner-write, GROUP_READ', 0o640],
  [['OWNER_READ', 'WORLD_READ'], 0o404],
])('permissions %j', async (permissions, mode) => {
  const workingDirectory = scratch({ a: '' });
  await chmod({ paths: 'a', permissions, workingDirectory });
  expect(modeOf(workingDirectory, 'a')).toBe(mode);
});

test.each(['789', '75', '+x', 'OWNER_REED', '644 755', 755, -1])('permissions %j are refused', async (permissions) => {
  await expect(chmod({ paths: 'a', permissions, workingDirectory: scratch({ a: '' }) })).rejects.toMatchObject({
    code: 'INVALID_OPTION',
  });
});

test('chmod-recurse stays inside the directory, whatever its name and links', async () => {
  const workingDirectory = scratch({
    'd[1]/a': '',
    'd[1]/dir': { link: '../other' },
    'd[1]/file': { link: '../other/b' },
    'd[1]/gone': { link: 'nowhere' },
    'other/b': '',
  });
  const outside = () => ['other', 'other/b'].map((name) => modeOf(workingDirectory, name));
  const before = outside();
  await chmodRecurse({ paths: 'd[1]', permissions: '711', workingDirectory });
  expect(modeOf(workingDirectory, 'd[1]/a')).toBe(0o711);
  expect(outside()).toEqual(before);
});

test('chmod-recurse shuts a tree and opens it again without privileges', async () => {
  const { cwd, cli } = unprivileged({ 'd/s/a': '' });
  expect((await cli(['chmod-recurse', 'd', '--permissions', '000'])).code).toBe(0);
  expect(modeOf(cwd, 'd')).toBe(0);
  expect((await cli(['chmod-recurse', 'd', '--directory-permissions', '700'])).code).toBe(0);
  expect(['d', 'd/s', 'd/s/a'].map((name) => modeOf(cwd, name))).toEqual([0o700, 0o700, 0]);
});
