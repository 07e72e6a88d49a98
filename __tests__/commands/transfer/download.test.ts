import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { noise } from '../../conformance/kit.mjs';
import { action, job } from '../../support/action.js';
import { CLI, cli, NODE_24, NODES, run } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';
import { sendFile, serve, serveFiles, sha256 } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const TOOL = 'the tool';
const digest = (algorithm, encoding = 'hex') => createHash(algorithm).update(TOOL).digest(encoding);

describe.each(NODES)('on %s', (_, node) => {
  test('the Action saves a file, sets every output and prints the line that pins it', async () => {
    const body = noise(5_000_000);
    const { url } = await serveFiles({ 'a.bin': body });
    const { cwd, step } = job({ node });
    const { code, outputs, stdout, summary } = await step({ command: 'download', url: `${url}/a.bin`, path: 'é d/a' });
    expect(code).toBe(0);
    expect(outputs).toEqual({
      path: path.join(cwd, 'é d/a'),
      hash: sha256(body),
      size: '5000000',
      source: 'network',
      'cache-hit': 'false',
      status: '0',
      log: expect.stringContaining('< HTTP/1.1 200 OK'),
      result: '0',
    });
    expect(sha256(fs.readFileSync(outputs.path))).toBe(sha256(body));
    expect(stdout).toContain(`\n  expected-hash: SHA256=${sha256(body)}\n`);
    expect(summary).toContain(sha256(body));
  });

  test('the CLI prints only the path', async () => {
    const { url } = await serveFiles({ tool: TOOL });
    const cwd = scratch();
    const args = ['download', `${url}/tool`, 'out', '--expected-hash', sha256(TOOL), '--cache-dir', 'store'];
    expect(await cli(args, { cwd, node })).toMatchObject({ code: 0, stdout: `${path.join(cwd, 'out')}\n` });
  });

  test('cancelling leaves the old file and nothing else', async () => {
    const cwd = scratch({ out: 'old' });
    const { url } = await serve((request, response) => {
      sendFile(request, response, TOOL, { cutAt: 3, then: 'stall' });
      running.child.kill('SIGINT');
    });
    const running = action({ command: 'download', url, path: 'out' }, { cwd, node });
    expect((await running).stdout).toContain('ABORTED');
    expect(readTree(cwd)).toEqual({ out: 'old' });
  });
});

test.each([
  [`SHA256=${digest('sha256')}`, 'sha256'],
  [`sha256:${digest('sha256').toUpperCase()}`, 'sha256'],
  [` Sha-512 = ${digest('sha512')}\n`, 'sha512'],
  [`SHA3_256=${digest('sha3-256')}`, 'sha3-256'],
  [`sha3-384-${digest('sha3-384', 'base64')}`, 'sha3-384'],
  [`SHA384-${digest('sha384', 'base64')}`, 'sha384'],
  [`sha256-${digest('sha256', 'base64url')}`, 'sha256'],
  ...['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'].map((name) => [digest(name), name]),
])('expected-hash takes %s', async (expectedHash, algorithm) => {
  const { url } = await serveFiles({ tool: TOOL, other: 'other' });
  expect(await get(`${url}/tool`, { expectedHash })).toMatchObject({ text: TOOL, hash: digest(algorithm) });
  expect((await get(`${url}/other`, { expectedHash })).error.code).toBe('HASH_MISMATCH');
});

