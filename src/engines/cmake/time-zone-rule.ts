// A time zone in the notation of POSIX, such as `JST-9` or `CET-1CEST,M3.5.0,M10.5.0/3`.

export interface Zone {
  /** Seconds east of UTC. */
  readonly offset: number;
  readonly name: string;
}

const NAME = String.raw`([a-zA-Z]{3,}|<[-+\w]+>)`;
const TIME = String.raw`[-+]?\d+(?::\d+){0,2}`;
const CHANGE = String.raw`,((?:M\d+\.\d\.\d|J?\d+)(?:/${TIME})?)`;
const RULE = new RegExp(`^${NAME}(${TIME})(?:${NAME}(${TIME})?(?:${CHANGE}${CHANGE})?)?$`);
const HOUR = 3600;

function secondsOf(time: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = time.replace(/^[-+]/, '').split(':').map(Number);
  return (time.startsWith('-') ? -1 : 1) * (hours * HOUR + minutes * 60 + seconds);
}

/** Midnight of the day, in milliseconds. */
function dayIn(year: number, day: string): number {
  const [number = 0, week = 1, weekday = 0] = day.replace(/^[MJ]/, '').split('.').map(Number);
  // J counts from 1 and never counts the 29th of February.
  if (day.startsWith('J')) return number < 60 ? Date.UTC(year, 0, number) : Date.UTC(year, 2, number - 59);
  if (!day.startsWith('M')) return Date.UTC(year, 0, number + 1);
  const first = 1 + ((weekday - new Date(Date.UTC(year, number - 1)).getUTCDay() + 7) % 7);
  const wanted = first + 7 * (week - 1);
  const monthLength = new Date(Date.UTC(year, number, 0)).getUTCDate();
  return Date.UTC(year, number - 1, wanted > monthLength ? wanted - 7 : wanted);
}

function momentOf(change: string, year: number, before: Zone): number {
  const [day = '', time = '2'] = change.split('/');
  return dayIn(year, day) / 1000 + secondsOf(time) - before.offset;
}

/** The zone at a moment, or undefined if `rule` is not in this notation. */
export function zoneFromRule(rule: string, seconds: number): Zone | undefined {
  const [, name, west, summerName, summerWest, start = 'M3.2.0', end = 'M11.1.0'] = RULE.exec(rule) ?? [];
  if (name === undefined || west === undefined) return undefined;
  const zoneOf = (written: string, offset: number): Zone => ({ name: written.replace(/[<>]/g, ''), offset });
  const standard = zoneOf(name, -secondsOf(west));
  if (summerName === undefined) return standard;
  const summer = zoneOf(summerName, summerWest === undefined ? standard.offset + HOUR : -secondsOf(summerWest));
  const year = new Date(seconds * 1000).getUTCFullYear();
  const [from, to] = [momentOf(start, year, standard), momentOf(end, year, summer)];
  const isSummer = from <= to ? seconds >= from && seconds < to : seconds >= from || seconds < to;
  return isSummer ? summer : standard;
}
