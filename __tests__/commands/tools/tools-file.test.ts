import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { action } from '../../support/action.js';
import { codeBlocks, readProjectFile } from '../../support/manual.js';
import { writeFiles } from '../../support/scratch.js';
import { toolProject } from '../../support/tools.js';

const GOOD = 'good: { url: URL/good, bin: good }\n';
const fitsSchema = new Ajv({ strictTypes: false }).compile(JSON.parse(readProjectFile('docs/filestep.schema.json')));

test.each([
  ['a:\n  url: URL\n  bins: a', 4, /unknown key "bins" in a.*Did you mean "bin"/],
  ['a:\n  url: URL\n  url: URL', 4, /"url" is a duplicate of the key on line 3/],
  ['Good: { url: URL }', 2, /duplicate of the key on line 1/],
  ['a:\n  url: URL/{verison}', 3, /unknown placeholder "{verison}".*"version"/],
  ['a:\n  url: URL/{version}', 3, /{version} in url has no value/],
  ['a:\n  url: URL/{target}\n  platforms:\n    linux: { bin: a }', 3, /{target} in url has no value for linux/],
  ['a:\n  url: URL/{target}\n  platforms:\n    linux: x{target}', 5, /unknown placeholder "{target}"/],
  ['a:\n  url: URL\n  platforms:\n    darwin-amd64: x', 5, /unknown platform.*"macos-x64"/],
  ['a:\n  url: URL\n  platforms:\n    macos: { platforms: x }', 5, /unknown key "platforms"/],
  ['a:\n  url: URL\n  platforms:', 4, /platforms is empty/],
  ...['../a', 'a/b', 'a\\b', '.', 'nul', 'a.', '__proto__'].map((name) => [
    `${name}: { url: URL }`,
    2,
    /cannot be the name/,
  ]),
  ['a:\n  url: URL\n  token: made-up', 4, /token is a credential/],
  ['a:\n  url: URL\n  path: ../x', 4, /outside the folder/],
  ['a:\n  url: URL\n  extract-to: ~/x', 4, /outside the folder/],
  ['a:\n  url: URL\n  add-to-path: [bin, /usr/bin]', 4, /outside the folder/],
  ['a:\n  url: URL\n  strip-components: one', 4, /expected a whole number/],
  ['a:\n  url: tool.zip', 3, /not a valid URL/],
  ['a:\n  bin: a', 2, /url is required/],
  ['a: URL', 2, /a has to be a table/],
  ['a:\n  repository: a/b\n  asset: {target}', 4, /asset has to be text.*quotes/],
  ['a:\n  repository: a/b\n  asset: *.zip', 4, /no anchor.*quotes/],
  ['a:\n  url: URL\n  bin: !a b', 4, /not valid YAML/],
  ['a:\n\turl: URL', 3, /not valid YAML/],
  ['---\na: { url: URL }', 2, /several documents/],
  ['<<<<<<< HEAD', 2, /conflict markers/],
])('%j is refused at line %i, before any request', async (text, line, message) => {
  const { pin, setup } = await toolProject(GOOD + text, { good: 'good' });
  for (const { error, requested } of [await pin(), await setup({ names: 'good', requirePin: false })]) {
    expect([error.code, error.location, requested]).toMatchObject([
      'INVALID_TOOLS_FILE',
      { file: 'filestep.yml', line },
      [],
    ]);
    expect(`${error.message} ${error.hint}`).toMatch(message);
  }
});

test.each([
  [(lock) => lock.replace('tools:', '<<<<<<< HEAD\ntools:'), 3, /conflict markers.*take either side/],
  [(lock) => lock.replace('format: 1', 'format: 2\nnovelty: x'), 2, /newer format 2.*Update/],
  [(lock) => lock.replace('sha256: ', 'sha256: 0'), 7, /64 hexadecimal/],
  [(lock) => lock.replace('size', 'szie'), 8, /unknown key "szie"/],
  [(lock) => lock.slice(0, lock.indexOf('sha256')), 5, /lacks the key "sha256"/],
  [() => '', 1, /lacks the key "format"/],
])('a damaged lock is refused and left alone, case %#', async (damage, line, message) => {
  const { pin, setup, lock, write } = await toolProject(GOOD, { good: 'good' });
  await pin();
  const text = damage(lock());
  write(text, 'filestep.lock');
  for (const { error, requested } of [await pin(), await setup()]) {
    expect([error.code, error.location, requested]).toMatchObject([
      'INVALID_LOCK',
      { file: 'filestep.lock', line },
      [],
    ]);
    expect(`${error.message} ${error.hint}`).toMatch(message);
  }
  expect(lock()).toBe(text);
});

