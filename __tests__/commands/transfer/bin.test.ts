import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { archiveExtract, download } from '../../../dist/index.js';
import { action } from '../../support/action.js';
import { zip } from '../../support/archives.js';
import { cli, tool } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';
import { serveFiles, sha256 } from '../../support/servers.js';
import { script, tarball } from '../../support/tools.js';
import { get } from '../../support/transfers.js';

const JQ = script('jq');
const modeOf = (file) => fs.statSync(file).mode & 0o777;

async function install(name, content, options) {
  const { url } = await serveFiles({ [name]: content });
  const outcome = await get(`${url}/${name}`, { path: undefined, extractTo: 't', ...options });
  const found = outcome.programs?.map((file) => path.relative(path.join(outcome.cwd, 't'), file));
  return { ...outcome, found, text: outcome.error && `${outcome.error.message}\n${outcome.error.hint}` };
}

test.each([
  ['a bare program', 'jq-linux', JQ],
  ['a compressed one', 'jq-linux.gz', gzipSync(JQ)],
  ['one that ends in a zip', 'jq', Buffer.concat([Buffer.from(`${JQ}exit\n`), zip([{ name: 'jq', content: 'x' }])])],
  ['a zip without modes', 'jq.zip', zip([{ name: 'jq', content: JQ }])],
])('%s gets its name and runs', async (_, name, content) => {
  const { cwd, programs } = await install(name, content, { bin: 'jq' });
  expect([programs, fs.readdirSync(path.join(cwd, 't'))]).toEqual([[path.join(cwd, 't/jq')], ['jq']]);
  expect(await tool(programs[0], [])).toBe('jq\n');
});

test('a change to an installed program does not reach the tool cache', async () => {
  const options = { bin: 'jq', expectedHash: sha256(JQ), cacheDir: scratch() };
  await install('jq', JQ, options);
  fs.appendFileSync((await install('jq', JQ, options)).programs[0], 'changed');
  expect(await install('jq', JQ, options)).toMatchObject({ source: 'tool-cache', logger: { warnings: [] } });
});

const KIT = tarball({
  'kit/bin/rg': script('rg'),
  'kit/complete/rg': 'completions',
  'kit/bin/cc': { link: '../libexec/cc' },
  'kit/libexec/cc': script('cc'),
  'kit/bin/fmt-1.2': script('fmt'),
  'kit/bin/twin': script('one'),
  'kit/sbin/twin': script('two'),
});

test.each([
  ['rg', 'kit/bin/rg', 'rg'],
  ['cc', 'kit/bin/cc', 'cc'],
  ['fmt-*', 'kit/bin/fmt-1.2', 'fmt'],
  ['fmt-* -> fmt', 'kit/bin/fmt', 'fmt'],
  ['bin/cc -> gcc', 'kit/bin/gcc', 'cc'],
  ['*/sbin/twin', 'kit/sbin/twin', 'two'],
  ['sbin/twin', 'kit/sbin/twin', 'two'],
])('in an archive, %j is %s', async (bin, file, printed) => {
  const { found, programs } = await install('kit.tgz', KIT, { bin });
  expect([found, await tool(programs[0], [])]).toEqual([[file], `${printed}\n`]);
});

test.each([
  ['kit.tgz', KIT, 'twin', 'AMBIGUOUS_MATCH', /"kit\/bin\/twin" and "kit\/sbin\/twin"/],
  ['kit.tgz', KIT, 'twins', 'NO_MATCH', /Its programs are "kit\/bin\/rg".*Should bin be "twin"/],
  ['kit.tgz', KIT, './bin/rg', 'NO_MATCH', /no file/],
  ['kit.tgz', KIT, 'rg -> twin', 'ALREADY_EXISTS', /another "kit\/bin\/twin"/],
  ['kit.tgz', KIT, 'rg -> ../rg', 'INVALID_OPTION', /without a folder/],
  ['jq', JQ, ['a', 'b'], 'NOT_ARCHIVE', /the one name/],
  ['jq.gz', gzipSync(JQ), 'j*', 'NOT_ARCHIVE', /the one name/],
  ['jq', JQ, [], 'NOT_ARCHIVE', /set bin/],
  ['jq.tar.gz', JQ, 'jq', 'NOT_ARCHIVE', /jq.tar.gz/],
  ['jq.dmg', JQ, 'jq', 'NOT_ARCHIVE', /jq.dmg/],
  ['jq', '', 'jq', 'NOT_ARCHIVE', /empty/],
  ['jq', '<!DOCTYPE html><title>Sign in</title>', 'jq', 'NOT_ARCHIVE', /HTML page/],
  ['jq.gz', gzipSync('<html>Sign in</html>'), 'jq', 'NOT_ARCHIVE', /HTML page/],
])('%s is refused, case %#', async (name, content, bin, code, message) => {
  const { error, text, cwd } = await install(name, content, { bin, expectedHash: sha256(content) });
  expect([error?.code, text]).toEqual([code, expect.stringMatching(message)]);
  expect(fs.existsSync(path.join(cwd, 't/jq'))).toBe(false);
});

