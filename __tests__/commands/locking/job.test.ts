import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { job } from '../../support/action.js';
import { isFree, printed } from '../../support/locks.js';
import { cli, NODES } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

// A holder that a test leaves behind ends when the scratch RUNNER_TEMP is removed.
const LOCK = { command: 'lock', path: 'a.lock' };
const RELEASE = { ...LOCK, release: true };
const holderOf = ({ stdout }) => Number(/Process (\d+) holds it/.exec(stdout)[1]);

describe.each(NODES)('on %s', (_, node) => {
  test('a lock lasts from its step to the post step', async () => {
    const { step, cwd, env } = job({ node });
    const locked = await step(LOCK);
    expect(locked).toMatchObject({ code: 0, outputs: { path: path.join(cwd, 'a.lock'), result: '0' } });
    expect(await isFree('a.lock', { cwd })).toBe(false);
    expect((await locked.post()).code).toBe(0);
    expect(await isFree('a.lock', { cwd })).toBe(true);
    expect(fs.readdirSync(env.RUNNER_TEMP)).toEqual([]);
  });
});

test('a later step releases it, and the post step leaves a newer lock alone', async () => {
  const { step, cwd } = job();
  const first = await step(LOCK);
  await step(RELEASE);
  const second = await step({ ...LOCK, timeout: 0 });
  expect(second.code).toBe(0);
  expect(await first.post()).toMatchObject({ code: 0, stdout: '' });
  expect(await isFree('a.lock', { cwd })).toBe(false);
  await second.post();
  expect(await isFree('a.lock', { cwd })).toBe(true);
});

test.each([
  ['its own temporary directory', () => ({})],
  ['the same temporary directory', ({ RUNNER_TEMP }) => ({ RUNNER_TEMP, GITHUB_RUN_ID: '2' })],
])('another job with %s cannot release it, and waits', async (_, environmentBeside) => {
  const first = job({ env: { GITHUB_RUN_ID: '1' } });
  const second = job({ cwd: first.cwd, env: environmentBeside(first.env) });
  const locked = await first.step(LOCK);
  expect(await second.step(RELEASE)).toMatchObject({ code: 0, stdout: expect.stringContaining('Nothing to release') });
  const waiter = second.step(LOCK);
  await printed(waiter, /Waiting/);
  await locked.post();
  expect((await waiter).code).toBe(0);
  await locked.post();
  expect(await isFree('a.lock', { cwd: first.cwd })).toBe(false);
});

test('killing the holder frees the lock, and the post step tells of it', async () => {
  const { step, cwd, env } = job();
  const locked = await step(LOCK);
  process.kill(holderOf(locked), 'SIGKILL');
  expect(await isFree('a.lock', { cwd })).toBe(true);
  expect(await locked.post()).toMatchObject({ code: 0, stdout: expect.stringMatching(/^::warning.*ended early/) });
  expect(fs.readdirSync(env.RUNNER_TEMP)).toEqual([]);
});

test('the holder carries the mark by which the runner kills it, and no secret', async () => {
  const locked = await job({ env: { RUNNER_TRACKING_ID: 'mark', TOKEN: 'secret' } }).step(LOCK);
  const environment = fs.readFileSync(`/proc/${holderOf(locked)}/environ`, 'utf8');
  expect(environment).toContain('RUNNER_TRACKING_ID=mark');
  expect(environment).not.toContain('secret');
});

test.each([LOCK, { script: 'file(LOCK a.lock)' }])('locking again with %j fails rather than hangs', async (inputs) => {
  const { step, cwd } = job();
  await step(LOCK);
  const again = await step(inputs);
  expect(again).toMatchObject({ code: 1, stdout: expect.stringContaining('already locked by this job') });
  await again.post();
  expect(await isFree('a.lock', { cwd })).toBe(false);
});

test.each([{ ...LOCK, guard: 'process' }, { ...LOCK, guard: 'function' }, { script: 'file(LOCK a.lock)' }])(
  'the lock of %j ends with the step',
  async (inputs) => {
    const { step, cwd } = job();
    expect(await step(inputs)).toMatchObject({ code: 0, state: {} });
    expect(await isFree('a.lock', { cwd })).toBe(true);
  },
);

test('the post step releases the lock of a script that failed, and brings back no removed file', async () => {
  const { step, cwd } = job({ cwd: scratch({ 'sub/': '' }) });
  const failed = await step({
    script: 'file(LOCK a.lock GUARD JOB)\nmessage(FATAL_ERROR no)',
    'working-directory': 'sub',
  });
  expect(failed.code).toBe(1);
  fs.renameSync(path.join(cwd, 'sub'), path.join(cwd, 'moved'));
  expect(await isFree('moved/a.lock', { cwd })).toBe(false);
  await failed.post();
  expect(await isFree('moved/a.lock', { cwd })).toBe(true);
  expect(fs.readdirSync(cwd)).toEqual(['moved']);
});

test('the CLI shares the locks of its job, also if RUNNER_TEMP is too long for a socket', async () => {
  const { step, cwd, env } = job({ env: { RUNNER_TEMP: path.join(scratch(), 'long'.repeat(30)) } });
  expect((await cli(['lock', 'a.lock', '--guard', 'job'], { cwd, env })).stderr).toMatch(/^Locked .*\n$/);
  expect(await isFree('a.lock', { cwd })).toBe(false);
  await step(RELEASE);
  expect((await step({ ...LOCK, timeout: 0 })).code).toBe(0);
  await cli(['lock', 'a.lock', '--release'], { cwd, env });
  expect(await isFree('a.lock', { cwd })).toBe(true);
});

test('with no post step, the lock ends when the runner empties RUNNER_TEMP', async () => {
  const { step, cwd, env } = job();
  await step(LOCK);
  fs.rmSync(env.RUNNER_TEMP, { recursive: true });
  expect((await cli(['lock', 'a.lock', '--timeout', '60'], { cwd })).code).toBe(0);
});
