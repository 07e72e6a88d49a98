// The time that every zip entry has: local, in steps of two seconds, from 1980 to 2107.

const FIRST_YEAR = 1980;
const EARLIEST = Date.UTC(FIRST_YEAR, 0, 1);
const LATEST = Date.UTC(2107, 11, 31, 23, 59, 58);

export function toDosTime(seconds: number, isUtc: boolean): number {
  const zoneMinutes = isUtc ? 0 : new Date(seconds * 1000).getTimezoneOffset();
  const clock = new Date(Math.min(Math.max((seconds - 60 * zoneMinutes) * 1000, EARLIEST), LATEST));
  const date = ((clock.getUTCFullYear() - FIRST_YEAR) << 9) | ((clock.getUTCMonth() + 1) << 5) | clock.getUTCDate();
  return date * 0x10000 + ((clock.getUTCHours() << 11) | (clock.getUTCMinutes() << 5) | (clock.getUTCSeconds() >> 1));
}

export function fromDosTime(time: number): number {
  const bits = (shift: number, width: number): number => (time >>> shift) & ((1 << width) - 1);
  const year = FIRST_YEAR + bits(25, 7);
  return new Date(year, bits(21, 4) - 1, bits(16, 5), bits(11, 5), bits(5, 6), 2 * bits(0, 5)).getTime() / 1000;
}
