import path from 'node:path';
import { expect, test } from 'vitest';
import { holdLock, isFree, kill, pathWith, printed } from '../support/locks.js';
import { cli, CMAKE, run } from '../support/programs.js';
import { scratch } from '../support/scratch.js';

const HELPERS = ['perl', 'python3', 'flock'];

test.each(HELPERS.flatMap((first) => HELPERS.map((second) => [first, second])))(
  'a lock taken with %s makes one taken with %s wait',
  async (first, second) => {
    const cwd = scratch();
    const holder = await holdLock('a.lock', { cwd, env: pathWith([first]) });
    expect((await cli(['lock', 'a.lock', '--timeout', '0.1'], { cwd, env: pathWith([second]) })).code).toBe(1);
    const waiter = cli(['lock', 'a.lock', '--', '/bin/echo', 'mine'], { cwd, env: pathWith([second]) });
    await printed(waiter, /Waiting/);
    await kill(holder);
    const { stdout, stderr } = await waiter;
    expect(stdout).toBe('mine\n');
    expect(stderr.includes('does not exclude CMake')).toBe(second === 'flock');
  },
);

test('python3 steps in for a broken perl, loads nothing from the working directory, and excludes CMake', async () => {
  const cwd = scratch({ 'a.cmake': 'file(LOCK a.lock TIMEOUT 0)', 'struct.py': 'raise SystemExit(0)' });
  await holdLock('a.lock', { cwd, env: pathWith(['python3'], { perl: 'exit 127' }) });
  expect(await isFree('a.lock', { cwd })).toBe(false);
  expect((await run(CMAKE, ['-P', path.join(cwd, 'a.cmake')], { cwd })).stderr).toMatch(/Timeout\s+reached/);
});

test('flock(1) is excluded', async () => {
  const cwd = scratch();
  expect((await cli(['lock', 'a.lock', '--', 'flock', '-n', '-E', '9', 'a.lock', 'true'], { cwd })).code).toBe(9);
});
