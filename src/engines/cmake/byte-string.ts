// CMake measures, cuts and matches bytes. A byte string has one character, U+0000 to U+00FF, for each byte.
import { bytesFromText, textFromBytes } from '../../system/bytes.js';

const NOT_ASCII = /[\u0080-\uffff]/;

export function toByteString(text: string): string {
  return NOT_ASCII.test(text) ? bytesFromText(text).toString('latin1') : text;
}

export function fromByteString(bytes: string): string {
  return NOT_ASCII.test(bytes) ? textFromBytes(Buffer.from(bytes, 'latin1')) : bytes;
}
