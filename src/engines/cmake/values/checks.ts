// This folder has the operations that generator expressions and a script's commands share. All text in it is byte
// strings (see byte-string.ts).
import { FileStepError } from '../../../core/errors.js';
import { formatSize, joinWords, MIB, quote } from '../../../core/format.js';
import { suggest } from '../../../core/names.js';
import { fromByteString } from '../byte-string.js';

// Doubling a value on each line would otherwise use up all memory within thirty lines.
const LONGEST_VALUE = 256 * MIB;

export const shown = (bytes: string): string => quote(fromByteString(bytes.slice(0, 1000)));

/** The caller adds the expression or command, and its place. */
export function invalid(reason: string, hint?: string): FileStepError {
  return new FileStepError('INVALID_EXPRESSION', reason, { hint });
}

export function checkLength(length: number): void {
  if (length <= LONGEST_VALUE) return;
  throw new FileStepError('LIMIT_EXCEEDED', `a value is longer than the limit of ${formatSize(LONGEST_VALUE)}`);
}

/** Joins, having made sure that the result is not too long. */
export function join(items: readonly string[], glue = ';'): string {
  if (items.length < 2) return items[0] ?? '';
  checkLength(items.reduce((sum, item) => sum + item.length + glue.length, -glue.length));
  return items.join(glue);
}

/** Unlike `join` it copies nothing, so that adding to a long value again and again takes linear time. */
export function concatenate(left: string, right: string): string {
  checkLength(left.length + right.length);
  return left + right;
}

/** Maps and joins, and stops as soon as the result is too long. */
export function mapList(items: readonly string[], change: (item: string, index: number) => string): string {
  let length = 0;
  return join(
    items.map((item, index) => {
      const changed = change(item, index);
      checkLength((length += changed.length));
      return changed;
    }),
  );
}

export function entryOf<Value>(table: Readonly<Record<string, Value>>, word: string, what: string): Value {
  const found = Object.hasOwn(table, word) ? table[word] : undefined;
  if (found !== undefined) return found;
  const names = Object.keys(table);
  throw invalid(`${shown(word)} is no ${what}`, suggest(fromByteString(word), names, `Use ${joinWords(names, 'or')}.`));
}

export function isInteger(text: string): boolean {
  return /^[ \t-\r]*[-+]?\d+$/.test(text) && Math.abs(Number(text)) <= 2 ** 63;
}

export function parseInteger(text: string): number {
  if (isInteger(text)) return Number(text);
  throw invalid(`${shown(text)} is not a whole number`);
}

/** For where CMake ignores what follows the digits. */
export function leadingNumber(text: string, what: string, least: number, most: number): number {
  const number = parseInt(text, 10);
  if (number >= least && number <= most) return number;
  throw invalid(`${what} is ${shown(text)}: expected a number from ${least} to ${most}`);
}
