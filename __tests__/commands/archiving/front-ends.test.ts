import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { archiveCreate, archiveExtract } from '../../../dist/index.js';
import { noise, ustar } from '../../conformance/kit.mjs';
import { job } from '../../support/action.js';
import { describeTree, numbers, sampleProject } from '../../support/archives.js';
import { CLI, cli, NODE_24, NODES, outputsOf, ROOT, run, tool } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

describe.each(NODES)('on %s with an empty PATH', (_, node) => {
  const env = { PATH: '' };

  test('the Action packs and unpacks', async () => {
    const { step, cwd } = job({ cwd: sampleProject(), env, node });
    const packed = await step({ command: 'archive-create', output: 'a.tar.zst', paths: 'pkg' });
    expect(packed.summary).toContain('a.tar.zst');
    const inputs = { input: packed.outputs.path, destination: 'out', 'strip-components': '1', 'max-size': '1 GiB' };
    const { outputs } = await step({ command: 'archive-extract', ...inputs });
    expect(describeTree(path.join(cwd, 'out'))).toEqual(describeTree(path.join(cwd, 'pkg')));
    expect(JSON.parse(outputs.paths)).toHaveLength(Number(packed.outputs.count) - 1);
  });

  test.each(['zip', '7zip', 'paxr'])(
    'the CLI reads the %s with Zstd that the other Node wrote, and finds damage',
    async (format) => {
      const cwd = sampleProject({ 'pkg/noise': noise(600_000) });
      const [, other] = NODES.find(([, program]) => program !== node) ?? NODES[0];
      await outputsOf(['archive-create', 'a', 'pkg', '--format', format, '--compression', 'zstd'], {
        cwd,
        env,
        node: other,
      });
      await outputsOf(['archive-extract', 'a', 'out'], { cwd, env, node });
      expect(describeTree(path.join(cwd, 'out/pkg'))).toEqual(describeTree(path.join(cwd, 'pkg')));
      fs.writeFileSync(path.join(cwd, 'b'), fs.readFileSync(path.join(cwd, 'a')).fill(0, 300_000, 300_010));
      expect((await cli(['archive-extract', 'b', 'out'], { cwd, env, node })).stderr).toContain('ARCHIVE_DAMAGED');
    },
  );

  test('a zstd frame may claim a window of 2 GiB', async () => {
    const frame = Buffer.concat([numbers([4, 0xfd2fb528], [1, 0], [1, 21 << 3], [3, (2 << 3) | 1]), Buffer.from('hi')]);
    const cwd = scratch({ 'a.zst': frame });
    await outputsOf(['archive-extract', 'a.zst', 'out'], { cwd, env, node });
    expect(readTree(path.join(cwd, 'out'))).toEqual({ a: 'hi' });
  });

  test('the library prints nothing and lets the process end, after success, failure and cancelling', async () => {
    const script = `
      import { archiveCreate, archiveExtract } from '${pathToFileURL(path.join(ROOT, 'dist/index.js'))}';
      import fs from 'node:fs';
      const codeOf = (call) => call.then(() => 'done', (error) => error.code);
      const codes = [await codeOf(archiveCreate({ output: 'a.txz', paths: 'small' }))];
      fs.truncateSync('a.txz', 60);
      codes.push(await codeOf(archiveExtract({ input: 'a.txz' })));
      for (const output of ['b.txz', 'b.7z', 'b.tgz']) {
        codes.push(await codeOf(archiveCreate({ output, paths: 'huge', signal: AbortSignal.timeout(150) })));
      }
      console.log(codes.join());`;
    const cwd = scratch({ small: 'text', huge: '' });
    fs.truncateSync(path.join(cwd, 'huge'), 2 ** 36);
    const { code, stdout, stderr } = await run(node, ['--input-type=module', '-e', script], { cwd, env });
    expect([code, stdout, stderr]).toEqual([0, 'done,ARCHIVE_DAMAGED,ABORTED,ABORTED,ABORTED\n', '']);
    expect(fs.readdirSync(cwd)).toEqual(['a.txz', 'huge', 'small']);
  });
});

