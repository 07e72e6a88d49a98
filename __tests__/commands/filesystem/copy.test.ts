import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { copy, copyFile, install, runScript } from '../../../dist/index.js';
import { selectByRules } from '../../../src/engines/copy/selection.js';
import { stagedDestination } from '../../../src/commands/filesystem/install.js';
import { CLI, NODE_24, run } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';
import { unprivileged } from '../../support/unprivileged.js';

const modeOf = (...parts) => fs.statSync(path.join(...parts)).mode & 0o7777;

describe('rules outside scripts', () => {
  const files = { 's/a.h': '', 's/ash': '', 's/a b': '', 's/exclude': '' };
  test.each([
    ['PATTERN *.h EXCLUDE', 'a.h'],
    ['pattern exclude exclude', 'exclude'],
    ['REGEX "a b" EXCLUDE', 'a b'],
    ['PATTERN a\\ b EXCLUDE', 'a b'],
    ['REGEX \\.h$ EXCLUDE', 'a.h'],
    ['REGEX "\\.h$" EXCLUDE', 'a.h'],
    ['REGEX "\\\\.h$" EXCLUDE', 'a.h'],
    ['REGEX [[\\.h$]] EXCLUDE', 'a.h'],
    ['# a "note\r\n\r\n\tPATTERN [a]sh  EXCLUDE\r\n', 'ash'],
  ])('%j leaves out %s', async (rules, excluded) => {
    const workingDirectory = scratch(files);
    await copy({ paths: 's/', destination: 'o', rules, workingDirectory });
    const copied = fs.readdirSync(path.join(workingDirectory, 'o'));
    expect(fs.readdirSync(path.join(workingDirectory, 's')).filter((name) => !copied.includes(name))).toEqual([
      excluded,
    ]);
  });

  test.each([
    ['*.h', /expected rules of the form/],
    ['EXCLUDE', /has to follow a PATTERN/],
    ['PATTERN', /needs a value/],
    ['PATTERN a b EXCLUDE', /double quotes/],
    ['REGEX "a EXCLUDE', /not closed/],
    ['PATTERN a PERMISSIONS OWNER_REED', /OWNER_READ/],
    ['REGEX (a', /cannot be compiled/],
  ])('%j is refused before anything is made', async (rules, reason) => {
    const workingDirectory = scratch(files);
    const error = await install({ paths: 's', destination: 'o', rules, workingDirectory }).catch((thrown) => thrown);
    expect(`${error.message} ${error.hint}`).toMatch(reason);
    expect(readTree(workingDirectory)).toEqual(files);
  });

  test('modes may be octal', async () => {
    const workingDirectory = scratch(files);
    await copy({
      paths: 's/',
      destination: 'o',
      filePermissions: '600',
      rules: ['PATTERN *.h PERMISSIONS 0444'],
      workingDirectory,
    });
    expect(['a.h', 'ash'].map((name) => modeOf(workingDirectory, 'o', name))).toEqual([0o444, 0o600]);
  });

  test.each([
    ['linux', false],
    ['darwin', true],
    ['win32', true],
  ])('letter case on %s', (platform, isIgnored) => {
    for (const [kind, expression] of [
      ['PATTERN', 'Read*.txt'],
      ['REGEX', 'readme'],
    ]) {
      const select = selectByRules([{ kind, expression, excludes: true }], false, platform);
      expect(select('/s/README.TXT', false) === undefined).toBe(isIgnored);
    }
  });
});

