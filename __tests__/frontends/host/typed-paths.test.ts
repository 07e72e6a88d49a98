// Paths and patterns as people type them out of a shell's habits.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import * as library from '../../../dist/index.js';
import { cli, tool } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';
import { recorder, serveFiles, sha256 } from '../../support/servers.js';

async function call(name, inputs, files = {}) {
  const [workingDirectory, HOME, logger] = [inputs.workingDirectory ?? scratch(files), scratch(), recorder()];
  const outputs = await library[name]({ workingDirectory, environment: { HOME }, logger, ...inputs }).catch(
    (error) => ({ error }),
  );
  return { ...outputs, warnings: logger.warnings, tree: readTree(workingDirectory), home: readTree(HOME) };
}

describe('~', () => {
  test('is the home directory only at the start, and not in a script', async () => {
    const paths = ['~/bin/x', './~/a', 'b/~', '~c'];
    expect(await call('makeDirectory', { paths })).toMatchObject({
      home: { 'bin/x/': '' },
      tree: { '~/a/': '', 'b/~/': '', '~c/': '' },
    });
    const { tree, home } = await call('runScript', { script: 'file(WRITE ~/x "")' });
    expect([tree, home]).toEqual([{ '~/x': '' }, {}]);
  });

  test('in a name that glob gives is not taken for it by the next command', async () => {
    const workingDirectory = scratch({ '~/a': '', '-': '' });
    const { paths } = await call('globRecurse', { patterns: '*', relative: '.', workingDirectory });
    expect(paths).toEqual(['./-', './~/a']);
    expect((await call('remove', { paths, workingDirectory })).tree).toEqual({ '~/': '' });
  });

  test('in a checksum list is a name', async () => {
    const files = { '~/a': 'x', SUMS: `${sha256('x')}  ~/a\n` };
    expect(await call('checksumsVerify', { checksumFile: 'SUMS' }, files)).toMatchObject({ count: 1 });
  });
});

test.each([
  ['$HOME/.local/bin', '$HOME'],
  ['out/${version}', '${version}'],
  ['%USERPROFILE%/bin', '%USERPROFILE%'],
  ['$env:RUNNER_TEMP/x', '$env:RUNNER_TEMP'],
  ['Outer$Inner', undefined],
  ['100%25%20x', undefined],
])('the path %s is a name, with a warning of %s', async (name, variable) => {
  const { tree, warnings } = await call('makeDirectory', { paths: name });
  expect(tree).toEqual({ [`${name}/`]: '' });
  expect(warnings).toEqual(
    variable ? [expect.stringContaining(`"${variable}", which is taken as a name: no shell reads inputs`)] : [],
  );
});

test('a wildcard in an exact name is pointed out, with what takes patterns', async () => {
  const removed = await call('removeRecurse', { paths: 'z/*' }, { 'z/a': '' });
  expect(removed).toMatchObject({
    tree: { 'z/a': '' },
    warnings: [expect.stringMatching(/exact names.*"z\/\*".*glob/)],
  });
  expect((await call('archiveCreate', { output: 'a.tar', paths: 'z/*' }, { 'z/a': '' })).error.hint).toMatch(
    /exact names.* as patterns/,
  );
  expect((await call('archiveExtract', { input: '*.zip' })).error.hint).toMatch(/input takes exact names/);
  expect(await call('remove', { paths: 'z/*' }, { 'z/*': '' })).toMatchObject({ tree: { 'z/': '' }, warnings: [] });
});

