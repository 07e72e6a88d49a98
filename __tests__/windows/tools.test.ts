import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { archiveCreate } from '../../dist/index.js';
import { zip } from '../support/archives.js';
import { readTree, scratch } from '../support/scratch.js';
import { toolProject } from '../support/tools.js';
import { NODE_EXE, windowsJob } from '../support/windows.js';

const entry = (name, version, target) =>
  `${name}:\n  version: ${version}\n  url: URL/{target}\n  bin: ${name}\n  platforms: { windows-x64: '${target}' }\n`;

test('tools that were pinned on Linux are installed, run, kept and updated on Windows', async () => {
  // A real program of Windows' form, small enough to pack quickly.
  const program = fs.readFileSync(path.join(NODE_EXE, '../windows/system32/hostname.exe'));
  const site = scratch({ 'kit-1/bin/kit.exe': program, 'kit-1/share/old': '', 'kit-2/bin/kit.cmd': '@echo kit 2\r\n' });
  const packed = async (name) =>
    fs.readFileSync((await archiveCreate({ output: `${name}.tar.xz`, paths: name, workingDirectory: site })).path);
  const files = {
    'bare-win64': program,
    'packed.gz': gzipSync(program),
    'plain.zip': zip([{ name: 'x/plain.cmd', content: '@echo plain\r\n' }, { name: 'x/plain' }]),
    'kit-1.tar.xz': await packed('kit-1'),
    'kit-2.tar.xz': await packed('kit-2'),
  };
  const others = entry('bare', 1, 'bare-win64') + entry('packed', 1, 'packed.gz') + entry('plain', 1, 'plain.zip');
  const project = await toolProject(others + entry('kit', 1, 'kit-{version}.tar.xz'), files);
  await project.pin();
  const job = windowsJob(readTree(project.cwd), { GITHUB_API_URL: project.environment.GITHUB_API_URL });

  for (const source of ['network', 'existing']) {
    const { code, stdout, outputs } = await job.step({ command: 'setup', destination: 'my tools' });
    expect(code, stdout).toBe(0);
    const names = ['bare\\bare.exe', 'packed\\packed.exe', 'plain\\x\\plain.cmd', 'kit\\kit-1\\bin\\kit.exe'];
    expect(JSON.parse(outputs.programs)).toEqual(names.map((name) => `${job.directory}\\my tools\\${name}`));
    expect([JSON.parse(outputs.tools).kit.source, project.requests.length]).toEqual([source, 8]);
  }
  const host = (await job.run('hostname', [])).stdout.trim();
  const { stdout } = await job.run('cmd', ['/c', 'bare && packed && kit && plain']);
  expect(stdout.trim().split(/\s+/)).toEqual([host, host, host, 'plain']);

  project.write(others + entry('kit', 2, 'kit-{version}.tar.xz'));
  fs.copyFileSync(path.join(project.cwd, 'filestep.yml'), path.join(job.cwd, 'filestep.yml'));
  expect((await job.cli(['pin'])).code).toBe(0);
  await project.pin();
  expect(fs.readFileSync(path.join(job.cwd, 'filestep.lock'), 'utf8')).toBe(project.lock());
  const updated = await job.cli(['setup', 'kit', '--destination', 'my tools', '--', 'kit']);
  expect([updated.code, updated.stdout.trim()], updated.stderr).toEqual([0, 'kit 2']);
  expect(fs.readdirSync(path.join(job.cwd, 'my tools/kit'))).toEqual(['.filestep-receipt.json', 'kit-2']);
});

test('large tools are unpacked side by side', async () => {
  const names = ['one', 'two', 'three'];
  const archiveOf = (name) => zip([{ name: `${name}.cmd`, content: name.repeat(2e6), method: 0 }]);
  const files = Object.fromEntries(names.map((name) => [`${name}.zip`, archiveOf(name)]));
  const project = await toolProject(names.map((name) => entry(name, 1, `${name}.zip`)).join(''), files);
  await project.pin();
  const job = windowsJob(readTree(project.cwd));
  const { code, stderr } = await job.cli(['setup', '--destination', 'tools']);
  expect(code, stderr).toBe(0);
  const contentOf = (name) => fs.readFileSync(path.join(job.cwd, 'tools', name, `${name}.cmd`), 'utf8');
  expect(names.filter((name) => contentOf(name) === name.repeat(2e6))).toEqual(names);
});
