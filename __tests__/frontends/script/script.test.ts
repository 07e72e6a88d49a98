import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runScript } from '../../../dist/index.js';
import { cmake, encode, fails, ok } from '../../conformance/kit.mjs';
import { compareWithCMake } from '../../support/conformance.js';
import { cli, CMAKE, run } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const failure = (options) =>
  runScript({ workingDirectory: scratch(), ...options }).then(
    () => expect.unreachable(),
    (error) => error,
  );

compareWithCMake('corners of the language', [
  ok(
    'cache entries',
    cmake`
    set(a one CACHE STRING "help")
    set(a two CACHE STRING "help")
    set(b one CACHE STRING "")
    set(b two three CACHE STRING "" FORCE)
    set(GIVEN other CACHE STRING "")
    set(c normal)
    set(c cached CACHE INTERNAL "")
    set(both "\${c} $CACHE{c}")
    unset(c)
    set(d 1 PARENT_SCOPE)
    set(out "\${c} \${d} \${CMAKE_CURRENT_LIST_LINE} \${CMAKE_VERSION} \${UNIX} \${CMAKE_HOST_SYSTEM_NAME}")`,
    { defines: { GIVEN: 'given' }, vars: 'a b GIVEN both out' },
  ),
  ok('bytes that are not UTF-8 pass through', 'file(READ a text)\nfile(WRITE b "${text}")', {
    files: { a: Buffer.from('caf\xe9 \xff\xc3', 'latin1') },
  }),
  ok('a keyword as its own variable', 'file(DOWNLOAD file:///absent STATUS STATUS)', { vars: 'STATUS:code' }),
  ok('names that JavaScript objects have', 'set(out "${constructor}$ENV{toString}${__proto__}")\nset(__proto__ x)', {
    vars: 'out __proto__',
  }),
  fails('a command after a bracket comment', /Parse error/, '#[[note]] set(a 1)'),
  fails('a newer CMake is required', /or higher is required/, 'cmake_minimum_required(VERSION 9.0)'),
  fails('unknown kind of reference', /not supported/, 'set(a "$OTHER{b}")'),
  fails('space in a name', /Invalid character/, 'set(a "${b c}")'),
]);

test('random argument text is split and expanded as CMake does it', async () => {
  const piece = fc.constantFrom(
    ...[
      'a',
      'é',
      ' ',
      ' ',
      '\n',
      ';',
      '\\;',
      '\\\\',
      '\\ ',
      '\\n',
      '\\\n',
      '"',
      '"x y"',
      '""',
      '[',
      ']',
      '=',
      '[[b;c]]',
      '[=[]]]=]',
    ],
    ...[
      '(k)',
      '$(M)',
      '$',
      '@v@',
      '{',
      '}',
      '#c\n',
      '#[[c]]',
      '${v}',
      '${w}',
      '${${n}}',
      '${none}',
      '$ENV{E}',
      '\\${v}',
      '\t',
    ],
  );
  const prelude = 'cmake_minimum_required(VERSION 4.3)\nset(v "1;;[2;3]\\;4")\nset(w "]x\\\\")\nset(n v)\n';
  let accepted = 0;
  const agrees = async (pieces) => {
    // WRITE joins the arguments with nothing and set() with ";", so that together they show the boundaries.
    const text = pieces.join('');
    const files = {
      's.cmake': `${prelude}file(WRITE joined ${text}\n)\nset(list first ${text}\n)\nfile(WRITE list "\${list}")\n`,
    };
    const [theirs, ours] = [scratch(files), scratch(files)];
    const env = { E: 'e;f' };
    const { code } = await run(CMAKE, ['-P', 's.cmake'], { cwd: theirs, env });
    const hasPassed = await runScript({ scriptFile: 's.cmake', workingDirectory: ours, environment: env }).then(
      () => true,
      () => false,
    );
    expect([hasPassed, readTree(ours)]).toEqual([code === 0, readTree(theirs)]);
    accepted += Number(hasPassed);
  };
  await fc.assert(fc.asyncProperty(fc.array(piece, { minLength: 2, maxLength: 7 }), agrees), { seed: 3, numRuns: 300 });
  expect(accepted).toBeGreaterThan(100);
});

const SCRIPT = '# café\nfile(WRITE out "é\n日本")\n';