describe('a copy loses nothing', () => {
  const files = { 'd/a': 'outer', 'd/s/a': 'inner', link: { link: 'd' }, soft: { link: 'd/a' } };

  test.each([
    ['d', 'd'],
    ['d', 'd/new/deep'],
    ['d/', 'd/s'],
    ['d', 'link/s'],
    ['link/', 'd/new'],
    ['.', 'out'],
  ])('of %s into %s, which is inside it', async (paths, destination) => {
    const workingDirectory = scratch(files);
    await expect(copy({ paths, destination, workingDirectory })).rejects.toMatchObject({
      code: 'PROTECTED_PATH',
      hint: expect.stringContaining('EXCLUDE'),
    });
    expect(readTree(workingDirectory)).toEqual(files);
  });

  test.each([
    ['d/a', 'link'],
    ['d/', 'link'],
    ['link/', 'd'],
    ['d', 'd/..'],
    ['soft', '.'],
  ])('of %s into %s, where it is', async (paths, destination) => {
    const workingDirectory = scratch(files);
    await copy({ paths, destination, always: true, workingDirectory });
    await install({ paths, destination, workingDirectory, environment: { CMAKE_INSTALL_MODE: 'SYMLINK' } });
    expect(readTree(workingDirectory)).toEqual(files);
  });

  test.each([
    ['d/a', 'link/a'],
    ['soft', 'd/a'],
    ['d/a', 'soft'],
  ])('of the file %s onto %s', async (source, destination) => {
    const workingDirectory = scratch(files);
    await copyFile({ source, destination, workingDirectory });
    expect(readTree(workingDirectory)).toEqual(files);
  });

  test('of a directory into its parent, with a namesake inside', async () => {
    const workingDirectory = scratch({ 'd/z/x': 'outer', 'd/d/z/x': 'inner' });
    await copy({ paths: 'd/', destination: '.', always: true, workingDirectory });
    expect(readTree(workingDirectory)).toMatchObject({ 'z/x': 'outer', 'd/z/x': 'inner' });
  });

  test('of a chain of links that ends in the destination', async () => {
    const workingDirectory = scratch({
      'l/w': { link: '../m/x' },
      'm/x': { link: '../m/y' },
      'm/y': { link: '../o/x' },
      'o/x': 'code',
    });
    await copy({ paths: 'l/w', destination: 'o', followSymlinkChain: true, workingDirectory });
    expect(readTree(path.join(workingDirectory, 'o'))).toEqual({ w: { link: 'x' }, x: 'code' });
  });

  test('of a file onto a directory', async () => {
    const workingDirectory = scratch({ a: 'file', 'o/a/b': 'kept' });
    await expect(copy({ paths: 'a', destination: 'o', workingDirectory })).rejects.toMatchObject({
      code: 'IS_DIRECTORY',
    });
    expect(readTree(workingDirectory)).toEqual({ a: 'file', 'o/a/b': 'kept' });
  });

  test('when the disk takes no more', async () => {
    const files = { big: 'x'.repeat(100_000), old: 'old' };
    const cwd = scratch(files);
    const { stderr } = await run(
      'sh',
      ['-c', 'ulimit -f 8; exec "$@"', 'sh', NODE_24, CLI, 'copy-file', 'big', 'old'],
      { cwd },
    );
    expect(stderr).toContain('DISK_FULL');
    expect(readTree(cwd)).toEqual(files);
  });

  test('when it is cancelled', async () => {
    const workingDirectory = scratch({ old: 'old' });
    const copying = copyFile({
      source: '/dev/zero',
      destination: 'old',
      workingDirectory,
      signal: AbortSignal.timeout(20),
    });
    await expect(copying).rejects.toMatchObject({ code: 'ABORTED' });
    expect(readTree(workingDirectory)).toEqual({ old: 'old' });
  });
});

test('link/ copies the content of the directory behind it', async () => {
  const workingDirectory = scratch({ 'd/a': 'a', link: { link: 'd' } });
  const result = await copy({ paths: 'link/', destination: 'o', workingDirectory });
  expect(result).toEqual({ paths: [path.join(workingDirectory, 'o/a')], count: 1, result: '0' });
  expect(readTree(workingDirectory)['o/a']).toBe('a');
});

test('links that form a loop end a chain', async () => {
  const workingDirectory = scratch({ 'd/a': 'a', 'd/up': { link: '../d' }, me: { link: 'me' } });
  const options = { destination: 'o', followSymlinkChain: true, workingDirectory };
  await copy({ ...options, paths: 'd' });
  expect(readTree(path.join(workingDirectory, 'o'))).toEqual({ 'd/a': 'a', 'd/up': { link: '../d' } });
  await expect(copy({ ...options, paths: 'me' })).rejects.toThrow(/form a loop/);
});

test('times are kept to the microsecond, so a change within the same second is copied', async () => {
  const workingDirectory = scratch();
  const [source, copied] = ['a', 'o/a'].map((name) => path.join(workingDirectory, name));
  const contentAfter = async (content, time, options) => {
    fs.writeFileSync(source, content);
    fs.utimesSync(source, time, time);
    await copy({ paths: 'a', destination: 'o', workingDirectory, ...options });
    expect(fs.statSync(copied).mtimeMs).toBeCloseTo(fs.statSync(source).mtimeMs, 2);
    return fs.readFileSync(copied, 'utf8');
  };
  expect(await contentAfter('old', '-86400')).toBe('old');
  expect(await contentAfter('first', 1700000000.123456)).toBe('first');
  expect(await contentAfter('second', 1700000000.223457)).toBe('second');
  expect(await contentAfter('third', 1700000000.223457)).toBe('third');
  expect(await contentAfter('equal', 1700000000.223457)).toBe('equal');
});

