// CMake's strings are bytes. So that bytes which are not UTF-8 survive in a JavaScript string, each one is held as
// the lone surrogate U+DC00 + byte, which no valid text contains.
import { isUtf8 } from 'node:buffer';

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /[\udc80-\udcff]/u;
const LOWEST_CODES = [0, 0, 0x80, 0x800, 0x10000];

/** The length of the valid UTF-8 sequence that starts at `index`, or 0. */
export function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index] ?? 0;
  if (lead < 0x80) return 1;
  const length = lead >= 0xf8 || lead < 0xc0 ? 0 : lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  const code = length === 0 ? -1 : codeAt(bytes, index, length);
  const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter && code >= (LOWEST_CODES[length] ?? 0) ? length : 0;
}

/** -1 if a byte does not continue the sequence. */
function codeAt(bytes: Uint8Array, index: number, length: number): number {
  let code = (bytes[index] ?? 0) & (length === 1 ? 0x7f : 0x7f >> length);
  for (let next = index + 1; next < index + length; next += 1) {
    const byte = bytes[next] ?? 0;
    if ((byte & 0xc0) !== 0x80) return -1;
    code = (code << 6) | (byte & 0x3f);
  }
  return code;
}

/** Decodes UTF-8 without loss: `bytesFromText` gives the same bytes back. A BOM is kept. */
export function textFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  // Into one buffer, because a string for each piece would take a hundred times the memory.
  const units = Buffer.allocUnsafe(2 * bytes.length);
  let end = 0;
  for (let index = 0; index < bytes.length;) {
    const length = sequenceLength(bytes, index);
    const code = length === 0 ? ESCAPE_BASE + (bytes[index] ?? 0) : codeAt(bytes, index, length);
    if (length === 4) end = units.writeUInt16LE(0xd7c0 + (code >> 10), end);
    end = units.writeUInt16LE(length === 4 ? 0xdc00 + (code & 0x3ff) : code, end);
    index += length || 1;
  }
  return units.toString('utf16le', 0, end);
}

/** `textFromBytes` of a part, without the cost of a view. */
export function textIn(bytes: Buffer, start: number, end: number): string {
  const text = bytes.toString(undefined, start, end);
  return text.includes('\ufffd') ? textFromBytes(bytes.subarray(start, end)) : text;
}

export function hasRawBytes(text: string): boolean {
  return ESCAPED_BYTE.test(text);
}

export function bytesFromText(text: string): Buffer {
  const bytes = Buffer.from(text);
  if (!hasRawBytes(text)) return bytes;
  // Each escaped byte has become a replacement character of three bytes, and is put back in its place.
  let [from, to] = [0, 0];
  for (let index = 0; index < text.length; index += 1) {
    const code = text.codePointAt(index) ?? 0;
    const length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (code >= ESCAPE_BASE + 0x80 && code <= ESCAPE_BASE + 0xff) bytes[to++] = code - ESCAPE_BASE;
    else for (let offset = 0; offset < length; offset += 1) bytes[to++] = bytes[from + offset] ?? 0;
    from += length;
    if (length === 4) index += 1;
  }
  return bytes.subarray(0, to);
}

const SURROGATE = /[\ud800-\udfff]/;

/** Sorts in place by UTF-8 bytes, the order that is the same on every system and in every locale. */
export function sortByBytes(items: string[]): string[] {
  // Without surrogates, the order of UTF-16 units is the order of UTF-8 bytes, and the built-in sort is much faster.
  return items.some((item) => SURROGATE.test(item)) ? items.sort(compareBytes) : items.sort();
}

export function compareBytes(left: string, right: string): number {
  if (SURROGATE.test(left) || SURROGATE.test(right)) return Buffer.compare(bytesFromText(left), bytesFromText(right));
  return left < right ? -1 : Number(left > right);
}
