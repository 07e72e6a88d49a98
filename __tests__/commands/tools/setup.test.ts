import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { action, job } from '../../support/action.js';
import { zip } from '../../support/archives.js';
import { serveGitHub } from '../../support/github.js';
import { cli, tool } from '../../support/programs.js';
import { readTree, scratch, writeFiles } from '../../support/scratch.js';
import { serve, sha256 } from '../../support/servers.js';
import { script, tarball, toolProject } from '../../support/tools.js';

const FILES = {
  bare: script('bare'),
  'packed.gz': gzipSync(script('packed')),
  'plain.zip': zip([{ name: 'plain/plain', content: script('plain') }]),
  'kit-1.9.tgz': tarball({ 'bin/kit': script('1.9'), 'share/old': 'old' }),
  'kit-1.10.tgz': tarball({ 'bin/kit': script('1.10'), 'lib/new': 'new' }),
};
const kit = (version) => `kit:\n  version: ${version}\n  url: URL/kit-{version}.tgz\n  bin: kit\n`;
const FOUR = `
bare: { url: URL/bare, bin: bare }
packed: { url: URL/packed.gz, bin: packed }
plain: { url: URL/plain.zip, bin: [plain] }
${kit('1.10')}`;

async function pinned(list, files = FILES, gitHub = undefined) {
  const project = await toolProject(list, files, gitHub);
  expect((await project.pin()).error).toBeUndefined();
  return project;
}

test('one step installs four kinds of tool, the next runs them, and later runs make no request', async () => {
  const { cwd, requests, environment } = await pinned(FOUR);
  const { step, env } = job({ cwd, env: { GITHUB_API_URL: environment.GITHUB_API_URL } });
  for (const source of ['network', 'existing', 'tool-cache']) {
    const { code, stdout, outputs, path: added, summary } = await step({ command: 'setup' });
    expect(code, stdout).toBe(0);
    const PATH = added.toReversed().join(':');
    expect(await tool('/bin/sh', ['-c', 'bare; packed; plain; kit'], { env: { PATH } })).toBe(
      'bare\npacked\nplain\n1.10\n',
    );
    const directory = path.dirname(added[0]);
    const programs = [`${directory}/bin/kit`];
    const hash = sha256(FILES['kit-1.10.tgz']);
    expect(JSON.parse(outputs.tools).kit).toEqual({ version: '1.10', directory, programs, hash, source });
    expect([JSON.parse(outputs.programs).length, summary.match(/setup <code>/g).length, requests.length]).toEqual([
      4, 4, 8,
    ]);
    expect([path.dirname(path.dirname(directory)), stdout.includes('::warning')]).toEqual([env.RUNNER_TEMP, false]);
    if (source === 'existing') fs.rmSync(path.dirname(directory), { recursive: true });
  }
});

test('the CLI runs a program with the tools that it names, and a script installs them too', async () => {
  const { cwd } = await pinned(FOUR);
  const { code, stdout } = await cli(['setup', 'kit', 'bare', '--', 'sh', '-c', 'kit; bare; exit 3'], { cwd });
  expect([code, stdout, fs.readdirSync(`${cwd}/.tools`)]).toEqual([3, '1.10\nbare\n', ['bare', 'kit']]);
  const lines = 'file(PIN CHECK)\nfile(SETUP plain DESTINATION t PROGRAMS found INSTALLED all)';
  const { outputs } = await action({ script: lines }, { cwd });
  expect([JSON.parse(outputs.found), JSON.parse(outputs.all).plain.source]).toEqual([
    [`${cwd}/t/plain/plain/plain`],
    'network',
  ]);
});

test('tools are fetched at once, and one is unpacked while another is still awaited', async () => {
  const waiting = [];
  const { url } = await serve((request, response) => {
    if (waiting.push([request.url, response]) < 3) return;
    for (const [name, held] of waiting) if (name !== '/slow') held.end(FILES.bare);
  });
  const list = ['slow', 'a', 'b'].map((name) => `${name}: { url: "${url}/${name}", bin: ${name} }\n`).join('');
  const { setup, cwd } = await toolProject(list);
  const running = setup({ requirePin: false });
  await expect
    .poll(() => fs.existsSync(`${cwd}/.tools/a/a`) && fs.existsSync(`${cwd}/.tools/b/b`), { timeout: 20_000 })
    .toBe(true);
  waiting.find(([name]) => name === '/slow')[1].end(FILES.bare);
  expect((await running).added).toEqual(['slow', 'a', 'b'].map((name) => `${cwd}/.tools/${name}`));
});

test('every tool that fails is named, the others end cleanly, and the PATH stays', async () => {
  const files = { ...FILES };
  const { setup, installed } = await pinned(FOUR, files);
  Object.assign(files, { bare: undefined, 'plain.zip': 'changed' });
  const { error, added } = await setup();
  expect([error.code, added]).toEqual(['HASH_MISMATCH', []]);
  expect(error.message).toMatch(
    /^cannot install bare and plain\n {2}bare: .*404.*HTTP_ERROR[^]*\n {2}plain: .*HASH_MISMATCH/,
  );
  expect(Object.keys(installed())).toEqual(['kit/bin/kit', 'kit/lib/new', 'packed/packed']);
});

