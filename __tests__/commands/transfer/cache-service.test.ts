// The cache service is only ever a help. __tests__/interop/ has more of its faults, and a real blob store.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ustar } from '../../conformance/kit.mjs';
import { job } from '../../support/action.js';
import { allEnded, cachedDownload, hangingTar, NEVER, TOOL } from '../../support/cache-jobs.js';
import { tool } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';
import { sha256 } from '../../support/servers.js';

test('a file is saved and restored through a link, whatever RUNNER_TEMP is called', async () => {
  const name = 'a "b" [c]: d';
  const { fetch, origin } = await cachedDownload({}, path.join(scratch({ [`${name}/`]: '' }), name));
  const first = await fetch({ files: { out: { link: 'real' } }, cacheDir: 'store' });
  expect(first).toMatchObject({ source: 'network', warnings: [] });
  expect(Object.values(readTree(path.join(first.cwd, 'store'))).sort()).toEqual(['', TOOL]);
  const second = await fetch();
  expect(second).toMatchObject({ source: 'cache', text: TOOL, warnings: [] });
  expect([origin.requests.length, second.logger.lines.join()]).toEqual([1, expect.not.stringContaining('=signature')]);
});

test('an entry in the form of version 1.0 is restored', async () => {
  const { fetch, front, store } = await cachedDownload();
  const blob = store.newBlob();
  blob.write(gzipSync(ustar([{ name: 'file', content: TOOL }])));
  front.entries.push({
    key: `filestep-1-sha256-${sha256(TOOL)}`,
    version: sha256('file|gzip|1.0'),
    blob,
    isFinal: true,
  });
  // Without zstd, the client uses gzip.
  const [tar, gzip] = (await tool('which', ['tar', 'gzip'])).split('\n');
  const PATH = scratch({ tar: { link: tar }, gzip: { link: gzip } });
  expect(await fetch({}, { PATH })).toMatchObject({ source: 'cache', text: TOOL, warnings: [] });
});

test('a silent service costs cache-timeout once, and none of timeout', async () => {
  const { fetch, front } = await cachedDownload({ GetCacheEntryDownloadURL: NEVER, CreateCacheEntry: NEVER });
  expect(await fetch({ timeout: 2, cacheTimeout: 2 })).toMatchObject({
    source: 'network',
    text: TOOL,
    warnings: [expect.stringMatching(/the restore took longer than cache.?timeout, 2 s/i)],
  });
  expect(front.requests.filter(({ url }) => url.endsWith('CreateCacheEntry'))).toEqual([]);
});

test.each(['SIGINT', 'SIGKILL'])('%s during a save leaves the file in place, and no process', async (signal) => {
  const { front, inputs } = await cachedDownload();
  const { PATH, started } = hangingTar();
  const { cwd, env, step } = job({ env: { ...front.env, PATH } });
  const running = step(inputs);
  const ids = await started();
  expect(readTree(cwd)).toEqual({ out: TOOL });
  running.child.kill(signal);
  const { stdout } = await running;
  await allEnded(ids);
  expect(stdout.includes('ABORTED')).toBe(signal === 'SIGINT');
  // A step that is killed cannot remove its own folder, but that is empty.
  const left = fs.readdirSync(env.RUNNER_TEMP, { recursive: true });
  expect([readTree(cwd), left.length]).toEqual([{ out: TOOL }, signal === 'SIGINT' ? 0 : 1]);
});

test('a client that is killed is a warning, and takes its programs with it', async () => {
  const { fetch } = await cachedDownload();
  const { PATH, started } = hangingTar();
  const fetching = fetch({}, { PATH });
  const ids = await started();
  process.kill(Number(ids[0]), 'SIGKILL');
  expect(await fetching).toMatchObject({ text: TOOL, warnings: [expect.stringContaining('ended early: SIGKILL')] });
  await allEnded(ids);
});