test.each([
  [{ expectedHash: `SHA256=${digest('sha1')}` }, /SHA256 has 64 hexadecimal digits, and this value has 40/],
  [{ expectedHash: 'CRC32=00' }, /The algorithms are MD5/],
  [{ expectedHash: '' }, /expected a digest/],
  [{ expectedMd5: digest('sha1') }, /32 hexadecimal digits/],
  [{ expectedMd5: digest('md5'), expectedHash: digest('md5') }, /set together/],
  [{ expectedMd5: digest('md5'), path: undefined }, /not saved/],
  [{ addToPath: 'bin' }, /add-to-path needs extract-to/],
  [{ stripComponents: 1 }, /strip-components needs extract-to/],
  [{ rangeStart: 5, rangeEnd: 4 }, /before/],
  [{ httpheader: 'Range: bytes=-5' }, /range-start/],
  [{ httpheader: 'X-A: 1\r\nX-B: 2' }, /line break/],
  [{ httpheader: 'no colon' }, /Name: value/],
])('%j is wrong usage, and nothing is requested', async (options, message) => {
  const { url, requests } = await serveFiles({ '': TOOL });
  const { error, cwd } = await get(url, { ...options, failOnError: false });
  expect(error.isUsage).toBe(true);
  expect(`${error.message} ${error.hint}`).toMatch(message);
  expect([requests, readTree(cwd)]).toEqual([[], {}]);
});

test('a failure leaves the old file, and no new file or directory', async () => {
  const { url } = await serve((request, response) => {
    if (request.url === '/short') sendFile(request, response, TOOL, { cutAt: 3 });
    else if (request.url === '/page') response.writeHead(200, { 'content-type': 'text/html' }).end('<html>');
    else response.writeHead(Number(request.url.slice(1))).end();
  });
  const page = `expected ${sha256(TOOL)}\n  received ${sha256('<html>')} (6 bytes of text/html: a login or error page?)`;
  for (const [name, code, status, message] of [
    ['404', 'HTTP_ERROR', 22, 'HTTP 404 Not Found'],
    ['304', 'HTTP_ERROR', 22, 'HTTP 304'],
    ['302', 'REDIRECT_ERROR', 22, 'no Location'],
    ['short', 'NETWORK_ERROR', 18, 'cut short at 3 of 8 bytes'],
    ['page', 'HASH_MISMATCH', 1, page],
  ]) {
    for (const target of ['out', 'new/folder/out']) {
      const options = {
        files: { out: 'old' },
        path: target,
        retries: 0,
        expectedHash: sha256(TOOL),
        cacheDir: 'store',
      };
      const outcome = await get(`${url}/${name}`, options);
      expect(outcome).toMatchObject({ status, error: { code, message: expect.stringContaining(message) } });
      expect(outcome.error.hint?.includes('out was left as it was') ?? false).toBe(target === 'out');
      expect(readTree(outcome.cwd)).toEqual({ out: 'old' });
    }
  }
});

test('a failed step sets status, log and result, and fails unless told not to', async () => {
  const { url } = await serveFiles({});
  for (const fails of [true, false]) {
    const { code, outputs } = await action({ command: 'download', url, path: 'out', 'fail-on-error': fails });
    expect(code).toBe(Number(fails));
    expect(outputs).toMatchObject({
      status: '22',
      log: expect.stringContaining('404'),
      result: expect.stringContaining('HTTP_ERROR'),
    });
  }
});

test('a target that cannot be written is reported before any request', async () => {
  const { url, requests } = await serveFiles({ '': TOOL });
  expect(await get(url, { files: { 'out/': '' } })).toMatchObject({ status: 23, error: { code: 'IS_DIRECTORY' } });
  expect((await get(url, { files: { a: '' }, path: 'a/out' })).error.code).toBe('NOT_DIRECTORY');
  expect(requests).toEqual([]);
});

test('a full disk is named, and neither retried nor blamed on a mirror', async () => {
  const { url, requests } = await serveFiles({ '': noise(300_000) });
  const cwd = scratch({ out: 'old' });
  const args = [NODE_24, CLI, 'download', '--url', url, '--url', url, 'out'];
  const { stderr } = await run('sh', ['-c', 'ulimit -f 100 && exec "$@"', 'sh', ...args], { cwd });
  expect(stderr).toContain(`cannot write "${cwd}/out": the file is larger than the system allows (DISK_FULL)`);
  expect([requests.length, readTree(cwd)]).toEqual([1, { out: 'old' }]);
});