test('only what was unpacked is a program: no older file, and nothing behind a link to outside', async () => {
  const files = { 't/old': JQ, private: JQ };
  for (const bin of ['old', 'out']) {
    const { error, cwd } = await install('a.tgz', tarball({ out: { link: '../private' } }), { bin, files });
    expect([error.code, modeOf(path.join(cwd, 'private')) & 0o111]).toEqual([
      expect.stringMatching(/NO_MATCH|UNSAFE/),
      0,
    ]);
  }
});

test('patterns choose what is unpacked', async () => {
  const { cwd } = await install('kit.tgz', KIT, { patterns: '*/bin', patternsExclude: ['*/cc', '*-*', '*/twin'] });
  expect(readTree(cwd)).toEqual({ 't/kit/bin/rg': script('rg') });
  for (const options of [{ patterns: 'absent' }, { stripComponents: 9 }])
    expect((await install('kit.tgz', KIT, options)).text).not.toContain('list-only');
});

test('on a runner bin needs no extract-to, in a step and in a script', async () => {
  const { url } = await serveFiles({ jq: JQ });
  const step = await action({ command: 'download', url: `${url}/jq`, bin: 'jq' });
  const [program] = JSON.parse(step.outputs.programs);
  expect([step.path, await tool(program, [])]).toEqual([[path.dirname(program)], 'jq\n']);
  expect(program).toMatch(/\/temp\/[^/]+\/jq$/);
  const { outputs, path: added } = await action({ script: `file(DOWNLOAD ${url}/jq BIN jq PROGRAMS found)` });
  expect(JSON.parse(outputs.found)).toEqual([path.join(added[0], 'jq')]);
  expect((await get(url, { bin: 'jq' })).error.message).toBe('bin needs extract-to');
});

test('archive-extract puts programs and directories on the PATH', async () => {
  const cwd = scratch({ 'kit.tgz': KIT });
  const inputs = { input: 'kit.tgz', destination: 't', bin: ['rg', 'cc'] };
  const step = await action({ command: 'archive-extract', ...inputs, 'add-to-path': 'kit/sbin' }, { cwd });
  expect(step.path).toEqual([`${cwd}/t/kit/sbin`, `${cwd}/t/kit/bin`]);
  expect(JSON.parse(step.outputs.programs)).toEqual([`${cwd}/t/kit/bin/rg`, `${cwd}/t/kit/bin/cc`]);
  await expect(archiveExtract({ ...inputs, listOnly: true })).rejects.toMatchObject({ code: 'CONFLICTING_OPTIONS' });
});

test('permissions is the mode of a new file, and of one that is kept', async () => {
  const { url } = await serveFiles({ '': JQ });
  const { cwd, path: file } = await get(url, { permissions: '750' });
  expect(modeOf(file)).toBe(0o750);
  const again = await get(url, { permissions: '600', expectedHash: sha256(JQ), workingDirectory: cwd });
  expect([again.source, modeOf(file)]).toEqual(['existing', 0o600]);
  expect((await get(url, { permissions: '755', path: undefined })).error.message).toBe('permissions needs path');
});

test('require-pin fails before any request, also from the environment', async () => {
  const { url, requests } = await serveFiles({ '': JQ });
  const environment = { FILESTEP_REQUIRE_PIN: '1' };
  for (const options of [{ requirePin: true }, { environment }])
    expect((await get(url, options)).error.code).toBe('NOT_PINNED');
  expect(requests).toEqual([]);
  expect((await get(url, { environment, requirePin: false })).text).toBe(JQ);
  expect((await download({ url, environment, path: `${scratch()}/a`, expectedHash: sha256(JQ) })).size).toBe(JQ.length);
});

test('the CLI prints a file to "-" only once it is verified', async () => {
  const { url } = await serveFiles({ '': KIT });
  const cwd = scratch();
  const print = (hash) => cli(['download', url, '-', '--expected-hash', hash], { cwd, env: { TMPDIR: cwd } });
  expect(await print(sha256(KIT))).toMatchObject({ code: 0, bytes: KIT });
  expect(await print(sha256(JQ))).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('HASH_MISMATCH'),
  });
  expect(readTree(cwd)).toEqual({});
});

test('a pin that is set but empty is warned of', async () => {
  const { url } = await serveFiles({ '': JQ });
  const { stdout } = await action({ command: 'download', url, path: 'a', 'expected-hash': '' });
  expect(stdout.match(/::warning::.*/g)).toEqual([
    expect.stringMatching(/expected-hash is set but empty.*not verified/),
  ]);
});
