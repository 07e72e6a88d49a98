import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { lock, runScript } from '../../../dist/index.js';
import { holdLock, isFree, kill, pathWith, printed } from '../../support/locks.js';
import { CLI, cli, CMAKE, MACHINE_NODE, NODE_24, run } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const lockFile = () => path.join(scratch(), 'my é.lock');

describe('the CLI', () => {
  test('20 processes on two versions of Node lose no update', async () => {
    const cwd = scratch({ counter: '0' });
    const increment = ['sh', '-c', 'n=$(cat counter); sleep 0.05; echo $((n + 1)) > counter'];
    const results = await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        cli(['lock', 'new/a.lock', '--', ...increment], { cwd, node: index % 2 ? NODE_24 : MACHINE_NODE }),
      ),
    );
    expect(results.map(({ code }) => code)).toEqual(Array(20).fill(0));
    expect(readTree(cwd)).toEqual({ counter: '20\n', 'new/a.lock': '' });
  });

  test("gives the program's streams and exit code, and touches neither content nor time", async () => {
    const cwd = scratch({ data: 'kept' });
    fs.utimesSync(path.join(cwd, 'data'), 1000, 1000);
    const result = await cli(['lock', 'data', '--', 'sh', '-c', 'cat - data; exit 7'], { cwd, input: 'in ' });
    expect(result).toMatchObject({ code: 7, stdout: 'in kept', stderr: '' });
    expect(fs.statSync(path.join(cwd, 'data')).mtimeMs).toBe(1_000_000);
  });

  test('a program that is missing is an error', async () => {
    const { code, stderr } = await cli(['lock', lockFile(), '--', 'no-such-program']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('cannot run "no-such-program"')]);
  });

  test('a daemon that the program leaves behind does not keep the lock', async () => {
    const file = lockFile();
    const { stdout } = await cli(['lock', file, '--', 'sh', '-c', 'sleep 100 >/dev/null 2>&1 & echo $!']);
    onTestFinished(() => void process.kill(Number(stdout)));
    expect(await isFree(file)).toBe(true);
  });

  test('a waiter names the file, and gets the lock when the holder is killed', async () => {
    const file = lockFile();
    const holder = await holdLock(file);
    const waiter = cli(['lock', file, '--timeout', '9999999', '--', 'echo', 'mine']);
    expect(await printed(waiter, /Waiting.*\n/)).toContain(`for the lock on "${file}"`);
    await kill(holder);
    expect(await waiter).toMatchObject({ code: 0, stdout: 'mine\n' });
  });

  test('after a timeout the program does not run', async () => {
    const file = lockFile();
    await holdLock(file);
    const { code, stdout, stderr } = await cli(['lock', file, '--timeout', '0.3', '--', 'echo', 'mine']);
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr).toContain('another process still holds it after the timeout of 0.3 s (TIMEOUT)');
  });

  test.each([
    ['SIGINT', 130],
    ['SIGKILL', null],
  ])('a waiter that gets %s leaves no claim behind', async (signal, code) => {
    const file = lockFile();
    const holder = await holdLock(file);
    const waiter = cli(['lock', file, '--', 'echo', 'mine']);
    await printed(waiter, /Waiting/);
    waiter.child.kill(signal);
    expect(await waiter).toMatchObject({ code, stdout: '' });
    await kill(holder);
    expect((await cli(['lock', file, '--timeout', '60'])).code).toBe(0);
  });

  test('a waiter does not settle for a file that was removed meanwhile', async () => {
    const file = lockFile();
    const holder = await holdLock(file);
    const waiter = cli(['lock', file, '--', NODE_24, CLI, 'lock', file, '--timeout', '0']);
    await printed(waiter, /Waiting/);
    await expect.poll(() => isAwaited(file), { timeout: 60_000 }).toBe(true);
    fs.rmSync(file);
    await kill(holder);
    expect((await waiter).stderr).toContain('(TIMEOUT)');
  });

  test('warns that a lock with no program ends at once', async () => {
    const file = lockFile();
    const result = await cli(['lock', file]);
    expect(result).toMatchObject({
      code: 0,
      stdout: `${file}\n`,
      stderr: expect.stringContaining('the lock ends now'),
    });
  });

  test.each([
    [['a.lock', '--guard', 'job'], 2, 'RUNNER_TEMP is not set'],
    [['a.lock', '--lock-id', 'abc'], 2, 'nothing is released'],
    [['a.lock', '--timeout', 'soon'], 2, 'expected a number of seconds'],
    [['folder'], 1, 'set the option "directory"'],
    [['file/a.lock'], 1, 'a part of the path is a file'],
  ])('refuses %j', async (args, code, message) => {
    const files = { 'folder/': '', file: '' };
    const cwd = scratch(files);
    expect(await cli(['lock', ...args], { cwd })).toMatchObject({ code, stderr: expect.stringContaining(message) });
    expect(readTree(cwd)).toEqual(files);
  });
});

