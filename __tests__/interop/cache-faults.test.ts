// The real @actions/cache against a service that is sick, and on machines that lack something.
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { ustar } from '../conformance/kit.mjs';
import { job } from '../support/action.js';
import { allEnded, cachedDownload, hangingTar, TOOL } from '../support/cache-jobs.js';
import { run, tool } from '../support/programs.js';
import { readTree, scratch } from '../support/scratch.js';
import { serve, sha256 } from '../support/servers.js';

const oneWarning = (pattern) => ({ source: 'network', text: TOOL, warnings: [expect.stringMatching(pattern)] });

async function pathWithOnly(...names) {
  const places = (await tool('which', names)).trim().split('\n');
  return scratch(Object.fromEntries(names.map((name, at) => [name, { link: places[at] }])));
}

test('an entry in the form that version 1.0 gave it with zstd is restored', async () => {
  const { fetch, front, store } = await cachedDownload();
  const [blob, version] = [store.newBlob(), sha256('file|zstd-without-long|1.0')];
  blob.write((await run('zstd', [], { input: ustar([{ name: 'file', content: TOOL }]) })).bytes);
  front.entries.push({ key: `filestep-1-sha256-${sha256(TOOL)}`, version, blob, isFinal: true });
  expect(await fetch()).toMatchObject({ source: 'cache', text: TOOL, warnings: [] });
});

test('after a block of a restore was cut, the step ends with its work', async () => {
  const { fetch, front, store, inputs } = await cachedDownload();
  await fetch();
  front.entries[0].blob.cutAt = 20;
  // The client uses Azure's SDK, which leaves a timer of ten minutes behind, only for a host whose name ends so.
  const preload = `const { endsWith } = String.prototype;
    String.prototype.endsWith = function (end, ...rest) {
      return (end === '.blob.core.windows.net' && String(this) === '127.0.0.1') || endsWith.call(this, end, ...rest);
    };`;
  const NODE_OPTIONS = `--require ${scratch({ 'azure.cjs': preload })}/azure.cjs`;
  const { cwd, env, step } = job({ env: { ...front.env, NODE_OPTIONS } });
  const { code, outputs, stdout } = await step(inputs);
  expect([code, outputs.source, stdout.match(/^::warning/gm)], stdout).toEqual([0, 'network', ['::warning']]);
  expect(store.requests.at(-1).headers).toHaveProperty('x-ms-range');
  expect([readTree(cwd), readTree(env.RUNNER_TEMP)]).toEqual([{ out: TOOL }, {}]);
});

test('a service that answers 503 is given up, and the warning says what it answered', async () => {
  const { fetch } = await cachedDownload({ GetCacheEntryDownloadURL: [503, {}] });
  expect(await fetch({ timeout: 5, cacheTimeout: 10 })).toMatchObject(oneWarning(/took longer .*503/));
});

test('a save that takes too long is ended with all that it started', async () => {
  const { fetch } = await cachedDownload();
  const { PATH, started } = hangingTar();
  expect(await fetch({ cacheTimeout: 10 }, { PATH })).toMatchObject(oneWarning(/the save took longer/));
  await allEnded(await started());
});

test('a program that is missing is named, and a sound entry is not called damaged', async () => {
  const { fetch, front } = await cachedDownload();
  const PATH = await pathWithOnly('tar', 'zstd');
  expect(await fetch({}, { PATH })).toMatchObject(oneWarning(/zstdmt/));
  await fetch();
  expect(await fetch({}, { PATH })).toMatchObject(oneWarning(/^(?!.*damaged).*unzstd/));
  expect(await fetch({}, { PATH: await pathWithOnly('zstd') })).toMatchObject(oneWarning(/executable file: tar/));
  expect(front.entries).toHaveLength(1);
});

test.each([['zstd'], ['gzip']])('an entry of %s that is cut short is damaged', async (codec) => {
  const { fetch, front } = await cachedDownload();
  const env = codec === 'gzip' ? { PATH: await pathWithOnly('tar', 'gzip', 'sh') } : {};
  await fetch({}, env);
  const [{ blob }] = front.entries;
  blob.write(blob.bytes.subarray(0, 40));
  expect(await fetch({}, env)).toMatchObject(oneWarning(/filestep-1-.* is damaged/));
  expect(front.entries).toHaveLength(2);
});

test.each([
  ['a conflict', { CreateCacheEntry: [409, { code: 'already_exists', msg: 'taken' }] }],
  ['a bare refusal', { CreateCacheEntry: [200, { ok: false }] }],
  ['a refusal that says so', { CreateCacheEntry: [200, { ok: false, message: 'cache entry already exists' }] }],
  ['a bare refusal at the end', { FinalizeCacheEntryUpload: [200, { ok: false }] }],
])('another job has saved first, and the service answers with %s: no warning', async (_, refusals) => {
  const { fetch } = await cachedDownload(refusals);
  expect(await fetch()).toMatchObject({ source: 'network', warnings: [] });
});

test('a refusal for another reason is not blamed on another job', async () => {
  const { fetch } = await cachedDownload({ CreateCacheEntry: [403, { msg: 'no permission' }] });
  expect(await fetch()).toMatchObject(oneWarning(/^(?!.*another job).*no permission/));
});

test.each([
  [409, '', []],
  [409, '{"message":"Cache already exists. Scope: main"}', []],
  [403, '{"message":"no permission"}', [expect.stringContaining('no permission')]],
  [201, '{"cacheId":1}', [expect.stringContaining('400')]],
])("GitHub Enterprise Server's service answers a save with %i %s", async (status, body, warnings) => {
  const { fetch } = await cachedDownload();
  const { url } = await serve(async (request, response) => {
    await text(request);
    if (request.method === 'GET') response.writeHead(204).end();
    else if (request.method === 'PATCH') response.writeHead(400).end();
    else response.writeHead(status).end(body);
  });
  const env = { ACTIONS_CACHE_SERVICE_V2: '', ACTIONS_CACHE_URL: `${url}/` };
  expect(await fetch({}, env)).toMatchObject({ source: 'network', warnings });
});
