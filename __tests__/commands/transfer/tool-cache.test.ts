import fs from 'node:fs';
import path from 'node:path';
import * as toolCache from '@actions/tool-cache';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { noise } from '../../conformance/kit.mjs';
import { job } from '../../support/action.js';
import { cli, NODES } from '../../support/programs.js';
import { readTree, scratch, writeFiles } from '../../support/scratch.js';
import { serveFiles, sha256 } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const TOOL = 'the tool';
const expectedHash = sha256(TOOL);
const entryOf = (content) => `filestep/1.0.0-sha256-${sha256(content)}/any`;
const ENTRY = entryOf(TOOL);
const STORED = { [`${ENTRY}/file`]: TOOL, [`${ENTRY}.complete`]: '' };

describe.each(NODES)('on %s', (_, node) => {
  test('a pinned file comes from the network once, then from its path or the tool cache', async () => {
    const { url, requests } = await serveFiles({ tool: TOOL });
    const { cwd, env, step } = job({ node });
    const sourceOf = async (target, name = 'tool') => {
      const inputs = { command: 'download', url: `${url}/${name}`, path: target, 'expected-hash': expectedHash };
      const { outputs, stdout } = await step(inputs);
      expect(stdout).not.toMatch(/::debug::|expected-hash:/);
      return [outputs.source, outputs['cache-hit']];
    };
    expect(await sourceOf('a')).toEqual(['network', 'false']);
    expect(await sourceOf('a')).toEqual(['existing', 'true']);
    expect(await sourceOf('b', 'another-url')).toEqual(['tool-cache', 'true']);
    fs.appendFileSync(path.join(cwd, 'a'), ', edited in place');
    expect(await sourceOf('a')).toEqual(['tool-cache', 'true']);
    expect(requests).toHaveLength(1);
    expect([readTree(cwd), readTree(env.RUNNER_TOOL_CACHE)]).toEqual([{ a: TOOL, b: TOOL }, STORED]);
  });
});

test('@actions/tool-cache finds the entry', async () => {
  const { url } = await serveFiles({ '': TOOL });
  const cacheDir = scratch();
  await get(url, { expectedHash, cacheDir });
  vi.stubEnv('RUNNER_TOOL_CACHE', cacheDir);
  const silenced = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => void [silenced.mockRestore(), vi.unstubAllEnvs()]);
  expect(toolCache.find('filestep', `1.0.0-sha256-${expectedHash}`, 'any')).toBe(path.join(cacheDir, ENTRY));
});

test('nothing is stored without a pin, or outside a runner without cache-dir', async () => {
  const { url } = await serveFiles({ '': TOOL });
  const home = scratch();
  await get(url, { cacheDir: home });
  await cli(['download', url, 'out', '--expected-hash', expectedHash], {
    cwd: scratch(),
    env: { HOME: home, TMPDIR: home },
  });
  expect(readTree(home)).toEqual({});
});

test.each([
  ['has other content', { [`${ENTRY}/file`]: 'the tool, and more' }],
  ['has lost its file', { [`${ENTRY}/`]: '' }],
  ['has a directory for its file', { [`${ENTRY}/file/x`]: '' }],
  ['is a file', { [ENTRY]: '' }],
])('an entry that %s is dropped and fetched again', async (_, files) => {
  const { url } = await serveFiles({ '': TOOL });
  const cacheDir = scratch({ ...files, [`${ENTRY}.complete`]: '' });
  const outcome = await get(url, { expectedHash, cacheDir });
  expect(outcome).toMatchObject({
    source: 'network',
    text: TOOL,
    logger: { warnings: [expect.stringMatching(/damaged/)] },
  });
  expect(readTree(cacheDir)).toEqual(STORED);
});

test('an entry without its marker is not used, and is completed', async () => {
  const { url } = await serveFiles({ '': TOOL });
  const cacheDir = scratch({ [`${ENTRY}/file`]: 'the' });
  expect(await get(url, { expectedHash, cacheDir })).toMatchObject({ source: 'network', logger: { warnings: [] } });
  expect(readTree(cacheDir)).toEqual(STORED);
});

test('a cache that cannot be written, or is not there, is only a warning', async () => {
  const { url } = await serveFiles({ '': TOOL });
  const { text, logger } = await get(url, { expectedHash, files: { store: '' }, cacheDir: 'store', cache: true });
  expect(text).toBe(TOOL);
  expect(logger.warnings).toEqual([
    expect.stringMatching(/without the cache service: there is none here/),
    expect.stringMatching(/without the tool cache/),
  ]);
  expect((await get(url, { cache: true })).logger.warnings).toEqual([expect.stringContaining('Only a pinned')]);
});

