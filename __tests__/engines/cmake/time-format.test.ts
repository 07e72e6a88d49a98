import { expect, test } from 'vitest';
import { formatTime } from '../../../src/engines/cmake/time-format.js';
import { scratch } from '../../support/scratch.js';

const JULY = BigInt(Date.parse('2021-07-01T12:00:00Z')) * 1_000_000n;
const local = (environment, platform, knowsAllZones) =>
  formatTime(JULY, { format: '%H:%M %z %Z', utc: false }, { environment, platform, knowsAllZones });

test('a time before 1970 keeps its fraction positive', () => {
  expect(formatTime(-1_250_000_000n, { format: '%Y-%m-%d %H:%M:%S.%f %s', utc: true }, {})).toBe(
    '1969-12-31 23:59:58.750000 -2',
  );
});

test('without zone files, a script is in UTC as CMake is, and the other front ends still know the zone', () => {
  const environment = { TZ: 'America/New_York', TZDIR: scratch() };
  expect(local(environment, 'linux', false)).toBe('12:00 +0000 America');
  expect(local(environment, 'linux', true)).toBe('08:00 -0400 EDT');
});

test('a damaged zone file counts as none', () => {
  expect(local({ TZ: 'Cut', TZDIR: scratch({ Cut: 'TZif2' }) }, 'linux', false)).toBe('12:00 +0000 Cut');
});

test('with the rules of Windows, a zone has its long name', () => {
  expect(local({ TZ: 'Asia/Kolkata' }, 'win32', false)).toBe('17:30 +0530 India Standard Time');
  expect(local({ TZ: 'XYZ-2' }, 'win32', false)).toBe('14:00 +0200 XYZ');
});