test('a large file is copied and compared to its last byte', async () => {
  const workingDirectory = scratch({ a: '' });
  const [source, copied] = ['a', 'b'].map((name) => path.join(workingDirectory, name));
  for (const last of ['x', 'y']) {
    fs.truncateSync(source, 65 * 2 ** 20);
    fs.appendFileSync(source, last);
    await copyFile({ source: 'a', destination: 'b', onlyIfDifferent: true, workingDirectory });
    expect(fs.readFileSync(copied).equals(fs.readFileSync(source))).toBe(true);
  }
});

test('a socket is neither copied nor replaced', async () => {
  const workingDirectory = scratch({ 'd/a': '' });
  const server = net.createServer();
  await new Promise((resolve) => server.listen(path.join(workingDirectory, 'd/s'), resolve));
  onTestFinished(() => void server.close());
  await expect(copy({ paths: 'd', destination: 'o', workingDirectory })).rejects.toThrow(
    /d\/s": it is a device, pipe or socket/,
  );
  expect(fs.readdirSync(workingDirectory)).toEqual(['d']);

  fs.symlinkSync('d/s', path.join(workingDirectory, 'link'));
  for (const destination of ['d/s', 'link']) {
    await expect(copyFile({ source: 'd/a', destination, workingDirectory })).rejects.toThrow(/device, pipe or socket/);
  }
});

test('a read-only tree is copied, and copied again, without privileges', async () => {
  const { cwd, cli } = unprivileged({ 'd/s/a': 'a' });
  for (const name of ['d/s/a', 'd/s', 'd']) fs.chmodSync(path.join(cwd, name), 0o555);
  for (const round of [1, 2])
    expect((await cli(['copy', 'd', '--destination', 'o', '--always'])).code, `round ${round}`).toBe(0);
  expect(['d', 'd/s', 'd/s/a'].map((name) => modeOf(cwd, 'o', name))).toEqual([0o555, 0o555, 0o555]);
  await cli(['remove-recurse', 'd', 'o']);
});

test('relative links lead to the source when the destination is behind a link', async () => {
  const workingDirectory = scratch({ a: 'a', 'far/away/': '', near: { link: 'far/away' } });
  await install({
    paths: 'a',
    destination: 'near',
    workingDirectory,
    environment: { CMAKE_INSTALL_MODE: 'REL_SYMLINK' },
  });
  expect(fs.readlinkSync(path.join(workingDirectory, 'near/a'))).toBe('../../a');
});

test('install logs what message asks for', async () => {
  const workingDirectory = scratch({ a: '' });
  const lines = [];
  const logger = { info: (line) => lines.push(line.replace(workingDirectory, '')) };
  for (const message of ['lazy', 'lazy', 'never', 'always'])
    await install({ paths: 'a', destination: 'o', message, logger, workingDirectory, environment: {} });
  expect(lines).toEqual(['Installing: /o/a', 'Up-to-date: /o/a']);
});

test('DESTDIR takes the place of a drive, and of no share', () => {
  const place = { platform: 'win32', directory: 'D:\\work', environment: { DESTDIR: 'E:\\stage\\' } };
  expect(stagedDestination('C:\\Program Files\\app', place)).toBe('E:/stage/Program Files/app');
  expect(stagedDestination('bin', place)).toBe('E:/stage/work/bin');
  expect(() => stagedDestination('\\\\server\\share\\app', place)).toThrow(/network path/);
});

test.each([
  ['copy', 'v2'],
  ['install', 'v2'],
  ['script', 'v1'],
])('%s of two versions with one time and size leaves %s', async (name, expected) => {
  const workingDirectory = scratch({ 'v1/f': 'v1', 'v2/f': 'v2' });
  for (const version of ['v1', 'v2']) fs.utimesSync(path.join(workingDirectory, version, 'f'), 315532800, 315532800);
  if (name === 'script') await runScript({ script: 'file(COPY v1/ v2/ DESTINATION out)', workingDirectory });
  else await { copy, install }[name]({ paths: ['v1/', 'v2/'], destination: 'out', workingDirectory });
  expect(readTree(path.join(workingDirectory, 'out'))).toEqual({ f: expected });
});

test('install does not call a destination that it has just made up to date', async () => {
  const [workingDirectory, lines] = [scratch({ 'src/f': '' }), []];
  const inputs = { paths: 'src/', destination: 'new', workingDirectory, logger: { info: (line) => lines.push(line) } };
  await install(inputs);
  await install(inputs);
  expect(lines.map((line) => line.split(':')[0])).toEqual(['Installing', 'Installing', 'Up-to-date', 'Up-to-date']);
});
