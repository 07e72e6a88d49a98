import { countOf } from '../../../core/format.js';
import { compileByteRegex } from '../regex.js';
import { concatenate, entryOf, invalid, join } from './checks.js';

type Items = readonly string[];

/** A negative index counts from the end. */
export function positionOf(index: number, items: Items, last = items.length - 1): number {
  const position = index < 0 ? index + items.length : index;
  if (position >= 0 && position <= last) return position;
  throw invalid(`the index ${index} is out of range for a list of ${countOf(items.length, 'item')}`);
}

export function itemsAt(items: Items, indexes: readonly number[]): Items {
  if (items.length === 0) throw invalid('the list is empty');
  return indexes.map((index) => items[positionOf(index, items)] ?? '');
}

export function sublist(items: Items, begin: number, length: number): Items {
  if (begin < 0) throw invalid(`the start ${begin} is less than 0`);
  if (length < -1) throw invalid(`the length ${length} is less than -1`);
  return items.slice(positionOf(begin, items), length < 0 ? undefined : begin + length);
}

export function append(list: string, added: Items): string {
  return list === '' ? join(added) : concatenate(list, `;${join(added)}`);
}

export function prepend(list: string, added: Items): string {
  return list === '' ? join(added) : concatenate(`${join(added)};`, list);
}

export function insert(items: Items, index: number, added: Items): Items {
  const position = positionOf(index, items, items.length);
  return items.slice(0, position).concat(added, items.slice(position));
}

export function removeItems(items: Items, values: Items): Items {
  const unwanted = new Set(values);
  return items.filter((item) => !unwanted.has(item));
}

export function removeAt(items: Items, indexes: readonly number[]): Items {
  const unwanted = new Set(indexes.map((index) => positionOf(index, items)));
  return items.filter((_, position) => !unwanted.has(position));
}

export function removeDuplicates(items: Items): Items {
  return [...new Set(items)];
}

export function filter(items: Items, mode: string, pattern: string): Items {
  const keepsMatches = entryOf({ INCLUDE: true, EXCLUDE: false }, mode, 'mode of FILTER');
  const regex = compileByteRegex(pattern);
  return items.filter((item) => regex.test(item) === keepsMatches);
}
