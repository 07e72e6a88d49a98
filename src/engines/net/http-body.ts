// Finds where the body of a response ends. A body is whole only if the server has marked that end.
import type { Socket } from 'node:net';
import { KIB } from '../../core/format.js';
import { interruption, TlsCut, TransferFailure } from './failure.js';
import { malformedReply, type ResponseHead } from './http-head.js';
import { type Reader, readFrom, within } from './socket-io.js';
import { STATUS } from './status.js';
import type { Watch } from './transfer.js';

export interface Response extends ResponseHead {
  /** Holds the body. */
  readonly socket: Socket;
}

export interface BodyTaker {
  /** The chunk is valid only during the call. */
  take(chunk: Buffer): void;
  /** The rest need not be read. */
  readonly hasEnough?: boolean;
  cutShort(cause?: unknown): TransferFailure;
}

const LINE_FEED = 0x0a;
const LONGEST_CHUNK_LINE = 64 * KIB;
const LONGEST_TEXT = 16 * KIB;

/** The length of the body, or what else marks its end. */
export function framingOf({ status, headers }: ResponseHead): number | 'chunked' | 'close' {
  if (status === 204 || status === 304) return 0;
  const lengths = headers['content-length']?.split(',').map((item) => (/^\s*\d+\s*$/.test(item) ? Number(item) : NaN));
  if (lengths?.some((length) => length !== lengths[0])) throw malformedReply('states no single Content-Length');
  const codings: string[] = headers['transfer-encoding']?.toLowerCase().match(/[^\s,]+/g) ?? [];
  if (codings.some((coding) => coding !== 'chunked' && coding !== 'identity')) {
    const message = 'the reply has a Transfer-Encoding that was not asked for';
    throw new TransferFailure('NETWORK_ERROR', STATUS.unknownEncoding, message);
  }
  return codings.includes('chunked') ? 'chunked' : (lengths?.[0] ?? 'close');
}

function countedReader(length: number, to: BodyTaker): Reader {
  let left = length;
  return (chunk) => {
    const part = chunk.subarray(0, Math.min(left, chunk.length));
    to.take(part);
    left -= part.length;
    return left === 0 ? chunk.subarray(part.length) : undefined;
  };
}

function chunkedReader(to: BodyTaker): Reader {
  let expected: 'size' | 'blank' | 'trailer' = 'size';
  let [left, line] = [0, ''];
  /** Returns whether the line ends the body. */
  const obey = (text: string): boolean => {
    if (expected === 'trailer') return text === '';
    if (!(expected === 'blank' ? /^$/ : /^0*[\da-f]{1,13}[ \t]*(?:;|$)/i).test(text)) throw to.cutShort();
    left = expected === 'size' ? parseInt(text, 16) : 0;
    expected = expected === 'blank' ? 'size' : left > 0 ? 'blank' : 'trailer';
    return false;
  };
  return (chunk) => {
    for (let start = 0, end: number; start < chunk.length; start = end) {
      if (left > 0) {
        end = Math.min(start + left, chunk.length);
        to.take(chunk.subarray(start, end));
        left -= end - start;
        continue;
      }
      end = chunk.indexOf(LINE_FEED, start) + 1 || chunk.length;
      line += chunk.toString('latin1', start, end);
      if (line.length > LONGEST_CHUNK_LINE) throw to.cutShort();
      if (!line.endsWith('\n')) break;
      if (obey(line.replace(/\r?\n/, ''))) return chunk.subarray(end);
      line = '';
    }
    return undefined;
  };
}

/** Throws unless the taker has got the whole body, or enough of it. */
export async function readBody(response: Response, to: BodyTaker, watch: Watch): Promise<void> {
  const framing = framingOf(response);
  if (framing === 0) return;
  const read = framing === 'chunked' ? chunkedReader(to) : countedReader(framing === 'close' ? Infinity : framing, to);
  const ending = await readFrom(
    response.socket,
    watch,
    (chunk) => read(chunk) ?? (to.hasEnough ? Buffer.of() : undefined),
  );
  if (ending === 'enough' || (ending === 'closed' && framing === 'close')) return;
  if (framing === 'close' && ending instanceof TlsCut) {
    throw interruption(STATUS.cannotReceive, `${ending.message}, and no length shows that the file is whole`);
  }
  throw to.cutShort(ending === 'closed' ? undefined : ending);
}

export function cutReply(cause?: unknown): TransferFailure {
  return interruption(STATUS.shortBody, 'the reply was cut short', cause);
}

/** The start of a body that is only there to be shown, so that nothing fails for it. */
export class BodyText implements BodyTaker {
  isWhole = false;
  readonly cutShort = cutReply;
  /** Settles when no more will come. */
  readonly reading: Promise<void>;
  private bytes = Buffer.of();

  constructor(response: Response, watch: Watch) {
    this.reading = readBody(response, this, watch).then(
      () => void (this.isWhole = !this.hasEnough),
      () => {},
    );
  }

  get hasEnough(): boolean {
    return this.bytes.length > LONGEST_TEXT;
  }

  take(chunk: Buffer): void {
    if (!this.hasEnough) this.bytes = Buffer.concat([this.bytes, chunk.subarray(0, LONGEST_TEXT + 1)]);
  }

  /** What has come by then. Of a body that is not whole, the last word is left out: it may be half a secret. */
  async textWithin(milliseconds: number): Promise<string> {
    await within(milliseconds, this.reading);
    const text = this.bytes.toString();
    return this.isWhole
      ? text
      : text.slice(0, Math.max(...[' ', '\n', '>', '"'].map((end) => text.lastIndexOf(end))) + 1);
  }
}