test('reproducible zstd has the same bytes on both Nodes', async () => {
  const args = ['archive-create', 'a.tar.zst', 'pkg', '--reproducible'];
  const [one, other] = await Promise.all(NODES.map(([, node]) => outputsOf(args, { cwd: sampleProject(), node })));
  expect(one.hash).toBe(other.hash);
});

test.each(['a.gz', 'a.zip'])('workers join in on a machine with many cores, and %s stays the same', async (output) => {
  const preload = `
    require('node:os').availableParallelism = () => 8;
    process.on('worker', () => console.error('a worker started'));`;
  const cwd = scratch({ 'cores.cjs': preload, large: Buffer.alloc(8 << 20, noise(20_000)) });

  const args = ['archive-create', output, 'large', '--json'];
  const many = await run(NODE_24, ['-r', './cores.cjs', CLI, ...args], { cwd });
  expect(many.stderr).toContain('a worker started');
  expect(many.stdout).toBe((await cli([...args, '--threads', '1'], { cwd })).stdout);
});

test('a cancelled extraction leaves no part of a file', async () => {
  const cwd = scratch({ huge: '', 'out/': '' });
  fs.truncateSync(path.join(cwd, 'huge'), 2 ** 25);
  await archiveCreate({ output: 'one.gz', paths: 'huge', compressionLevel: 1, workingDirectory: cwd });
  fs.writeFileSync(path.join(cwd, 'all.gz'), Buffer.concat(Array(40).fill(fs.readFileSync(path.join(cwd, 'one.gz')))));
  const controller = new AbortController();
  const watcher = fs.watch(path.join(cwd, 'out'), () => controller.abort());
  const extracting = archiveExtract({
    input: 'all.gz',
    destination: 'out',
    workingDirectory: cwd,
    signal: controller.signal,
  });
  await expect(extracting.finally(() => watcher.close())).rejects.toMatchObject({ code: 'ABORTED' });
  expect(fs.readdirSync(path.join(cwd, 'out'))).toEqual([]);
});

test('names stay text in the log of the Action', async () => {
  const { step } = job({ cwd: scratch({ 'a.tar': ustar([{ name: 'a\n::error::forged' }]) }) });
  for (const option of ['verbose', 'list-only']) {
    const { code, stdout } = await step({ command: 'archive-extract', input: 'a.tar', [option]: 'true' });
    const heard = stdout.replace(/^::stop-commands::(.+)$[^]*?^::\1::$/gm, '');
    expect([code, stdout.includes('forged'), /^::error::forged/m.test(heard)]).toEqual([0, true, false]);
  }
});

test('a full disk is named, and leaves no part of a file', async () => {
  const cwd = scratch({ 'a.tar': ustar([{ name: 'big', content: 'x'.repeat(300_000) }]) });
  for (const args of ['archive-extract a.tar', 'archive-create b.tar a.tar']) {
    const { stderr } = await run('sh', ['-c', `ulimit -f 64; exec "$0" "$1" ${args}`, NODE_24, CLI], { cwd });
    expect([stderr, fs.readdirSync(cwd)]).toEqual([expect.stringContaining('DISK_FULL'), ['a.tar']]);
  }
});

test('a user who is not root can extract read-only directories, and do it again', async () => {
  const members = [
    { name: 'd', type: '5', mode: 0o555 },
    { name: 'd/e', type: '5', mode: 0o500 },
    { name: 'd/e/a', mode: 0o444 },
  ];
  const cwd = scratch({ 'a.tar': ustar(members) });
  fs.chmodSync(cwd, 0o777);
  // The first call loads the code, which the other user may have no right to read.
  const script = `
    import { archiveExtract } from '${pathToFileURL(path.join(ROOT, 'dist/index.js'))}';
    await archiveExtract({ input: 'a.tar', listOnly: true });
    process.umask(0o022);
    if (process.getuid() === 0) process.setuid(65534);
    for (const _ of [1, 2]) await archiveExtract({ input: 'a.tar', destination: 'out' });`;
  await tool(NODE_24, ['--input-type=module', '-e', script], { cwd });
  const modes = ['d', 'd/e', 'd/e/a'].map((name) => fs.statSync(path.join(cwd, 'out', name)).mode & 0o777);
  expect(modes).toEqual([0o555, 0o500, 0o444]);
});
