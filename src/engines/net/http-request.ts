// One HTTP request and the head of its response. Each has a connection of its own.
import type { Socket } from 'node:net';
import { VERSION } from '../../core/version.generated.js';
import { type Address, displayPath } from './address.js';
import { connect } from './connect.js';
import { basicAuthorization, type Header } from './credentials.js';
import type { Response } from './http-body.js';
import { type Field, formatRequest, readHead, type ResponseHead } from './http-head.js';
import { mayNameSecret } from './secrets.js';
import type { Transfer, Watch } from './transfer.js';

/** A header without a value is not set. */
export type Headers = Readonly<Record<string, string | undefined>>;

export interface RequestPlan {
  readonly method: 'GET' | 'PUT' | 'POST';
  /** The user's headers win over these. */
  readonly defaults?: Headers;
  /** These win over the user's headers. */
  readonly headers: Headers;
  readonly onContinue?: () => void;
}

export interface Exchange {
  readonly socket: Socket;
  /** Not yet sent. */
  readonly request: Buffer;
  readonly response: Promise<Response>;
}

/** Only the body that is sent may say where it ends. */
const FRAMING_HEADER = /^(?:content-length|transfer-encoding)$/i;

/** A header without a value only keeps out those of the layers below. */
function overlay(layers: readonly (readonly Header[])[]): Header[] {
  const isNamed = (name: string) => (other: Header) => other.name.toLowerCase() === name.toLowerCase();
  return layers.reduce<Header[]>(
    (below, layer) => [...below.filter(({ name }) => !layer.some(isNamed(name))), ...layer],
    [],
  );
}

function listOf(headers: Headers): Header[] {
  return Object.entries(headers).flatMap(([name, value]) => (value === undefined ? [] : { name, value }));
}

function fieldsFor(address: Address, plan: RequestPlan, transfer: Transfer): Field[] {
  const { credentials, context } = transfer;
  const login = credentials.loginFor(address);
  const defaults = listOf({
    Host: address.url.host,
    'User-Agent': `filestep/${VERSION}`,
    Accept: '*/*',
    Authorization: login && basicAuthorization(login, context.log),
    Connection: 'close',
    ...plan.defaults,
  });
  const custom = credentials.headersFor(address.url).filter(({ name }) => !FRAMING_HEADER.test(name));
  const fields: Field[] = [];
  transfer.note(`> ${plan.method} ${displayPath(address.url)} HTTP/1.1`);
  for (const header of overlay([defaults, custom, listOf(plan.headers)])) {
    const { name, value } = header;
    if (value === undefined) continue;
    fields.push([name, value]);
    transfer.note(`> ${name}: ${custom.includes(header) || mayNameSecret(name) ? '***' : value}`);
  }
  return fields;
}

function noteResponse({ version, status, reason, fields }: ResponseHead, transfer: Transfer): void {
  transfer.note(`< HTTP/${version} ${status} ${reason}`);
  for (const [name, value] of fields) {
    const shown = value.replace(/\/\/[^/?#]*@/g, '//***@').replace(/\?.*/, '?...');
    transfer.note(`< ${name}: ${mayNameSecret(name) && !/-authenticate$/i.test(name) ? '***' : shown}`);
  }
}

export async function startRequest(
  address: Address,
  plan: RequestPlan,
  transfer: Transfer,
  watch: Watch,
): Promise<Exchange> {
  const { socket, target, headers } = await connect(address, transfer, watch);
  watch.touch();
  const fields = fieldsFor(address, { ...plan, headers: { ...headers, ...plan.headers } }, transfer);
  const request = formatRequest(plan.method, target, fields);
  const response = readHead(socket, watch, plan.onContinue).then((head) => {
    noteResponse(head, transfer);
    return { ...head, socket };
  });
  // A caller that fails before it waits for the response leaves this promise behind.
  response.catch(() => {});
  return { socket, request, response };
}

export async function get(address: Address, headers: Headers, transfer: Transfer, watch: Watch): Promise<Response> {
  const { socket, request, response } = await startRequest(address, { method: 'GET', headers }, transfer, watch);
  socket.write(request);
  return response;
}
