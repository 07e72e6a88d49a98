// Replies as real servers send them: odd but readable, or seemingly fine but not the file.
import { describe, expect, test } from 'vitest';
import { prose } from '../../conformance/kit.mjs';
import { cli, NODES } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';
import { sendFile, serve, serveFtp, serveRaw, sha256 } from '../../support/servers.js';
import { get, playWithBoth, put } from '../../support/transfers.js';

const FILE = prose(2000).slice(0, 1000);
const OK = 'HTTP/1.1 200 OK\r\n';
const CHUNKED = `${OK}Transfer-Encoding: chunked\r\n`;
const startOf = ({ headers }) => Number(/\d+/.exec(headers.range ?? '0'));
const eachServer = (handlers, options) =>
  Promise.all(handlers.map(async (handle) => get((await serve(handle)).url, options)));

/** Expects the statuses and files of CMake, and returns them. What its failures leave behind is not compared. */
async function expectAsCMake(urls, ca = '') {
  const calls = urls.map(
    (url, index) => `file(DOWNLOAD ${url} ${index} STATUS s TLS_CAINFO ca)\nfile(WRITE ${index}.status "\${s}")\n`,
  );
  const { ours, theirs } = await playWithBoth(calls.join(''), { ca });
  const outcomesIn = (tree) =>
    urls.map((_, index) => (parseInt(tree[`${index}.status`]) ? tree[`${index}.status`] : tree[index]));
  expect(outcomesIn(ours)).toEqual(outcomesIn(theirs));
  return urls.map((_, index) => ours[index] ?? parseInt(ours[`${index}.status`]));
}

describe('odd replies', () => {
  const READABLE = [
    `${OK}X-Policy: a;\r\n\tb\r\nContent-Length:\r\n 2\r\n\r\nab`,
    'HTTP/1.1 200 OK\nContent-Length: 2\n\nab',
    `${OK}Set-Cookie: a=\x01\xff\r\nX y: \r\n\r\nab`,
    `${OK}Content-Length: 2\r\nContent-Length: 2\r\n\r\nab and more`,
    `${OK}Content-Length: 2, 02\r\n\r\nab`,
    `${CHUNKED}Content-Length: 1\r\n\r\n2\r\nab\r\n0\r\n\r\n`,
    `${CHUNKED}Content-Length: 12\r\n\r\n1 ;x=y\na\n01\r\nb\r\n0\r\nX: y\r\n\r\n`,
    `${OK}Transfer-Encoding: identity\r\nContent-Length: 2\r\n\r\nab`,
    'HTTP/1.1 100 Continue\r\n\r\nhttp/1.1 200\r\n\r\nab',
    'HTTP/1.1 202 Accepted\r\n\r\nab',
  ];
  const REFUSED = [
    `${OK}Content-Length: 1\r\nContent-Length: 2\r\n\r\nab`,
    `${OK}Content-Length: 2, 1\r\n\r\nab`,
    `${OK}Content-Length: -1\r\n\r\nab`,
    `${OK}X: \0\r\n\r\nab`,
    `${OK}no colon\r\n\r\nab`,
    `${OK}Transfer-Encoding: gzip, chunked\r\n\r\n2\r\nab\r\n0\r\n\r\n`,
    `${CHUNKED}\r\n2\r\nab\r\n0\r\n`,
    'HTTP/1.1 302 Found\r\nLocation: /0\r\nLocation: /1\r\n\r\n',
  ];
  const REPLIES = [...READABLE, ...REFUSED];

  test('are read or refused as by CMake', async () => {
    const { url } = await serveRaw((socket, _, request) => socket.end(REPLIES[/\d+/.exec(request)], 'latin1'));
    const outcomes = await expectAsCMake(REPLIES.map((_, index) => `${url}/${index}`));
    expect(outcomes).toEqual([...READABLE.map(() => 'ab'), 8, 8, 8, 8, 8, 61, 18, 8]);
  });

  test('give the same when they come byte by byte', async () => {
    const { url } = await serveRaw(async (socket, _, request) => {
      socket.setNoDelay();
      for (const byte of Buffer.from(REPLIES[/\d+/.exec(request)], 'latin1')) {
        await new Promise((resolve) => socket.write(Buffer.of(byte), () => setImmediate(resolve)));
      }
      socket.end();
    });
    const outcomes = await Promise.all(
      READABLE.map((_, index) => get(`${url}/${index}`, { expectedHash: sha256('ab') })),
    );
    expect(outcomes.map(({ text }) => text)).toEqual(READABLE.map(() => 'ab'));
  });

  test('a head that is cut or has no end is no empty file', async () => {
    const { url } = await serveRaw((socket, number) => socket.end(OK + 'X: y\r\n'.repeat(number === 1 ? 1 : 50_000)));
    expect([(await get(url, { retries: 0 })).status, (await get(url)).status]).toEqual([52, 8]);
  });
});

