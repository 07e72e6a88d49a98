import { damaged } from '../faults.js';
import { checkedCount } from './header.js';

/** In their order, because an early form of sparse file repeats its keys. */
export type PaxRecords = readonly (readonly [key: string, value: Buffer])[];

const NEWLINE = 0x0a;

/** Each record is `<length> <key>=<value>\n`. */
export function parsePaxRecords(bytes: Buffer): PaxRecords {
  const records: [string, Buffer][] = [];
  for (let start = 0; start < bytes.length && bytes[start] !== 0;) {
    const space = bytes.indexOf(' ', start);
    const end = start + Number(bytes.toString('latin1', start, space));
    const equals = bytes.indexOf('=', space);
    if (!(start < space && space < equals && equals < end && bytes[end - 1] === NEWLINE)) {
      throw damaged('a pax header is malformed');
    }
    records.push([bytes.toString('latin1', space + 1, equals), bytes.subarray(equals + 1, end - 1)]);
    start = end;
  }
  return records;
}

/** The last value of a key. An empty one takes back those before it. */
export function paxValue(records: PaxRecords, key: string): Buffer | undefined {
  if (records.length === 0) return undefined;
  const value = records.findLast(([name]) => name === key)?.[1];
  return value?.length ? value : undefined;
}

export function parseCount(text: Buffer | string): number {
  return checkedCount(/^\d+$/.test(text.toString()) ? Number(text.toString()) : NaN);
}

/** In seconds. Digits beyond the microsecond are dropped, because a number would round them. */
export function parseTime(text: Buffer): number {
  return Number(text.toString().replace(/(?<=\.\d{6})\d+$/, ''));
}
