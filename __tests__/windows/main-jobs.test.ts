import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { archiveCreate, cacheKey } from '../../dist/index.js';
import { readTree, scratch } from '../support/scratch.js';
import { serveFiles } from '../support/servers.js';
import { projectFile, windowsJob } from '../support/windows.js';

test('this is the Node of Windows, and the demo runs on it', async () => {
  const job = windowsJob();
  expect((await job.node(['-p', 'process.platform'])).stdout.trim()).toBe('win32');
  const { code, stdout, stderr } = await job.node([projectFile('scripts/demo.js')]);
  expect([code, stderr], stdout).toEqual([0, '']);
  expect(stdout).toMatch(/source: network[^]*source: tool-cache[^]*key: demo-Windows-X64-/);
});

test('a download is verified, unpacked, put on the PATH, and then taken from the tool cache', async () => {
  const site = scratch({ 'tool-1.2/bin/greet.cmd': '@echo hello\r\n', 'tool-1.2/é 日本.txt': 'text' });
  const archive = await archiveCreate({ output: 'tool.zip', paths: 'tool-1.2', workingDirectory: site });
  const server = await serveFiles({ 'tool.zip': fs.readFileSync(archive.path) });
  const job = windowsJob();
  const inputs = { command: 'download', url: `${server.url}/tool.zip`, 'expected-hash': archive.hash };

  const first = await job.step({ ...inputs, 'extract-to': 'tools', 'strip-components': 1, 'add-to-path': 'bin' });
  expect([first.code, first.outputs.source, first.path], first.stdout).toEqual([
    0,
    'network',
    [`${job.directory}\\tools\\bin`],
  ]);
  expect(readTree(path.join(job.cwd, 'tools'))).toEqual(readTree(path.join(site, 'tool-1.2')));
  expect((await job.run('cmd', ['/c', 'greet'])).stdout.trim()).toBe('hello');

  const second = await job.step({ ...inputs, path: 'sub\\again.zip' });
  expect(second.outputs).toMatchObject({ source: 'tool-cache', path: `${job.directory}\\sub\\again.zip` });
  expect(server.requests).toHaveLength(1);

  const wrong = await job.cli(['download', inputs.url, 'sub/again.zip', '--expected-hash', '0'.repeat(64)]);
  expect([wrong.code, wrong.stderr]).toEqual([1, expect.stringContaining('HASH_MISMATCH')]);
  expect(fs.readdirSync(path.join(job.cwd, 'sub'))).toEqual(['again.zip']);
});

test('a key with names is that of Linux, also after a checkout with CRLF', async () => {
  const settings = { patterns: ['src/**', '!**/*.tmp'], includeNames: true, normalizeNewlines: true };
  const onLinux = await cacheKey({ ...settings, workingDirectory: scratch({ 'src/a.c': 'a\n', 'src/B/é.c': 'b\n' }) });
  const job = windowsJob({ 'src/a.c': 'a\r\n', 'src/B/é.c': 'b\r\n', 'src/x.TMP': '' });
  const { outputs } = await job.step({
    command: 'cache-key',
    patterns: ['src\\**', '!**/*.tmp'],
    'include-names': true,
    'normalize-newlines': true,
  });
  expect(outputs.key).toBe(`Windows-X64-${onLinux.hash}`);
});
