import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as glob from '@actions/glob';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cacheKey } from '../../../dist/index.js';
import { runAs } from '../../support/other-system.js';
import { absolutePattern } from '../../../src/engines/glob/toolkit-patterns.js';
import { action } from '../../support/action.js';
import { cli } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

const hashOf = async (files, options = {}) =>
  (await cacheKey({ patterns: '**', workingDirectory: scratch(files), ...options })).hash;
const sha256 = (...parts) => parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();

test('hash equals hashFiles() of @actions/glob for random patterns', async () => {
  const names = ['a.txt', 'B.txt', 'a-b', '.hidden', 'x.json', 'é [1].txt'];
  const folders = ['', 'a/', 'a/b/', 'a/b/a/', 'a.b/', '.git/', 'lib/x.json.d/'];
  const files = Object.fromEntries(folders.flatMap((folder) => names.map((name) => [folder + name, folder + name])));
  const cwd = scratch({
    ...files,
    'a/link': { link: '../lib' },
    'a/b/up': { link: '..' },
    'a/file.txt': { link: '../B.txt' },
  });
  const silenced = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => silenced.mockRestore());
  const segment = fc.constantFrom(
    '**',
    '**',
    '*',
    'a',
    'b',
    'lib',
    'link',
    '*.txt',
    '?.*',
    '[a-c]*',
    '.*',
    'x.json',
    '[!a]*',
  );
  const pattern = fc
    .tuple(
      fc.constantFrom('', '', '!'),
      fc.array(segment, { minLength: 1, maxLength: 3 }),
      fc.constantFrom('', '', '/'),
    )
    .map(([negation, segments, end]) => [negation, segments.join('/') + end])
    .filter(([, text]) => !/^(a\/)?x\.json\/./.test(text) && !/^(a\/)?b\/x\.json\/./.test(text));
  let matched = 0;
  const agrees = async (patterns, followSymlinks) => {
    const absolute = patterns.map(([negation, text]) => `${negation}${cwd}/${text}`).join('\n');
    const expected = await glob.hashFiles(absolute, cwd, { followSymbolicLinks: followSymlinks });
    const ours = await cacheKey({
      patterns: patterns.map((parts) => parts.join('')),
      workingDirectory: cwd,
      allowEmpty: true,
      followSymlinks,
    });
    matched += Number(expected !== '');
    expect(ours.hash).toBe(expected);
  };
  await fc.assert(fc.asyncProperty(fc.array(pattern, { minLength: 1, maxLength: 4 }), fc.boolean(), agrees), {
    seed: 1,
    numRuns: 200,
  });
  expect(matched).toBeGreaterThan(100);
});

test('the bytes that are hashed never change, since caches are stored under them', async () => {
  const files = { b: '2', 'a/x': '1', 'a.c': '3' };
  expect(await hashOf(files)).toBe(sha256(sha256('1'), sha256('3'), sha256('2')).toString('hex'));
  expect(await hashOf(files, { includeNames: true })).toBe(
    sha256('a.c\0', sha256('3'), 'a/x\0', sha256('1'), 'b\0', sha256('2')).toString('hex'),
  );
});

test.each([
  ['linux', 'x64', 'npm', 'npm-Linux-X64-'],
  ['darwin', 'arm64', 'npm-', 'npm-macOS-ARM64-'],
  ['win32', 'ia32', '', 'Windows-X86-'],
])('the key on %s %s', async (platform, architecture, prefix, stem) => {
  const outputs = await runAs({ directory: scratch(), platform, architecture }, 'cache-key', {
    patterns: ['# none'],
    prefix,
    allowEmpty: true,
  });
  expect(outputs).toEqual({ result: '0', key: stem, restoreKeys: stem, hash: '', count: 0 });
});

test('the Action gives a key that starts with its restore key', async () => {
  const { outputs } = await action(
    { command: 'cache-key', patterns: '*.lock\r\n\r\n', prefix: 'deps' },
    { cwd: scratch({ 'a.lock': 'x' }) },
  );
  expect(outputs.key).toBe(outputs['restore-keys'] + sha256(sha256('x')).toString('hex'));
  expect(outputs['restore-keys']).toMatch(/^deps-(Linux|macOS|Windows)-(X64|ARM64)-$/);
});

