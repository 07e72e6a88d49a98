// One HTTP request and the head of its response. Node's client is used directly: it decodes no Content-Encoding and
// follows no redirect, and both have to stay our decision.
import http, { type ClientRequest, type IncomingMessage } from 'node:http';
import { KIB } from '../../core/format.js';
import { messageOf, systemCode } from '../../core/system-errors.js';
import { VERSION } from '../../core/version.generated.js';
import { bytesFromText, textFromBytes } from '../../system/bytes.js';
import { type Address, displayPath } from './address.js';
import { connect } from './connect.js';
import { basicAuthorization } from './credentials.js';
import { interruption, reasonOf, TransferFailure } from './failure.js';
import { statusFailure } from './http-status.js';
import { isSecretName } from './secrets.js';
import { STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';

export interface RequestPlan {
  readonly method: 'GET' | 'PUT';
  /** These win over the user's headers. */
  readonly headers: Readonly<Record<string, string | undefined>>;
}

export interface Exchange {
  /** Not yet ended. */
  readonly request: ClientRequest;
  readonly response: Promise<IncomingMessage>;
}

export interface Redirect {
  readonly status: number;
  readonly location: string;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const LARGEST_HEAD = 256 * KIB;

/** Values by lower-case name. Node.js sends each character of a value as one byte. */
function customHeaders(url: URL, { credentials }: Transfer): Map<string, { name: string; values: string[] }> {
  const headers = new Map<string, { name: string; values: string[] }>();
  for (const { name, value } of credentials.headersFor(url)) {
    const header = headers.get(name.toLowerCase()) ?? { name, values: [] };
    if (value !== undefined) header.values.push(bytesFromText(value).toString('latin1'));
    headers.set(name.toLowerCase(), header);
  }
  return headers;
}

function setHeaders(request: ClientRequest, address: Address, own: RequestPlan['headers'], transfer: Transfer): void {
  const login = transfer.credentials.loginFor(address);
  if (login) request.setHeader('Authorization', basicAuthorization(login, transfer.context.log));
  const custom = customHeaders(address.url, transfer);
  for (const { name, values } of custom.values()) {
    if (values.length === 0) request.removeHeader(name);
    else request.setHeader(name, values);
  }
  for (const [name, value] of Object.entries(own)) if (value !== undefined) request.setHeader(name, value);

  transfer.note(`> ${request.method} ${displayPath(address.url)} HTTP/1.1`);
  for (const name of request.getRawHeaderNames()) {
    const isHidden = custom.has(name.toLowerCase()) || isSecretName(name);
    transfer.note(`> ${name}: ${isHidden ? '***' : String(request.getHeader(name))}`);
  }
}

function noteResponse({ httpVersion, statusCode, statusMessage, rawHeaders }: IncomingMessage, to: Transfer): void {
  to.note(`< HTTP/${httpVersion} ${statusCode} ${statusMessage}`);
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const [name = '', value = ''] = rawHeaders.slice(index, index + 2);
    const shown = headerText(value)
      .replace(/\/\/[^/?#]*@/g, '//***@')
      .replace(/\?.*/, '?...');
    to.note(`< ${name}: ${isSecretName(name) && !/-authenticate$/i.test(name) ? '***' : shown}`);
  }
}

/** Node.js gives each byte of a value as one character. */
function headerText(value: string): string {
  return textFromBytes(Buffer.from(value, 'latin1'));
}

function exchangeFailure(error: unknown): TransferFailure {
  const code = systemCode(error) ?? '';
  if (code.startsWith('HPE_')) {
    return new TransferFailure('NETWORK_ERROR', STATUS.malformedReply, `the reply is not HTTP: ${messageOf(error)}`, {
      hint: 'Check the scheme and port of the URL.',
    });
  }
  if (code.startsWith('ERR_SSL_') && code.includes('ALERT')) {
    const message = `the server refused the TLS connection: ${reasonOf(error)}`;
    return new TransferFailure('TLS_ERROR', STATUS.cannotReceive, message, { cause: error });
  }
  return messageOf(error) === 'socket hang up'
    ? interruption(STATUS.noReply, 'the server closed the connection without a reply', error)
    : interruption(code === 'EPIPE' ? STATUS.cannotSend : STATUS.cannotReceive, reasonOf(error), error);
}

export async function startRequest(
  address: Address,
  plan: RequestPlan,
  transfer: Transfer,
  watch: Watch,
): Promise<Exchange> {
  const { socket, target, headers } = await connect(address.url, transfer, watch);
  const request = http.request({
    method: plan.method,
    path: target,
    headers: { Host: address.url.host, 'User-Agent': `filestep/${VERSION}`, Accept: '*/*' },
    maxHeaderSize: LARGEST_HEAD,
    createConnection: () => socket,
  });
  const response = new Promise<IncomingMessage>((resolve, reject) => {
    request.on('error', (error) => reject(exchangeFailure(error)));
    request.on('close', () => reject(interruption(STATUS.noReply, 'the connection ended without a reply')));
    request.on('information', watch.touch).on('response', (message) => {
      watch.touch();
      noteResponse(message, transfer);
      resolve(message);
    });
  });
  // A caller that fails before it waits for the response leaves this promise behind.
  response.catch(() => {});
  setHeaders(request, address, { ...headers, ...plan.headers }, transfer);
  return { request, response };
}

export function isSuccess({ statusCode = 0 }: IncomingMessage): boolean {
  return statusCode >= 200 && statusCode < 300;
}

/** For a response that is no success. Throws unless it points elsewhere. */
export function redirectOf(response: IncomingMessage, url: URL, { credentials }: Transfer): Redirect {
  const { statusCode: status = 0, headers } = response;
  if (!REDIRECTS.includes(status)) throw statusFailure(response, { isWithheld: credentials.isWithheldFrom(url) });
  const location = headers.location?.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  if (location) return { status, location };
  throw new TransferFailure('REDIRECT_ERROR', STATUS.httpError, `HTTP ${status} names no Location to go to`);
}
