import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { noise } from '../../conformance/kit.mjs';
import { action } from '../../support/action.js';
import { NODES } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';
import { redirect, serve, serveRaw, sha256 } from '../../support/servers.js';
import { put } from '../../support/transfers.js';

const LARGE = noise(20_000_000);

/** Keeps the digest of each body that arrives whole, and then lets `answer` reply. */
async function store(answer = (_, response) => response.writeHead(201).end('stored as 42')) {
  const received = [];
  const server = await serve(async (request, response, number) => {
    const body = await buffer(request).catch(() => undefined);
    if (body) received.push(`${request.method} ${request.url} ${sha256(body)}`);
    if (body) answer(request, response, number);
  });
  return { ...server, received };
}

describe.each(NODES)('on %s', (_, node) => {
  test('the Action sends the file, and the reply ends the log', async () => {
    const { url, received, requests } = await store();
    const cwd = scratch({ 'é a.bin': LARGE });
    const inputs = { command: 'upload', path: 'é a.bin', url: `${url}/a`, httpheader: 'Content-Type: a/b' };
    const { outputs } = await action(inputs, { cwd, node });
    expect(outputs).toEqual({ status: '0', result: '0', log: expect.stringMatching(/201 Created[^]*stored as 42\n$/) });
    expect(received).toEqual([`PUT /a ${sha256(LARGE)}`]);
    expect(requests[0].headers).toMatchObject({ 'content-length': '20000000', 'content-type': 'a/b' });
  });
});

test.each([301, 302, 307, 308])('after HTTP %i, the file goes to the new address without credentials', async (code) => {
  const target = await store();
  const { url } = await serve((_, response) => redirect(response, `${target.url}/new`, code));
  expect((await put(url, LARGE, { userpwd: 'ann:s3cret', httpheader: 'Content-Type: a/b', retries: 0 })).status).toBe(
    0,
  );
  expect(target.received).toEqual([`PUT /new ${sha256(LARGE)}`]);
  expect(target.requests[0].headers.authorization).toBeUndefined();
  expect(target.requests[0].headers['content-type']).toBe('a/b');
});

test('after HTTP 303, the outcome is fetched and the file is not sent again', async () => {
  const { url, received } = await store((_, response, number) =>
    number === 1 ? redirect(response, '/outcome', 303) : response.end(),
  );
  expect((await put(url, 'text')).status).toBe(0);
  expect(received).toEqual([`PUT / ${sha256('text')}`, `GET /outcome ${sha256('')}`]);
});

test('a redirect that may have left the file unread is no success', async () => {
  const { url, server, requests } = await serve((request, response) => {
    const [, status, location] = /^\/(30\d)\??(.*)/.exec(request.url) ?? [];
    if (status) redirect(response, location || request.url, status);
    else response.end('a page');
  });
  const failure = { status: 22, error: { code: 'REDIRECT_ERROR' } };
  expect(await put(`${url}/303?/page`, LARGE)).toMatchObject(failure);
  for (const path of ['303?/login', '302?/users/sign_in?next=a', '307']) {
    expect(await put(`${url}/${path}`, 'small')).toMatchObject(failure);
  }
  server.on('checkContinue', (request, response) => server.emit('request', request, response));
  expect(await put(`${url}/303?/page`, LARGE.subarray(0, 5_000_000))).toMatchObject(failure);
  expect(requests.filter((request) => !/^\/30\d/.test(request.url))).toEqual([]);
});

test('once the server has accepted the file, nothing sends it again or fails the upload', async () => {
  const seeOther = (outcome) => (request, response) =>
    request.method === 'PUT' ? redirect(response, '/outcome', 303) : outcome(response);
  const servers = await Promise.all(
    [
      (_, response) => response.writeHead(201).write('and then nothing'),
      (_, response) => response.writeHead(201).write('and then a cut', () => response.destroy()),
      seeOther((response) => response.writeHead(503).end()),
      seeOther((response) => response.destroy()),
      seeOther(() => {}),
    ].map(store),
  );
  const outcomes = await Promise.all(servers.map(({ url }) => put(url, 'text', { inactivityTimeout: 3 })));
  expect(outcomes.map(({ status }) => status)).toEqual(servers.map(() => 0));
  for (const { received } of servers) expect(received.filter((line) => line.startsWith('PUT'))).toHaveLength(1);
  expect(outcomes[2].logger.warnings).toEqual([expect.stringContaining('HTTP 503')]);
});

