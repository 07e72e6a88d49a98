import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { ustar } from '../../conformance/kit.mjs';
import { action, job } from '../../support/action.js';
import { NODES } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

/** The workflow commands that a runner would find in a log. */
const commandsIn = ({ stdout, stderr }) =>
  (stdout + stderr)
    .split(/\r\n|\r|\n/)
    .flatMap((line) => (/^\s*::([\w-]+)/.exec(line) ?? /##\[([\w-]+)/.exec(line))?.[1] ?? []);

describe.each(NODES)('on %s', (_, node) => {
  test('inputs become an operation, and its outputs step outputs', async () => {
    const cwd = scratch({ 'sub dir/é.txt': 'abc' });
    const step = await action({ command: 'SHA3_224', path: ' é.txt\n', 'working-directory': 'sub dir' }, { cwd, node });
    expect(step).toMatchObject({ code: 0, stderr: '' });
    expect(step.outputs).toMatchObject({
      hash: 'e642824c3f8cf24ad09234ee7d3c766fc9a3a5168d0c94ad73b46fdf',
      result: '0',
    });
    expect(await step.post()).toMatchObject({ code: 0, stdout: '', stderr: '' });
  });

  test('each variable that a file() call sets is an output', async () => {
    const script =
      'set(own 1)\r\nfile(WRITE a.txt "${TEXT}")\r\nfile(SIZE a.txt Bytes)\r\nfile(SIZE a.txt gone)\r\nunset(gone)';
    const { outputs } = await action({ script, variables: 'TEXT=a=b ") ${x}\n\nOTHER=1' }, { node });
    expect(outputs).toEqual({ Bytes: '11', result: '0' });
  });

  test('a failure is an annotation with the way out, and has a stack only in debug mode', async () => {
    const { step } = job({ node });
    const plain = await step({ command: 'size', path: 'absent' });
    expect(plain.code).toBe(1);
    expect(plain.stdout).toMatch(
      /^::error title=filestep%3A NOT_FOUND::size: cannot measure "absent".*%0ACheck the path/m,
    );
    expect(plain.outputs.result).toContain('NOT_FOUND');
    expect(plain.stdout).not.toContain('    at ');
    expect((await step({ command: 'size', path: 'absent' }, { RUNNER_DEBUG: '1' })).stdout).toMatch(
      /^::debug::.* {4}at /m,
    );
  });
});

test.each([
  [{}, 'Set exactly one of command, script and script-file'],
  [{ comand: 'write' }, 'Did you mean "command"?'],
  [{ command: 'write', script: 'message(a)' }, 'command and script are set together'],
  [{ command: 'wirte', path: 'a' }, 'Did you mean "write"?'],
  [{ command: 'write', path: 'a', contnet: 'x' }, 'Did you mean "content"?'],
  [{ command: 'write', path: 'a', 'include-names': 'true' }, '"include-names" belongs to other commands: cache-key'],
  [{ script: 'file(WRITE a x)', prefix: 'p' }, '"prefix" belongs to other commands'],
  [{ command: 'write', content: 'x' }, 'path is required: expected a path'],
  [{ command: 'write', path: 'a', 'fail-on-error': 'flase' }, 'fail-on-error is "flase": expected true or false'],
  [{ command: 'write', path: 'a', summary: 'maybe' }, 'summary is "maybe"'],
  [
    { command: 'write', path: 'a', integer: '1', width: '9', 'fail-on-error': false },
    'expected a whole number from 1 to 8',
  ],
  [{ command: 'touch', paths: '["a", "b"' }, 'paths starts like JSON, but is not valid JSON'],
  [{ command: 'hash', path: 'a', algorithm: 'sha265' }, 'Did you mean "SHA256"?'],
  [{ script: 'file(WRITE a x)', variables: 'hunter2' }, 'variables is malformed: expected NAME=VALUE pairs'],
])('%j is refused before anything is touched', async (inputs, message) => {
  const cwd = scratch();
  const { code, stdout } = await action(inputs, { cwd });
  expect([code, readTree(cwd)]).toEqual([1, {}]);
  expect(stdout).toContain(message);
});

test('content is never trimmed', async () => {
  const cwd = scratch();
  await action({ command: 'write', path: 'a', content: '  x \n\n' }, { cwd });
  await action({ command: 'write', path: 'b', content: '\n' }, { cwd });
  expect(readTree(cwd)).toEqual({ a: '  x \n\n', b: '\n' });
});

test('a list is one item a line or a JSON array, and a pattern in brackets is not JSON', async () => {
  const { step } = job({ cwd: scratch({ a: '', b: '', 1: '', 'c,d': '' }) });
  const count = async (patterns) => (await step({ command: 'cache-key', patterns })).outputs.count;
  expect(await Promise.all([' a \r\n\r\nb', '["a", "b", "c,d"]', '[ab]', '[1]', 'c,d'].map(count))).toEqual([
    '2',
    '3',
    '2',
    '1',
    '1',
  ]);
});

test.each(['false', 'False', 'OFF', 'no', '0'])('fail-on-error: %s turns a failure into `result`', async (word) => {
  const step = await action({ command: 'size', path: 'absent', 'fail-on-error': word });
  expect([step.code, commandsIn(step)]).toEqual([0, ['warning']]);
  expect(step.outputs.result).toContain('no such file');
});

test('an error in a script-file is an annotation at its line and column', async () => {
  const cwd = scratch({ 'ci/a.cmake': 'file(SIZE ci/a.cmake first)\n\n  file(SIZE absent second)\n' });
  const { stdout, outputs } = await action({ 'script-file': 'ci/a.cmake' }, { cwd });
  expect(stdout).toContain('file=ci/a.cmake,line=3,col=3::');
  expect(outputs.first).toBe('56');
});

test("users' text cannot act as a workflow command", async () => {
  const text = '::set-env name=A::1\n  ::add-mask::x\r::stop-commands::y ##[error]z';
  const step = await action({
    script: 'message("${T}")\nmessage(WARNING "${T}")\nfile(SIZE "${T}" size)',
    variables: JSON.stringify({ T: text }),
  });
  expect(commandsIn(step)).toEqual(['warning', 'error']);
  expect(step.stdout).not.toContain('##[');
  expect(step.stdout).toContain('set-env name=A');
});

test("a variable's name cannot add other outputs", async () => {
  const { outputs, stdout } = await action({ script: 'file(SIZE a "evil=1\nx")' }, { cwd: scratch({ a: '' }) });
  expect(outputs).toEqual({ result: '0' });
  expect(stdout).toContain('cannot be the name of a step output');
});

test('a long message folds into a group', async () => {
  expect(commandsIn(await action({ script: `message("title${'\nline'.repeat(30)}")` }))).toEqual(['group', 'endgroup']);
});

describe('a value too large for a step output', () => {
  const content = 'x'.repeat(1_000_001);

  test('is an error that points to outputs-file', async () => {
    const { code, stdout, outputs } = await action({ command: 'read', path: 'a' }, { cwd: scratch({ a: content }) });
    expect([code, outputs.content]).toEqual([1, undefined]);
    expect(stdout).toMatch(/OUTPUT_TOO_LARGE.*Set outputs-file/);
    expect(outputs.result).toContain('OUTPUT_TOO_LARGE');
  });

  test('does not fail the extraction of a large archive, whose paths are a by-product', async () => {
    const names = Array.from({ length: 5000 }, (_, index) => ({
      prefix: 'd'.repeat(150),
      name: `${index}`.padEnd(90, 'f'),
    }));
    const step = await action(
      { command: 'archive-extract', input: 'a.tar' },
      { cwd: scratch({ 'a.tar': ustar(names) }) },
    );
    expect([step.code, step.outputs.count, step.outputs.paths]).toEqual([0, '5000', undefined]);
    expect(step.stdout).toMatch(/^::warning::.*"paths".*Set outputs-file/m);
  });

  test('is whole in outputs-file', async () => {
    const cwd = scratch({ a: content });
    const { code, outputs } = await action({ command: 'read', path: 'a', 'outputs-file': 'new/out.json' }, { cwd });
    expect([code, outputs]).toEqual([0, { result: '0' }]);
    expect(JSON.parse(fs.readFileSync(path.join(cwd, 'new/out.json'), 'utf8'))).toEqual({ content, result: '0' });
  });
});

test('lists travel between steps as outputs and as files, with ";" in a name intact', async () => {
  const cwd = scratch({ 'a;b.o': '', 'c.o': '', 'd.a': '', kept: '' });
  const { step } = job({ cwd });
  const { outputs } = await step({ script: 'file(GLOB found RELATIVE ${CMAKE_SOURCE_DIR} *.o)' });
  expect(outputs.found).toBe('["a;b.o","c.o"]');
  await step({ command: 'remove', paths: outputs.found });
  await step({ command: 'glob', patterns: '*.a', 'outputs-file': 'list.json' });
  await step({ command: 'remove', 'paths-from': 'list.json', paths: 'list.json' });
  expect((await step({ command: 'remove', paths: '[]' })).code).toBe(0);
  expect(readTree(cwd)).toEqual({ kept: '' });
});

describe('the step summary', () => {
  const inputs = { command: 'cache-key', patterns: 'a' };

  test('tells what, size, digest, source and time, escaped', async () => {
    const { summary, outputs } = await action({ ...inputs, prefix: '<img src=x>|`' }, { cwd: scratch({ a: 'abc' }) });
    expect(summary).toContain('cache-key <code>&#60;img src=x&#62;&#124;&#96;-');
    expect(summary).toMatch(
      new RegExp(`<td>3 bytes</td><td><code>${outputs.hash}</code></td><td>1 file</td><td>[\\d.]+ m?s</td>`),
    );
  });

  test('is off with summary: false', async () => {
    expect(await action({ ...inputs, summary: false }, { cwd: scratch({ a: '' }) })).toMatchObject({
      code: 0,
      summary: '',
    });
  });

  test('is capped', async () => {
    const { summary } = await action(
      { script: 'file(CACHE_KEY key PATTERNS a)\n'.repeat(60) },
      { cwd: scratch({ a: '' }) },
    );
    expect(summary.match(/<tr>/g)).toHaveLength(51);
    expect(summary).toContain('10 more rows not shown');
  });
});
