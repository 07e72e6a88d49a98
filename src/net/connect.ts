// Opens the connection for an HTTP request: direct, to a proxy, or through a proxy's tunnel.
import { once } from 'node:events';
import http from 'node:http';
import net, { type Socket } from 'node:net';
import { type Address, hostOf, portOf } from './address.js';
import { basicAuthorization } from './credentials.js';
import { connectionFailure, interruption, reasonOf } from './failure.js';
import { statusFailure } from './http-status.js';
import { proxyFor } from './proxy.js';
import { STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';

export interface Connection {
  readonly socket: Socket;
  /** What the request line names: the path, or for a proxy the whole URL. */
  readonly target: string;
  /** For the proxy. Never sent through a tunnel. */
  readonly headers: Readonly<Record<string, string>>;
}

// Node's default of 250 ms gives up on each address of a distant host before it can answer.
const ADDRESS_TIMEOUT_MS = 2000;

async function dial(url: URL, watch: Watch, isProxy: boolean): Promise<Socket> {
  const socket = net.connect({
    host: hostOf(url),
    port: portOf(url),
    noDelay: true,
    autoSelectFamilyAttemptTimeout: ADDRESS_TIMEOUT_MS,
    signal: watch.signal,
  });
  // Whoever uses the socket hears of errors. One that comes after that must not end the process.
  socket.on('error', () => {});
  try {
    await once(socket, 'connect');
    return socket;
  } catch (error) {
    throw connectionFailure(error, url.host, isProxy);
  }
}

async function secureIfHttps(socket: Socket, url: URL, { settings }: Transfer): Promise<Socket> {
  return url.protocol === 'https:' ? (await import('./tls.js')).secure(socket, hostOf(url), settings.tls) : socket;
}

async function openTunnel({ socket, headers }: Connection, proxy: Address, url: URL): Promise<void> {
  const host = `${url.hostname}:${portOf(url)}`;
  const name = `the proxy ${proxy.url.host}`;
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    http
      .request({ method: 'CONNECT', path: host, headers: { Host: host, ...headers }, createConnection: () => socket })
      .on('connect', resolve)
      .on('error', (error) => reject(interruption(STATUS.cannotReceive, `${name} failed: ${reasonOf(error)}`, error)))
      .end();
  });
  if (Math.floor((response.statusCode ?? 0) / 100) !== 2) throw statusFailure(response, { tunnel: name });
}

export async function connect(url: URL, transfer: Transfer, watch: Watch): Promise<Connection> {
  const { log } = transfer.context;
  const path = url.pathname + url.search;
  const proxy = proxyFor(url, transfer.settings.proxies);
  const first = proxy?.url ?? url;
  transfer.note(`* Connecting to ${proxy ? 'the proxy ' : ''}${first.host}`);
  const socket = await secureIfHttps(await dial(first, watch, proxy !== undefined), first, transfer);
  if (!proxy) return { socket, target: path, headers: {} };

  const headers = { ...(proxy.login && { 'Proxy-Authorization': basicAuthorization(proxy.login, log) }) };
  const toProxy = { socket, target: url.href, headers };
  if (url.protocol === 'http:') return toProxy;
  await openTunnel(toProxy, proxy, url);
  return { socket: await secureIfHttps(socket, url, transfer), target: path, headers: {} };
}
