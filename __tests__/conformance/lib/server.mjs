// The loopback HTTP and HTTPS server. Each case has its own URL prefix; README.md lists the routes.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { selfSignedCertificate } from './certificate.mjs';

export const SERVED = {
  'hello.txt': Buffer.from('Hello over HTTP\r\nsecond line\n'),
  'alphabet.txt': Buffer.from('abcdefghijklmnopqrstuvwxyz'),
  'empty.txt': Buffer.alloc(0),
  'large.bin': Buffer.from(Array.from({ length: 300_000 }, (_, index) => (index * 7 + (index >> 8)) & 0xff)),
};
const CREDENTIALS = `Basic ${Buffer.from('ann:s3cret').toString('base64')}`;

const reply = (response, status, body = '', headers = {}) =>
  response.writeHead(status, { 'content-length': Buffer.byteLength(body), ...headers }).end(body);

function sendFile({ request, response, rest: [name] }) {
  const bytes = SERVED[name];
  if (!bytes) return reply(response, 404, 'no such file');
  const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '');
  if (!range) return reply(response, 200, bytes);
  const [start, end] = [Number(range[1]), Math.min(Number(range[2] || Infinity), bytes.length - 1)];
  if (start > end) return reply(response, 416);
  reply(response, 206, bytes.subarray(start, end + 1), { 'content-range': `bytes ${start}-${end}/${bytes.length}` });
}

function storeUpload({ request, response, site, body, rest: [name] }) {
  if (request.method !== 'PUT') return reply(response, 405);
  const target = path.join(site.work, 'uploads', path.basename(name));
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, body);
  if (request.headers['x-note']) fs.writeFileSync(`${target}.note`, request.headers['x-note']);
  reply(response, 201);
}

const ROUTES = {
  files: sendFile,
  put: storeUpload,
  status: ({ response, rest: [code] }) => reply(response, Number(code), `status ${code}`),
  header: ({ request, response, rest: [name] }) => reply(response, 200, request.headers[name] ?? '(absent)'),
  target: ({ request, response, site }) => reply(response, 200, request.url.slice(site.prefix.length)),
  redirect: ({ response, site, rest: [code, ...target] }) =>
    reply(response, Number(code), 'moved', { location: `${site.prefix}/${target.join('/')}` }),
  loop: ({ response }) => reply(response, 302, '', { location: 'loop' }),
  auth: (call) =>
    call.request.headers.authorization === CREDENTIALS
      ? dispatch(call)
      : reply(call.response, 401, 'who are you?', { 'www-authenticate': 'Basic realm="cases"' }),
  chunked: ({ response }) => response.write('first chunk, ', () => response.end('last chunk')),
  gzipped: ({ response }) => reply(response, 200, gzipSync(SERVED['hello.txt']), { 'content-encoding': 'gzip' }),
  truncated: ({ response }) =>
    response.writeHead(200, { 'content-length': 99 }).write('x', () => response.socket.end()),
  hangup: ({ response }) => response.socket.end(),
  stall: ({ response }) => response.writeHead(200, { 'content-length': 99 }).flushHeaders(),
  hold: ({ response, site }) => {
    site.release = () => response.end();
    site.onHold();
  },
  release: ({ response, site }) => {
    setTimeout(site.release, 200);
    reply(response, 200);
  },
};

function dispatch({ rest: [route, ...rest], ...call }) {
  return Object.hasOwn(ROUTES, route) ? ROUTES[route]({ ...call, rest }) : reply(call.response, 404);
}

export async function startServer(tempDir) {
  const sites = new Map();
  const handle = async (request, response) => {
    try {
      const [, key, ...rest] = request.url.split('?')[0].split('/');
      dispatch({ request, response, rest, site: sites.get(key), body: await buffer(request) });
    } catch {
      response.destroy();
    }
  };
  const identity = selfSignedCertificate();
  const authorityFile = path.join(tempDir, 'authority.pem');
  fs.writeFileSync(authorityFile, identity.cert);
  const plain = http.createServer(handle);
  const secure = https.createServer({ ...identity, maxVersion: 'TLSv1.2' }, handle);
  await Promise.all([plain, secure].map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));

  return {
    mount(key, work) {
      const site = {
        work,
        prefix: `/${key}`,
        defines: {
          URL: `http://127.0.0.1:${plain.address().port}/${key}`,
          BARE_URL: `127.0.0.1:${plain.address().port}/${key}`,
          TLS_URL: `https://127.0.0.1:${secure.address().port}/${key}`,
          TLS_CA: authorityFile,
        },
        nextHold: () => new Promise((resolve) => (site.onHold = resolve)),
        release() {},
      };
      sites.set(key, site);
      return site;
    },
    close() {
      for (const server of [plain, secure]) server.close().closeAllConnections();
    },
  };
}
