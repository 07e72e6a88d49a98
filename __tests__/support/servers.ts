// Loopback servers for the tests of transfers. Each closes when its test ends.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import readline from 'node:readline';
import { onTestFinished } from 'vitest';
import { selfSignedCertificate } from '../conformance/lib/certificate.mjs';

export const sha256 = (content) => createHash('sha256').update(content).digest('hex');

async function listen(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return `127.0.0.1:${server.address().port}`;
}

/** `handle(request, response, number)` counts from 1. With `tls`, `cert` is the certificate to trust. */
export async function serve(handle, { tls } = {}) {
  const identity = tls && { ...selfSignedCertificate(), ...tls };
  const requests = [];
  const listener = (request, response) => handle(request, response, requests.push(request));
  const server = tls ? https.createServer(identity, listener) : http.createServer(listener);
  const host = await listen(server);
  return { url: `${tls ? 'https' : 'http'}://${host}`, host, requests, server, identity, cert: identity?.cert };
}

/** A server that is given the bare socket once a request has begun, with its number and its first bytes. */
export async function serveRaw(handle) {
  let count = 0;
  const host = await listen(
    net.createServer((socket) => socket.once('data', (start) => handle(socket, (count += 1), start))),
  );
  return { url: `http://${host}`, host };
}

/** Serves `{ path: content }`, with ranges. */
export function serveFiles(files, options) {
  return serve((request, response) => {
    const content = files[decodeURIComponent(request.url.slice(1).split('?')[0])];
    if (content === undefined) response.writeHead(404).end('not here');
    else sendFile(request, response, content);
  }, options);
}

/** Honours Range and If-Range unless told not to. With `cutAt`, `then` ends the body after that many bytes. */
export function sendFile(request, response, content, settings = {}) {
  const bytes = Buffer.from(content);
  const { headers = { etag: `"${sha256(bytes)}"` }, ranges = true, ifRange = true, cutAt, then = 'close' } = settings;
  const condition = request.headers['if-range'];
  const isCurrent = !ifRange || !condition || [headers.etag, headers['last-modified']].includes(condition);
  const [, first, last] = (ranges && isCurrent && /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '')) || [];
  if (Number(first) >= bytes.length) return void response.writeHead(416).end();
  const body = bytes.subarray(Number(first ?? 0), last ? Number(last) + 1 : undefined);
  const part = first && { 'content-range': `bytes ${first}-${Number(first) + body.length - 1}/${bytes.length}` };
  response.writeHead(part ? 206 : 200, { 'content-length': body.length, ...part, ...headers });
  if (cutAt === undefined || cutAt >= body.length) return void response.end(body);
  response.flushHeaders();
  response.write(body.subarray(0, cutAt), () => {
    if (then === 'close') request.socket.end();
    if (then === 'reset') request.socket.resetAndDestroy();
  });
}

export const redirect = (response, location, status = 302) => response.writeHead(status, { location }).end();

/** A port that was free a moment ago. */
export async function freePort() {
  const server = net.createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A logger for the library, with all that it was given in `lines` and `warnings`. */
export function recorder() {
  const [lines, warnings] = [[], []];
  const keep = (line) => lines.push(line);
  return { lines, warnings, debug: keep, info: keep, warning: (line) => keep(line) && warnings.push(line) };
}

/** A minimal FTP server. `retrieve(name, offset)` gives the `data` to send and the text of the `opening` 150 reply. */
export async function serveFtp(retrieve) {
  const commands = [];
  const server = net.createServer((control) => {
    const say = (line) => control.write(`${line}\r\n`);
    let [connected, offset] = [undefined, 0];
    const handlers = {
      USER: () => say('230 Welcome'),
      PWD: () => say('257 "/"'),
      TYPE: () => say('200 Fine'),
      QUIT: () => control.end('221 Bye\r\n'),
      REST: (argument) => say(`350 From ${(offset = Number(argument))}`),
      EPSV() {
        const passive = net.createServer().unref();
        connected = once(passive, 'connection').finally(() => passive.close());
        passive.listen(0, '127.0.0.1', () => say(`229 Passive (|||${passive.address().port}|)`));
      },
      async RETR(name) {
        const { data, opening } = retrieve(name, offset);
        const [socket] = await connected;
        say(`150 ${opening}`);
        socket.on('error', () => {}).end(data, () => say('226 Done'));
      },
    };
    readline
      .createInterface(control)
      .on('error', () => {})
      .on('line', (line) => {
        commands.push(line);
        const [, verb, argument] = /^(\w*) ?(.*)/.exec(line);
        (handlers[verb] ?? (() => say('502 Unknown')))(argument);
      });
    say('220 Ready');
  });
  return { url: `ftp://${await listen(server)}`, commands };
}
