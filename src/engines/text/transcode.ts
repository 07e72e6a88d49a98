// Turns a stream in any encoding into UTF-8, a chunk at a time.
import { byteOrderMark, decoderFor, detectEncoding } from '../../system/text.js';
import type { Chunks, FileSource } from './file-source.js';

export interface Encoding {
  /** As TextDecoder spells it, or `utf-32le` or `utf-32be`. */
  readonly name: string;
  /** The length of the byte order mark, or 0. */
  readonly markLength: number;
  /** The length of a code unit. */
  readonly width: number;
}

const REPLACEMENT = '\ufffd';
const NOT_UTF8 = Buffer.of(0xff);

export function encodingOf(label: string, markLength: number): Encoding {
  const [, bits, order = 'le'] = /^utf[-_]?(16|32)[-_]?([lb]e)?$/i.exec(label) ?? [];
  if (bits) return { name: `utf-${bits}${order.toLowerCase()}`, markLength, width: Number(bits) / 8 };
  // This refuses an unknown label with a clear error.
  decoderFor(label);
  const name = new TextDecoder(label).encoding;
  return { name, markLength, width: name.startsWith('utf-16') ? 2 : 1 };
}

/** A byte order mark decides, then what the user declared, then the look of the first bytes. */
export function chooseEncoding({ head }: FileSource, declared: string | undefined): Encoding {
  const fallback = declared === undefined ? undefined : encodingOf(declared, 0);
  if (fallback && !byteOrderMark(head)) return fallback;
  const { encoding, markLength } = detectEncoding(head);
  return encodingOf(encoding, markLength);
}

/** Cuts chunks between code units. Only the last can end in part of one. */
export function* wholeUnits(chunks: Chunks, width: number): Chunks {
  let rest = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    const end = bytes.length - (bytes.length % width);
    yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
  }
  yield rest;
}

function decodeUtf32(bytes: Buffer, isLittleEndian: boolean, isStrict: boolean): string {
  let text = '';
  for (let index = 0; index < bytes.length; index += 4) {
    const isWhole = index + 4 <= bytes.length;
    const code = !isWhole ? Infinity : isLittleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index);
    text += code <= 0x10ffff || isStrict ? String.fromCodePoint(code) : REPLACEMENT;
  }
  return text;
}

/** Without a chunk, the result ends the stream. */
function streamDecoder({ name, width }: Encoding, isStrict: boolean): (chunk?: Buffer) => string {
  if (width === 4) return (chunk) => (chunk ? decodeUtf32(chunk, name.endsWith('le'), isStrict) : '');
  const decoder = new TextDecoder(name, { fatal: isStrict, ignoreBOM: true });
  return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
}

function* withEnd(chunks: Chunks, { width }: Encoding): Iterable<Buffer | undefined> {
  yield* wholeUnits(chunks, width);
  yield undefined;
}

/** Ends at the first bytes that are not valid with one that is not UTF-8 either, so all before them can be used. */
export function* strictUtf8(chunks: Chunks, encoding: Encoding): Chunks {
  const [check, decode] = [streamDecoder(encoding, true), streamDecoder(encoding, false)];
  for (const chunk of withEnd(chunks, encoding)) {
    const text = decode(chunk);
    try {
      check(chunk);
    } catch {
      yield Buffer.concat([Buffer.from(text.slice(0, text.indexOf(REPLACEMENT))), NOT_UTF8]);
      return;
    }
    yield Buffer.from(text);
  }
}

/** Gives a zero for bytes that are not valid, which marks them as binary data. */
export function* lenientUtf8(chunks: Chunks, encoding: Encoding): Chunks {
  const decode = streamDecoder(encoding, false);
  for (const chunk of withEnd(chunks, encoding)) yield Buffer.from(decode(chunk).replaceAll(REPLACEMENT, '\0'));
}
