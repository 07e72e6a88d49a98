// Opens the connection for an HTTP request: direct, to a proxy, or through a proxy's tunnel.
import { once } from 'node:events';
import net, { type Socket } from 'node:net';
import { type Address, hostOf, portOf } from './address.js';
import { sharedReads } from './buffers.js';
import { basicAuthorization } from './credentials.js';
import { connectionFailure, interruption, reasonOf, TransferFailure } from './failure.js';
import { formatRequest, isSuccess, readHead } from './http-head.js';
import { tunnelFailure } from './http-status.js';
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

// Node's default of 250 ms gives up on each address of a distant host before it can answer.
const ADDRESS_TIMEOUT_MS = 2000;

async function dial(url: URL, watch: Watch, isProxy: boolean): Promise<Socket> {
  const socket: Socket = net.connect({
    host: hostOf(url),
    port: portOf(url),
    noDelay: true,
    autoSelectFamilyAttemptTimeout: ADDRESS_TIMEOUT_MS,
    signal: watch.signal,
    onread: sharedReads(() => socket),
  });
  // Whoever uses the socket hears of errors. One that comes after that must not end the process.
  socket.on('error', () => {});
  try {
    await once(socket, 'connect');
    watch.touch();
    return socket;
  } catch (error) {
    throw connectionFailure(error, url.host, isProxy);
  }
}

async function secureIfHttps(socket: Socket, url: URL, tls: TlsSettings): Promise<Socket> {
  return url.protocol === 'https:' ? (await import('./tls.js')).secure(socket, hostOf(url), tls) : socket;
}

async function openTunnel({ socket, headers }: Connection, proxy: URL, url: URL, watch: Watch): Promise<void> {
  const host = `${url.hostname}:${portOf(url)}`;
  socket.write(formatRequest('CONNECT', host, Object.entries({ Host: host, ...headers })));
  const head = await readHead(socket, watch).catch((error: unknown) => {
    throw interruption(STATUS.cannotReceive, `the proxy ${proxy.host} failed: ${reasonOf(error)}`, error);
  });
  if (!isSuccess(head)) throw tunnelFailure(head, proxy);
}

async function connectWith(
  tls: TlsSettings,
  { url, target }: Address,
  transfer: Transfer,
  watch: Watch,
): Promise<Connection> {
  const { log } = transfer.context;
  const proxy = proxyFor(url, transfer.settings.proxies);
  const first = proxy?.url ?? url;
  transfer.note(`* Connecting to ${proxy ? 'the proxy ' : ''}${first.host}`);
  const socket = await secureIfHttps(await dial(first, watch, proxy !== undefined), first, tls);
  if (!proxy) return { socket, target, headers: {} };

  const headers = { ...(proxy.login && { 'Proxy-Authorization': basicAuthorization(proxy.login, log) }) };
  const toProxy = { socket, target: url.origin + target, headers };
  if (url.protocol === 'http:') return toProxy;
  await openTunnel(toProxy, proxy.url, url, watch);
  return { socket: await secureIfHttps(socket, url, tls), target, headers: {} };
}

export async function connect(address: Address, transfer: Transfer, watch: Watch): Promise<Connection> {
  const { tls } = transfer.settings;
  try {
    return await connectWith(tls, address, transfer, watch);
  } catch (error) {
    const isUntrusted = error instanceof TransferFailure && error.status === STATUS.untrusted;
    if (!isUntrusted || tls.authoritiesFile !== undefined) throw error;
    // Companies put their authority in the system's store, which is slow to read and so is left for this case.
    return connectWith({ ...tls, trustsSystem: true }, address, transfer, watch);
  }
}
