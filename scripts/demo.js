// Plays a small job against the Action in dist/. It needs no package and no network, and writes only to a temporary folder.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { entryPoint, stepEnvironment, stepResults } from './runner.js';
import { serve } from './serve.js';

const ROOT = path.resolve(import.meta.dirname, '..');
const home = fs.mkdtempSync(path.join(os.tmpdir(), 'filestep-demo-'));
const inHome = (...names) => path.join(home, ...names);

async function step(title, inputs, shown) {
  console.log(`\n# ${title}`);
  for (const [name, value] of Object.entries(inputs)) console.log(`  ${name}: ${[value].flat().join(', ')}`);
  const files = fs.mkdtempSync(inHome('step-'));
  const runner = { GITHUB_WORKSPACE: ROOT, RUNNER_TEMP: home, RUNNER_TOOL_CACHE: inHome('tool-cache') };
  const env = { SystemRoot: process.env.SystemRoot, ...runner, ...stepEnvironment(inputs, files) };
  const [code] = await once(
    spawn(process.execPath, [entryPoint('main')], { cwd: ROOT, env, stdio: 'inherit' }),
    'exit',
  );
  assert.equal(code, 0, `the step "${title}" failed`);
  const { outputs } = stepResults(files);
  for (const name of shown) console.log(`  => ${name}: ${outputs[name]}`);
  return outputs;
}

const server = await serve(home);
try {
  const archive = await step(
    'Archive files of this repository',
    {
      command: 'archive-create',
      output: inHome('filestep.tar.gz'),
      paths: ['src', 'docs', 'action.yml'],
      reproducible: true,
    },
    ['count', 'size', 'hash'],
  );

  const download = {
    command: 'download',
    url: `${server.url}/filestep.tar.gz`,
    'expected-hash': `SHA256=${archive.hash}`,
  };
  await step('Download it from a loopback server, and verify it', { ...download, path: inHome('first.tar.gz') }, [
    'source',
  ]);
  const again = await step('Download it again, and unpack it', { ...download, 'extract-to': inHome('unpacked') }, [
    'source',
    'cache-hit',
  ]);
  assert.deepEqual([again.source, server.requests.length], ['tool-cache', 1]);

  const key = { command: 'cache-key', patterns: 'src/**/*.ts', prefix: 'demo', 'include-names': true };
  const original = await step('Make a cache key from the sources', key, ['key']);
  const copy = await step('Make it from the unpacked copy', { ...key, 'working-directory': inHome('unpacked') }, [
    'key',
  ]);
  assert.equal(copy.key, original.key);

  fs.writeFileSync(inHome('greet-unix'), '#!/bin/sh\necho Hello from greet.\n');
  fs.writeFileSync(inHome('greet-windows.cmd'), '@echo Hello from greet.\r\n');
  const list = `greet:
  url: ${server.url}/greet-{target}
  bin: greet
  platforms: { linux: unix, macos: unix, windows: windows.cmd }
`;
  fs.writeFileSync(inHome('filestep.yml'), list);
  console.log(`\n# filestep.yml\n${list.trimEnd()}`);
  const tools = { 'tools-file': inHome('filestep.yml') };
  await step('Pin its tool for three systems', { command: 'pin', ...tools }, ['path']);
  const { programs } = await step('Install it', { command: 'setup', ...tools }, ['programs']);
  console.log('\n# Run it');
  assert.equal(spawnSync(`"${JSON.parse(programs)[0]}"`, { shell: true, stdio: 'inherit' }).status, 0);
  console.log(
    '\nTwo downloads took one request, the unpacked sources have the key of the originals, and the pinned tool runs.',
  );
} finally {
  server.close();
  fs.rmSync(home, { recursive: true, force: true });
}
