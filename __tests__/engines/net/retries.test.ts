import { expect, test } from 'vitest';
import { retryAfterMs } from '../../../src/engines/net/http-status.js';
import { backoffMs } from '../../../src/engines/net/transfer.js';
import { prose } from '../../conformance/kit.mjs';
import { readTree } from '../../support/scratch.js';
import { freePort, sendFile, serve, serveFiles, serveRaw, sha256 } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const OLD = prose(2000);
const NEW = OLD.toUpperCase();
const LONG_AGO = 'Mon, 01 Jan 2024 00:00:00 GMT';
const rangesOf = (requests) => requests.map(({ headers }) => [headers.range, headers['if-range']]);

/** Cuts the first response after 1,000 bytes of OLD, and then serves `content`. */
function cutOnce(first, content = OLD, later = first) {
  return serve((request, response, number) =>
    number === 1
      ? sendFile(request, response, OLD, { ...first, cutAt: 1000 })
      : sendFile(request, response, content, later),
  );
}

test('408, 429 and 5xx are tried four times, and other errors once', async () => {
  const { url, requests } = await serve((request, response) => response.writeHead(request.url.slice(1)).end());
  const tries = { 408: 4, 429: 4, 500: 4, 502: 4, 503: 4, 400: 1, 401: 1, 404: 1 };
  const outcomes = await Promise.all(Object.keys(tries).map((code) => get(`${url}/${code}`)));
  for (const [code, count] of Object.entries(tries)) {
    expect(requests.filter((request) => request.url === `/${code}`)).toHaveLength(count);
  }
  expect(outcomes.at(-1).error.message).toBe(`cannot download ${url}/503: HTTP 503 Service Unavailable, after 4 tries`);
});

test('the wait doubles up to a limit, and Retry-After is read in both forms', () => {
  expect([1, 2, 3, 20].map((tries) => backoffMs(tries, 0))).toEqual([500, 1000, 2000, 30_000]);
  expect(backoffMs(1, 1)).toBe(625);
  const waitFor = (value) => retryAfterMs({ headers: { 'retry-after': value, date: LONG_AGO } });
  expect(['7', 'Mon, 01 Jan 2024 00:00:09 GMT', 'soon', undefined].map(waitFor)).toEqual([
    7000,
    9000,
    undefined,
    undefined,
  ]);
});

test('Retry-After is obeyed, unless it is beyond the timeout or five minutes', async () => {
  const { url } = await serve((request, response, number) =>
    number === 2 ? response.end('done') : response.writeHead(429, { 'retry-after': request.url.slice(1) }).end(),
  );
  const { text, logger } = await get(`${url}/1`);
  expect([text, logger.lines.filter((line) => line.startsWith('Retry 1 of 3 in 1.0 s')).length]).toEqual(['done', 1]);
  expect((await get(`${url}/3600`)).error.message).toContain('the server asks for a wait of 3600 s');
  expect((await get(`${url}/200`, { timeout: 100 })).error.message).toContain('leaves no time');
});

test('a wait can be cancelled', async () => {
  const { url } = await serve((_, response) => response.writeHead(503, { 'retry-after': 250 }).end());
  const controller = new AbortController();
  const { error, cwd } = await get(url, { signal: controller.signal, logger: { info: () => controller.abort() } });
  expect([error.code, readTree(cwd)]).toEqual(['ABORTED', {}]);
});

test('timeout ends a transfer that trickles, which inactivity-timeout lets go on', async () => {
  const { url } = await serve((request, response) => {
    let left = Number(request.url.slice(1));
    const timer = setInterval(() => (left-- > 0 ? response.write('x') : response.end()), 50);
    response.on('close', () => clearInterval(timer));
  });
  const [endless, slow] = await Promise.all([
    get(`${url}/9999`, { timeout: 0.5 }),
    get(`${url}/30`, { inactivityTimeout: 1, timeout: 1e9 }),
  ]);
  expect(endless).toMatchObject({ status: 28, error: { code: 'TIMEOUT' } });
  expect(slow.size).toBe(30);
});

test('a pause of our own is no stall', async () => {
  let connection;
  const { url } = await serveRaw((socket) => (connection = socket).write('HTTP/1.0 200 OK\r\n\r\na'));
  const pause = () => {
    connection.end('b');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
  };
  const logger = { debug: (line) => line.includes('200 OK') && setImmediate(pause) };
  expect((await get(url, { inactivityTimeout: 0.5, retries: 0, logger })).text).toBe('ab');
});

test.each([
  ['an entity tag', { headers: { etag: '"1"' } }, '"1"'],
  ['a time', { headers: { 'last-modified': LONG_AGO } }, LONG_AGO],
  ['an entity tag, after a stall', { headers: { etag: '"1"' }, then: 'stall' }, '"1"'],
])('a cut body resumes by %s', async (_, settings, validator) => {
  const { url, requests } = await cutOnce(settings);
  expect(await get(url, { inactivityTimeout: 1 })).toMatchObject({ text: OLD, hash: sha256(OLD) });
  expect(rangesOf(requests).at(-1)).toEqual(['bytes=1000-', validator]);
});

