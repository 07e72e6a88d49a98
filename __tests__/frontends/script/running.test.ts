import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { runScript } from '../../../dist/index.js';
import { cmake, encode, snippets } from '../../conformance/kit.mjs';
import { action } from '../../support/action.js';
import { cli } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

/** Runs lines in which ` | ` separates commands. */
const outputsOf = (text, files = {}) =>
  runScript({ script: snippets(text).join('\n'), workingDirectory: scratch(files) });
const failure = (text, files) =>
  outputsOf(text, files).then(
    () => expect.unreachable(),
    (error) => error,
  );

describe('outputs', () => {
  test('are what file() and the computing commands set at the top level', async () => {
    const script = cmake`
      set(plain 1) | set(grown a) | list(APPEND grown "" é) | list(GET grown 0 one) | list(GET grown 0 2 two)
      string(JSON version GET [[{"v": "1;2"}]] v) | string(REGEX MATCHALL "[0-9]" digits "\${version}")
      math(EXPR changed 1) | set(changed 2) | math(EXPR withdrawn 1) | unset(withdrawn) | option(FAST "" ON)
      foreach(item a) | string(TOUPPER \${item} item) | string(APPEND seen \${item}) | endforeach()
      function(f) | file(SIZE a local) | math(EXPR other 1) | set(raised 1 PARENT_SCOPE) | file(GLOB names RELATIVE \${CMAKE_SOURCE_DIR} *) | return(PROPAGATE names) | endfunction() | f()
      block() | math(EXPR inner 1) | math(EXPR changed 3) | endblock()
      macro(m) | file(SIZE a size) | endmacro() | m()
      math(EXPR result 7) | math(EXPR Result 7) | if(a MATCHES "(a)") | endif()`;
    expect(await outputsOf(script, { a: 'abc', 'b;c': '' })).toEqual({
      result: '0',
      grown: ['a', '', 'é'],
      one: 'a',
      two: ['a', 'é'],
      version: '1;2',
      digits: ['1', '2'],
      changed: '2',
      FAST: 'ON',
      seen: 'A',
      names: ['a', 'b;c'],
      size: '3',
    });
  });

  test('of a loop variable come back after the loop, and hold after a failure inside a call', async () => {
    const script =
      'math(EXPR i 5) | function(f) | math(EXPR local 1) | message(FATAL_ERROR no) | endfunction() | foreach(i a) | f() | endforeach()';
    expect((await failure(script)).outputs).toEqual({ i: '5' });
  });

  test('that only help do not fail a step by their size, and those of file() still do', async () => {
    const helper = 'string(REPEAT x 2000000 helper)\nstring(LENGTH "${helper}" length)\nfile(WRITE big "${helper}")';
    const passed = await action({ script: helper });
    expect([passed.code, passed.outputs]).toEqual([0, { result: '0', length: '2000000' }]);
    const failed = await action({ script: `${helper}\nfile(READ big text)\nstring(STRIP "\${text}" text)` });
    expect([failed.code, failed.stdout]).toEqual([1, expect.stringContaining('OUTPUT_TOO_LARGE')]);
  });

  test('hold one line after a failure that is caught', async () => {
    const { renamed } = await outputsOf('file(RENAME a absent/b RESULT renamed)', { a: '' });
    expect(renamed).toMatch(/^[^\n]*no such file[^\n]*$/);
  });
});

describe('an error', () => {
  test('shows the chain of calls', async () => {
    const cwd = scratch({
      's.cmake': 'function(outer)\n  include(lib.cmake)\nendfunction()\nouter()',
      'lib.cmake': 'macro(inner)\n  foreach(i 1)\n    list(GET i 3 x)\n  endforeach()\nendmacro()\ninner()',
    });
    const { code, stderr } = await cli(['run', 's.cmake'], { cwd });
    expect([code, stderr.replaceAll(`${cwd}/`, '').split('\n')]).toEqual([
      1,
      [
        'filestep: lib.cmake:3:5: list(GET): the index 3 is out of range for a list of 1 item (INVALID_EXPRESSION)',
        '  in inner(), called at lib.cmake:6:1',
        '  in include(), called at s.cmake:2:3',
        '  in outer(), called at s.cmake:4:1',
        '',
      ],
    ]);
  });

  test.each(['file(GENERATE OUTPUT a CONTENT $<NO>)', 'message(SEND_ERROR no)'])(
    'that %s gives later has its chain too',
    async (call) => {
      const error = await failure(`function(f) | ${call} | endfunction() | f()`);
      expect(error).toMatchObject({ location: { line: 2 }, calls: [{ name: 'f', location: { line: 4 } }] });
    },
  );

  test.each([
    ['if(0) | elseif(a b) | endif()', 2, /no condition: "a" "b"/],
    ['set(c 1) | while(${c}) | set(c a b) | endwhile()', 2, /no condition/],
    ['string(TOUPPER ${unset} x)', 1, /too few arguments The call is string\(TOUPPER <string> <variable>\)/],
    ['list(APEND a b)', 1, /Did you mean "APPEND"/],
    ['math(EXPR a "1.5 * 2")', 1, /cannot calculate "1.5 \* 2".*only whole numbers/],
    ['string(JSON a GET "{\\n x}")', 1, /expected a name in double quotes in line 2, column 2/],
  ])('of %j names its place and cause', async (script, line, text) => {
    const error = await failure(script);
    expect([error.location.line, `${error.message} ${error.hint}`]).toEqual([line, expect.stringMatching(text)]);
  });

  test('releases the locks of the functions that it ends', async () => {
    const workingDirectory = scratch();
    const script = 'function(f)\nfile(LOCK l GUARD FUNCTION TIMEOUT 0)\nmessage(FATAL_ERROR held)\nendfunction()\nf()';
    await expect(runScript({ script, workingDirectory })).rejects.toThrow('held');
    await expect(runScript({ script, workingDirectory })).rejects.toThrow('held');
  });
});

