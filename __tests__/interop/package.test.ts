// Installs the package as users do. Both ways work offline, because the package has no dependencies.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { exampleSite, readProjectFile } from '../support/manual.js';
import { CLI, MACHINE_NODE, NODE_24, ROOT, run, tool } from '../support/programs.js';
import { scratch, writeFiles } from '../support/scratch.js';

const environment = (node = MACHINE_NODE) => ({
  HOME: scratch({ '.gitconfig': '[user]\nname = test\nemail = test@example.com\n' }),
  PATH: [path.dirname(node), path.dirname(MACHINE_NODE), process.env.PATH].join(path.delimiter),
  npm_config_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
});

async function packed() {
  const folder = scratch();
  await tool('npm', ['pack', '--pack-destination', folder], { cwd: ROOT, env: environment() });
  return path.join(folder, fs.readdirSync(folder)[0]);
}

async function commitAll(cwd) {
  await tool('bash', ['--norc', '-ec', 'git init -q; git add .; git commit -qm all'], { cwd, env: environment() });
}

/** A repository of the working tree, so that what is tested is the dist/ that the other tests use. */
async function gitUrl() {
  const folder = scratch();
  const names = fs.readdirSync(ROOT).filter((name) => !['.git', 'node_modules'].includes(name));
  for (const name of names) fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  await commitAll(folder);
  return `git+${pathToFileURL(folder)}`;
}

const CONSUMER = `
import { archiveCreate, cacheKey, download, FileStepError, hash, runScript, setup, size, type ErrorCode } from 'filestep';

const made: { hash: string; size: number } = await archiveCreate({ output: 'b.zip', paths: ['tools'], reproducible: true });
const digest: string = (await hash({ path: 'b.zip', algorithm: 'sha256', signal: AbortSignal.timeout(60_000), logger: console })).hash;
const { count }: { count: number } = await cacheKey({ patterns: 'tools/**' });
const { bytes } = await runScript({ script: 'file(SIZE \${FILE} bytes)', variables: { FILE: 'b.zip' } });
const code: ErrorCode | false = await size({ path: 'absent' }).then(() => false as const, (error) => error instanceof FileStepError && error.code);
console.log(made.hash === digest, String(made.size) === bytes, count, code);

export async function mistakes(): Promise<void> {
  // @ts-expect-error: path is required
  await size({});
  // @ts-expect-error: a URL is text
  await download({ url: 1 });
  // @ts-expect-error: a tool has a list of programs
  (await setup({ names: 'a' })).tools.a.programs.toUpperCase();
  // @ts-expect-error: no such option
  await size({ path: 'a', pth: 'b' });
  // @ts-expect-error: no such algorithm
  await hash({ path: 'a', algorithm: 'crc32' });
  // @ts-expect-error: a size is a number
  (await size({ path: 'a' })).size.toUpperCase();
  // @ts-expect-error: after a failure there is no size
  (await size({ path: 'a', failOnError: false })).size.toFixed();
}
`;

test.each([
  ['npm pack', packed],
  ['a git URL', gitUrl],
])('installed from %s, the CLI does the three main jobs and the library has types', async (_, source) => {
  const { localize } = await exampleSite();
  const place = { cwd: scratch({ 'package.json': '{}' }), env: environment() };
  await tool('npm', ['install', await source()], place);
  expect(fs.readdirSync(path.join(place.cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'filestep',
  ]);

  const jobs = localize(`
    npx filestep download https://example.com/tool-1.2.tar.gz --extract-to tools --strip-components 1 \\
      --expected-hash 9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08
    npx filestep archive-create a.tar.xz tools
    npx filestep archive-extract a.tar.xz --destination again
    again/tools/bin/tool
    npx filestep cache-key 'tools/**' --prefix tools`);
  expect(await tool('bash', ['--norc', '-ec', jobs], place)).toMatch(/^tool 1\.2\ntools-\w+-\w+-[\da-f]{64}$/m);

  writeFiles(place.cwd, { 'consumer.mts': CONSUMER });
  const compiler = [
    path.join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
  ];
  await tool(MACHINE_NODE, [...compiler, 'consumer.mts'], place);
  expect(await tool(MACHINE_NODE, ['consumer.mjs'], place)).toBe('true true 1 NOT_FOUND\n');
});

test('the GitLab template installs the tools, and hands outputs to a later job', async () => {
  const { localize } = await exampleSite();
  const template = readProjectFile('examples/gitlab-ci.yml').replace(/git\+https:\S+/, await packed());
  const tools = localize(readProjectFile('examples/filestep.yml')).replace(/^#.*\n/gm, '');
  const cwd = scratch({ '.gitlab-ci.yml': template, 'filestep.yml': tools, 'package-lock.json': '{}' });
  await tool(NODE_24, [CLI, 'pin'], { cwd });
  await commitAll(cwd);
  const runner = [
    path.join(ROOT, 'node_modules/.bin/gitlab-ci-local'),
    '--force-shell-executor',
    '--shell-isolation',
    '--no-color',
  ];
  const { code, stdout, stderr } = await run(NODE_24, runner, { cwd, env: environment(NODE_24) });
  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/publish.*app\.tar\.gz has \d+ bytes and was built with npm-Linux-\w+-[\da-f]{64}/);
});
