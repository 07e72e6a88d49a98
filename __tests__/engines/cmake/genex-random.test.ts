import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareExpressions } from './evaluated.js';
import { sample, wordOf } from './oracle.js';

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const some = (part, maxLength) => fc.array(part, { maxLength });
const mostly = (usual, rare) => fc.oneof({ weight: 9, arbitrary: usual }, rare);

const text = wordOf([...'aabB1 .;é'], 5);
const list = mostly(
  some(wordOf([...'abB '], 2), 5).map((items) => items.join(';')),
  wordOf([...'a;;[]\\'], 6),
);
const index = mostly(
  fc.integer({ min: -3, max: 3 }).map(String),
  fc.constantFrom('', 'x', '0;1', ' 1', '+1', '1 ', '01'),
);
// What is appended to a path of several slashes and nothing else is an accident of CMake's C++ library.
const pathOf = (...pieces) => wordOf(pieces, 6).filter((word) => !/(^|;)\/\/+($|;)/.test(word));
const path = pathOf('a', 'b', '/', '/', '/', '.', '..', '.c', 'a/', '../');
const paths = mostly(path, pathOf('a', '/', ';', '.', '\\', 'c:', '~'));
const regex = oneOf('a ^a b$ . a* (a|b)+ [ ');
const version = wordOf([...'0112..-a '], 6);
const number = wordOf(['0', '0', '1', '1', '8', '-', '+', '0x', '0b', ' ', 'f', '9223372036854775807'], 3);
const maybe = (word) => fc.constantFrom([], [word]);

/** A call with these parameters, and now and then with one too few or too many. */
function call(head, ...parameters) {
  const slip = mostly(
    fc.constant((all) => all),
    fc.constantFrom(
      (all) => all.slice(0, -1),
      (all) => [...all, 'x'],
      (all) => [...all, ''],
    ),
  );
  return fc.tuple(oneOf(head), fc.tuple(...parameters), slip).map(([name, values, change]) => {
    const given = change(values.flat(2));
    return `$<${name}${given.length === 0 ? '' : name.includes(':') ? ',' : ':'}${given.join(',')}>`;
  });
}
const within =
  (family) =>
  (names, ...parameters) =>
    call(names.replace(/\S+/g, `${family}:$&`), ...parameters);
const [string, listCall, pathCall] = ['STRING', 'LIST', 'PATH'].map(within);
const parts = 'ROOT_NAME ROOT_DIRECTORY ROOT_PATH FILENAME EXTENSION STEM RELATIVE_PART PARENT_PATH';
const condition = oneOf('0 0 0 1 1 1 x $<BAD> $<NOT:0>');

