import { countOf } from '../../../core/format.js';
import { splitList } from '../lists.js';
import { invalid, parseInteger } from './definition.js';

/** With the empty ones. An empty list has none. */
export function itemsOf(list: string): string[] {
  return list === '' ? [] : splitList(list, true);
}

/** Each parameter may itself be a list of numbers. */
export function numbersOf(parameters: readonly string[]): number[] {
  return parameters.flatMap((parameter) => splitList(parameter)).map(parseInteger);
}

/** A negative index counts from the end. */
export function positionOf(index: number, items: readonly string[], last = items.length - 1): number {
  const position = index < 0 ? index + items.length : index;
  if (position >= 0 && position <= last) return position;
  throw invalid(`the index ${index} is out of range for a list of ${countOf(items.length, 'item')}`);
}
