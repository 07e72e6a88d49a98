// CMake's strings are bytes. So that bytes which are not UTF-8 survive in a JavaScript string, each one is held as
// the lone surrogate U+DC00 + byte, which no valid text contains.
import { isUtf8 } from 'node:buffer';

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** The length of the valid UTF-8 sequence that starts at `index`, or 0. */
export function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index] ?? 0;
  if (lead < 0x80) return 1;
  const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  return isUtf8(bytes.subarray(index, index + length)) ? length : 0;
}

/** Decodes UTF-8 without loss: `bytesFromText` gives the same bytes back. A BOM is kept. */
export function textFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index < bytes.length;) {
    const length = sequenceLength(bytes, index);
    if (length === 0) {
      parts.push(bytes.toString('utf8', start, index), String.fromCharCode(ESCAPE_BASE + bytes.readUInt8(index)));
      start = index + 1;
    }
    index += length || 1;
  }
  return parts.join('') + bytes.toString('utf8', start);
}

export function hasRawBytes(text: string): boolean {
  return ESCAPED_BYTE.test(text);
}

export function bytesFromText(text: string): Buffer {
  if (!hasRawBytes(text)) return Buffer.from(text);
  const parts = text.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 === 1 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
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
