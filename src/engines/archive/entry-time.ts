// The one time that all entries get, if they get one.
import type { Environment } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';

/** 1980-01-01, the earliest that zip can store. */
const REPRODUCIBLE_TIME = 315_532_800;
const LATEST_TIME = 253_402_300_799;
const DAY = 86_400;
const UNITS: Readonly<Record<string, number>> = { sec: 1, min: 60, hou: 3600, day: DAY, wee: 7 * DAY };
const DAYS_FROM_NOW: Readonly<Record<string, number>> = { now: 0, today: 0, yesterday: -1, tomorrow: 1 };
const ZONE_HOURS: Readonly<Record<string, number>> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
  ...{ edt: -4, est: -5, cdt: -5, cst: -6, mdt: -6, mst: -7, pdt: -7, pst: -8 },
};
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const MONTH = `(?<month>${MONTHS.join('|')})[a-z]*\\.?`;
const CLOCK =
  /(?:(?<=\d)t|\b)(\d\d?)(?::(\d\d)(?::(\d\d)(?:\.\d+)?)?|(?= ?[ap]m)) ?([ap]m)?(?: ?(?:utc|gmt)?([-+])(\d\d):?(\d\d)?)?/;
const ZONE = new RegExp(`(?<![a-z])(?:${Object.keys(ZONE_HOURS).join('|')})\\b`);
const DATES = [
  /^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})$/,
  new RegExp(`^(?<day>\\d\\d?)[- ]${MONTH}[- ](?<year>\\d{4})$`),
  new RegExp(`^${MONTH} (?<day>\\d\\d?) (?<year>\\d{4})$`),
];

function parseRelative(text: string): number | undefined {
  const [, count, unit = '', ago] = /^([-+]?\d+) ?(sec(?:ond)?|min(?:ute)?|hour|day|week)s?( ago)?$/.exec(text) ?? [];
  const seconds = Number(count) * (UNITS[unit.slice(0, 3)] ?? NaN) * (ago ? -1 : 1);
  const shift = Object.hasOwn(DAYS_FROM_NOW, text) ? (DAYS_FROM_NOW[text] ?? 0) * DAY : seconds;
  return Number.isNaN(shift) ? undefined : Math.floor(Date.now() / 1000) + shift;
}

/** A date, perhaps with a time of day and a zone, in any order. NaN if it is none. */
function parseDate(text: string, isUtc: boolean): number {
  const [, hours = '0', minutes = '0', seconds = '0', half, sign, zoneHours, zoneMinutes = '0'] =
    CLOCK.exec(text) ?? [];
  const withoutClock = text.replace(CLOCK, ' ');
  const [zone = ''] = ZONE.exec(withoutClock) ?? [];
  const rest = withoutClock.replace(ZONE, ' ').replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*/, '');
  const date = rest.replace(/[ ,]+/g, ' ').trim();
  const { year, month = '', day } = DATES.map((form) => form.exec(date)?.groups).find(Boolean) ?? {};
  const monthIndex = MONTHS.includes(month) ? MONTHS.indexOf(month) : Number(month) - 1;
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  const fields = [Number(year), monthIndex, Number(day), hour, Number(minutes), Number(seconds)] as const;
  const asUtc = new Date(Date.UTC(...fields));
  // A field that is out of range spills into the next.
  if (asUtc.getUTCMonth() !== monthIndex || asUtc.getUTCHours() !== hour || asUtc.getUTCMinutes() !== fields[4])
    return NaN;
  const offset = sign ? Number(`${sign}1`) * (Number(zoneHours) + Number(zoneMinutes) / 60) : ZONE_HOURS[zone];
  if (offset === undefined && !isUtc) return new Date(...fields).getTime() / 1000;
  return Math.round(asUtc.getTime() / 1000 - 3600 * (offset ?? 0));
}

function checked(seconds: number, name: string, written: string, form: string): number {
  if (seconds >= -DAY && seconds <= LATEST_TIME) return seconds;
  throw new FileStepError('INVALID_OPTION', `${name} is ${quote(written)}: expected ${form}`);
}

/** In seconds. A time without a zone is local, but for a reproducible archive, where it is UTC. */
export function entryTime(
  mtime: string | undefined,
  isReproducible: boolean,
  environment: Environment,
): number | undefined {
  if (mtime !== undefined) {
    const text = mtime.trim().toLowerCase();
    const seconds = /^@\d+$/.test(text)
      ? Number(text.slice(1))
      : (parseRelative(text) ?? parseDate(text, isReproducible));
    return checked(seconds, 'mtime', mtime, 'a time from 1970 on, such as "2024-05-01 12:00:00 UTC" or "@1714564800"');
  }
  const epoch = environment.SOURCE_DATE_EPOCH?.trim();
  if (!epoch) return isReproducible ? REPRODUCIBLE_TIME : undefined;
  return checked(
    /^\d+$/.test(epoch) ? Number(epoch) : NaN,
    'SOURCE_DATE_EPOCH',
    epoch,
    'a number of seconds since 1970',
  );
}
