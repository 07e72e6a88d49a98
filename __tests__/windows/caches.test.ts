// Wine has no tar, so no entry of the cache service is written or read here.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { cachedDownload, TOOL } from '../support/cache-jobs.js';
import { readTree } from '../support/scratch.js';
import { serve, sha256 } from '../support/servers.js';
import { toHost, windowsJob } from '../support/windows.js';

test('cache-dir is filled, and then serves', async () => {
  const { origin } = await cachedDownload();
  const job = windowsJob();
  const args = ['--expected-hash', sha256(TOOL), '--cache-dir', 'my store', '--json'];
  const sourceOf = async (name) => JSON.parse((await job.cli(['download', origin.url, name, ...args])).stdout).source;
  expect([await sourceOf('a'), await sourceOf('b')]).toEqual(['network', 'tool-cache']);
  expect(Object.values(readTree(path.join(job.cwd, 'my store'))).sort()).toEqual(['', TOOL]);
});

test('the client asks the service, and a missing tar is a warning', async () => {
  const { front, inputs } = await cachedDownload();
  const job = windowsJob({}, front.env);
  const { code, stdout } = await job.step(inputs);
  expect([code, front.requests.length], stdout).toEqual([0, 1]);
  expect(stdout).toMatch(/::warning.*executable file: tar/);
  expect([readTree(job.cwd), readTree(toHost(job.env.RUNNER_TEMP))]).toEqual([{ out: TOOL }, {}]);
});

/**
 * The client's first program is zstd. This one never ends, and a connection stays open for as long as it lives. Wine's
 * taskkill does not know /T, so the end of programs that zstd has started in turn cannot be shown.
 */
async function startWithHangingZstd(settings) {
  const { front, inputs } = await cachedDownload();
  const { url, requests } = await serve(() => {});
  const witness = `process.chdir('C:/');
    require('http').get('${url}');
    setInterval((parent) => process.kill(parent, 0), 200, process.ppid);`;
  const job = windowsJob({ 'bin/witness.js': witness }, front.env);
  fs.writeFileSync(path.join(job.cwd, 'bin/zstd.cmd'), `@C:\\node.exe "${job.directory}\\bin\\witness.js"\r\n`);
  const args = ['download', inputs.url, 'out', '--expected-hash', sha256(TOOL), '--cache', ...settings];
  const running = job.cli(args, { env: { WINEPATH: `${job.directory}\\bin`, RUNNER_TEMP: job.env.RUNNER_TEMP } });
  await vi.waitFor(() => expect(requests).toHaveLength(1), 60_000);
  return { job, running, ended: () => vi.waitFor(() => expect(requests[0].socket.destroyed).toBe(true), 60_000) };
}

test('cache-timeout ends the client and its program', async () => {
  const { job, running, ended } = await startWithHangingZstd(['--cache-timeout', '15']);
  expect(await running).toMatchObject({ code: 0, stderr: expect.stringContaining('took longer') });
  await ended();
  expect([readTree(job.cwd).out, readTree(toHost(job.env.RUNNER_TEMP))]).toEqual([TOOL, {}]);
});

test('neither outlives a filestep that is killed', async () => {
  const { running, ended } = await startWithHangingZstd([]);
  running.child.kill('SIGKILL');
  await ended();
});