describe('limits', () => {
  test.each([
    ['function(f) | f() | endfunction() | f()', '1,000'],
    ['macro(m) | if(1) | m() | endif() | endmacro() | m()', '1,000'],
    ['include(self.cmake)', '1,000'],
    ['set(CMAKE_MAXIMUM_RECURSION_DEPTH 99999999) | function(f) | f() | endfunction() | f()', '10,000'],
    ['string(REPEAT "a;" 2100000 a) | foreach(i RANGE 41) | set(a ${a} ${a}) | endforeach()', '4,000,000 items'],
    ['set(a x) | while(1) | string(APPEND a "${a}") | endwhile()', '256 MiB'],
    ['string(REPEAT ab 999999999 a)', '256 MiB'],
    ['string(REPEAT 1+ 3000000 a) | math(EXPR b "${a}1")', '4 MiB'],
    ['string(REPEAT a 200000000 a) | foreach(i RANGE 9) | set(b${i} "${a}") | endforeach()', '1 GiB'],
  ])('%s ends at its limit', async (script, limit) => {
    const error = await failure(`block() | ${script} | endblock()`, { 'self.cmake': 'include(self.cmake)' });
    expect(error).toMatchObject({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining(limit) });
  });

  test('what a call has held is free again when it ends', async () => {
    const script =
      'set(a x) | foreach(i RANGE 25) | set(a "${a}${a}") | endforeach() | function(f) | set(b "${a}") | set(c "${a}" PARENT_SCOPE) | endfunction() | foreach(i RANGE 99) | f() | endforeach()';
    expect(await outputsOf(script)).toEqual({ result: '0' });
  });

  test('deep blocks, conditions and calculations need no stack', async () => {
    const nested = (opening, middle, closing) => opening.repeat(20_000) + middle + closing.repeat(20_000);
    const innermost = `if(${nested('(', '1', ')')})\nmath(EXPR n "${nested('-(', '7', ')')}")\nendif()\n`;
    expect(
      await runScript({ script: nested('foreach(i 1)\nif(i)\n', innermost, 'endif()\nendforeach()\n') }),
    ).toMatchObject({ n: '7' });
    expect((await failure(`string(JSON n TYPE "${nested('[', '', ']')}")`)).message).toMatch(/1000 levels/);
  });

  test('an endless loop can be cancelled', async () => {
    const running = cli(['run', '-'], { input: 'message(started)\nwhile(1)\nendwhile()' });
    await once(running.child.stderr, 'data');
    running.child.kill('SIGTERM');
    expect((await running).code).toBe(143);
  });
});

test('an included file may be saved in any ordinary way', async () => {
  const text = 'function(f)\r\n  file(WRITE ${ARGV0} "é\r\n")\r\nendfunction()\r\n';
  const workingDirectory = scratch({ marked: `\ufeff${text}`, wide: encode('UTF-16LE', `\ufeff${text}`) });
  await runScript({ script: 'include(marked)\nf(a)\ninclude(wide)\nf(b)', workingDirectory });
  expect(readTree(workingDirectory)).toMatchObject({ a: 'é\n', b: 'é\n' });
});

test('GUARD FILE ends with the included file', async () => {
  const files = { 'locks.cmake': 'file(LOCK l GUARD FILE)\nfile(LOCK l RESULT_VARIABLE inside)' };
  expect(await outputsOf('include(locks.cmake) | file(LOCK l RESULT_VARIABLE after)', files)).toMatchObject({
    inside: 'File already locked',
    after: '0',
  });
});