describe.each([
  ['cacheKey', {}],
  ['checksumsCreate', { output: 'SUMS' }],
  ['archiveCreate', { output: 'a.tar' }],
])('the patterns of %s', (name, inputs) => {
  const files = { 'src/a.js': 'a', 'src/b/c.ts': 'c', lock: 'l', 'top.js': 't' };

  test.each([
    [['src/**/*.{js,ts}', 'lock'], [/"src\/\*\*\/\*\.\{js,ts\}" matches nothing\. Braces/]],
    [
      ['absent', 'lock', 'gone/*'],
      [/"absent" matches nothing/, /"gone\/\*" matches nothing/],
    ],
    [['**.js'], [/write \*\*\/\*\.js/]],
    [['src', '!**/*.{js,ts}'], [/Braces/]],
    [['src/*.js', 'src/b/c.ts', 'src', 'lock', '!**/node_modules'], []],
  ])('%j warn of what adds nothing', async (patterns, expected) => {
    const { warnings, result } = await call(name, { ...inputs, patterns }, files);
    expect([result, warnings]).toEqual(['0', expected.map((text) => expect.stringMatching(text))]);
  });

  test('get the hint in the error if none matches', async () => {
    expect((await call(name, { ...inputs, patterns: '*.{c,h}' }, files)).error).toMatchObject({
      code: 'NO_MATCH',
      hint: expect.stringContaining('Braces'),
    });
  });

  test('mean the same in a folder behind a link, however they are spelled', async () => {
    const home = scratch({ 'real/out/a.js': 'a', 'real/out/.env': 'secret', link: { link: 'real' } });
    const [real, link] = [path.join(home, 'real'), path.join(home, 'link')];
    const outcome = async (workingDirectory, patterns) => {
      const more =
        name === 'cacheKey' ? { includeNames: true } : name === 'archiveCreate' ? { reproducible: true } : {};
      const { hash, count, tree } = await call(name, { ...inputs, ...more, patterns, workingDirectory });
      if (inputs.output) fs.rmSync(path.join(real, inputs.output));
      return { hash, count, list: tree.SUMS };
    };
    const expected = await outcome(real, ['out/a.js']);
    expect(expected.count).toBe(1);
    expect(await outcome(link, ['**/a.js'])).toEqual(expected);
    expect(await outcome(real, [`${link}/out/*`, '!**/.env'])).toEqual(expected);
    expect(await outcome(real, [`${link}/**/a.js`])).toEqual(expected);
    expect(await outcome(link, ['out/*', `!${link}/out/.env`])).toEqual(expected);
    expect(await outcome(link, ['../link/out/*', `!${real}/**/.env`])).toEqual(expected);
  });
});

test('a pattern that matches nothing leaves the key as it was', async () => {
  const key = async (patterns) => (await call('cacheKey', { patterns }, { 'src/a.js': 'a', lock: 'l' })).key;
  expect(await key(['src/**/*.{js,ts}', 'lock'])).toBe(await key(['lock']));
});

describe('-', () => {
  test('is the standard output of download, which gets nothing before it is verified', async () => {
    const content = Buffer.alloc(300_000, '\xff\0binary', 'latin1');
    const [{ url }, cwd] = [await serveFiles({ f: content }), scratch()];
    const good = await cli(['download', `${url}/f`, '-', '--expected-hash', sha256(content)], { cwd });
    const bad = await cli(['download', `${url}/f`, '-', '--expected-hash', sha256('other')], { cwd });
    expect([good.code, sha256(good.bytes), bad.code, bad.stdout, readTree(cwd)]).toEqual([
      0,
      sha256(content),
      1,
      '',
      {},
    ]);
  });

  test('is the output of checksums-create, and the input of hash and checksums-verify', async () => {
    const cwd = scratch({ a: 'abc' });
    const { stdout: list } = await cli(['checksums-create', 'a', '--output', '-'], { cwd });
    expect([list, readTree(cwd)]).toEqual([`${sha256('abc')}  a\n`, { a: 'abc' }]);
    expect(await cli(['checksums-verify', '-'], { cwd, input: list })).toMatchObject({ code: 0, stdout: '1\n' });
    expect((await cli(['sha256', '-'], { cwd, input: 'piped' })).stdout).toBe(`${sha256('piped')}\n`);
  });

  test('is refused elsewhere', async () => {
    const cwd = scratch({ a: 'abc' });
    for (const args of [
      ['archive-create', '-', 'a'],
      ['size', 'a', '--outputs-file', '-'],
      ['checksums-create', 'a', '--output', '-', '--json'],
    ]) {
      expect(await cli(args, { cwd }), args.join(' ')).toMatchObject({ code: 2, stdout: '' });
    }
    expect((await call('hash', { path: '-' }, { '-': '' })).error).toMatchObject({
      code: 'INVALID_OPTION',
      hint: expect.stringContaining('./-'),
    });
    expect([readTree(cwd), (await call('hash', { path: './-' }, { '-': '' })).hash]).toEqual([
      { a: 'abc' },
      sha256(''),
    ]);
  });
});

