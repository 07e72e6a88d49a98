// Finds the local time zone as the C library does. Intl alone will not do: it knows neither abbreviations such as JST
// nor rules written into TZ.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { MIB } from '../../core/format.js';
import { readLimited } from '../../system/read-file.js';
import { type Zone, zoneFromRule } from './time-zone-rule.js';

export type { Zone };
export interface ZoneHost extends Pick<Context, 'environment' | 'platform'> {
  /** Ask Node for a zone that the system has no file for. */
  readonly knowsAllZones?: boolean;
}

const HEADER_LENGTH = 44;
const TYPE_LENGTH = 6;

/** Reads the 64-bit part of a zone file (RFC 8536), which follows a 32-bit part of the same layout. */
function zoneFromData(data: Buffer, seconds: number): Zone | undefined {
  if (data.toString('latin1', 0, 4) !== 'TZif') return undefined;
  const layout = (
    start: number,
    timeLength: number,
  ): Record<'times' | 'indexes' | 'types' | 'names' | 'end', number> => {
    const count = (field: number): number => data.readUInt32BE(start + 20 + 4 * field);
    const times = start + HEADER_LENGTH;
    const indexes = times + count(3) * timeLength;
    const types = indexes + count(3);
    const names = types + count(4) * TYPE_LENGTH;
    return { times, indexes, types, names, end: names + count(5) + count(2) * (timeLength + 4) + count(1) + count(0) };
  };
  const { times, indexes, types, names, end } = layout(layout(0, 4).end, 8);
  const changes = types - indexes;
  let passed = 0;
  while (passed < changes && data.readBigInt64BE(times + 8 * passed) <= seconds) passed += 1;
  const byRule = passed === changes ? zoneFromRule(data.toString('latin1', end).trim(), seconds) : undefined;
  const type = types + TYPE_LENGTH * (passed === 0 ? 0 : data.readUInt8(indexes + passed - 1));
  const name = names + data.readUInt8(type + 5);
  return byRule ?? { offset: data.readInt32BE(type), name: data.toString('latin1', name, data.indexOf(0, name)) };
}

function zoneFromFile(file: string, seconds: number): Zone | undefined {
  try {
    return zoneFromData(readLimited(file, file, MIB), seconds);
  } catch {
    // A name that is no zone file may still be a rule.
    return undefined;
  }
}

function zoneFromIntl(timeZone: string | undefined, seconds: number, style: 'short' | 'long'): Zone | undefined {
  const nameIn = (timeZoneName: 'short' | 'long' | 'longOffset'): string =>
    new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName })
      .formatToParts(seconds * 1000)
      .find(({ type }) => type === 'timeZoneName')?.value ?? '';
  try {
    const [, sign, hours = 0, minutes = 0, rest = 0] = /([-+])(\d+):(\d+)(?::(\d+))?/.exec(nameIn('longOffset')) ?? [];
    const distance = Number(hours) * 3600 + Number(minutes) * 60 + Number(rest);
    return { offset: sign === '-' ? -distance : distance, name: nameIn(style) };
  } catch {
    return undefined;
  }
}

export function localZone(seconds: number, { environment, platform, knowsAllZones }: ZoneHost): Zone {
  const setting = environment.TZ?.replace(/^:/, '');
  const unknown = { offset: 0, name: /^[a-z]{3,}/i.exec(setting ?? '')?.[0] ?? 'UTC' };
  if (platform === 'win32') {
    return zoneFromIntl(setting || undefined, seconds, 'long') ?? zoneFromRule(setting ?? '', seconds) ?? unknown;
  }
  if (setting === '') return unknown;
  const file = path.resolve(environment.TZDIR || '/usr/share/zoneinfo', setting ?? '/etc/localtime');
  const found = zoneFromFile(file, seconds) ?? zoneFromRule(setting ?? '', seconds);
  // Small containers have no zone files. There CMake falls back to UTC, although Node knows the zone.
  return found ?? (knowsAllZones && setting ? zoneFromIntl(setting, seconds, 'short') : undefined) ?? unknown;
}
