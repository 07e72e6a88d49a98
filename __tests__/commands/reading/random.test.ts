import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differingCalls, sample, wordOf } from '../../engines/cmake/oracle.js';
import { bytes } from '../../conformance/kit.mjs';

const sometimes = (option) => fc.oneof({ weight: 2, arbitrary: fc.constant('') }, option);
const numbered = (keyword, max) => sometimes(fc.nat(max).map((number) => `${keyword} ${number}`));
const filesOf = (cases) => Object.fromEntries(cases.map(([content], index) => [`in${index}`, bytes(content)]));

const mark = fc.constantFrom('', '', '', '\xef\xbb\xbf', '\xff\xfe', '\xfe\xff', '\xff\xfe\0\0', '\0\0\xfe\xff');
const body = wordOf([...'aab;\n\n\r\t\0\0\x01\x7f\xc3\xa9\xe2', 'a\0', '\0\0\0b', '\xc3\xa9', '\xf0\x9f\x99\x82'], 16);

// CMake reads nothing of a file that has one byte after the mark of UTF-16LE.
const marked = fc
  .tuple(mark, body)
  .map((parts) => parts.join(''))
  .filter((content) => !/^\xff\xfe.$/s.test(content));

test('STRINGS agrees with CMake on random bytes and options', async () => {
  const options = fc.tuple(
    numbered('LENGTH_MINIMUM', 3),
    numbered('LENGTH_MAXIMUM', 4),
    numbered('LIMIT_COUNT', 3),
    numbered('LIMIT_INPUT', 14),
    numbered('LIMIT_OUTPUT', 12),
    sometimes(fc.constant('NEWLINE_CONSUME')),
    sometimes(fc.constantFrom('8', '8', '8', '16LE', '16BE', '32LE', '32BE').map((name) => `ENCODING UTF-${name}`)),
  );
  const regex = fc.constantFrom('', '', '^', '(a)|(b)', '^(.)(.?)', '^$');
  const cases = sample(fc.tuple(marked, options, regex), 1000);
  const calls = cases.map(([content, chosen, pattern], index) => {
    const captures = pattern && '|${CMAKE_MATCH_0}|${CMAKE_MATCH_1}|${CMAKE_MATCH_2}|${CMAKE_MATCH_COUNT}';
    // Without REGEX, CMake clears the captures, so every call starts from known ones.
    return `file(STRINGS known v REGEX "(x)(y)") # ${bytes(content).toString('hex')}
      file(STRINGS in${index} v ${chosen.join(' ')} ${pattern && `REGEX [[${pattern}]]`})
      file(WRITE out/${index} "\${v}${captures}")`;
  });
  expect((await differingCalls(calls, { ...filesOf(cases), known: 'xy' })).slice(0, 8)).toEqual([]);
});

test('READ agrees with CMake on random bytes and windows', async () => {
  const window = fc.tuple(numbered('OFFSET', 12), fc.oneof(fc.constant(''), numbered('HEX LIMIT', 12)));
  const cases = sample(fc.tuple(body, window), 300);
  const calls = cases.map(
    ([, chosen], index) => `file(READ in${index} v ${chosen.join(' ')})\nfile(WRITE out/${index} "\${v}")`,
  );
  expect((await differingCalls(calls, filesOf(cases))).slice(0, 8)).toEqual([]);
});