const GROUPS = {
  // CMake crashes on `$<:` and a final `$<`, and loses text if what is never closed ends in a comma.
  syntax: [
    wordOf(
      [
        '$<',
        '$<1:',
        '$<1:',
        '$<0:',
        '$<IF:1,',
        '$<COMMA',
        '$<JOIN:a;b,',
        '$<GENEX_EVAL:',
        '$<ANGLE-R>',
        ...'>>>>:,,$<a1',
      ],
      9,
    ).filter((word) => !/\$<(:|$)|,$/.test(word)),
  ],
  logic: [
    call('AND OR NOT IF', some(condition, 4)),
    call('IF', condition, condition, condition),
    call(
      '0 1 BOOL BUILD_INTERFACE BUILD_LOCAL_INTERFACE INSTALL_INTERFACE TARGET_NAME COMMA QUOTE CONFIGURATION',
      some(condition, 2),
    ),
    call('BOOL', oneOf('notfound NOTFOUND -NOTFOUND a-notfound Off nO N ignorE 0.0 00 y')),
    call('CONFIG PLATFORM_ID', some(oneOf('Debug dEBUG Linux linux a-b  x'), 3)),
  ],
  comparisons: [
    call('EQUAL', number, mostly(oneOf('0 1 -1 8'), number)),
    call('STREQUAL STRLESS STRGREATER STRLESS_EQUAL STRGREATER_EQUAL', text, text),
    call('VERSION_EQUAL VERSION_LESS VERSION_GREATER VERSION_LESS_EQUAL VERSION_GREATER_EQUAL', version, version),
  ],
  strings: [
    call('LOWER_CASE UPPER_CASE MAKE_C_IDENTIFIER', text),
    string('LENGTH TOLOWER TOUPPER HEX MAKE_C_IDENTIFIER', text),
    string('SUBSTRING', text, index, index),
    string('FIND', text, some(oneOf('FROM:BEGIN FROM:END FROM:x'), 1), wordOf([...'ab'], 2)),
    string('MATCH', text, some(oneOf('SEEK:ONCE SEEK:ALL SEEK:'), 1), regex),
    string('JOIN APPEND PREPEND', text, some(text, 3)),
    string('ASCII', some(oneOf('65 66 200 255 256 0 -1 +67 6x 0x41 '), 3)),
    string('REPLACE', some(oneOf('STRING REGEX'), 1), text, regex, oneOf('x  \\0\\0 \\\\ \\q $&')),
    string('STRIP QUOTE', oneOf('SPACES REGEX'), wordOf([...'a \t.*['], 5)),
    string(
      'HASH',
      text,
      oneOf('MD5 SHA1 SHA224 SHA256 SHA384 SHA512 SHA3_224 SHA3_256 SHA3_384 SHA3_512 x').map(
        (name) => `ALGORITHM:${name}`,
      ),
    ),
    string(
      'UUID',
      fc.constant('NAMESPACE:6ba7b810-9dad-11d1-80b4-00c04fd430c8'),
      oneOf('TYPE:MD5 TYPE:SHA1'),
      some(oneOf('NAME:é NAME: CASE:UPPER CASE:LOWER CASE:x TYPE:MD5 NAMESPACE:x'), 1),
    ),
  ],
  lists: [
    call('IN_LIST', wordOf([...'ab'], 1), list),
    call('JOIN', list, text),
    call('REMOVE_DUPLICATES', list),
    call('FILTER LIST:FILTER', list, oneOf('INCLUDE EXCLUDE include'), regex),
    listCall('LENGTH POP_BACK POP_FRONT REMOVE_DUPLICATES REVERSE', list),
    listCall('GET REMOVE_AT', list, index, some(index, 1)),
    listCall('SUBLIST', list, index, index),
    listCall('FIND JOIN', list, wordOf([...'ab'], 1)),
    listCall('APPEND PREPEND REMOVE_ITEM', list, list, some(list, 1)),
    listCall('INSERT', list, index, list, some(list, 1)),
  ],
  sorting: [
    listCall(
      'SORT',
      some(wordOf([...'abB_/'], 4), 5).map((items) => items.join(';')),
      some(
        oneOf(
          'COMPARE:STRING COMPARE:FILE_BASENAME CASE:INSENSITIVE CASE:SENSITIVE ORDER:DESCENDING ORDER:ASCENDING ORDER:x',
        ),
        3,
      ),
    ),
    listCall(
      'SORT',
      some(wordOf([...'00019.a'], 4), 3).map((items) => items.join(';')),
      fc.constant('COMPARE:NATURAL'),
    ),
  ],
  transforms: [
    listCall(
      'TRANSFORM',
      list,
      fc.oneof(
        fc.tuple(oneOf('APPEND PREPEND'), text),
        oneOf('TOLOWER TOUPPER STRIP x'),
        fc.tuple(fc.constant('REPLACE'), regex, oneOf('x \\0\\0 \\1 \\q')),
      ),
      fc.oneof(
        fc.constant([]),
        fc.tuple(oneOf('AT FOR'), index, some(index, 2)),
        fc.tuple(fc.constant('REGEX'), regex),
      ),
    ),
  ],
  'parts of paths': [
    pathCall(`${parts.replace(/\S+/g, 'HAS_$& GET_$&')} IS_ABSOLUTE IS_RELATIVE`, paths),
    pathCall('GET_EXTENSION GET_STEM REMOVE_EXTENSION', maybe('LAST_ONLY'), paths),
  ],
  'changes to paths': [
    call('PATH_EQUAL', path, path),
    call('SHELL_PATH', paths),
    pathCall('IS_PREFIX ABSOLUTE_PATH', maybe('NORMALIZE'), paths, path),
    pathCall('CMAKE_PATH NATIVE_PATH', maybe('NORMALIZE'), paths),
    pathCall('APPEND', paths, some(path, 2)),
    pathCall('REMOVE_FILENAME NORMAL_PATH', paths),
    pathCall('REPLACE_FILENAME RELATIVE_PATH', paths, path),
    pathCall('REPLACE_EXTENSION', maybe('LAST_ONLY'), paths, wordOf([...'.o'], 3)),
  ],
};

test.each(Object.entries(GROUPS))('random expressions agree with CMake: %s', async (_, calls) => {
  const { differences, accepted } = await compareExpressions([...new Set(sample(fc.oneof(...calls), 400))]);
  expect(differences.slice(0, 25)).toEqual([]);
  expect(accepted).toBeGreaterThan(0.25);
});
