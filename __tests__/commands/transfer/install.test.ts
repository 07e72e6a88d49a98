import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { ustar } from '../../conformance/kit.mjs';
import { job } from '../../support/action.js';
import { cli, NODES } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';
import { serveFiles, sha256 } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const ARCHIVE = gzipSync(
  ustar([
    { name: 'tool-1.2/bin/tool', content: 'program', mode: 0o755 },
    { name: 'tool-1.2/libexec/helper', content: 'helper' },
  ]),
);
const UNPACKED = { 'tools/bin/tool': 'program', 'tools/libexec/helper': 'helper' };

describe.each(NODES)('on %s', (_, node) => {
  test('one step downloads, verifies, unpacks and puts a tool on the PATH, and the next needs no request', async () => {
    const { url, requests } = await serveFiles({ 'tool-1.2.tar.gz': ARCHIVE });
    const { cwd, env, step } = job({ node });
    const inputs = {
      command: 'download',
      url: `${url}/tool-1.2.tar.gz`,
      'expected-hash': `SHA256=${sha256(ARCHIVE)}`,
      'extract-to': 'tools',
      'strip-components': 1,
      'add-to-path': 'bin',
    };
    for (const source of ['network', 'tool-cache']) {
      const result = await step(inputs);
      expect(result.code, result.stdout).toBe(0);
      expect(result.outputs).toMatchObject({ source, hash: sha256(ARCHIVE), destination: path.join(cwd, 'tools') });
      expect(result.path).toEqual([path.join(cwd, 'tools/bin')]);
      expect([readTree(cwd), readTree(env.RUNNER_TEMP)]).toEqual([UNPACKED, {}]);
      expect(fs.statSync(path.join(cwd, 'tools/bin/tool')).mode & 0o100).toBe(0o100);
      fs.rmSync(path.join(cwd, 'tools'), { recursive: true });
    }
    expect(requests).toHaveLength(1);
  });
});

test('a tool-cache hit is unpacked without a copy', async () => {
  const { url } = await serveFiles({ '': ARCHIVE });
  const options = { path: undefined, expectedHash: sha256(ARCHIVE), extractTo: 'tools', cacheDir: scratch() };
  await get(url, options);
  const environment = { RUNNER_TEMP: path.join(scratch(), 'absent') };
  expect((await get(url, { ...options, environment })).source).toBe('tool-cache');
  expect((await get(url, { ...options, environment, cacheDir: undefined })).error.code).toBe('NOT_FOUND');
});

test('with a path the archive stays, and is unpacked again when it is kept', async () => {
  const { url } = await serveFiles({ '': ARCHIVE });
  const options = { expectedHash: sha256(ARCHIVE), extractTo: 'tools', stripComponents: 1 };
  const outcome = await get(url, { ...options, files: { out: ARCHIVE } });
  expect(outcome).toMatchObject({ source: 'existing', saved: ARCHIVE });
  expect(readTree(outcome.cwd)).toMatchObject(UNPACKED);
});

test('a bare compressed file is named after its URL', async () => {
  const { url } = await serveFiles({ 'my tool.gz': gzipSync('program') });
  const { cwd } = await get(`${url}/my%20tool.gz?v=1`, { path: undefined, extractTo: 'tools' });
  expect(readTree(cwd)).toEqual({ 'tools/my tool': 'program' });
});

test('the first of several directories ends up first on the PATH', async () => {
  const { url } = await serveFiles({ '': ARCHIVE });
  const { cwd, step } = job();
  const inputs = { command: 'download', url, 'extract-to': '.', 'strip-components': 1 };
  // The runner puts each line in front of those before it.
  expect((await step({ ...inputs, 'add-to-path': ['bin', '.'] })).path).toEqual([cwd, path.join(cwd, 'bin')]);
});

test.each([
  ['bin', /cannot add "bin" to the PATH: there is no such directory.*NOT_FOUND.*That holds "tool-1.2"/],
  ['tool-1.2/bin/tool', /it is a file.*NOT_DIRECTORY/],
])('add-to-path %s is an error, and nothing is added', async (directory, message) => {
  const { url } = await serveFiles({ '': ARCHIVE });
  const inputs = { command: 'download', url, 'extract-to': 'tools', 'add-to-path': ['tool-1.2', directory] };
  expect(await job().step(inputs)).toMatchObject({ code: 1, path: [], stdout: expect.stringMatching(message) });
});

test.each([
  ['a mismatch', ['--expected-hash', sha256(ARCHIVE)], /HASH_MISMATCH/],
  ['a page that is no archive', [], /tool\.tar\.gz.*NOT_ARCHIVE/],
])('%s leaves nothing behind', async (_, args, message) => {
  const { url } = await serveFiles({ 'tool.tar.gz': '<html>Sign in</html>' });
  const cwd = scratch();
  const { stderr } = await cli(['download', `${url}/tool.tar.gz`, '--extract-to', 'tools', ...args], {
    cwd,
    env: { TMPDIR: cwd },
  });
  expect(stderr).toMatch(message);
  expect(readTree(cwd)).toEqual({});
});
