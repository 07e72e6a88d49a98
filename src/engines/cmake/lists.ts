import { FileStepError } from '../../core/errors.js';
import { formatNumber } from '../../core/format.js';

/** An item costs far more time and memory than its bytes do. */
const MOST_ITEMS = 4_000_000;

export function checkItemCount(count: number, what = 'a list'): void {
  if (count <= MOST_ITEMS) return;
  throw new FileStepError('LIMIT_EXCEEDED', `${what} has more than the limit of ${formatNumber(MOST_ITEMS)} items`);
}

/** As `text.split`, which would take all memory for the longest texts. */
export function splitAt(text: string, separator: string, what?: string): string[] {
  const items = text.split(separator, MOST_ITEMS + 1);
  checkItemCount(items.length, what);
  return items;
}

function splitWithBrackets(list: string): string[] {
  const items: string[] = [];
  let [item, start, depth] = ['', 0, 0];
  for (let index = 0; index < list.length && items.length <= MOST_ITEMS; index += 1) {
    const character = list[index];
    if (character === '[') depth += 1;
    else if (character === ']') depth -= 1;
    else if (character === ';' && list[index - 1] === '\\') {
      item += list.slice(start, index - 1);
      start = index;
    } else if (character === ';' && depth === 0) {
      items.push(item + list.slice(start, index));
      [item, start] = ['', index + 1];
    }
  }
  checkItemCount(items.push(item + list.slice(start)));
  return items;
}

/** Splits a CMake list at each `;` outside square brackets, and turns `\;` into `;`. */
export function splitList(list: string, keepEmpty = false): string[] {
  if (!list.includes(';')) return list === '' && !keepEmpty ? [] : [list];
  const isPlain = !list.includes('[') && !list.includes(']') && !list.includes('\\');
  const items = isPlain ? splitAt(list, ';') : splitWithBrackets(list);
  return keepEmpty || !items.includes('') ? items : items.filter(Boolean);
}

/** With the empty ones. An empty list has none. */
export function itemsOf(list: string): string[] {
  return list === '' ? [] : splitList(list, true);
}

/** So that an item stays one when its list is split. */
export function escapeItem(item: string): string {
  return item.replaceAll(';', '\\;');
}
