import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { glob, globRecurse, runScript } from '../../../dist/index.js';
import { runAs } from '../../support/other-system.js';
import { cli, CMAKE, tool } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';
import { unprivileged } from '../../support/unprivileged.js';

test('random calls give what CMake gives', async () => {
  const names = ['a', 'ab', 'B', '.a', 'a.c', 'b.c', 'a-b', 'a b', 'é', '[a]', '!', '^', 'a+', '$', '*'];
  const folders = ['', 'd/', 'd/b/', 'd/b/d/', 'd.e/', '.g/', 'ü/'];
  const cwd = scratch({
    ...Object.fromEntries(folders.flatMap((folder) => names.map((name) => [folder + name, '']))),
    'empty/': '',
    'd/l': { link: '../d.e' },
    'd/b/up': { link: '..' },
    'd/f.c': { link: 'a.c' },
    gone: { link: 'nowhere' },
  });
  const member = fc.constantFrom('a', 'b', 'd', 'a-d', 'A-Z', '-', '.', '!', '^', ']', '[', '*', 'é', '\\');
  const bracket = fc.array(member, { maxLength: 3 }).map((members) => `[${members.join('')}]`);
  const piece = fc.oneof(fc.constantFrom('*', '*', '*', '?'), fc.constantFrom(...'*?abd.c-é[]+$ l'), bracket);
  const level = fc.oneof(
    // `..` would leave the fixture.
    fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join('').replace(/^\.\.$/, '.')),
    fc.constantFrom('*', '*', 'd', 'b', '.', 'd/..'),
  );
  const pattern = fc
    .tuple(fc.array(level, { minLength: 1, maxLength: 3 }), fc.constantFrom('', '', '', '/'))
    .map(([levels, end]) => `"${(levels.join('/') + end).replaceAll('\\', '\\\\')}"`);
  const option = fc.constantFrom(
    '',
    '',
    'LIST_DIRECTORIES true',
    'LIST_DIRECTORIES false',
    'FOLLOW_SYMLINKS',
    `RELATIVE "${cwd}"`,
    `RELATIVE "${cwd}/d/b"`,
  );
  const words = fc.array(fc.tuple(option, option, pattern), { minLength: 1, maxLength: 2 });
  const calls = fc
    .sample(fc.tuple(fc.constantFrom('GLOB', 'GLOB_RECURSE'), words), { seed: 3, numRuns: 1000 })
    .map(([command, groups]) => `file(${command} v ${groups.flat().join(' ')})`);

  const outside = scratch({
    'globs.cmake': [
      'cmake_minimum_required(VERSION 4.3)',
      ...calls.map((call) => `${call}\nfile(APPEND \${OUT} "\${v}\\n")`),
    ].join('\n'),
  });
  const [script, theirs, ours] = ['globs.cmake', 'theirs', 'ours'].map((name) => path.join(outside, name));
  await tool(CMAKE, [`-DOUT=${theirs}`, '-P', script], { cwd });
  expect((await cli(['run', `-DOUT=${ours}`, script], { cwd })).code).toBe(0);
  const [expected, actual] = [theirs, ours].map((file) => fs.readFileSync(file, 'utf8').split('\n'));
  calls.forEach((call, index) => expect(actual[index], call).toBe(expected[index]));
  expect(expected.filter(Boolean).length).toBeGreaterThan(calls.length / 3);
});

test.each([
  ['linux', ['Src/b.c']],
  ['darwin', ['Src/A.C', 'Src/b.c', 'Src/É.c']],
])('letter case on %s', async (platform, expected) => {
  const directory = scratch({ 'Src/A.C': '', 'Src/b.c': '', 'Src/É.c': '', 'Src/z.c': '' });
  const { paths } = await runAs({ directory, platform }, 'glob-recurse', {
    patterns: ['S*/[a-b].c', 's*/é.C'],
    relative: '.',
  });
  expect(paths).toEqual(expected);
});

test('the fingerprint is that of the names, and only set on request', async () => {
  const workingDirectory = scratch({ a: '1', b: '2' });
  const options = { patterns: '*', relative: '.', workingDirectory };
  const fingerprint = createHash('sha256').update('a\0b\0').digest('hex');
  expect(await glob({ ...options, configureDepends: true })).toEqual({
    paths: ['a', 'b'],
    count: 2,
    fingerprint,
    result: '0',
  });
  expect((await glob(options)).fingerprint).toBeUndefined();
});

test('the working directory is not read as a pattern', async () => {
  const workingDirectory = path.join(scratch({ 'v[1]/a.c': '', 'v1/b.c': '' }), 'v[1]');
  expect((await globRecurse({ patterns: '*.c', workingDirectory })).paths).toEqual([`${workingDirectory}/a.c`]);
});

test('names that are not UTF-8 come out as they are', async () => {
  const cwd = scratch();
  fs.mkdirSync(Buffer.from(`${cwd}/\xff`, 'latin1'));
  fs.writeFileSync(Buffer.from(`${cwd}/\xff/\xe9.c`, 'latin1'), '');
  const { bytes } = await cli(['glob-recurse', '?.c', '--relative', '.'], { cwd });
  expect(bytes.toString('latin1')).toBe('\xff/\xe9.c\n');
});

test('a pattern of many stars ends', async () => {
  const workingDirectory = scratch({ ['a'.repeat(200)]: '', [`${'a'.repeat(200)}b`]: '' });
  expect((await glob({ patterns: `${'*a'.repeat(11)}*b`, workingDirectory })).count).toBe(1);
});

test('a backward range, and a relative RELATIVE in a script, are errors', async () => {
  const workingDirectory = scratch();
  await expect(glob({ patterns: '[z-a]', workingDirectory })).rejects.toMatchObject({
    code: 'INVALID_PATTERN',
    message: 'the pattern "[z-a]" cannot be compiled: a range in [ ] runs backwards',
  });
  await expect(runScript({ script: 'file(GLOB v RELATIVE src *)', workingDirectory })).rejects.toThrow(
    /RELATIVE is "src": expected an absolute path/,
  );
});

test('a directory that cannot be read is a warning', async () => {
  const { cwd, cli } = unprivileged({ 'open/a': '', 'shut/': '' });
  fs.chmodSync(path.join(cwd, 'shut'), 0);
  const { code, stdout, stderr } = await cli(['glob-recurse', '*', '--relative', '.']);
  fs.chmodSync(path.join(cwd, 'shut'), 0o700);
  expect({ code, stdout }).toEqual({ code: 0, stdout: 'open/a\n' });
  expect(stderr).toMatch(/shut\/": permission denied/);
});