test.each([
  ['a BOM', `\ufeff${SCRIPT}`],
  ['CRLF', SCRIPT.replaceAll('\n', '\r\n')],
  ['CR alone', SCRIPT.replaceAll('\n', '\r')],
  ['UTF-16LE and CRLF', encode('UTF-16LE', `\ufeff${SCRIPT.replaceAll('\n', '\r\n')}`)],
  ['UTF-16BE', encode('UTF-16BE', `\ufeff${SCRIPT}`)],
  ['UTF-16LE and no BOM', encode('UTF-16LE', SCRIPT)],
  ['UTF-32LE', encode('UTF-32LE', `\ufeff${SCRIPT}`)],
])('a script saved with %s runs the same', async (_, content) => {
  const workingDirectory = scratch({ 's.cmake': content });
  await runScript({ scriptFile: 's.cmake', workingDirectory });
  expect(readTree(workingDirectory).out).toBe('é\n日本');
});

test.each([
  ['project(a)', 'SCRIPT_UNSUPPORTED', 1, /^project\(\) is not supported/],
  ['  foreach(a b)', 'SCRIPT_SYNTAX', 3, /^this foreach\(\) is never closed Add endforeach/],
  ['file(WRIT b x)', 'UNKNOWN_COMMAND', 6, /Did you mean "WRITE"/],
  ['set(a "open', 'SCRIPT_SYNTAX', 7, /never closed/],
  ['set(a [=[x]])', 'SCRIPT_SYNTAX', 7, /no closing \]=\]/],
  ['set(a b', 'SCRIPT_SYNTAX', 1, /no closing "\)"/],
])('%j is refused before anything runs', async (line, code, column, text) => {
  const workingDirectory = scratch();
  const error = await failure({ script: `file(WRITE a x)\n${line}`, workingDirectory });
  expect(error).toMatchObject({ code, location: { line: 2, column } });
  expect(`${error.message} ${error.hint}`).toMatch(text);
  expect(readTree(workingDirectory)).toEqual({});
});

test.each([
  ['file(CACHE_KEY k PREFX a)', /Did you mean "PREFIX"/],
  ['file(CACHE_KEY k PATTERNS)', /PATTERNS needs a value/],
  ['file(SIZE a)', /too few arguments.*file\(SIZE <path> <variable>\)/],
  ['file(CACHE_KEY k PATTERNS a ALGORITHM crc)', /ALGORITHM is "crc": expected MD5/],
])('%s names what is wrong', async (script, text) => {
  const error = await failure({ script });
  expect(`${error.message} ${error.hint}`).toMatch(text);
});

test('a script beyond the limits is refused', async () => {
  expect(await failure({ script: '#'.repeat(4 * 2 ** 20 + 1) })).toMatchObject({ code: 'LIMIT_EXCEEDED' });
  const workingDirectory = scratch({ big: '#'.repeat(4 * 2 ** 20 + 1) });
  expect(await failure({ scriptFile: 'big', workingDirectory })).toMatchObject({ code: 'LIMIT_EXCEEDED' });
  expect(await failure({ script: `set(a 12345678)\n${'set(a "${a}${a}")\n'.repeat(40)}` })).toMatchObject({
    code: 'LIMIT_EXCEEDED',
  });
});

test('deep nesting and long arguments need no stack', async () => {
  const depth = 100_000;
  const script = `set(a a)\nset(b ${'('.repeat(depth)}${')'.repeat(depth)})\nfile(WRITE out "${'${'.repeat(depth)}a${'}'.repeat(depth)}")`;
  const workingDirectory = scratch();
  await runScript({ script, workingDirectory });
  expect(readTree(workingDirectory)).toEqual({ out: 'a' });
});

test("set(ENV{...}) does not reach the caller's environment", async () => {
  await runScript({ script: 'set(ENV{FILESTEP_TEST} 1)\nunset(ENV{PATH})' });
  expect([process.env.FILESTEP_TEST, Boolean(process.env.PATH)]).toEqual([undefined, true]);
});

test('a script in a legacy code page runs as in CMake, with a warning', async () => {
  const cwd = scratch({
    's.cmake': Buffer.from('\nfile(WRITE caf\xe9 x)\nfile(CONFIGURE OUTPUT \xe9/\xe8 CONTENT y)', 'latin1'),
  });
  expect((await cli(['run', 's.cmake'], { cwd })).stderr).toMatch(/s\.cmake:2:1: This line is not UTF-8/);
  const read = (name) => fs.readFileSync(Buffer.from(`${cwd}/${name}`, 'latin1'), 'utf8');
  expect([read('caf\xe9'), read('\xe9/\xe8')]).toEqual(['x', 'y']);
});