test('a new version leaves no stale file, and keeps all that setup did not make', async () => {
  const { setup, pin, write, cwd, installed } = await pinned(kit('1.9'));
  await setup();
  const others = { 'other/file': 'mine', 'kit/bin/plug-in': 'mine', 'kit/lib/mine': 'mine', 'kit/data/a/b': 'mine' };
  writeFiles(`${cwd}/.tools`, others);
  expect((await setup()).tools.kit.source).toBe('existing');
  write(kit('1.10'));
  await pin();
  await setup();
  expect(installed()).toEqual({ ...others, 'kit/bin/kit': script('1.10'), 'kit/lib/new': 'new' });

  writeFiles(`${cwd}/.tools`, { 'kit/share/old': 'mine' });
  const before = installed();
  write(kit('1.9'));
  await pin();
  expect([(await setup()).error.code, installed()]).toEqual(['ALREADY_EXISTS', before]);
});

test('a tool whose files or layout have changed is installed again, and a failure leaves the old one', async () => {
  const { setup, write, cwd, installed } = await pinned(kit('1.9'));
  await setup();
  const sound = installed();
  for (const harm of [
    (file) => fs.writeFileSync(file, script('6.6')),
    (file) => fs.chmodSync(file, 0o644),
    fs.rmSync,
  ]) {
    harm(`${cwd}/.tools/kit/bin/kit`);
    expect([(await setup()).tools.kit.source, installed()]).toEqual(['network', sound]);
  }
  write(kit('1.9').replace('bin: kit', 'bin: absent'));
  expect([(await setup()).error.code, installed()]).toEqual(['NO_MATCH', sound]);
  write(`${kit('1.9')}  patterns: bin`);
  await setup();
  expect(installed()).toEqual({ 'kit/bin/kit': script('1.9') });
});

test.each([[{ 'kit/mine': 'x' }], [{ kit: 'x' }], [{ kit: { link: 'real' }, 'real/': '' }]])(
  '%j is in the way, which is found before any request',
  async (files) => {
    const { setup, cwd, installed } = await pinned(FOUR);
    writeFiles(`${cwd}/.tools`, files);
    expect([await setup(), installed()]).toMatchObject([{ error: { code: 'ALREADY_EXISTS' }, requested: [] }, files]);
  },
);

test('several runs at once into one destination all succeed', async () => {
  const { setup, installed } = await pinned(kit('1.9'));
  const outcomes = await Promise.all([setup(), setup(), setup()]);
  expect(outcomes.map(({ error }) => error)).toEqual([undefined, undefined, undefined]);
  expect(Object.keys(installed())).toEqual(['kit/bin/kit', 'kit/share/old']);
});

test('cancelling leaves nothing', async () => {
  const controller = new AbortController();
  const { url } = await serve(() => controller.abort());
  const { setup, cwd } = await toolProject(`a: { url: "${url}", bin: a }\nb: { url: "${url}", path: b }`);
  expect((await setup({ requirePin: false, signal: controller.signal })).error.code).toBe('ABORTED');
  expect(Object.keys(readTree(cwd))).toEqual(['filestep.yml']);
});

test('a stale lock is an error, although the old version is installed and cached', async () => {
  const { setup, write } = await pinned(kit('1.9'));
  const cacheDir = scratch();
  await setup({ cacheDir });
  write(`bare: { url: URL/bare, bin: bare }\n${kit('1.10')}`);
  for (const [options, message] of [
    [{}, /bare \(filestep.yml:1\).*not pinned.*\n.*kit \(filestep.yml:2\).*version was "1.9" and is now "1.10"/],
    [{ requirePin: false }, /^cannot install kit: filestep.lock is stale/],
  ]) {
    const error = { code: 'STALE_LOCK', message: expect.stringMatching(message) };
    expect(await setup({ cacheDir, ...options })).toMatchObject({ error, requested: [], added: [] });
  }
});

test('without a lock an entry has to pin itself, in a file or in the step', async () => {
  const { setup, url, write } = await toolProject('bare: { url: URL/bare, bin: bare }', FILES);
  expect(await setup()).toMatchObject({ error: { code: 'NOT_PINNED' }, requested: [] });
  const tools = `  bare:\n    url: ${url}/bare\n    bin: bare\n    expected-hash: ${sha256(FILES.bare)}`;
  expect((await setup({ tools })).tools.bare.source).toBe('network');
  expect((await setup({ tools: tools.replace('/bare', '/packed.gz') })).error.code).toBe('HASH_MISMATCH');
  expect((await setup({ tools, toolsFile: 'filestep.yml' })).error.code).toBe('CONFLICTING_OPTIONS');
  write(`${sha256(FILES.bare)}  bare\n`, 'ci/SUMS');
  write(
    'bare: { url: URL/bare, bin: bare, checksum-file: SUMS }\nfree: { url: URL/bare, path: a/b, require-pin: false }',
    'ci/t.yml',
  );
  expect(Object.keys((await setup({ toolsFile: 'ci/t.yml' })).tools)).toEqual(['bare', 'free']);
});

