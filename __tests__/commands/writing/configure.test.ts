import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { configure, runScript } from '../../../dist/index.js';
import { bytes, encode } from '../../conformance/kit.mjs';
import { action } from '../../support/action.js';
import { cli, NODES } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const TEMPLATE = '#cmakedefine FAST\n// é @NAME@\n';
const modeOf = (file) => fs.statSync(file).mode & 0o777;

test.each([
  ['UTF-8', TEMPLATE],
  ['UTF-8 with a mark and CRLF', `\ufeff${TEMPLATE.replaceAll('\n', '\r\n')}`],
  ['UTF-8 with CR', TEMPLATE.replaceAll('\n', '\r')],
  ['UTF-16', encode('UTF-16LE', `\ufeff${TEMPLATE}`)],
])('fills in a template saved as %s', async (_, input) => {
  const workingDirectory = scratch({ input });
  const options = { input: 'input', output: 'a/b.h', variables: { FAST: true, NAME: 'x' }, workingDirectory };
  expect(await configure(options)).toMatchObject({ path: `${workingDirectory}/a/b.h`, changed: true });
  expect(readTree(workingDirectory)['a/b.h']).toBe('#define FAST\n// é x\n');
  expect(await configure(options)).toMatchObject({ changed: false });
});

test('a template in a code page keeps its bytes, with a warning', async () => {
  const cwd = scratch({ input: bytes('\xe9 @A@') });
  const { stderr } = await cli(['configure', 'out', '--input', 'input', '--variables', 'A=1'], { cwd });
  expect(fs.readFileSync(`${cwd}/out`, 'latin1')).toBe('\xe9 1');
  expect(stderr).toContain('not UTF-8');
});

test("a new file gets the template's mode, and an old one keeps its mode and its link", async () => {
  const workingDirectory = scratch({ input: 'new', old: 'old', link: { link: 'old' } });
  fs.chmodSync(`${workingDirectory}/input`, 0o750);
  fs.chmodSync(`${workingDirectory}/old`, 0o600);
  for (const output of ['made', 'link']) await configure({ input: 'input', output, workingDirectory });
  expect(readTree(workingDirectory)).toEqual({ input: 'new', made: 'new', old: 'new', link: { link: 'old' } });
  expect(['made', 'old'].map((name) => modeOf(`${workingDirectory}/${name}`))).toEqual([0o750, 0o600]);
});

test.each([
  [{ content: 'a\n${open' }, 'INVALID_TEMPLATE', 'line 2 of the content'],
  [{ content: '@A@'.repeat(300), variables: { A: 'x'.repeat(2 ** 20) } }, 'LIMIT_EXCEEDED', '256 MiB'],
  [{}, 'MISSING_OPTION', 'content and input'],
  [{ content: '', input: 'out' }, 'CONFLICTING_OPTIONS', 'content and input'],
  [{ input: 'absent' }, 'NOT_FOUND', '"absent"'],
  [{ content: '', output: '.' }, 'IS_DIRECTORY', 'directory'],
])('refuses case %# and keeps the old file', async (options, code, text) => {
  const workingDirectory = scratch({ out: 'old' });
  await expect(configure({ output: 'out', workingDirectory, ...options })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(text),
  });
  expect(readTree(workingDirectory)).toEqual({ out: 'old' });
});

test('a script has INPUT and VARIABLES', async () => {
  const workingDirectory = scratch({ input: '@A@ @B@' });
  await runScript({
    script: 'set(A 1)\nset(B 2)\nfile(CONFIGURE OUTPUT out INPUT input VARIABLES B=3)',
    workingDirectory,
  });
  expect(readTree(workingDirectory).out).toBe('1 3');
});

describe.each(NODES)('on %s', (_, node) => {
  test('the CLI reads the environment and names what is not set', async () => {
    const cwd = scratch();
    const args = [
      'configure',
      'out',
      '$ENV{WHO} @A@@B@$ENV{constructor}',
      '--variables',
      'A=x=y',
      '--newline-style',
      'crlf',
    ];
    const { stderr } = await cli(args, { cwd, env: { WHO: 'me' }, node });
    expect(readTree(cwd)).toEqual({ out: 'me x=y\r\n' });
    expect(stderr).toContain('Not set, so left empty: B, ENV{constructor}');
  });

  test('the Action takes variables as lines', async () => {
    const cwd = scratch();
    const inputs = {
      output: 'out',
      content: ' "@A@" ${B}\n',
      variables: 'A=say "hi"\nB=2',
      'at-only': 'true',
      'escape-quotes': 'true',
    };
    expect((await action({ command: 'configure', ...inputs }, { cwd, node })).outputs.changed).toBe('true');
    expect(readTree(cwd)).toEqual({ out: ' "say \\"hi\\"" ${B}\n' });
  });
});