test('several files get a line each, which sha256sum accepts', async () => {
  const cwd = scratch({ a: '1', 'b c\\d': '2' });
  const { stdout } = await cli(['sha256', 'a', 'b c\\d'], { cwd });
  expect(stdout).toBe(await tool('sha256sum', ['a', 'b c\\d'], { cwd }));
  expect(await tool('sha256sum', ['-c'], { cwd, input: stdout })).toMatch(/^a: OK\n.*: OK\n$/);
});

test('write with no content loses nothing that is piped to it', async () => {
  const cwd = scratch({ k: 'old' });
  const piped = await cli(['write', 'k'], { cwd, input: 'new\n' });
  expect([piped.code, piped.stderr, readTree(cwd)]).toEqual([
    2,
    expect.stringContaining('content is missing'),
    { k: 'old' },
  ]);
  expect([(await cli(['write', 'k'], { cwd })).code, readTree(cwd)]).toEqual([0, { k: '' }]);
});

test("paths-from takes a script's outputs-file", async () => {
  const cwd = scratch({ 'a.tmp': '', 'b.txt': '' });
  const script = (input) => cli(['run', '-', '--outputs-file', 'o.json'], { cwd, input });
  await script('file(GLOB junk *.tmp)\nfile(GLOB kept *.txt)');
  expect((await call('remove', { pathsFrom: 'o.json', workingDirectory: cwd })).error.message).toContain(
    '"junk" and "kept"',
  );
  await script('file(GLOB junk *.tmp)\nfile(SIZE b.txt size)');
  expect(Object.keys((await call('remove', { pathsFrom: 'o.json', workingDirectory: cwd })).tree)).toEqual([
    'b.txt',
    'o.json',
  ]);
});

test('glob points out the signs of other dialects, but not in a script', async () => {
  const { warnings } = await call('glob', { patterns: ['src/**/*.c', '*.{c,h}', '!a.c', '*.c'] });
  expect(warnings).toEqual([/glob-recurse/, /Braces/, /no exclusions/].map((text) => expect.stringMatching(text)));
  expect((await call('runScript', { script: 'file(GLOB found **/*.c)' })).warnings).toEqual([]);
});

test('remove-recurse refuses the link by which the working directory was entered', async () => {
  const [home, HOME] = [scratch({ 'real/a': '', link: { link: 'real' } }), scratch()];
  const link = path.join(home, 'link');
  expect((await call('removeRecurse', { paths: link, workingDirectory: link })).error.code).toBe('PROTECTED_PATH');
  expect((await cli(['remove-recurse', `${link}/`], { cwd: link, env: { HOME, PWD: link } })).stderr).toContain(
    'PROTECTED_PATH',
  );
  expect(readTree(home)).toEqual({ 'real/a': '', link: { link: 'real' } });
});

test('variables may be a JSON object in the CLI too', async () => {
  const cwd = scratch();
  await cli(['configure', 'o', '@V@ @W@', '--variables', '{"V": 1.10}', '-DW=2'], { cwd });
  expect(readTree(cwd)).toEqual({ o: '1.10 2' });
});
