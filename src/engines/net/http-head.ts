// The heads of HTTP/1 requests and responses. The parser of Node.js refuses replies that curl reads, such as a repeated
// Content-Length, even at its most lenient, and differently in each version.
import type { Socket } from 'node:net';
import { FileStepError } from '../../core/errors.js';
import { KIB } from '../../core/format.js';
import { systemCode } from '../../core/system-errors.js';
import { bytesFromText, textFromBytes } from '../../system/bytes.js';
import { interruption, reasonOf, TlsCut, TransferFailure } from './failure.js';
import { readFrom } from './socket-io.js';
import { STATUS } from './status.js';
import type { Watch } from './transfer.js';

export type Field = readonly [name: string, value: string];

export interface ResponseHead {
  readonly version: string;
  readonly status: number;
  readonly reason: string;
  readonly fields: readonly Field[];
  /** By names in lower case. The different values of one name are joined by commas. */
  readonly headers: Readonly<Record<string, string | undefined>>;
}

const LARGEST_HEAD = 256 * KIB;

export function formatRequest(method: string, target: string, fields: readonly Field[]): Buffer {
  const [broken] = fields.find(([, value]) => /[\r\n\0]/.test(value)) ?? [];
  if (broken !== undefined) throw new FileStepError('INVALID_OPTION', `the header ${broken} holds a line break`);
  const lines = fields.map(([name, value]) => `${name}: ${value}\r\n`);
  return bytesFromText(`${method} ${target} HTTP/1.1\r\n${lines.join('')}\r\n`);
}

export function malformedReply(problem: string, hint?: string): TransferFailure {
  return new TransferFailure('NETWORK_ERROR', STATUS.malformedReply, `the reply ${problem}`, { hint });
}

const notHttp = (): TransferFailure => malformedReply('is not HTTP', 'Check the scheme and port of the URL.');

function parseField(line: string): Field {
  const colon = line.indexOf(':');
  if (colon < 0 || line.includes('\0')) throw malformedReply('has a malformed header');
  return [line.slice(0, colon).trim(), line.slice(colon + 1).trim()];
}

function parseHead(text: string): ResponseHead {
  const [statusLine = '', ...lines] = text.trim().split('\n');
  const [, version, status, reason = ''] = /^HTTP\/(\d(?:\.\d)?) +([1-9]\d\d)(?!\d)(.*)/i.exec(statusLine) ?? [];
  if (version === undefined) throw notHttp();
  // A line that starts with a blank continues the one before it.
  const unfolded = lines.join('\n').replace(/\r?\n[ \t]+/g, ' ');
  const fields = unfolded === '' ? [] : unfolded.split('\n').map(parseField);
  const values = new Map<string, Set<string>>();
  for (const [name, value] of fields) {
    values.set(name.toLowerCase(), (values.get(name.toLowerCase()) ?? new Set<string>()).add(value));
  }
  if ((values.get('location')?.size ?? 0) > 1) throw malformedReply('names more than one Location');
  const headers = Object.fromEntries([...values].map(([name, all]) => [name, [...all].join(', ')]));
  return { version, status: Number(status), reason: reason.trim(), fields, headers };
}

function missingReply(error: Error | undefined): TransferFailure {
  const code = systemCode(error) ?? '';
  if (code.startsWith('ERR_SSL_') && code.includes('ALERT')) {
    const message = `the server refused the TLS connection: ${reasonOf(error)}`;
    return new TransferFailure('TLS_ERROR', STATUS.cannotReceive, message, { cause: error });
  }
  return error === undefined || error instanceof TlsCut
    ? interruption(STATUS.noReply, 'the server closed the connection without a reply')
    : interruption(code === 'EPIPE' ? STATUS.cannotSend : STATUS.cannotReceive, reasonOf(error), error);
}

async function readOneHead(socket: Socket, watch: Watch): Promise<ResponseHead> {
  let text = '';
  const ending = await readFrom(socket, watch, (chunk) => {
    const start = text.length;
    text += chunk.toString('latin1', 0, LARGEST_HEAD - start);
    if (!'HTTP/'.startsWith(text.trimStart().slice(0, 5).toUpperCase())) throw notHttp();
    const blankLine = /\n\r?\n/g;
    blankLine.lastIndex = Math.max(start - 2, text.length - text.trimStart().length);
    if (blankLine.test(text)) {
      text = text.slice(0, blankLine.lastIndex);
      return chunk.subarray(text.length - start);
    }
    if (text.length === LARGEST_HEAD) throw malformedReply('has headers without end');
    return undefined;
  });
  if (ending !== 'enough') throw missingReply(ending === 'closed' ? undefined : ending);
  return parseHead(textFromBytes(Buffer.from(text, 'latin1')));
}

/** Passes over the interim responses, and leaves the body in the socket. */
export async function readHead(socket: Socket, watch: Watch, onContinue?: () => void): Promise<ResponseHead> {
  for (;;) {
    const head = await readOneHead(socket, watch);
    if (head.status >= 200) return head;
    if (head.status === 100) onContinue?.();
  }
}

export function isSuccess({ status }: ResponseHead): boolean {
  return status >= 200 && status < 300;
}