test('no match is an error that names the patterns', async () => {
  const { code, stdout, stderr } = await cli(['cache-key', '*.lock', 'vendor/**'], { cwd: scratch() });
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toContain('"*.lock", "vendor/**" (NO_MATCH)');
});

test('files outside the working directory count, by an absolute path, by .. and by ~', async () => {
  const home = scratch({ 'in [1]/': '', 'out/a': 'x' });
  const place = { workingDirectory: path.join(home, 'in [1]'), environment: { HOME: home, USERPROFILE: home } };
  for (const patterns of [path.join(home, 'out/*'), '../out/a', './../out', '~/out/']) {
    expect((await cacheKey({ patterns, ...place })).hash).toBe(sha256(sha256('x')).toString('hex'));
  }
});

test('wildcards in the name of the working directory are literal', async () => {
  const home = scratch({ 'a[b]*/f': '1', 'abc/f': '2' });
  expect((await cacheKey({ patterns: 'f', workingDirectory: path.join(home, 'a[b]*') })).hash).toBe(
    await hashOf({ f: '1' }),
  );
});

test('patterns are made absolute for Windows', () => {
  const place = { directory: 'D:\\a\\[x]', platform: 'win32', environment: { USERPROFILE: 'C:\\Users\\me' } };
  expect(['!src\\*.c', '..\\b', '~\\.m2', 'C:\\x\\*'].map((line) => absolutePattern(line, place))).toEqual([
    '!D:\\a\\[[]x]\\src/*.c',
    'D:\\a\\b',
    'C:\\Users\\me\\.m2',
    'C:\\x\\*',
  ]);
});

test('include-names makes a rename count, but not the place of the checkout or the order of the patterns', async () => {
  expect(await hashOf({ a: '1' })).toBe(await hashOf({ b: '1' }));
  const named = (files, patterns = '**') => hashOf(files, { includeNames: true, patterns });
  expect(await named({ a: '1' })).not.toBe(await named({ b: '1' }));
  expect(await named({ a: '1', b: '2' }, ['b', 'a'])).toBe(await named({ a: '1', b: '2' }, ['a', 'b']));
  expect(await named({ 'e\u0301': '1' })).toBe(await named({ '\u00e9': '1' }));
});

test('normalize-newlines gives CRLF and LF one key, also where a CRLF straddles two chunks', async () => {
  const normalized = (content) => hashOf({ a: content }, { normalizeNewlines: true });
  const long = 'x'.repeat(2 ** 20 - 1);
  for (const text of ['a\r\nb\r\n', 'a\rb\r', '\r\r\n', `${long}\r\ny`, `${long}\ry`, `${long}\r`]) {
    expect(await normalized(text)).toBe(await hashOf({ a: text.replaceAll('\r\n', '\n') }));
  }
  expect(await normalized('\0\r\n')).toBe(await hashOf({ a: '\0\r\n' }));
});

test.each([false, true])('link cycles and dangling links end (follow-symlinks: %s)', async (followSymlinks) => {
  const links = { 'd/up': { link: '..' }, self: { link: 'self' }, gone: { link: 'nowhere' } };
  expect(await hashOf({ 'd/a': '1', ...links }, { followSymlinks })).toBe(await hashOf({ a: '1' }));
});

test.runIf(process.platform === 'linux')('a file whose name is not UTF-8 is hashed', async () => {
  const workingDirectory = scratch();
  fs.writeFileSync(Buffer.from(`${workingDirectory}/caf\xe9`, 'latin1'), '1');
  expect((await cacheKey({ patterns: '*', workingDirectory })).hash).toBe(await hashOf({ a: '1' }));
});

test('a prefix that the cache service would refuse is refused here', async () => {
  for (const prefix of ['a,b', 'x'.repeat(500)])
    await expect(hashOf({ a: '' }, { prefix })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
});