test('concurrent calls keep to their own cache, and nobody else sees the process change', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `file ${index}`);
  const { url } = await serveFiles(Object.fromEntries(names.map((name) => [name, name])));
  const describeProcess = () => ['env', 'cwd', 'stdout'].map((name) => Object.getOwnPropertyDescriptor(process, name));
  const [before, { env, stdout }, variables] = [describeProcess(), process, { ...process.env }];
  const views = new Set();
  const look = () =>
    views.add(
      process.env === env && process.stdout === stdout && env.RUNNER_TOOL_CACHE === variables.RUNNER_TOOL_CACHE,
    );
  const timer = setInterval(look, 0);
  const stores = names.map(() => scratch());
  const logger = { debug: look, info: look };
  await Promise.all(
    names.map((name, index) => get(`${url}/${name}`, { expectedHash: sha256(name), cacheDir: stores[index], logger })),
  );
  clearInterval(timer);
  expect(stores.map((store) => readTree(store))).toEqual(
    names.map((name) => ({ [`${entryOf(name)}/file`]: name, [`${entryOf(name)}.complete`]: '' })),
  );
  expect([[...views], describeProcess(), { ...process.env }]).toEqual([[true], before, variables]);
});

test('jobs that share a tool cache never see a half-written entry', async () => {
  const body = noise(12_000_000);
  const { url } = await serveFiles({ '': body });
  const store = scratch();
  const entry = path.join(store, entryOf(body));
  const sizes = new Set();
  const look = () => sizes.add(fs.statSync(`${entry}/file`, { throwIfNoEntry: false })?.size);
  const timer = setInterval(look, 0);
  const args = ['download', url, 'out', '--expected-hash', sha256(body), '--cache-dir', store];
  const jobs = await Promise.all(Array.from({ length: 5 }, () => cli(args, { cwd: scratch() })));
  clearInterval(timer);
  look();
  for (const { code, stderr } of jobs) expect([code, /warning/i.test(stderr)], stderr).toEqual([0, false]);
  expect([...sizes]).toEqual([undefined, body.length]);
  expect(fs.readdirSync(path.join(store, 'filestep'))).toHaveLength(1);
});

test('a hit replaces a stale file at the path', async () => {
  const workingDirectory = scratch({ out: 'stale' });
  writeFiles(path.join(workingDirectory, 'store'), STORED);
  const { url, requests } = await serveFiles({});
  const outcome = await get(url, { workingDirectory, expectedHash, cacheDir: 'store' });
  expect([outcome.source, outcome.text, requests]).toEqual(['tool-cache', TOOL, []]);
});

test('an entry does not take over the private mode of the file that the download replaces', async () => {
  const { url } = await serveFiles({ '': TOOL });
  const workingDirectory = scratch({ out: 'stale', ordinary: '' });
  const modeOf = (name) => fs.statSync(path.join(workingDirectory, name)).mode & 0o777;
  fs.chmodSync(path.join(workingDirectory, 'out'), 0o400);
  await get(url, { workingDirectory, expectedHash, cacheDir: 'store' });
  expect([modeOf('out'), modeOf(`store/${ENTRY}/file`)]).toEqual([0o400, modeOf('ordinary')]);
});

test.each([false, true])('a miss starts no process or thread, and redefines nothing (cache-dir: %s)', async (isOwn) => {
  const { url } = await serveFiles({ '': TOOL });
  const guard = `for (const name of ['env', 'cwd', 'stdout']) Object.defineProperty(process, name, { configurable: false });
    require('child_process').spawn = require('worker_threads').Worker = function () { process.exit(9); };`;
  const { env, step } = job({ env: { NODE_OPTIONS: `--require ${scratch({ 'guard.cjs': guard })}/guard.cjs` } });
  const own = scratch();
  const inputs = { command: 'download', url, path: 'a', 'expected-hash': expectedHash };
  const { code, stdout } = await step({ ...inputs, ...(isOwn && { 'cache-dir': own }) });
  expect([code, stdout]).toEqual([0, expect.not.stringContaining('::warning')]);
  expect([readTree(own), readTree(env.RUNNER_TOOL_CACHE)]).toEqual(isOwn ? [STORED, {}] : [{}, STORED]);
});
