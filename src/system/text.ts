// The one place where files that people save (scripts, lists, templates) become text.
import { isUtf8 } from 'node:buffer';
import { FileStepError } from '../core/errors.js';
import { hasRawBytes, textFromBytes } from './bytes.js';

export type UnicodeEncoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE';

export interface DetectedEncoding {
  readonly encoding: UnicodeEncoding;
  /** The length of the byte order mark, or 0. */
  readonly markLength: number;
}

// UTF-32LE stands before UTF-16LE, whose mark it starts with.
const MARKS: readonly (readonly [UnicodeEncoding, string])[] = [
  ['UTF-8', 'efbbbf'],
  ['UTF-32LE', 'fffe0000'],
  ['UTF-32BE', '0000feff'],
  ['UTF-16LE', 'fffe'],
  ['UTF-16BE', 'feff'],
];
const SAMPLE_LENGTH = 512;

export function byteOrderMark(bytes: Buffer): DetectedEncoding | undefined {
  const head = bytes.toString('hex', 0, 4);
  const found = MARKS.find(([, mark]) => head.startsWith(mark));
  return found && { encoding: found[0], markLength: found[1].length / 2 };
}

/** By the byte order mark, or else by the zero in every other byte that mostly-ASCII UTF-16 has. */
export function detectEncoding(bytes: Buffer): DetectedEncoding {
  const marked = byteOrderMark(bytes);
  if (marked) return marked;
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zeroShare = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length / (sample.length / 2);
  const [even, odd] = [zeroShare(0), zeroShare(1)];
  const isWide = bytes.length % 2 === 0 && Math.max(even, odd) > 0.6 && Math.min(even, odd) < 0.1;
  return { encoding: isWide ? (odd > even ? 'UTF-16LE' : 'UTF-16BE') : 'UTF-8', markLength: 0 };
}

export interface TextSettings {
  /** How errors refer to the file. */
  readonly name: string;
  /** Used when there is no byte order mark: a UnicodeEncoding or any WHATWG label, such as `windows-1252`. */
  readonly encoding?: string | undefined;
  /** Keep bytes that are not UTF-8 (see bytes.ts) instead of refusing them. */
  readonly keepRawBytes?: boolean;
  /** Replaces the advice given for text that cannot be decoded. */
  readonly hint?: string;
}

/** Decodes text and drops its byte order mark. Line endings stay as they are. */
export function decodeText(bytes: Buffer, settings: TextSettings): string {
  const declared = settings.encoding === undefined ? undefined : { encoding: settings.encoding, markLength: 0 };
  const { encoding, markLength } = byteOrderMark(bytes) ?? declared ?? detectEncoding(bytes);
  const body = bytes.subarray(markLength);
  const hint = settings.hint ?? 'Save it as UTF-8.';
  if (/^utf-?8$/i.test(encoding)) {
    const text = textFromBytes(body);
    if (settings.keepRawBytes || isUtf8(body)) return text;
    const line = text.split('\n').findIndex(hasRawBytes) + 1;
    throw new FileStepError('INVALID_TEXT', `line ${line} of ${settings.name} is not valid UTF-8`, { hint });
  }
  const decode = decoderFor(encoding);
  try {
    return decode(body);
  } catch (cause) {
    throw new FileStepError('INVALID_TEXT', `${settings.name} is not valid ${encoding}`, { hint, cause });
  }
}

/** A function that decodes this encoding, and throws on bytes that are not valid in it. */
export function decoderFor(encoding: string): (bytes: Buffer) => string {
  if (/^utf-?32[lb]e$/i.test(encoding)) return (bytes) => decodeUtf32(bytes, /le$/i.test(encoding));
  try {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    // Outside its streaming mode, Node 20 decodes windows-1252 as Latin-1, which loses the euro sign and the quotes.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const hint = 'Use a name such as utf-8, utf-16le, windows-1252 or shift_jis.';
    throw new FileStepError('INVALID_OPTION', `"${encoding}" is not a known encoding`, { hint, cause });
  }
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let index = 0; index < bytes.length; index += 4) {
    text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index));
  }
  return text;
}

/** Splits at LF, CRLF and CR. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}