test('a missing, empty or huge list, a huge lock, and an unknown name are errors', async () => {
  const { setup, write } = await toolProject(GOOD);
  expect((await setup({ names: 'goot' })).error.hint).toContain('Did you mean "good"');
  expect((await setup({ toolsFile: 'absent.yml' })).error.code).toBe('NOT_FOUND');
  expect((await setup({ platform: 'linux-amd64' })).error.hint).toContain('"linux-x64"');
  expect((await setup({ tools: '# nothing' })).error.message).toBe('it lists no tool');
  const many = Array.from({ length: 201 }, (_, index) => `t${index}:\n`).join('');
  expect((await setup({ tools: many })).error.message).toContain('limit of 200');
  expect((await setup({ tools: '#'.repeat(2 ** 18 + 1) })).error.code).toBe('LIMIT_EXCEEDED');
  write('#'.repeat(2 ** 22 + 1), 'filestep.lock');
  expect((await setup()).error.message).toMatch(/filestep.lock.*limit of 4 MiB/);
  write('#'.repeat(2 ** 18 + 1));
  expect((await setup()).error.message).toMatch(/filestep.yml.*limit of 256 KiB/);
});

test('both files may be saved as Windows saves them', async () => {
  const list = 'a:\n  version: 1.10\n  url: |\n    URL/{version}\n\n    URL/b\n  bin: a\n';
  const { pin, setup, cwd, lock } = await toolProject(list, { '1.10': 'a' });
  await pin();
  const texts = { 'filestep.yml': fs.readFileSync(path.join(cwd, 'filestep.yml'), 'utf8'), 'filestep.lock': lock() };
  for (const save of [
    (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    (text) => text.replaceAll('\n', '\r'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  ]) {
    writeFiles(cwd, Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, save(text)])));
    expect([await pin(), await setup()]).toMatchObject([{ changed: false }, { tools: { a: { version: '1.10' } } }]);
  }
});

test('a comment may be in a legacy code page, but no value', async () => {
  const { pin, cwd, url } = await toolProject('', { good: 'good' });
  const save = (text) => writeFiles(cwd, { 'filestep.yml': Buffer.from(text, 'latin1') });
  save(`a: # café\n  url: ${url}/good`);
  expect((await pin()).changed).toBe(true);
  save(`a:\n  url: ${url}/café`);
  expect((await pin()).error).toMatchObject({ message: 'url is not valid UTF-8', location: { line: 2 } });
});

test('an alias shares platforms, and an empty value unsets a key', async () => {
  const list = `a:\n  url: URL/{target}\n  bin: a\n  platforms: &all\n    linux: good\n    macos: { target: good, bin: '', path: file }
b: { url: 'URL/{target}', bin: b, platforms: *all }`;
  const { setup, installed } = await toolProject(list, { good: 'good' });
  await setup({ platform: 'macos', requirePin: false });
  expect(installed()).toEqual({ 'a/file': 'good', 'b/file': 'good' });
});

test('a target that no value uses is warned of, because every platform would get the same file', async () => {
  const { pin } = await toolProject('a: { url: URL/good, platforms: { linux: x, macos: "" } }', { good: 'good' });
  expect((await pin()).logger.warnings).toEqual([expect.stringContaining('target of linux has no effect')]);
});

test('the Action marks the line of a fault', async () => {
  const { cwd } = await toolProject(`${GOOD}a:\n  ulr: x`);
  expect((await action({ command: 'setup' }, { cwd })).stdout).toMatch(/::error .*file=filestep.yml,line=3/);
});

test("the manual's lists and lock fit each other and the schema, which refuses a slip", async () => {
  const [list, lock] = ['# filestep.yml', '# Written by'].map(
    (start) => codeBlocks('yml').find(([, text]) => text.startsWith(start))[1],
  );
  const { pin, cwd } = await toolProject('');
  writeFiles(cwd, { 'filestep.yml': list, 'filestep.lock': lock });
  expect((await pin({ check: true })).error).toBeUndefined();
  for (const text of [list, readProjectFile('examples/filestep.yml')]) expect(fitsSchema(parse(text))).toBe(true);
  for (const [right, wrong] of [
    ['bin:', 'bins:'],
    ['macos:', 'darwin:'],
    ['ripgrep:', 'a/b:'],
    ['target:', 'token:'],
  ])
    expect(fitsSchema(parse(list.replace(right, wrong))), wrong).toBe(false);
});
