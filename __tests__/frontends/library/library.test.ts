import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import * as filestep from '../../../dist/index.js';
import { COMMANDS } from '../../../src/commands/registry.generated.js';
import { looseName } from '../../../src/core/names.js';
import { exampleSite } from '../../support/manual.js';
import { NODES, ROOT, run } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

test('every command is a function', () => {
  const expected = [...COMMANDS.map(({ name }) => name), 'runScript', 'FileStepError'];
  // Node adds these two to the names that it finds in a CommonJS file.
  const names = Object.keys(filestep).filter((name) => !['default', 'module.exports'].includes(name));
  expect(names.map(looseName).sort()).toEqual(expected.map(looseName).sort());
});

describe.each(NODES)('on %s', (_, node) => {
  test('without a logger nothing is printed, and the process is left as it was', async () => {
    const { localize } = await exampleSite();
    const input = localize(`
      import assert from 'node:assert/strict';
      import * as filestep from '${pathToFileURL(path.join(ROOT, 'dist/index.js'))}';
      const state = () => [process.cwd(), process.exitCode, process.umask(), { ...process.env }, process.listenerCount('SIGINT')];
      const before = state();
      const workingDirectory = 'sub';
      const url = 'https://example.com/tool-1.2.tar.gz';
      const expectedHash = '9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08';
      for (const source of ['network', 'tool-cache']) {
        const done = await filestep.download({ url, expectedHash, extractTo: 'tools', cacheDir: 'store', showProgress: true, workingDirectory });
        assert.equal(done.source, source);
      }
      await filestep.archiveCreate({ output: 'a.tar.xz', patterns: 'tools/**', verbose: true, workingDirectory });
      await filestep.archiveExtract({ input: 'a.tar.xz', destination: 'again', verbose: true, workingDirectory });
      await filestep.cacheKey({ patterns: '**', followSymlinks: true, workingDirectory });
      await assert.rejects(filestep.runScript({ script: 'message(WARNING a)\\nmessage(FATAL_ERROR b)' }), filestep.FileStepError);
      assert.deepEqual(state(), before);
      console.log('end');`);
    const cwd = scratch({ 'sub/': '' });
    expect(await run(node, ['--input-type=module'], { cwd, input })).toMatchObject({
      code: 0,
      stdout: 'end\n',
      stderr: '',
    });
  });
});

test('a logger gets the log', async () => {
  const lines = [];
  const logger = { info: (line) => lines.push(`info ${line}`), warn: (line) => lines.push(`warn ${line}`) };
  await filestep.runScript({
    script: 'message(${A})\nmessage(WARNING ${B})',
    variables: { A: 1, B: ['x', 'y'] },
    logger,
  });
  expect(lines).toEqual(['info 1', 'warn xy']);
});

test('an aborted signal stops a call before it starts, even with failOnError: false', async () => {
  const workingDirectory = scratch();
  const call = filestep.write({ path: 'a', workingDirectory, failOnError: false, signal: AbortSignal.abort() });
  await expect(call).rejects.toMatchObject({ code: 'ABORTED' });
  expect(readTree(workingDirectory)).toEqual({});
});

test.runIf(process.platform !== 'win32')('a signal stops a call that is under way', async () => {
  await expect(filestep.hash({ path: '/dev/zero', signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    code: 'ABORTED',
  });
});

test.each([
  [undefined, 'MISSING_OPTION', 'path is required'],
  ['README.md', 'INVALID_OPTION', 'one object of options'],
  [{ path: 3 }, 'INVALID_OPTION', 'path is 3: expected a path'],
  [{ path: 'a', 'working-directory': 'b' }, 'UNKNOWN_OPTION', 'Did you mean "workingDirectory"?'],
])('size(%j) rejects with %s', async (options, code, text) => {
  const error = await filestep.size(options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(filestep.FileStepError);
  expect([error.code, `${error.message} ${error.hint}`]).toEqual([code, expect.stringContaining(text)]);
});
