// Lines that have a column for each of several algorithms, and do not say which is which. rhash writes them.
import type { Algorithm } from '../../core/algorithms.js';
import { type Pin, pinOf } from './pin.js';

/** Also those of algorithms that we lack, some of which are in base32. */
const SOUND_COLUMN = /^(?:(?:[\da-f]{8})+|[a-z2-7]{32}|[a-z2-7]{39})$/i;
/** How wide the first columns of `rhash --all` are, which leaves no doubt that it wrote the line. */
const RHASH_ALL = '8 32 32 40 48 39 40 32 32 128 40 64 64 40 64 128 56 64 96 128';
const RHASH_SHA256 = 17;

/** The longest digest whose length no other column has, or that of the `likely` algorithm. */
export function pickColumn(columns: readonly string[], likely: Algorithm | undefined): Pin | 'damaged' | 'doubtful' {
  if (!columns.every((column) => SOUND_COLUMN.test(column))) return 'damaged';
  const widths = columns.map(({ length }) => length);
  const isRhashAll = widths.join(' ').startsWith(RHASH_ALL);
  if (isRhashAll) return pinOf(columns[RHASH_SHA256] ?? '', 'SHA256') ?? 'damaged';
  const certain = columns
    .filter(({ length }) => widths.indexOf(length) === widths.lastIndexOf(length))
    .sort((a, b) => b.length - a.length);
  const pins = [likely, undefined].flatMap((algorithm) => certain.map((column) => pinOf(column, algorithm)));
  return pins.find(Boolean) ?? 'doubtful';
}