test('the most exact platform counts, and on Windows .exe is implied', async () => {
  const files = {
    ...FILES,
    'w.zip': zip(['RG.exe', 'rg', 'doc/rg.cmd', 'npm', 'npm.cmd'].map((name) => ({ name }))),
    'run.cmd': '@echo',
  };
  const { setup, cwd } = await pinned(
    `rg:
  url: URL/{target}
  bin: rg
  platforms:
    linux: bare
    linux-arm64: packed.gz
    Windows-X64: { target: w.zip, bin: [rg, npm, rg -> grep] }
    windows-x86: run.cmd
    windows: bare`,
    files,
  );
  for (const [platform, file, names] of [
    ['linux-x64', 'bare', ['rg']],
    ['Linux-ARM64', 'packed.gz', ['rg']],
    ['windows-x64', 'w.zip', ['RG.exe', 'npm.cmd', 'grep.exe']],
    ['windows-x86', 'run.cmd', ['rg.cmd']],
    ['windows-arm64', 'bare', ['rg.exe']],
  ]) {
    const programs = names.map((name) => `${cwd}/.tools/rg/${name}`);
    expect(await setup({ platform })).toMatchObject({ requested: [file], programs });
  }
  const error = {
    code: 'UNSUPPORTED',
    location: { line: 1 },
    message: expect.stringContaining('lacks the platform macos-x64'),
  };
  expect(await setup({ platform: 'macos-x64' })).toMatchObject({ error, requested: [] });
});

test('an entry saves a plain file, or unpacks into a part of its folder', async () => {
  const { setup, installed, cwd } = await pinned(`
data: { url: URL/packed.gz, path: sub/data.gz, permissions: 600 }
sdk: { url: URL/kit-1.9.tgz, extract-to: v1, add-to-path: bin, patterns-exclude: share }`);
  expect((await setup()).added).toEqual([`${cwd}/.tools/sdk/v1/bin`]);
  expect(Object.keys(installed())).toEqual(['data/sub/data.gz', 'sdk/v1/bin/kit']);
  expect(fs.statSync(`${cwd}/.tools/data/sub/data.gz`).mode & 0o777).toBe(0o600);
});

test('with a lock a public asset needs no API, and the latest release is that of the lock', async () => {
  const tags = { v1: { 'kit-1.tgz': FILES['kit-1.9.tgz'] } };
  const gitHub = await serveGitHub({ 'acme/kit': tags });
  const { setup, pin } = await pinned('kit: { repository: acme/kit, asset: "kit-*.tgz", bin: kit }', {}, gitHub);
  tags.v2 = { 'kit-2.tgz': FILES['kit-1.10.tgz'] };
  expect([(await pin()).changed, (await setup({ token: 'made-up-token' })).tools.kit.tag]).toEqual([false, 'v1']);
  expect([gitHub.api.requests.length, gitHub.web.requests.map(({ headers }) => headers.authorization)]).toEqual([
    1,
    [undefined, undefined],
  ]);
  await pin({ names: 'kit' });
  expect((await setup()).tools.kit).toMatchObject({ tag: 'v2', hash: sha256(FILES['kit-1.10.tgz']) });
});

test('a private asset is pinned and installed with the token, which no other host sees', async () => {
  const token = 'made-up-token-0123456789';
  const gitHub = await serveGitHub({ 'acme/kit': { v1: { bare: FILES.bare } } }, { token });
  const list = `${kit('1.9')}own: { repository: acme/kit, version: 1, tag: "v{version}", asset: bare, bin: own }`;
  const { setup, pin, lock, requests } = await toolProject(list, FILES, gitHub);
  await pin({ token });
  expect((await setup()).error.hint).toContain('private repository needs token');
  expect(await setup({ token })).toMatchObject({ tools: { own: { source: 'network' } }, logger: { warnings: [] } });
  const seen = [...requests, ...gitHub.web.requests, ...gitHub.storage.requests].map(({ headers }) => headers);
  expect(lock() + JSON.stringify(seen)).not.toContain(token);
});

test('the YAML parser loads for setup, and not for download', async () => {
  const { cwd, url } = await pinned(kit('1.9'));
  const loadsYaml = async (args) => {
    const coverage = scratch();
    expect((await cli(args, { cwd, env: { NODE_V8_COVERAGE: coverage } })).code).toBe(0);
    return Object.values(readTree(coverage)).some((text) => text.includes('"functionName":"parseDocument"'));
  };
  expect(await loadsYaml(['setup'])).toBe(true);
  expect(await loadsYaml(['download', `${url}/bare`, '--bin', 'bare', '--extract-to', 't'])).toBe(false);
});

test('a hint names no input that setup lacks', async () => {
  const { url } = await serve((_, response) => response.writeHead(401).end());
  const { error } = await (await toolProject(`a: { url: "${url}" }`)).setup({ requirePin: false });
  expect(error.hint).toContain('netrc');
  expect(error.hint).not.toMatch(/userpwd|httpheader/);
});
