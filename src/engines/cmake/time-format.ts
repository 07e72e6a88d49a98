// The format of CMake's timestamps.
import { localZone, type Zone, type ZoneHost } from './time-zone.js';

export interface TimeFormat {
  readonly format: string | undefined;
  readonly utc: boolean;
}

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAY_MS = 86_400_000;
const BILLION = 1_000_000_000n;

const padded = (value: number, width = 2): string => String(value).padStart(width, '0');

/** From 0. */
function dayOfYear(date: Date): number {
  return Math.round((date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY_MS);
}

/** A week belongs to the year that holds its Thursday. */
function isoWeek(date: Date): number {
  const thursday = new Date(date.getTime() + (3 - ((date.getUTCDay() + 6) % 7)) * DAY_MS);
  return Math.floor(dayOfYear(thursday) / 7) + 1;
}

function fieldsOf(seconds: number, microseconds: number, zone: Zone): Readonly<Record<string, string>> {
  // Shifted, so that its UTC fields are the local ones.
  const date = new Date((seconds + zone.offset) * 1000);
  const [day = '', month = ''] = [DAYS[date.getUTCDay()], MONTHS[date.getUTCMonth()]];
  const minutesEast = Math.trunc(Math.abs(zone.offset) / 60);
  return {
    '%': '%',
    a: day.slice(0, 3),
    A: day,
    b: month.slice(0, 3),
    B: month,
    d: padded(date.getUTCDate()),
    f: padded(microseconds, 6),
    H: padded(date.getUTCHours()),
    I: padded(date.getUTCHours() % 12 || 12),
    j: padded(dayOfYear(date) + 1, 3),
    m: padded(date.getUTCMonth() + 1),
    M: padded(date.getUTCMinutes()),
    s: String(seconds),
    S: padded(date.getUTCSeconds()),
    U: padded(Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7)),
    V: padded(isoWeek(date)),
    w: String(date.getUTCDay()),
    y: padded(date.getUTCFullYear() % 100),
    Y: String(date.getUTCFullYear()),
    z: `${zone.offset < 0 ? '-' : '+'}${padded(Math.trunc(minutesEast / 60))}${padded(minutesEast % 60)}`,
    Z: zone.name,
  };
}

/** Takes the nanoseconds since 1970. */
export function formatTime(nanoseconds: bigint, { format, utc }: TimeFormat, host: ZoneHost): string {
  const fraction = ((nanoseconds % BILLION) + BILLION) % BILLION;
  const seconds = Number((nanoseconds - fraction) / BILLION);
  const zone = utc ? { offset: 0, name: 'GMT' } : localZone(seconds, host);
  const fields = fieldsOf(seconds, Number(fraction / 1000n), zone);
  const pattern = format || `%Y-%m-%dT%H:%M:%S${utc ? 'Z' : ''}`;
  return pattern.replace(/%(.)/gs, (written, letter: string) => fields[letter] ?? written);
}
