import { expect, test } from 'vitest';
import { entryTime } from '../../../src/engines/archive/entry-time.js';

test.each([
  ['2001-02-03', '2001-02-03T00:00:00Z'],
  ['2001-02-03T04:05:06Z', '2001-02-03T04:05:06Z'],
  ['2001-02-03T04:05:06.789-02:30', '2001-02-03T06:35:06Z'],
  [' 2001-02-03 04:05:06 +0200 ', '2001-02-03T02:05:06Z'],
  ['2001/2/3 4:05 EST', '2001-02-03T09:05:00Z'],
  ['1970-01-01UTC', '1970-01-01T00:00:00Z'],
  ['Sat, 03 Feb 2001 04:05:06 GMT', '2001-02-03T04:05:06Z'],
  ['Sat Feb 3 04:05:06 UTC 2001', '2001-02-03T04:05:06Z'],
  ['February 3, 2001 12am', '2001-02-03T00:00:00Z'],
  ['2/3/2001 3pm', '2001-02-03T15:00:00Z'],
  ['20010203', '2001-02-03T00:00:00Z'],
  ['@0', '1970-01-01T00:00:00Z'],
])('%j is %s', (text, time) => expect(entryTime(text, true, {})).toBe(Date.parse(time) / 1000));

test('times relative to now', () => {
  const daysAgo = (text) => Math.round((Date.now() / 1000 - entryTime(text, false, {})) / 86_400);
  expect(['now', 'yesterday', '2 weeks ago', '+48 hours'].map(daysAgo)).toEqual([0, 1, 14, -2]);
});

test.each([
  '',
  'soon',
  'constructor',
  '1000',
  '2001-02-30',
  '2001-13-01',
  '2001-02-03 24:00',
  '2001-02-03 XYZ',
  '1960-01-01',
])('%j is refused', (text) => expect(() => entryTime(text, false, {})).toThrow('mtime is'));

test('SOURCE_DATE_EPOCH has to be a number, unless it is empty', () => {
  expect(entryTime(undefined, false, { SOURCE_DATE_EPOCH: '' })).toBeUndefined();
  expect(() => entryTime(undefined, false, { SOURCE_DATE_EPOCH: '2001-02-03' })).toThrow('SOURCE_DATE_EPOCH is');
});