/** Whether the kernel lists a process as blocked on this file. */
function isAwaited(file) {
  return new RegExp(`->.*:${fs.statSync(file).ino} `).test(fs.readFileSync('/proc/locks', 'utf8'));
}

describe('real CMake', () => {
  const cmake = (script) => run(CMAKE, ['-P', path.join(scratch({ 'a.cmake': script }), 'a.cmake')]);

  test('is excluded', async () => {
    const file = lockFile();
    const holder = await holdLock(file);
    expect((await cmake(`file(LOCK "${file}" TIMEOUT 0)`)).stderr).toMatch(/Timeout\s+reached/);
    await kill(holder);
    expect((await cmake(`file(LOCK "${file}" TIMEOUT 0)`)).code).toBe(0);
  });

  test('excludes', async () => {
    const file = lockFile();
    const rival = cmake(`file(LOCK "${file}")\nmessage(holding)\nwhile(1)\nendwhile()`);
    onTestFinished(() => kill(rival));
    await printed(rival, /holding/);
    const waiter = cli(['lock', file, '--', 'echo', 'mine']);
    await printed(waiter, /Waiting/);
    await kill(rival);
    expect(await waiter).toMatchObject({ code: 0, stdout: 'mine\n' });
  });
});

describe('without a mechanism', () => {
  test('the error names the programs that would do', async () => {
    const { code, stdout, stderr } = await cli(['lock', lockFile(), '--', '/bin/echo', 'mine'], { env: pathWith([]) });
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr).toContain('none of perl, python3 and flock is on the PATH (UNSUPPORTED)');
  });

  test('a program that fails is quoted, and is not taken for a rival', async () => {
    const env = pathWith([], { perl: 'exit 3', flock: 'echo No locks available >&2; exit 1' });
    const { code, stderr } = await cli(['lock', lockFile()], { env });
    expect(code).toBe(1);
    expect(stderr).toContain('(LOCK_FAILED)\n  perl: ended with exit code 3\n  flock: No locks available');
  });
});

describe('the library', () => {
  test('holds a lock until it is released, under any name of the file', async () => {
    const workingDirectory = scratch({ alias: { link: 'a.lock' } });
    const { path: file } = await lock({ path: 'a.lock', workingDirectory });
    expect(await isFree(file)).toBe(false);
    await expect(lock({ path: 'alias', workingDirectory })).rejects.toThrow('already locked by this process');
    await lock({ path: 'alias', release: true, workingDirectory });
    expect(await isFree(file)).toBe(true);
  });

  test('does not lose the lock when the process reads the file', async () => {
    const file = lockFile();
    await lock({ path: file });
    onTestFinished(() => lock({ path: file, release: true }));
    fs.readFileSync(file);
    expect(await isFree(file)).toBe(false);
  });

  test('ends the locks of a script with it, also if it fails', async () => {
    const file = lockFile();
    await expect(runScript({ script: `file(LOCK "${file}")\nmessage(FATAL_ERROR no)` })).rejects.toThrow('no');
    expect(await isFree(file)).toBe(true);
  });

  test('lets scripts that run at once take turns', async () => {
    const workingDirectory = scratch({ log: '' });
    const script = (name) =>
      `file(LOCK a)\nfile(APPEND log ${name})\nfile(LOCK ${name}.lock)\nfile(APPEND log ${name})`;
    await Promise.all(['x', 'y', 'z'].map((name) => runScript({ script: script(name), workingDirectory })));
    expect(readTree(workingDirectory).log).toMatch(/^(?:xx|yy|zz){3}$/);
  });

  test('can cancel a wait, and lock later', async () => {
    const file = lockFile();
    const holder = await holdLock(file);
    const controller = new AbortController();
    const logger = { info: () => setTimeout(() => controller.abort(), 50) };
    await expect(lock({ path: file, signal: controller.signal, logger })).rejects.toMatchObject({ code: 'ABORTED' });
    await kill(holder);
    expect(await lock({ path: file, guard: 'file', timeout: 0 })).toMatchObject({ result: '0' });
    expect(await isFree(file)).toBe(true);
  });
});
