import { describe, expect, test } from 'vitest';
import { compareExpressions, evaluate } from './evaluated.js';

const targetsOf = (table) =>
  new Map(Object.entries(table).map(([name, values]) => [name, new Map(Object.entries(values))]));
const failure = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

test('expressions about targets agree with CMake', async () => {
  const table = {
    app: { VERSION: '1.2', LATER: '$<TARGET_PROPERTY:NAME>-$<CONFIG>' },
    lib: {
      LATER: '$<TARGET_PROPERTY:NAME>',
      EMPTY: '',
      INTERFACE_COMPILE_DEFINITIONS: 'A;$<$<CONFIG:Release>:B>;$<$<CONFIG:Debug>:C>',
      INTERFACE_INCLUDE_DIRECTORIES: '$<BUILD_INTERFACE:/src>;$<INSTALL_INTERFACE:include>',
    },
  };
  const preamble = Object.entries(table).flatMap(([name, values]) => [
    `add_library(${name} INTERFACE)`,
    ...Object.entries(values).map(([key, value]) => `set_property(TARGET ${name} PROPERTY ${key} [[${value}]])`),
  ]);
  const properties = ['NAME', 'VERSION', 'UNSET', '', 'a-b', ...Object.keys(table.lib)];
  const texts = ['app', 'lib', 'absent', '', 'a b'].flatMap((name) => [
    `$<TARGET_EXISTS:${name}>`,
    `$<TARGET_NAME_IF_EXISTS:${name}>`,
    `$<TARGET_GENEX_EVAL:${name},$<TARGET_PROPERTY:lib,LATER>,x>`,
    `$<GENEX_EVAL:$<TARGET_PROPERTY:${name},LATER>>`,
    ...properties.map((property) => `$<TARGET_PROPERTY:${name},${property}>`),
  ]);
  const own = properties.map((property) => `$<TARGET_PROPERTY:${property}>`);
  const settings = { targets: targetsOf(table), target: 'app' };
  const { differences, accepted } = await compareExpressions([...texts, ...own], {
    preamble,
    options: 'TARGET app',
    settings,
  });
  expect(differences).toEqual([]);
  expect(accepted).toBeGreaterThan(0.3);
});

test.each(['CXX_COMPILER_ID', 'TARGET_FILE:app', 'COMPILE_LANGUAGE:C', 'LINK_ONLY:m', 'INSTALL_PREFIX', 'HOST_LINK:x'])(
  '$<%s> is refused by name',
  (text) =>
    expect(() => evaluate(`$<${text}>`)).toThrow(
      failure('INVALID_EXPRESSION', `${text.split(':')[0]} is not supported`),
    ),
);

test('an error gives the innermost expression, its line and a suggestion', () => {
  expect(() => evaluate('one\n$<1:$<UPPERCASE:é>>')).toThrow(
    expect.objectContaining({
      message: '"$<UPPERCASE:é>" in line 2 of the text: "UPPERCASE" is no known generator expression',
      hint: 'Did you mean "UPPER_CASE"?',
    }),
  );
});

test.each(['$<constructor>', '$<LIST:toString,a>', '$<STRING:REPLACE,REGEX,abc,b,\\1>', '$<STRING:RANDOM,LENGTH:-1>'])(
  '%s is an ordinary error',
  (text) => expect(() => evaluate(text)).toThrow(failure('INVALID_EXPRESSION', text)),
);

test('a condition such as ON points to BOOL', () => {
  expect(() => evaluate('$<ON:x>')).toThrow(expect.objectContaining({ hint: expect.stringContaining('$<BOOL:') }));
});

test('what is never closed stays as it is', () => {
  for (const text of ['$<', '$<:', '$<IF:1,', '$<a:'.repeat(200)]) expect(evaluate(`$<1:x>${text}`)).toBe(`x${text}`);
});

test('RANDOM without a seed differs from call to call', () => {
  const [first, second] = [0, 1].map(() => evaluate('$<STRING:RANDOM,LENGTH:30>'));
  expect(first).toMatch(/^[a-zA-Z\d]{30}$/);
  expect(first).not.toBe(second);
});