describe('a part with the status 200', () => {
  /** Cuts the whole file at 400 bytes once. `answer(start)` gives the headers and body for a range. */
  const bending = (answer) => (request, response, number) => {
    const start = startOf(request);
    if (start === 0) return sendFile(request, response, FILE, { cutAt: number === 1 ? 400 : undefined });
    const [headers, body] = answer(start);
    response.writeHead(200, { etag: `"${sha256(FILE)}"`, ...headers }).end(body);
  };
  const range = (start) => ({ 'content-range': `bytes ${start}-999/1000` });
  const BENDERS = [
    (start) => [{ ...range(start), 'content-length': 1000 - start }, FILE.slice(start)],
    (start) => [range(start), FILE.slice(start)],
    (start) => [{ 'content-length': 1000 - start }, FILE.slice(start)],
    (start) => [{}, FILE.slice(start)],
    (start) => [{ ...range(start), 'content-length': 1000 }, FILE],
    (start) => [range(start), FILE],
  ].map(bending);

  test('is never taken for the whole file', async () => {
    const settings = [{}, { expectedHash: sha256(FILE) }, { rangeStart: 300 }, { rangeStart: 300, rangeEnd: 309 }];
    const outcomes = await Promise.all(settings.map((options) => eachServer(BENDERS, options)));
    expect(outcomes.map((all) => all.map(({ text }) => text))).toEqual(
      [FILE, FILE, FILE.slice(300), FILE.slice(300, 310)].map((text) => BENDERS.map(() => text)),
    );
  });
});

test('a resumed file that does not match is fetched from its start, once', async () => {
  const wrong = FILE.toUpperCase();
  const serving = (second, third) => (request, response, number) =>
    number === 2
      ? response.end(second)
      : sendFile(request, response, number === 1 ? FILE : third, { cutAt: number === 1 ? 400 : undefined });
  const [mended, broken] = await Promise.all([serve(serving(wrong, FILE)), serve(serving(wrong, wrong))]);
  const outcomes = await Promise.all([mended, broken].map(({ url }) => get(url, { expectedHash: sha256(FILE) })));
  expect(outcomes.map(({ text, error }) => text ?? error.code)).toEqual([FILE, 'HASH_MISMATCH']);
  for (const { requests } of [mended, broken]) expect(requests.map(startOf)).toEqual([0, 400, 0]);
});

test('progress costs no retry, but starting over or crawling does', async () => {
  const cutting = (settings) => serve((request, response) => sendFile(request, response, FILE, settings));
  const servers = await Promise.all([{ cutAt: 200 }, { cutAt: 200, ranges: false }, { cutAt: 1 }].map(cutting));
  const outcomes = await Promise.all(servers.map(({ url }) => get(url, { retries: 1 })));
  expect(outcomes.map(({ text, status }) => text ?? status)).toEqual([FILE, 18, 18]);
  expect(servers.map(({ requests }) => requests.length)).toEqual([5, 2, 2]);
});

test('a 202 is no file, so the next mirror is asked, and a 204 is an empty one with a warning', async () => {
  const { url } = await serve((request, response) => {
    const [, status, body] = request.url.split('/');
    response.writeHead(status).end(body);
  });
  for (const challenge of [`${url}/202`, `${url}/202/page`]) {
    expect(await get(challenge, { files: { out: 'old' } })).toMatchObject({ status: 22, text: 'old' });
    expect((await get([challenge, `${url}/200/right`])).text).toBe('right');
  }
  expect(await get(`${url}/200`)).toMatchObject({ text: '', logger: { warnings: [] } });
  expect(await get(`${url}/204`)).toMatchObject({ text: '', logger: { warnings: [expect.stringContaining('204')] } });
});

