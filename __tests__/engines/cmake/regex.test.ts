import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileRegex } from '../../../src/engines/cmake/regex.js';
import { compareExpressions } from './evaluated.js';
import { sample, wordOf } from './oracle.js';

const subject = wordOf([...'aaabbc-^\\d.é'], 7);

const { alternatives: wellFormed } = fc.letrec((tie) => ({
  alternatives: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((parts) => parts.join('|')),
  sequence: fc.array(tie('piece'), { maxLength: 3 }).map((parts) => parts.join('')),
  piece: fc.tuple(tie('atom'), fc.constantFrom('', '', '', '*', '+', '?')).map((parts) => parts.join('')),
  atom: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'group' },
    { weight: 2, arbitrary: fc.constantFrom(...'aaabbb.^$é', '[ab]', '[^a]', '[a-c]', '\\.', '\\d') },
    tie('alternatives').map((inner) => `(${inner})`),
  ),
}));

/** Whether it matches, every match, and the groups of every match. */
function questions([pattern, text]) {
  const groups = Array.from(pattern.replace(/\\.|\[\^?.[^\]]*\]/g, '').matchAll(/\(/g), (_, index) => `\\${index + 1}`);
  return [
    `$<FILTER:${text};x,INCLUDE,${pattern}>`,
    `$<STRING:MATCH,${text},SEEK:ALL,${pattern}>`,
    `$<LIST:TRANSFORM,${text};x,REPLACE,${pattern},{\\0:${groups.slice(0, 9).join(':')}}>`,
  ];
}

test.each([
  ['nested groups', wellFormed],
  ['any run of special characters', wordOf([...'aab.^$*+?|()[]-\\{}2é'], 6)],
  ['brackets', wordOf([...'abc-^]\\[é'], 5).map((inner) => `[${inner}]`)],
])('agrees with CMake on %s', async (_, pattern) => {
  const { differences, accepted } = await compareExpressions(
    sample(fc.tuple(pattern, subject), 250).flatMap(questions),
  );
  expect(differences.slice(0, 25)).toEqual([]);
  expect(accepted).toBeGreaterThan(0.25);
});

test('takes as many groups as CMake', async () => {
  const texts = [9, 10, 30, 31, 32, 33].map((count) => `$<FILTER:a,INCLUDE,${'(a?)'.repeat(count)}>`);
  expect((await compareExpressions(texts)).differences).toEqual([]);
});

test('a repeated group keeps what an inner group matched in an earlier round', () => {
  expect(compileRegex('((a)|b)+(c)?').exec('ab')).toEqual(['ab', 'b', 'a', undefined]);
});

test('a dot matches a newline and one byte of a character, and $ only the very end', () => {
  expect(compileRegex('^a.b$').test('a\nb')).toBe(true);
  expect(compileRegex('a$').test('a\n')).toBe(false);
  expect(compileRegex('^.').exec('é')).toEqual(['\udcc3']);
});

test.each(['(a+)+b', '(a|aa)*b', '.*.*.*.*b', `${'(a|a)'.repeat(30)}b`])(
  '%s ends on text that nearly matches',
  (source) => {
    for (const length of [60, 2000, 50_000]) expect(compileRegex(source).test('a'.repeat(length))).toBe(false);
    expect(compileRegex(source).test(`${'a'.repeat(50_000)}b`)).toBe(true);
  },
);

test.each([
  ['a+?', '"?" cannot follow "+"'],
  ['*.txt', '"*" follows nothing'],
  ['(a*)*', 'can be empty'],
  ['[z-a]', 'runs backwards'],
  ['[a', 'has no "]"'],
  ['(a', 'has no ")"'],
  ['a)', 'has no "("'],
  ['a\\', 'ends in a backslash'],
  ['('.repeat(10_000), 'more than 31 groups'],
])('says what is wrong with pattern %#', (source, reason) => {
  expect(() => compileRegex(source)).toThrow(
    expect.objectContaining({ code: 'INVALID_PATTERN', message: expect.stringContaining(reason) }),
  );
});
