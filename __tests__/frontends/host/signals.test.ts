import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { BASE_ENV, CLI, NODE_24, tool } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const procFile = ({ pid }, name) => fs.readFileSync(`/proc/${pid}/${name}`, 'utf8');
const bytesRead = (child) => Number(/rchar: (\d+)/.exec(procFile(child, 'io'))[1]);

/** Whether all its threads sleep, ten times in a row. */
async function isWaiting(child) {
  for (let looks = 0; looks < 10; looks += 1) {
    const states = fs.readdirSync(`/proc/${child.pid}/task`).map((task) => procFile(child, `task/${task}/stat`));
    if (!states.every((state) => /\) S /.test(state))) return false;
    await sleep(10);
  }
  return true;
}

/** Starts the CLI with a stdin that stays open and a stdout that nobody reads. Resolves to the code that a shell would see. */
async function terminateWhen(isDue, args, cwd) {
  const child = spawn(NODE_24, [CLI, ...args], { cwd, env: BASE_ENV });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = once(child, 'exit');
  while (!(await isDue(child))) await sleep(5);
  child.kill('SIGTERM');
  const [code, signal] = await ended;
  return signal === 'SIGTERM' ? 143 : code;
}

test.each([
  'run -',
  'sha256 -',
  'read large',
  'sha256 pipe',
  'read pipe',
  'write pipe text',
  'configure out --input pipe',
])('SIGTERM ends "%s" while it waits', async (line) => {
  const cwd = scratch({ large: 'x'.repeat(4_000_000) });
  await tool('mkfifo', ['pipe'], { cwd });
  expect(await terminateWhen(isWaiting, line.split(' '), cwd)).toBe(143);
});

test('SIGTERM while a large template is filled leaves the old file', async () => {
  const size = 30_000_000;
  const [cwd, template] = [scratch({ out: 'old' }), path.join(scratch({ t: '@A@\n'.repeat(size / 4) }), 't')];
  const code = await terminateWhen((child) => bytesRead(child) > size, ['configure', 'out', '--input', template], cwd);
  expect([code, readTree(cwd)]).toEqual([143, { out: 'old' }]);
});