test('the new file keeps the mode of the old one, and a link to it stays', async () => {
  const { url } = await serveFiles({ '': TOOL });
  const workingDirectory = scratch({ real: 'old', out: { link: 'real' } });
  fs.chmodSync(path.join(workingDirectory, 'real'), 0o750);
  await get(url, { workingDirectory });
  expect(readTree(workingDirectory)).toEqual({ real: TOOL, out: { link: 'real' } });
  expect(fs.statSync(path.join(workingDirectory, 'real')).mode & 0o777).toBe(0o750);
});

test.each([undefined, '/dev/null'])('with the path %s, the file is hashed and not kept', async (target) => {
  const { url } = await serveFiles({ '': TOOL });
  const outcome = await get(url, { path: target });
  expect(outcome).toMatchObject({ path: undefined, hash: sha256(TOOL), size: 8, status: 0 });
  expect(readTree(outcome.cwd)).toEqual({});
});

test('bytes are hashed and stored as they were sent', async () => {
  const packed = gzipSync(TOOL);
  const { url, requests } = await serve((_, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(packed),
  );
  expect((await get(url, { expectedHash: sha256(packed) })).saved).toEqual(packed);
  expect((await get(url, { expectedHash: sha256(TOOL) })).error.message).toContain('Content-Encoding gzip');
  expect(requests[0].headers['accept-encoding']).toBeUndefined();
});

test('file URLs', async () => {
  const source = scratch({ 'é 100%#.txt': 'abcdef', empty: '' });
  const urlOf = (name) => pathToFileURL(path.join(source, name)).href;
  expect((await get(urlOf('é 100%#.txt'), { rangeStart: 1, rangeEnd: 3 })).text).toBe('bcd');
  expect((await get(urlOf('empty'))).text).toBe('');
  expect(await get(urlOf('absent'))).toMatchObject({ status: 37, error: { code: 'NOT_FOUND' } });
  expect(await get(urlOf(''))).toMatchObject({ status: 37, error: { code: 'IS_DIRECTORY' } });
  expect(await get('file://relative/name')).toMatchObject({ status: 3, error: { code: 'INVALID_URL' } });
});

test.each([
  ['tool.zip', 3],
  ['http://', 3],
  ['file:///a\nb', 3],
  ['gopher://127.0.0.1/a', 1],
])('the URL %j is refused', async (url, status) => {
  expect(await get(url)).toMatchObject({ status, error: { code: 'INVALID_URL' } });
});

test('progress takes a few lines, and none for a short transfer unless asked', async () => {
  const { url } = await serveFiles({ '': noise(8_000_000) });
  const linesOf = async (options) => (await get(url, options)).logger.lines.filter((line) => /\d% of/.test(line));
  const lines = await linesOf({ showProgress: true });
  expect(lines.at(-1)).toContain('100% of 7.6 MiB');
  expect(lines.length).toBeLessThan(10);
  expect(await linesOf({ rangeEnd: 10 })).toEqual([]);
});

test('a script has mirrors, more variables, and no retries unless it asks', async () => {
  const { url, requests } = await serve((request, response) => response.writeHead(request.url.slice(1)).end(TOOL));
  const { outputs } = await action({
    script: `file(DOWNLOAD ${url}/503 a MIRRORS ${url}/404 ${url}/200 HASH hash SIZE size SOURCE source STATUS good)
      file(DOWNLOAD ${url}/500 b RETRIES 1 STATUS bad)`,
  });
  expect(requests.map((request) => request.url)).toEqual(['/503', '/404', '/200', '/500', '/500']);
  expect(outputs).toMatchObject({ hash: sha256(TOOL), size: '8', source: 'network' });
  expect([outputs.good, outputs.bad].map((status) => JSON.parse(status)[0])).toEqual(['0', '22']);
});

test('in a script, a failure without STATUS stops it', async () => {
  const { url } = await serveFiles({});
  const cwd = scratch();
  expect((await action({ script: `file(DOWNLOAD ${url} a)\nfile(WRITE later "")` }, { cwd })).code).toBe(1);
  expect(readTree(cwd)).toEqual({});
});
