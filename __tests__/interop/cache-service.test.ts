// The real @actions/cache, as it is bundled in dist/, against Azurite.
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noise, ustar } from '../conformance/kit.mjs';
import { job } from '../support/action.js';
import { startAzurite, startCacheFront } from '../support/cache-front.js';
import { BASE_ENV, cli, NODES } from '../support/programs.js';
import { readTree, scratch } from '../support/scratch.js';
import { freePort, serveFiles, sha256 } from '../support/servers.js';
import { get } from '../support/transfers.js';

const ARCHIVE = gzipSync(ustar([{ name: 'bin/tool', content: noise(2_000_000).toString('hex') }]));
const keyOf = (content, generation = 1) => `filestep-${generation}-sha256-${sha256(content)}`;

let azurite;
beforeAll(async () => void (azurite = await startAzurite()), 900_000);
afterAll(() => azurite?.stop());

/** `run()` is a job on a machine of its own. */
async function setUp({ refusals, node } = {}) {
  const [front, origin] = [await startCacheFront(azurite, refusals), await serveFiles({ '': ARCHIVE })];
  const pinned = { command: 'download', url: origin.url, 'expected-hash': sha256(ARCHIVE), cache: true };
  async function run(inputs = { path: 'a' }, env = {}) {
    const machine = job({ node, env: { ...front.env, ...env } });
    const result = await machine.step({ ...pinned, ...inputs });
    expect(result.code, result.stdout).toBe(0);
    expect(readTree(machine.env.RUNNER_TEMP)).toEqual({});
    const warnings = result.stdout.match(/(?<=^::(?:warning|error).*?::).*/gm) ?? [];
    return { ...result, ...machine, source: result.outputs.source, warnings };
  }
  return { front, origin, pinned, run };
}

describe.each(NODES)('on %s', (_, node) => {
  test('a later run on another machine gets the file from the service, and then from its tool cache', async () => {
    const { front, origin, pinned, run } = await setUp({ node });
    expect(await run()).toMatchObject({ source: 'network', warnings: [] });
    expect(front.entries).toMatchObject([{ key: keyOf(ARCHIVE), isFinal: true }]);

    const later = await run({ 'extract-to': 'tools' }, { RUNNER_DEBUG: '1' });
    expect(later).toMatchObject({ source: 'cache', warnings: [], outputs: { 'cache-hit': 'true' } });
    expect(Object.keys(readTree(later.cwd))).toEqual(['tools/bin/tool']);
    expect(later.stdout.replace(/^::add-mask::.*/gm, '')).not.toMatch(/sig=|runtime-token/);

    const calls = front.requests.length;
    expect((await later.step({ ...pinned, path: 'b' })).outputs.source).toBe('tool-cache');
    expect([front.requests.length, origin.requests.length]).toEqual([calls, 1]);
  });
});

test('nothing but the path reaches the stdout of the CLI', async () => {
  const { front, origin } = await setUp();
  for (const deed of ['Saved to the cache service', 'from the cache service']) {
    const cwd = scratch();
    const args = ['download', origin.url, 'a', '--expected-hash', sha256(ARCHIVE), '--cache'];
    const { stdout, stderr } = await cli(args, { cwd, env: { ...front.env, TMPDIR: cwd } });
    expect([stdout, Object.keys(readTree(cwd))]).toEqual([`${cwd}/a\n`, ['a']]);
    expect(stderr).toContain(deed);
  }
});

test('concurrent library calls use the environment that they are given', async () => {
  const names = ['one', 'two', 'three'];
  const { url } = await serveFiles(Object.fromEntries(names.map((name) => [name, name])));
  const front = await startCacheFront(azurite);
  const options = { cache: true, environment: { ...BASE_ENV, ...front.env } };
  const getAll = (wanted) =>
    Promise.all(wanted.map((name) => get(`${url}/${name}`, { ...options, expectedHash: sha256(name) })));
  // Those that lose the race to save have nothing to warn of.
  for (const { logger } of await getAll([...names, ...names])) expect(logger.warnings).toEqual([]);
  expect((await getAll(names)).map(({ source, text }) => [source, text])).toEqual(names.map((name) => ['cache', name]));
  expect(process.env.ACTIONS_RESULTS_URL).not.toBe(front.env.ACTIONS_RESULTS_URL);
});

test.each(['no archive', 'another file'])('an entry that holds %s is succeeded by a sound one', async (damage) => {
  const { front, origin, run } = await setUp();
  await run();
  const [entry] = front.entries;
  if (damage === 'no archive') await entry.blob.write(noise(5000));
  else {
    const { url } = await serveFiles({ '': 'other' });
    await run({ url, path: 'a', 'expected-hash': sha256('other') });
    entry.blob = front.entries.pop().blob;
  }
  expect(await run()).toMatchObject({ source: 'network', warnings: [expect.stringContaining('damaged')] });
  expect(await run()).toMatchObject({ source: 'cache', warnings: [] });
  expect(front.entries.map(({ key }) => key)).toEqual([keyOf(ARCHIVE), keyOf(ARCHIVE, 2)]);
  expect(origin.requests).toHaveLength(2);
});

test.each([
  [
    'denies writes',
    { CreateCacheEntry: [200, { ok: false, message: 'cache write denied: read-only token' }] },
    {},
    /read-only/,
  ],
  ['is in read mode', {}, { ACTIONS_CACHE_MODE: 'read' }, /does not permit writes/],
  ['denies reads', { GetCacheEntryDownloadURL: [403, { msg: 'no' }] }, {}, /403/],
  ['fails at the end', { FinalizeCacheEntryUpload: [200, { ok: false, message: 'out of room' }] }, {}, /out of room/],
  ['has no token', {}, { ACTIONS_RUNTIME_TOKEN: '' }, /ACTIONS_RUNTIME_TOKEN/],
])('a service that %s gives one warning', async (_, refusals, env, reason) => {
  const { run } = await setUp({ refusals });
  expect(await run(undefined, env)).toMatchObject({ source: 'network', warnings: [expect.stringMatching(reason)] });
});

test('a service that is down gives one warning', async () => {
  const { run } = await setUp();
  const outcome = await run(undefined, { ACTIONS_RESULTS_URL: `http://127.0.0.1:${await freePort()}` });
  expect(outcome).toMatchObject({ source: 'network', warnings: [expect.stringContaining('ECONNREFUSED')] });
});