describe('limits', () => {
  const nested = (depth, opening = '$<1:') => `${opening.repeat(depth)}x${'>'.repeat(depth)}`;
  const later = (name) => `$<GENEX_EVAL:$<TARGET_PROPERTY:${name}>>`;
  const withProperties = (app) => ({ targets: targetsOf({ app }), target: 'app' });
  const doubling = (last) =>
    withProperties({
      ...Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`P${n}`, later(`P${n + 1}`).repeat(2)])),
      P60: last,
    });

  test('nesting', () => {
    expect(evaluate(nested(256))).toBe('x');
    for (const depth of [257, 200_000])
      expect(() => evaluate(nested(depth))).toThrow(failure('LIMIT_EXCEEDED', '256 levels'));
  });

  test.each([
    [later('A'), { A: later('A') }],
    ['$<TARGET_PROPERTY:SOURCES>', { SOURCES: '$<TARGET_PROPERTY:SOURCES>' }],
  ])('a property that refers to itself: %s', (text, properties) => {
    expect(() => evaluate(text, withProperties(properties))).toThrow(failure('LIMIT_EXCEEDED', '256 levels'));
  });

  test('a template with too many parts', () => {
    expect(() => evaluate(`$<0:${','.repeat(1_000_000)}>`)).toThrow(
      failure('LIMIT_EXCEEDED', 'brackets and separators'),
    );
  });

  test('work that doubles with each level', () => {
    expect(() => evaluate(later('P0'), doubling(''))).toThrow(failure('LIMIT_EXCEEDED', '1,000,000 expressions'));
  });

  const long = '$<STRING:RANDOM,LENGTH:100000,ALPHABET:a>';
  const many = `$<STRING:REPLACE,${long},a,a;>`;
  test.each([
    nested(40, '$<STRING:HEX,'),
    '$<STRING:RANDOM,LENGTH:2000000000>',
    `$<STRING:REPLACE,${long},a,${long}>`,
    `$<STRING:REPLACE,REGEX,${long},a,${long}>`,
    `$<JOIN:${many},${long}>`,
    `$<LIST:TRANSFORM,${many},APPEND,${long}>`,
    `$<PATH:APPEND,${many},${long}>`,
  ])('text that grows too long, case %#', (text) => {
    expect(() => evaluate(text)).toThrow(failure('LIMIT_EXCEEDED', ' MiB'));
  });
});

test.each([
  ['GET_ROOT_NAME,C:/a;//host/share/a;/a', 'C:;//host;'],
  ['GET_ROOT_PATH,C:/a;C:a', 'C:/;C:'],
  ['GET_FILENAME,C:\\a\\b.txt', 'b.txt'],
  ['GET_PARENT_PATH,C:/a;C:/', 'C:/;C:/'],
  ['IS_ABSOLUTE,C:/a', '1'],
  ['IS_ABSOLUTE,/a', '0'],
  ['IS_ABSOLUTE,C:a', '0'],
  ['APPEND,C:/a,/b', 'C:/b'],
  ['APPEND,C:/a,D:b', 'D:b'],
  ['APPEND,//host,share', '//host/share'],
  ['NORMAL_PATH,C:/a/../../b', 'C:/b'],
  ['RELATIVE_PATH,C:/a/b;D:/a,C:/a/c', '../b;'],
  ['ABSOLUTE_PATH,x;/y,C:/a', 'C:/a/x;C:/y'],
  ['CMAKE_PATH,\\\\?\\C:\\a;\\\\?\\UNC\\host\\share', 'C:/a;//host/share'],
  ['NATIVE_PATH,C:/a/b', 'C:\\a\\b'],
])('with the rules of Windows, $<PATH:%s> is %s', (call, expected) => {
  expect(evaluate(`$<PATH:${call}>`, { platform: 'win32' })).toBe(expected);
});

test('with the rules of Windows, SHELL_PATH has backslashes and semicolons', () => {
  expect(evaluate('$<SHELL_PATH:C:/a;D:/b c>', { platform: 'win32' })).toBe('C:\\a;D:\\b c');
});
