import { checkItemCount } from '../lists.js';
import { type Captures, compileByteRegex } from '../regex.js';
import { TextBuilder } from '../text-builder.js';
import { checkLength, entryOf, invalid, join, shown } from './checks.js';

/** Hears of the last match in each text that is searched, or that there was none. */
export type MatchListener = (captures: Captures | undefined) => void;

const SPACE = /[ \t-\r]/;
const NOT_ASCII = /[\x80-\xff]/;
const ESCAPES = { '\\n': '\n', '\\\\': '\\' };

export function lowerCase(text: string): string {
  return NOT_ASCII.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text.toLowerCase();
}

export function upperCase(text: string): string {
  return NOT_ASCII.test(text) ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text.toUpperCase();
}

export const identifier = (text: string): string => text.replace(/^(?=\d)|\W/g, '_');
export const quoteRegex = (text: string): string => text.replace(/[$()*+.?[\\\]^|]/g, '\\$&');

export function hex(text: string): string {
  checkLength(2 * text.length);
  return Buffer.from(text, 'latin1').toString('hex');
}

export function strip(text: string): string {
  let [start, end] = [0, text.length];
  while (SPACE.test(text.charAt(start))) start += 1;
  while (end > start && SPACE.test(text.charAt(end - 1))) end -= 1;
  return text.slice(start, end);
}

export function substring(text: string, begin: number, length: number): string {
  if (begin < 0 || begin > text.length) throw invalid(`the start ${begin} is not from 0 to ${text.length}`);
  if (length < -1) throw invalid(`the length ${length} is less than -1`);
  return text.slice(begin, length < 0 ? undefined : begin + length);
}

export function find(text: string, part: string, isFromEnd: boolean): string {
  return String(isFromEnd ? text.lastIndexOf(part) : text.indexOf(part));
}

export function replaceText(text: string, old: string, replacement: string): string {
  const first = old === '' ? -1 : text.indexOf(old);
  if (first < 0) return text;
  if (!text.includes(old, first + old.length)) {
    checkLength(text.length - old.length + replacement.length);
    return text.slice(0, first) + replacement + text.slice(first + old.length);
  }
  const replaced = new TextBuilder();
  let done = 0;
  for (let at = first; at >= 0; at = text.indexOf(old, done)) {
    checkLength(replaced.length + replacement.length + text.length - done - old.length);
    replaced.add(text.slice(done, at)).add(replacement);
    done = at + old.length;
  }
  return replaced.add(text.slice(done)).text();
}

export function firstMatch(text: string, pattern: string, listener?: MatchListener): string {
  const captures = compileByteRegex(pattern).exec(text);
  listener?.(captures);
  return captures?.[0] ?? '';
}

export function allMatches(text: string, pattern: string, listener?: MatchListener): string {
  const matches: string[] = [];
  let last: Captures | undefined;
  compileByteRegex(pattern).replaceAll(text, (captures) => {
    checkItemCount(matches.push((last = captures)[0] ?? ''));
    return '';
  });
  listener?.(last);
  return join(matches);
}

/** Text, or the number of a group. */
function replacementPiece(written: string): string | number {
  if (!written.startsWith('\\')) return written;
  return /\d/.test(written)
    ? Number(written.slice(1))
    : entryOf(ESCAPES, written, 'escape in a replacement, unlike \\0 to \\9');
}

export function replacer(pattern: string, replacement: string, listener?: MatchListener): (text: string) => string {
  const regex = compileByteRegex(pattern);
  const pieces = (replacement.match(/\\.?|[^\\]+/gs) ?? []).map(replacementPiece);
  const textOf = (piece: string | number, captures: Captures): string => {
    if (typeof piece === 'string') return piece;
    if (piece < captures.length) return captures[piece] ?? '';
    throw invalid(`the regular expression ${shown(pattern)} has no group ${piece}`);
  };
  return (text) => {
    let length = text.length;
    let last: Captures | undefined;
    const replaced = regex.replaceAll(text, (captures) => {
      const texts = pieces.map((piece) => textOf(piece, captures));
      const added = join(texts, '');
      checkLength((length += added.length - ((last = captures)[0] ?? '').length));
      return added;
    });
    listener?.(last);
    return replaced;
  };
}

/** Drops each generator expression that is closed, and then the empty items of the list. */
export function stripExpressions(text: string): string {
  let [kept, done, depth] = ['', 0, 0];
  for (const { 0: token, index } of text.matchAll(/\$<|>/g)) {
    if (token === '$<' && depth++ === 0) [kept, done] = [kept + text.slice(done, index), index];
    else if (token === '>' && depth > 0 && --depth === 0) done = index + 1;
  }
  return (kept + text.slice(done)).replace(/;{2,}/g, ';').replace(/^;|;$/g, '');
}