test('a file that may have changed is never pieced together', async () => {
  const fresh = { 'last-modified': LONG_AGO, date: LONG_AGO };
  const servers = [
    cutOnce({}, NEW),
    cutOnce({ ranges: false }, NEW),
    cutOnce({ ifRange: false }, NEW),
    cutOnce({ headers: {} }, NEW),
    cutOnce({ headers: { etag: 'W/"1"' } }, NEW),
    cutOnce({ headers: fresh }, NEW),
    cutOnce({ ifRange: false }, NEW, { ifRange: false, headers: {} }),
  ];
  for (const { text } of await Promise.all(servers.map(async (server) => get((await server).url))))
    expect(text).toBe(NEW);
  expect((await get((await cutOnce({ ifRange: false }, 'tiny')).url)).text).toBe('tiny');
});

test('a pinned file resumes without a validator, and starts again if the pieces do not fit', async () => {
  const { url, requests } = await cutOnce({ headers: {} }, NEW);
  expect((await get(url, { expectedHash: sha256(NEW) })).text).toBe(NEW);
  expect(requests.map(({ headers }) => headers.range)).toEqual([undefined, 'bytes=1000-', undefined]);
});

test('a range resumes within itself', async () => {
  const { url, requests } = await cutOnce({});
  expect((await get(url, { rangeStart: 10, rangeEnd: 4999 })).text).toBe(OLD.slice(10, 5000));
  expect(requests[1].headers.range).toBe('bytes=1010-4999');
});

test('a server that ignores or bends a range gives the right bytes or an error', async () => {
  const part = (range, body) => (_, response) => response.writeHead(206, { 'content-range': range }).end(body);
  for (const [handle, options, expected] of [
    [(_, response) => response.end('abcdefgh'), { rangeStart: 2, rangeEnd: 4 }, 'cde'],
    [(_, response) => response.write('abcdefgh'), { rangeEnd: 1 }, 'ab'],
    [(_, response) => response.end('abc'), { rangeStart: 9 }, 'RANGE_ERROR'],
    [(_, response) => response.write('abc', () => response.end()), { rangeStart: 9 }, 'RANGE_ERROR'],
    [(_, response) => response.writeHead(416).end(), { rangeStart: 9 }, 'RANGE_ERROR'],
    [part('bytes 1-5/8', 'bcdef'), { rangeStart: 2, rangeEnd: 4 }, 'cde'],
    [part('bytes 3-4/8', 'de'), { rangeStart: 2, rangeEnd: 4 }, 'RANGE_ERROR'],
    [part('bytes 2-3/8', 'cd'), { rangeStart: 2, rangeEnd: 4 }, 'NETWORK_ERROR'],
    [part('bytes 6-7/8', 'ghXX'), { rangeStart: 6 }, 'NETWORK_ERROR'],
    [part('junk', 'cde'), { rangeStart: 2, rangeEnd: 4 }, 'RANGE_ERROR'],
    [part('bytes 0-1/8', 'ab'), {}, 'NETWORK_ERROR'],
  ]) {
    const { text, error } = await get((await serve(handle)).url, { ...options, retries: 0 });
    expect(text ?? error.code).toBe(expected);
  }
});

test.each([
  ['a chunked body without its end', 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n', 18],
  ['a damaged chunk', 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\nzz\r\n', 18],
  ['two lengths', 'HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\nab', 8],
  ['another protocol', 'SSH-2.0\r\n', 8],
  ['a switch of protocols', 'HTTP/1.1 101 Switching\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n', 52],
  ['a body that ends with the connection', 'HTTP/1.0 200 OK\r\n\r\nab', 0],
  ['early hints', 'HTTP/1.1 103 Early Hints\r\n\r\nHTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nab', 0],
])('the status after %s', async (_, reply, status) => {
  const { url } = await serveRaw((socket) => socket.end(reply));
  expect(await get(url, { retries: 0 })).toMatchObject({ status, text: status === 0 ? 'ab' : undefined });
});

test('a reset does not pass for the end of a body without a length', async () => {
  let connection;
  const { url } = await serveRaw((socket) => (connection = socket).write('HTTP/1.0 200 OK\r\n\r\nab'));
  const logger = { debug: (line) => line.includes('200 OK') && setImmediate(() => connection.resetAndDestroy()) };
  expect(await get(url, { retries: 0, logger })).toMatchObject({ status: 18, text: undefined });
});

test('mirrors are tried in order, also after a mismatch, and the error lists every cause', async () => {
  const { url, requests } = await serveFiles({ wrong: 'a longer, wrong file', right: 'right', spare: 'right' });
  const closed = `127.0.0.1:${await freePort()}`;
  const bad = [`${url}/wrong`, `${url}/absent`, `http://${closed}/a`];
  const options = { expectedHash: sha256('right'), retries: 0 };
  expect((await get([...bad, `${url}/right`, `${url}/spare`], options)).text).toBe('right');
  expect(requests.map((request) => request.url)).toEqual(['/wrong', '/absent', '/right']);
  const { error } = await get(bad, options);
  expect(error.code).toBe('HASH_MISMATCH');
  expect(error.message.split('\n')).toEqual([
    'cannot download from any of the 3 URLs',
    `  ${url}/wrong: its SHA256 does not match`,
    `    expected ${sha256('right')}`,
    `    received ${sha256('a longer, wrong file')} (20 bytes)`,
    `  ${url}/absent: HTTP 404 Not Found`,
    `  http://${closed}/a: cannot connect to ${closed}: the connection was refused`,
  ]);
});
