// Opens the connection for an HTTP request: direct, to a proxy, or through a proxy's tunnel.
import { once } from 'node:events';
import http from 'node:http';
import net, { type Socket } from 'node:net';
import { type Address, hostOf, portOf } from './address.js';
import { sharedReads } from './buffers.js';
import { basicAuthorization } from './credentials.js';
import { connectionFailure, interruption, reasonOf, TransferFailure } from './failure.js';
import { statusFailure } from './http-status.js';
import { proxyFor } from './proxy.js';
import { STATUS } from './status.js';
import type { TlsSettings } from './tls.js';
import type { Transfer, Watch } from './transfer.js';

export interface Connection {
  readonly socket: Socket;
  /** What the request line names: the path, or for a proxy the whole URL. */
  readonly target: string;
  /** For the proxy. Never sent through a tunnel. */
  readonly headers: Readonly<Record<string, string>>;
}

interface Route {
  readonly isProxy: boolean;
  /** No TLS will take the socket over. */
  readonly isPlain: boolean;
}

// Node's default of 250 ms gives up on each address of a distant host before it can answer.
const ADDRESS_TIMEOUT_MS = 2000;

async function dial(url: URL, watch: Watch, { isProxy, isPlain }: Route): Promise<Socket> {
  const socket: Socket = net.connect({
    host: hostOf(url),
    port: portOf(url),
    noDelay: true,
    autoSelectFamilyAttemptTimeout: ADDRESS_TIMEOUT_MS,
    signal: watch.signal,
    onread: isPlain ? sharedReads(() => socket) : undefined,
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

async function secureIfHttps(socket: Socket, url: URL, tls: TlsSettings): Promise<Socket> {
  return url.protocol === 'https:' ? (await import('./tls.js')).secure(socket, hostOf(url), tls) : socket;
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

async function connectWith(tls: TlsSettings, url: URL, transfer: Transfer, watch: Watch): Promise<Connection> {
  const { log } = transfer.context;
  const path = url.pathname + url.search;
  const proxy = proxyFor(url, transfer.settings.proxies);
  const first = proxy?.url ?? url;
  transfer.note(`* Connecting to ${proxy ? 'the proxy ' : ''}${first.host}`);
  const route = { isProxy: proxy !== undefined, isPlain: first.protocol === 'http:' && url.protocol === 'http:' };
  const socket = await secureIfHttps(await dial(first, watch, route), first, tls);
  if (!proxy) return { socket, target: path, headers: {} };

  const headers = { ...(proxy.login && { 'Proxy-Authorization': basicAuthorization(proxy.login, log) }) };
  const toProxy = { socket, target: url.href, headers };
  if (url.protocol === 'http:') return toProxy;
  await openTunnel(toProxy, proxy, url);
  return { socket: await secureIfHttps(socket, url, tls), target: path, headers: {} };
}

export async function connect(url: URL, transfer: Transfer, watch: Watch): Promise<Connection> {
  const { tls } = transfer.settings;
  try {
    return await connectWith(tls, url, transfer, watch);
  } catch (error) {
    const isUntrusted = error instanceof TransferFailure && error.status === STATUS.untrusted;
    if (!isUntrusted || tls.authoritiesFile !== undefined) throw error;
    // Companies put their authority in the system's store, which is slow to read and so is left for this case.
    return connectWith({ ...tls, trustsSystem: true }, url, transfer, watch);
  }
}
