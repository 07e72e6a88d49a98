import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { archiveExtract } from '../../dist/index.js';
import { KINDS } from '../support/archives.js';
import { readTree } from '../support/scratch.js';
import { serveFiles, sha256 } from '../support/servers.js';
import { projectFile, windowsJob } from '../support/windows.js';

const TREE = { 'a.txt': 'a\r\n', 'bin/é 日本.exe': 'x'.repeat(5000), 'empty/': '' };
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const treeOf = (job, folder = '') => readTree(path.join(job.cwd, folder));

async function succeeds(running) {
  const { code, stdout, stderr } = await running;
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

/** Calls the library in one process, since each takes Wine most of a second. Gives outputs, or `{ code, message }`. */
async function calls(job, list, before = '') {
  const program = `const library = require(${JSON.stringify(projectFile('dist/index.js'))}); ${before}
    (async () => {
      const results = [];
      for (const [name, inputs] of ${JSON.stringify(list)})
        results.push(await library[name](inputs).catch(({ code, message, hint }) => ({ code, message, hint })));
      console.log(JSON.stringify(results));
    })();`;
  return JSON.parse(await succeeds(job.node(['-'], { input: program })));
}

const outcomes = (results) => results.map(({ result, code, message }) => result ?? `${code}: ${message}`);

test('every kind of archive is made and unpacked, and Linux reads it', async () => {
  const job = windowsJob(under('pkg', TREE));
  const list = KINDS.flatMap((kind, index) => [
    ['archiveCreate', { ...kind, output: `made\\${index}`, paths: ['pkg\\'] }],
    ['archiveExtract', { input: `made/${index}`, destination: `out\\${index}`, stripComponents: 1 }],
  ]);
  expect(outcomes(await calls(job, list))).toEqual(list.map(() => '0'));
  for (const [index, kind] of KINDS.entries()) {
    await archiveExtract({ input: `made/${index}`, destination: `linux/${index}`, workingDirectory: job.cwd });
    expect([treeOf(job, `out/${index}`), treeOf(job, `linux/${index}/pkg`)], JSON.stringify(kind)).toEqual([
      TREE,
      TREE,
    ]);
  }
});

test('checksums are listed with slashes, verified, and found wrong', async () => {
  const job = windowsJob(under('out', TREE));
  await succeeds(job.cli(['checksums-create', `${job.directory.toUpperCase()}\\out\\**`, '--output', 'SHA256SUMS']));
  expect(treeOf(job).SHA256SUMS).toBe(
    `${sha256(TREE['a.txt'])}  out/a.txt\n${sha256(TREE['bin/é 日本.exe'])}  out/bin/é 日本.exe\n`,
  );
  fs.writeFileSync(path.join(job.cwd, 'out/a.txt'), 'other');
  const { code, outputs } = await job.step({ command: 'checksums-verify', 'checksum-file': 'SHA256SUMS' });
  expect([code, outputs.count, outputs.failed]).toEqual([1, '2', '["out/a.txt"]']);
  expect((await job.cli(['sha256', '-'], { input: 'abc' })).stdout).toBe(`${sha256('abc')}\n`);
});

test('a long result is printed whole, and write does not drop what is piped to it', async () => {
  const job = windowsJob({ long: 'é'.repeat(100_000) });
  expect(await succeeds(job.cli(['read', 'long']))).toBe('é'.repeat(100_000));
  expect((await job.cli(['write', 'long'], { input: 'new' })).stderr).toContain('content is missing');
});

test('~ is the profile, with either slash', async () => {
  const job = windowsJob({ a: 'a' });
  await succeeds(job.step({ command: 'copy', paths: 'a', destination: '~\\bin' }));
  await succeeds(job.cli(['write', '~/b', 'b']));
  expect([readTree(job.profile), treeOf(job)]).toEqual([{ 'bin/a': 'a', b: 'b' }, { a: 'a' }]);
});

test("Git Bash's spelling of a drive is pointed out", async () => {
  expect((await windowsJob().cli(['size', '/c/node.exe'])).stderr).toContain('For the drive, write c:/.');
});

test('a backslash in an exclusion is a slash, however the path is spelled', async () => {
  const job = windowsJob({ 'src/a.c': 'a', 'src/o.obj': 'o', 'src/k.pdb': 'k' });
  const results = await calls(job, [
    [
      'archiveCreate',
      { output: 'a.zip', paths: [`${job.directory.toLowerCase()}\\src`], patternsExclude: 'src\\k.pdb' },
    ],
    ['archiveExtract', { input: 'a.zip', destination: 'x', patternsExclude: 'src\\o.obj' }],
    ['copy', { paths: 'src', destination: 'c', rules: 'PATTERN src\\k.pdb EXCLUDE' }],
  ]);
  expect([outcomes(results), treeOf(job, 'x'), treeOf(job, 'c')]).toEqual([
    ['0', '0', '0'],
    { 'src/a.c': 'a' },
    { 'src/a.c': 'a', 'src/o.obj': 'o' },
  ]);
});

test('copy keeps times, copy-file gives the time of now, and read-only trees are removed', async () => {
  const job = windowsJob(under('src', TREE));
  const [source, timeOf] = [path.join(job.cwd, 'src/a.txt'), (name) => fs.statSync(path.join(job.cwd, name)).mtimeMs];
  fs.utimesSync(source, 1e9, 1e9);
  fs.chmodSync(source, 0o444);
  const results = await calls(job, [
    ['copy', { paths: 'src\\', destination: 'out' }],
    ['copyFile', { source: 'src\\a.txt', destination: 'now.txt' }],
    ['removeRecurse', { paths: 'SRC' }],
    ['removeRecurse', { paths: job.directory.toUpperCase() }],
  ]);
  expect(outcomes(results)).toEqual(['0', '0', '0', expect.stringMatching(/^PROTECTED_PATH.*working directory/)]);
  expect(treeOf(job)).toEqual({ ...under('out', TREE), 'now.txt': TREE['a.txt'] });
  expect([timeOf('out/a.txt'), timeOf('now.txt') > 1.5e12]).toEqual([1e12, true]);
});

test('read-only targets are replaced, and the root of the drive can be written to', async () => {
  const { url } = await serveFiles({ f: 'new' });
  const job = windowsJob({ d: 'old', a: 'old', c: 'old', r: 'old', moved: 'new' });
  for (const name of 'dacr') fs.chmodSync(path.join(job.cwd, name), 0o444);
  const atRoot = `\\${path.basename(path.dirname(job.cwd))}.txt`;
  const results = await calls(job, [
    ['download', { url: `${url}/f`, path: 'd' }],
    ['archiveCreate', { output: 'a', paths: 'd', format: 'raw' }],
    ['configure', { output: 'c', content: 'new' }],
    ['rename', { source: 'moved', destination: 'r' }],
    ['download', { url: `${url}/f`, path: atRoot }],
    ['rename', { source: `C:${atRoot}`, destination: 'root' }],
  ]);
  expect([outcomes(results), treeOf(job)]).toEqual([
    Array(6).fill('0'),
    { d: 'new', a: 'new', c: 'new', r: 'new', root: 'new' },
  ]);
});

test('NUL discards, and failures name their cause', async () => {
  const { url } = await serveFiles({ f: 'new' });
  const job = windowsJob({ 'folder/': '', open: 'old', other: 'new' });
  const results = await calls(
    job,
    [
      ['download', { url: `${url}/f`, path: 'NUL' }],
      ['write', { path: 'NUL', content: 'x' }],
      ['write', { path: 'folder', content: 'x' }],
      ['rename', { source: 'other', destination: 'open' }],
      ['archiveCreate', { output: 'nul', paths: 'other' }],
    ],
    "require('fs').openSync('open', 'r');",
  );
  expect(outcomes(results)).toEqual([
    '0',
    '0',
    expect.stringMatching(/^IS_DIRECTORY/),
    expect.stringMatching(/another program has one of them open/),
    expect.stringMatching(/device/),
  ]);
  expect(treeOf(job)).toEqual({ 'folder/': '', open: 'old', other: 'new' });
});

test('a lock excludes another process, and a batch file can run under it', async () => {
  const job = windowsJob({ 'my tools/x.cmd': '@echo got [%~1]\r\n@exit /b 3\r\n' });
  const batch = await job.cli(['lock', 'a.lock', '--', 'my tools\\x', 'a & b']);
  expect([batch.code, batch.stdout.trim()], batch.stderr).toEqual([3, expect.stringMatching(/^got \[a/)]);
  expect((await job.cli(['lock', 'a.lock', '--', 'my tools\\x.cmd', '%PATH%'])).stderr).toContain('percent sign');

  const wait = "console.log('holding'); setInterval(() => require('fs').existsSync('go') && process.exit(), 50)";
  const holder = job.cli(['lock', 'a.lock', '--', 'C:\\node.exe', '-e', wait]);
  while (!holder.printed().includes('holding') && holder.child.exitCode === null) await sleep(50);
  expect((await job.cli(['lock', 'a.lock', '--timeout', '0'])).stderr).toContain('TIMEOUT');
  fs.writeFileSync(path.join(job.cwd, 'go'), '');
  await succeeds(holder);
  await succeeds(job.cli(['lock', 'a.lock', '--timeout', '0']));
});

test("a job's lock lasts until its post step", async () => {
  const job = windowsJob();
  const step = await job.step({ command: 'lock', path: 'a.lock' });
  expect((await job.cli(['lock', 'a.lock', '--timeout', '0'])).stderr, step.stdout).toContain('TIMEOUT');
  await succeeds(step.post());
  await succeeds(job.cli(['lock', 'a.lock', '--timeout', '0']));
});

test('a script runs, and is told that a locked folder is copied without its cmake.lock', async () => {
  const job = windowsJob({ 'src/a.c': 'abc' });
  const script = (rule) =>
    `file(LOCK src DIRECTORY)\r\nfile(COPY src DESTINATION out ${rule})\r\nfile(GLOB_RECURSE found RELATIVE \${CMAKE_SOURCE_DIR} out/*.C)\r\nfile(TO_NATIVE_PATH a/b native)`;
  expect((await job.step({ script: script('') })).outputs.result).toMatch(/in use[^]*cmake\.lock.*Leave it out/);
  const { outputs } = await job.step({ script: script('PATTERN cmake.lock EXCLUDE') });
  expect(outputs).toEqual({ found: '["out/src/a.c"]', native: 'a\\b', result: '0' });
});
