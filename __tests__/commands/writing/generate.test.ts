import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { generate, runScript } from '../../../dist/index.js';
import { encode } from '../../conformance/kit.mjs';
import { action } from '../../support/action.js';
import { cli, NODES } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const configurations = ['Debug', 'Release'];

test('writes a file for each configuration, and leaves an unchanged one alone', async () => {
  const workingDirectory = scratch({ Debug: '-g' });
  fs.utimesSync(`${workingDirectory}/Debug`, 1, 1);
  const options = { output: '$<CONFIG>', content: '$<IF:$<CONFIG:debug>,-g,-O2>', configurations, workingDirectory };
  const paths = configurations.map((name) => `${workingDirectory}/${name}`);
  expect(await generate(options)).toMatchObject({ paths, changed: true });
  expect(readTree(workingDirectory)).toEqual({ Debug: '-g', Release: '-O2' });
  expect(await generate({ ...options, filePermissions: '700' })).toMatchObject({ paths, changed: false });
  expect(fs.statSync(paths[0])).toMatchObject({ mtimeMs: 1000, mode: 0o100700 });
});

test('configurations share a file if they agree, or if a condition picks one', async () => {
  const options = { output: 'out', configurations, workingDirectory: scratch() };
  expect((await generate({ ...options, content: 'same' })).paths).toHaveLength(1);
  await generate({ ...options, content: '$<CONFIG>', condition: '$<CONFIG:Release>' });
  expect(readTree(options.workingDirectory)).toEqual({ out: 'Release' });
  expect(await generate({ ...options, content: '', condition: '0' })).toMatchObject({ paths: [], changed: false });
});

test.each([
  [{ content: '$<CONFIG>' }, 'OUTPUT_CONFLICT', '"Debug" and "Release"'],
  [{ output: '$<CONFIG>', content: '$<$<CONFIG:Release>:$<C_COMPILER_ID>>' }, 'INVALID_EXPRESSION', 'C_COMPILER_ID'],
  [{ output: '$<0:x>' }, 'INVALID_EXPRESSION', 'empty name'],
  [{ condition: 'true' }, 'INVALID_EXPRESSION', 'expected 0 or 1'],
  [{ content: '$<TARGET_PROPERTY:app,A>' }, 'INVALID_EXPRESSION', 'no target "app"'],
  [{ targets: '{"app": "x"}' }, 'INVALID_OPTION', 'object of properties'],
  [{ targets: '{app}' }, 'INVALID_OPTION', 'JSON object'],
  [{ noSourcePermissions: true, filePermissions: '000' }, 'CONFLICTING_OPTIONS', 'exclude each other'],
])('refuses %o and writes nothing', async (options, code, text) => {
  const workingDirectory = scratch({ out: 'old' });
  const failure = await generate({ output: 'out', content: 'x', configurations, workingDirectory, ...options }).catch(
    (error) => error,
  );
  expect([failure.code, failure.message]).toEqual([code, expect.stringContaining(text)]);
  expect(readTree(workingDirectory)).toEqual({ out: 'old' });
});

test.each(['\ufeffé $<1:a\r\nb>\r\n', encode('UTF-16BE', '\ufeffé $<1:a\nb>')])(
  'decodes template %#',
  async (input) => {
    const workingDirectory = scratch({ input });
    await generate({ input: 'input', output: 'out', workingDirectory });
    expect(readTree(workingDirectory).out).toBe('é a\nb\n');
  },
);

test.each([
  ['', 'CONFIGURATIONS A B', ['A', 'B']],
  ['set(CMAKE_CONFIGURATION_TYPES C D)', 'CONFIGURATIONS "A;B"', ['A', 'B']],
  ['set(CMAKE_CONFIGURATION_TYPES C D)', '', ['C', 'D']],
  ['', '', ['E']],
])('a script with "%s" and "%s" has the configurations %s', async (setting, keyword, expected) => {
  const workingDirectory = scratch();
  const script = `set(CMAKE_BUILD_TYPE E)\n${setting}\nfile(GENERATE OUTPUT $<CONFIG> CONTENT x ${keyword})`;
  await runScript({ script, workingDirectory });
  expect(Object.keys(readTree(workingDirectory))).toEqual(expected);
});

test('the second call for a file fails at its own line, and another script may write it again', async () => {
  const workingDirectory = scratch();
  const call = (content) => `file(GENERATE OUTPUT out CONTENT ${content})\n`;
  await expect(runScript({ script: call('a') + call('b'), workingDirectory })).rejects.toMatchObject({
    code: 'OUTPUT_CONFLICT',
    location: { line: 2 },
  });
  expect(readTree(workingDirectory)).toEqual({ out: 'a' });
  await runScript({ script: call('c'), workingDirectory });
  expect(readTree(workingDirectory)).toEqual({ out: 'c' });
});

test('a bad option stops a script at once', async () => {
  const workingDirectory = scratch();
  const script = 'file(GENERATE OUTPUT out CONTENT x NEWLINE_STYLE MAC)\nfile(WRITE later x)';
  await expect(runScript({ script, workingDirectory })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  expect(readTree(workingDirectory)).toEqual({});
});

describe.each(NODES)('on %s', (_, node) => {
  const targets = '{"app": {"VERSION": 2, "FILES": ["a.c", "é.c"]}}';
  const content = '$<TARGET_PROPERTY:NAME> $<TARGET_PROPERTY:VERSION> $<JOIN:$<TARGET_PROPERTY:app,FILES>,+>';

  test('the CLI takes targets as JSON', async () => {
    const cwd = scratch();
    const { stdout } = await cli(['generate', 'out', content, '--targets', targets, '--target', 'app'], { cwd, node });
    expect([stdout, readTree(cwd)]).toEqual([`${cwd}/out\n`, { out: 'app 2 a.c+é.c' }]);
  });

  test('the Action takes configurations as lines', async () => {
    const cwd = scratch();
    const inputs = { output: '$<CONFIG>', content, targets, target: 'app', configurations: 'A\nB\n' };
    const { outputs } = await action({ command: 'generate', ...inputs }, { cwd, node });
    expect(JSON.parse(outputs.paths)).toEqual([`${cwd}/A`, `${cwd}/B`]);
    expect(readTree(cwd).B).toBe('app 2 a.c+é.c');
  });
});