test('a retry sends the whole file again', async () => {
  const { url, received, server } = await store((_, response, number) =>
    response.writeHead(number < 3 ? 503 : 200).end(),
  );
  server.once('request', (request) => request.once('data', () => request.socket.resetAndDestroy()));
  expect((await put(url, LARGE)).status).toBe(0);
  expect(received).toEqual(Array(2).fill(`PUT / ${sha256(LARGE)}`));
});

test('a large file is not sent to a server that refuses it at once', async () => {
  const { url, server, received } = await store();
  server.on('checkContinue', (_, response) => response.writeHead(403).end('quota used up'));
  const { status, log, error } = await put(url, LARGE);
  expect([status, error.code, received]).toEqual([22, 'HTTP_ERROR', []]);
  expect(log).toContain('quota used up');
});

test.each([
  ['refuses Expect', (_, response) => response.writeHead(417).end()],
  ['knows nothing of Expect', (request, response, server) => server.emit('request', request, response)],
])('a server that %s gets the file', async (_, handle) => {
  const { url, server, received } = await store();
  server.on('checkContinue', (request, response) => handle(request, response, server));
  expect((await put(url, LARGE, { retries: 0 })).status).toBe(0);
  expect(received).toEqual([`PUT / ${sha256(LARGE)}`]);
});

test('an early success counts only if the whole file is then taken', async () => {
  const digests = [];
  const patient = await serve(async (request, response) => {
    response.writeHead(200).flushHeaders();
    digests.push(sha256(await buffer(request)));
    response.end();
  });
  expect([(await put(patient.url, LARGE)).status, digests]).toEqual([0, [sha256(LARGE)]]);
  const hasty = await serveRaw((socket) =>
    socket.write('HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n', () => socket.destroy()),
  );
  expect((await put(hasty.url, LARGE, { retries: 0 })).error.code).toBe('NETWORK_ERROR');
});

test('a success that is complete before the body counts only if the server reads on', async () => {
  const hasty = (then) => serveRaw((socket) => then(socket).write('HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n'));
  const [reading, deaf] = await Promise.all([(socket) => socket.resume(), (socket) => socket.pause()].map(hasty));
  // The buffers of the system hold this much, so every write succeeds.
  const content = LARGE.subarray(0, 1_100_000);
  expect((await put(reading.url, content, { retries: 0 })).status).toBe(0);
  expect((await put(deaf.url, content, { inactivityTimeout: 0.5, retries: 0 })).status).toBe(28);
});

test('a server that stops reading is a stall', async () => {
  const { url } = await serve(() => {});
  expect(await put(url, LARGE, { inactivityTimeout: 0.3, retries: 0 })).toMatchObject({ status: 28 });
});

test.each([
  ['shrinks', (file) => fs.truncateSync(file, 10)],
  ['grows', (file) => fs.appendFileSync(file, 'more')],
])('a file that %s meanwhile never arrives whole', async (_, change) => {
  const workingDirectory = scratch({ in: LARGE });
  const { url, server, received } = await store();
  server.once('request', () => change(path.join(workingDirectory, 'in')));
  expect([(await put(url, '', { workingDirectory })).error.code, received]).toEqual(['FILE_CHANGED', []]);
});

test('what is no file is refused before any request', async () => {
  const { url, requests } = await store();
  expect(await put(url, '', { path: 'absent' })).toMatchObject({ status: 26, error: { code: 'NOT_FOUND' } });
  expect((await put(url, '', { path: '.' })).error.code).toBe('IS_DIRECTORY');
  expect(requests).toEqual([]);
});

test('a file URL may name the file itself, and makes no directory', async () => {
  const workingDirectory = scratch({ in: 'text', old: 'a longer text' });
  const to = (name) => put(pathToFileURL(path.join(workingDirectory, name)).href, '', { workingDirectory });
  expect([(await to('in')).status, (await to('old')).status, (await to('no/such')).status]).toEqual([0, 0, 23]);
  expect(readTree(workingDirectory)).toEqual({ in: 'text', old: 'text' });
});
