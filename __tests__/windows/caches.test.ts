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

/** The client's first program is zstd. This one never ends, and holds a connection for as long as it lives. */
async function jobWithHangingZstd() {
  const { front, inputs } = await cachedDownload();
  const { url, requests } = await serve(() => {});
  const job = windowsJob(
    { 'bin/zstd.js': `require('http').get('${url}/' + process.ppid).on('error', () => process.exit());` },
    front.env,
  );
  fs.writeFileSync(path.join(job.cwd, 'bin/zstd.cmd'), `@C:\\node.exe "${job.directory}\\bin\\zstd.js"\r\n`);
  const ended = () => vi.waitFor(() => expect(requests.map(({ socket }) => socket.destroyed)).toEqual([true]), 30_000);
  return { job, inputs, requests, ended, env: { WINEPATH: `${job.directory}\\bin` } };
}

test('cache-timeout ends the client and its programs', async () => {
  const { job, inputs, env, ended } = await jobWithHangingZstd();
  const { code, stdout } = await job.step({ ...inputs, 'cache-timeout': 15 }, env);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/::warning.*took longer/)]);
  await ended();
  expect(readTree(toHost(job.env.RUNNER_TEMP))).toEqual({});
});