describe('an end that nothing vouches for', () => {
  /** Sends no length. Destroying a TLS socket sends no close_notify. */
  const serveUnmeasured = () =>
    serve(
      ({ url, socket }) => socket.write(`${OK}\r\n${FILE}`, () => (url === '/cut' ? socket.destroy() : socket.end())),
      { tls: {} },
    );

  test('fails as in CMake: TLS without close_notify, and FTP with less than the 150 reply announced', async () => {
    const secure = await serveUnmeasured();
    const ftp = await serveFtp((name) => ({ data: FILE.slice(0, name), opening: `Opening ${name} (1000 bytes).` }));
    const urls = [`${secure.url}/cut`, `${secure.url}/whole`, `${ftp.url}/400`, `${ftp.url}/0`, `${ftp.url}/1000`];
    expect(await expectAsCMake(urls, secure.cert)).toEqual([56, FILE, 18, 18, FILE]);
  });

  test.each(NODES)('on %s, only a pin makes up for close_notify', async (_, node) => {
    const { url, cert } = await serveUnmeasured();
    const cwd = scratch({ ca: cert });
    const fetch = (name, ...more) =>
      cli(['download', `${url}/cut`, name, '--tls-cainfo=ca', '--retries=0', ...more], { cwd, node });
    const [unpinned] = await Promise.all([fetch('unpinned'), fetch('pinned', '--expected-hash', sha256(FILE))]);
    expect([unpinned.stderr, readTree(cwd)]).toEqual([
      expect.stringContaining('close_notify'),
      { ca: cert, pinned: FILE },
    ]);
  });

  test('FTP resumes up to the size that the first 150 reply announced', async () => {
    const { url, commands } = await serveFtp((_, offset) => ({
      data: FILE.slice(offset, offset + 600),
      opening: `Opening (${1000 - offset} bytes)`,
    }));
    expect((await get(`${url}/f`, { expectedHash: sha256(FILE) })).text).toBe(FILE);
    expect(commands).toContain('REST 600');
  });
});

describe('the reason for a refusal', () => {
  test.each([
    [
      '403 Forbidden',
      '<?xml version="1.0"?><Error><Code>AccessDenied</Code><Message>Request has expired</Message><Key>k</Key></Error>',
      '403 Forbidden (AccessDenied: Request has expired)',
    ],
    [
      '400 Repository does not allow updating assets',
      '',
      '400 Bad Request (Repository does not allow updating assets)',
    ],
    [
      '403 Forbidden',
      '{"message":"API rate limit exceeded for \\"me\\"."}',
      '403 Forbidden (API rate limit exceeded for "me")',
    ],
    ['400 Bad Request', '<html><head><title>400 Bad Request</title></head></html>', '400 Bad Request'],
    [
      '400 x',
      '\n::error::a\r\n\x1b[31m\u202eb /f?sig=a-signature&x=y Bearer a-t0ken-of-ours\n',
      '400 Bad Request (x: ::error::a [31m b /f?... ***)',
    ],
    ['400', `${'long '.repeat(9000)}`, `400 Bad Request (${'long '.repeat(40)}...)`],
    ['400', '\x1f\x00binary', '400 Bad Request'],
  ])('of HTTP %s is one short line (%#)', async (statusLine, body, expected) => {
    const { url } = await serveRaw((socket) => socket.end(`HTTP/1.1 ${statusLine}\r\n\r\n${body}`));
    const options = { httpheader: 'Authorization: Bearer a-t0ken-of-ours' };
    for (const { error } of [await get(url, options), await put(url, 'text', options)]) {
      expect(error.message.split(': HTTP ')[1]).toBe(expected);
      expect(error.hint ?? '').not.toContain('Check the credentials');
    }
  });

  test('is not waited for, and a 403 with Retry-After is tried again', async () => {
    const [stalled, limited] = await eachServer(
      [
        (_, response) => response.writeHead(403).flushHeaders(),
        (_, response, number) =>
          number === 1 ? response.writeHead(403, { 'retry-after': 0 }).end() : response.end('done'),
      ],
      { inactivityTimeout: 0 },
    );
    expect([stalled.status, stalled.error.hint, limited.text]).toEqual([
      22,
      expect.stringContaining('credentials'),
      'done',
    ]);
  });
});
