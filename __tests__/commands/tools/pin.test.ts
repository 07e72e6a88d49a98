import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { serveGitHub } from '../../support/github.js';
import { scratch } from '../../support/scratch.js';
import { sha256 } from '../../support/servers.js';
import { toolProject } from '../../support/tools.js';

const FILES = { 'a-1.10-l': 'linux', 'a-1.10-m': 'macos', 'a-2-l': 'linux 2', 'a-2-m': 'macos 2', b: 'b' };
const A =
  'a:\n  version: 1.10\n  url: URL/a-{version}-{target}\n  bin: a\n  platforms: { macos-x64: m, macos-arm64: m, linux: l }\n';
const B = 'b: { url: URL/b, bin: b }\n';

test('format 1 is written, sorted, and read', async () => {
  const gitHub = await serveGitHub({ 'acme/c': { v3: { 'c-3': 'c' } } });
  const files = { ...FILES, SUMS: `${sha256('b')}  b` };
  const list = `c: { repository: acme/c, tag: v3, asset: 'c-*', bin: c, expected-md5: 4a8a08f09d37b73795649038408b5f33 }
b: { url: 'URL/b?x=1', path: b, checksum-file: URL/SUMS, range-end: 9 }
a: { version: 1.10, url: 'URL/a-{version}-{target}', bin: a, platforms: { macos: m, linux-x64: l } }`;
  const { pin, setup, lock, url } = await toolProject(list, files, gitHub);
  expect(await pin()).toMatchObject({ changed: true });
  expect(lock().replace(/^#.*\n/, '')).toBe(`format: 1
tools:
  a:
    linux-x64:
      version: '1.10'
      url: ${url}/a-1.10-l
      sha256: ${sha256('linux')}
      size: 5
    macos:
      version: '1.10'
      url: ${url}/a-1.10-m
      sha256: ${sha256('macos')}
      size: 5
  b:
    any:
      url: ${url}/b?query-${sha256('?x=1').slice(0, 16)}
      range: 0-9
      checksum-file: ${url}/SUMS
      sha256: ${sha256('b')}
      size: 1
  c:
    any:
      repository: acme/c
      tag: v3
      asset: c-*
      expected-hash: MD5=4a8a08f09d37b73795649038408b5f33
      release:
        tag: v3
        name: c-3
        url: ${gitHub.web.url}/acme/c/releases/download/v3/c-3
      sha256: ${sha256('c')}
      size: 1
`);
  expect((await setup({ platform: 'macos' })).requested.sort()).toEqual(['a-1.10-m', 'b?x=1']);
});

test('only what has changed is fetched, once, and what is no longer listed is dropped', async () => {
  const { pin, write, lock } = await toolProject(A + B, FILES);
  expect((await pin()).requested.sort()).toEqual(['a-1.10-l', 'a-1.10-m', 'b']);
  write(B.replace('bin: b', 'bin: other') + A);
  expect(await pin()).toMatchObject({ changed: false, requested: [] });
  write(A.replace('1.10', '2') + B);
  expect(await pin({ names: 'b' })).toMatchObject({ changed: false, requested: ['b'] });
  expect((await pin()).requested.sort()).toEqual(['a-2-l', 'a-2-m']);
  write(B);
  expect(await pin()).toMatchObject({ changed: true, requested: [] });
  expect(lock()).not.toContain('a-2');
});

test('check makes no request, writes nothing, and names all that is stale', async () => {
  const { pin, write, lock, cwd } = await toolProject(A + B, FILES);
  expect(await pin({ check: true })).toMatchObject({ error: { code: 'STALE_LOCK' }, requested: [] });
  expect(fs.readdirSync(cwd)).toEqual(['filestep.yml']);
  await pin();
  expect(await pin({ check: true })).toMatchObject({ changed: false, requested: [] });
  const before = lock();
  write(A.replace('linux: l', 'linux: m, windows: l'));
  const { error, requested } = await pin({ check: true });
  expect([error.code, requested, lock()]).toEqual(['STALE_LOCK', [], before]);
  expect(error.message).toMatch(
    /linux: url was .*-l" and is now .*-m"\n.*windows: it is not in the lock\n.*b: it is no longer/,
  );
});

test('other bytes at a pinned URL fail, whatever a cache holds, and the lock stays whole', async () => {
  const files = { ...FILES };
  const { pin, setup, write, lock, environment } = await toolProject(B, files);
  environment.RUNNER_TOOL_CACHE = scratch();
  await pin();
  await setup();
  const before = lock();
  files.b = 'replaced';
  write(A + B.replace('b:', 'renamed:'));
  expect((await pin()).error.message).toMatch(/renamed: .*other bytes/);
  write(B.replace('bin: b', `expected-hash: ${sha256('b')}`));
  expect((await pin()).error.code).toBe('HASH_MISMATCH');
  write(B);
  expect([(await pin({ names: 'b' })).error.code, lock()]).toEqual(['HASH_MISMATCH', before]);
});

test('a checksum list is checked for each platform, and a web page is not pinned', async () => {
  const sha512 = (text) => createHash('sha512').update(text).digest('hex');
  const files = {
    ...FILES,
    b: '<html>Sign in</html>',
    SUMS: `${sha512('linux')} a-1.10-l\n${sha512('other')} a-1.10-m\n`,
  };
  const { pin, cwd } = await toolProject(`${A}  checksum-file: URL/SUMS\n${B}`, files);
  const { error } = await pin();
  expect(error.message).toMatch(/^cannot pin a for macos-x64, a for macos-arm64 and b\n[^]*HASH_MISMATCH[^]*HTML page/);
  expect(fs.readdirSync(cwd)).toEqual(['filestep.yml']);
});

test('no secret of a URL gets into the lock or the log, and a changed query is still noticed', async () => {
  const { pin, setup, write, lock, host, requests } = await toolProject('', FILES);
  const list = `b: { url: 'http://me:made-up-password@${host}/b?code=made-up-code&v=1', bin: b }`;
  write(list);
  const { logger } = await pin();
  expect(lock() + logger.lines.join()).not.toContain('made-up');
  expect((await setup()).requested).toEqual(['b?code=made-up-code&v=1']);
  expect(requests.at(-1).headers.authorization).toBe(`Basic ${btoa('me:made-up-password')}`);
  write(list.replace('v=1', 'v=2'));
  const { error } = await setup();
  expect([error.code, error.message.includes('made-up')]).toEqual(['STALE_LOCK', false]);
});
