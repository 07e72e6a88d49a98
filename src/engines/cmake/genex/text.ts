// What the string and list expressions both do to a byte string.
import { fromByteString, toByteString } from '../byte-string.js';
import { type Captures, compileRegex } from '../regex.js';
import { checkLength, entryOf, invalid, shown } from './definition.js';

const SPACE = /[ \t-\r]/;
const ESCAPES = { '\\n': '\n', '\\\\': '\\' };

export const lowerCase = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
export const upperCase = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

export function strip(text: string): string {
  let [start, end] = [0, text.length];
  while (SPACE.test(text.charAt(start))) start += 1;
  while (end > start && SPACE.test(text.charAt(end - 1))) end -= 1;
  return text.slice(start, end);
}

export function matcher(pattern: string): (text: string) => boolean {
  const regex = compileRegex(fromByteString(pattern));
  return (text) => regex.test(fromByteString(text));
}

/** Text, or the number of a group. */
function replacementPiece(written: string): string | number {
  if (!written.startsWith('\\')) return written;
  return /\d/.test(written)
    ? Number(written.slice(1))
    : entryOf(ESCAPES, written, 'escape in a replacement, unlike \\0 to \\9');
}

export function replacer(pattern: string, replacement: string): (text: string) => string {
  const regex = compileRegex(fromByteString(pattern));
  const pieces = (replacement.match(/\\.?|[^\\]+/gs) ?? []).map(replacementPiece);
  const textOf = (piece: string | number, captures: Captures): string => {
    if (typeof piece === 'string') return piece;
    if (piece < captures.length) return toByteString(captures[piece] ?? '');
    throw invalid(`the regular expression ${shown(pattern)} has no group ${piece}`);
  };
  return (text) => {
    let length = 0;
    const replaced = regex.replaceAll(fromByteString(text), (captures) => {
      const texts = pieces.map((piece) => textOf(piece, captures));
      checkLength((length += texts.reduce((sum, part) => sum + part.length, 0)));
      return fromByteString(texts.join(''));
    });
    return toByteString(replaced);
  };
}
