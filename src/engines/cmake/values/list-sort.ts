import { entryOf } from './checks.js';
import { compareText } from './compare.js';
import { lowerCase } from './text.js';

const unchanged = (text: string): string => text;
const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
// CMake compares C's signed characters here, so what is not ASCII comes first.
const signedByteAt = (text: string, index: number): number => (text.charCodeAt(index) << 24) >> 24;
const digitsAt = (text: string, start: number): string => /^\d*/.exec(text.slice(start))?.[0] ?? '';

/** Compares runs of digits as strverscmp(3) does: as numbers, or as fractions if they start with a zero. */
function compareNaturally(left: string, right: string): number {
  let split = 0;
  while (split < left.length && left[split] === right[split]) split += 1;
  let start = split;
  while (/\d/.test(left.charAt(start - 1))) start -= 1;
  const [first, second] = [digitsAt(left, start), digitsAt(right, start)];
  const order = signedByteAt(left, split) - signedByteAt(right, split);
  if (/^[1-9]/.test(first) && /^[1-9]/.test(second)) return first.length - second.length || order;
  // Of two runs that agree in nothing but zeros, the one that ends first is the greater.
  const oneEnds = (start + first.length === split) !== (start + second.length === split);
  return oneEnds && /^0+$/.test(left.slice(start, split)) ? second.length - first.length : order;
}

const METHODS = {
  STRING: { keyOf: unchanged, compare: compareText },
  FILE_BASENAME: { keyOf: baseName, compare: compareText },
  NATURAL: { keyOf: unchanged, compare: compareNaturally },
};

export const SORT_OPTIONS = ['COMPARE', 'CASE', 'ORDER'] as const;
type SortOptions = Partial<Record<(typeof SORT_OPTIONS)[number], string>>;

export function sort(items: readonly string[], given: SortOptions): string[] {
  const { keyOf, compare } = entryOf(METHODS, given.COMPARE ?? 'STRING', 'value of COMPARE');
  const fold = entryOf({ SENSITIVE: unchanged, INSENSITIVE: lowerCase }, given.CASE ?? 'SENSITIVE', 'value of CASE');
  const direction = entryOf({ ASCENDING: 1, DESCENDING: -1 }, given.ORDER ?? 'ASCENDING', 'value of ORDER');
  return items
    .map((item) => ({ item, key: fold(keyOf(item)) }))
    .sort((left, right) => direction * compare(left.key, right.key))
    .map(({ item }) => item);
}
