import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runScript } from '../../../dist/index.js';
import { cmake, recording, snippets } from '../../conformance/kit.mjs';
import { REFUSED, sample, wordOf } from '../../engines/cmake/oracle.js';
import { CMAKE, run } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

/**
 * Each snippet sets `o`, or fails. A failure ends a script, so CMake gets those that filestep has run in one script,
 * and each of the others alone. Returns how many have run.
 */
async function expectAgreement(all) {
  const [ours, theirs] = [scratch({ in: '' }), scratch({ in: '' })];
  const written = (folder, index) =>
    fs.existsSync(`${folder}/out/${index}`) ? fs.readFileSync(`${folder}/out/${index}`, 'latin1') : REFUSED;
  const inCMake = (scripts) => {
    fs.writeFileSync(`${theirs}/s.cmake`, ['cmake_minimum_required(VERSION 4.3)', ...scripts].join('\n'));
    return run(CMAKE, ['-P', 's.cmake'], { cwd: theirs });
  };
  const accepted = [];
  for (const [index, snippet] of all.entries()) {
    const script = recording(snippet, index);
    const error = await runScript({ script, workingDirectory: ours }).then(
      () => undefined,
      (thrown) => thrown,
    );
    expect(error?.code, snippet).not.toBe('INTERNAL');
    if (error) expect((await inCMake([script])).code, `${snippet}\n${error.message}`).toBe(1);
    else accepted.push({ snippet, script, index });
  }
  const { stderr } = await inCMake(accepted.map(({ script }) => script));
  for (const { snippet, index } of accepted) {
    expect(written(ours, index), `${snippet}\n${stderr.slice(-300)}`).toBe(written(theirs, index));
  }
  return accepted.length;
}

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const spaced = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((words) => words.join(' '));

test('random conditions are decided as by CMake', async () => {
  const prelude = 'set(t ON)\nset(f 0)\nset(n 10)\nset(e "")\nset(l "a;;10")\nset(r n)\nset(op AND)';
  const value = oneOf(
    cmake`0 1 2 10 1.10 1.9 0x0A 1e1 -1 a B t f n e l r u "" "t" "n" "NOT" [[f]] \${t} \${r} "\${l}" y OFF x-NOTFOUND é`,
  );
  const relation = fc.tuple(
    fc.constantFrom('', 'STR', 'VERSION_'),
    oneOf('EQUAL LESS GREATER LESS_EQUAL GREATER_EQUAL'),
  );
  const operator = fc.oneof(
    relation.map((parts) => parts.join('')),
    oneOf('MATCHES IN_LIST PATH_EQUAL'),
  );
  const question = oneOf('DEFINED EXISTS IS_ABSOLUTE COMMAND POLICY TARGET');
  const junction = oneOf('AND OR ${op}');
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(value, spaced(value, operator, value), spaced(question, value), spaced('NOT', value)),
      spaced(tie('condition'), junction, tie('condition')),
      spaced(oneOf('( NOT('), tie('condition'), ')'),
    ),
  }));
  const jumble = fc.array(fc.oneof(value, operator, question, junction, oneOf('NOT ${e} ${l} ()')), { maxLength: 5 });
  const conditions = [
    ...sample(condition, 400),
    ...sample(
      jumble.map((words) => words.join(' ')),
      40,
    ),
  ];
  const decided = conditions.map(
    (text) => `${prelude}\nif(${text})\nset(o yes)\nendif()\nstring(APPEND o "\${CMAKE_MATCH_0}")`,
  );
  expect(await expectAgreement(decided)).toBeGreaterThan(380);
});

test('random calculations give what CMake gives', async () => {
  const number = oneOf('0 1 2 3 7 63 64 010 0xff 0X7FFFFFFF 4294967296 9007199254740993 9223372036854775807');
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 5 },
      number,
      spaced(tie('expression'), oneOf('+ - * | & ^ << >>'), tie('expression')),
      spaced(tie('expression'), oneOf('/ %'), oneOf('2 -3 7 4294967296')),
      spaced(oneOf('- + ~'), tie('expression')),
      spaced('(', tie('expression'), ')'),
    ),
  }));
  const texts = [...sample(expression, 300), ...sample(wordOf([...'12 +-*/()~<x.', '<<', '0x'], 5), 30)];
  const format = (index) => (index % 3 === 0 ? 'OUTPUT_FORMAT HEXADECIMAL' : '');
  expect(await expectAgreement(texts.map((text, index) => `math(EXPR o "${text}" ${format(index)})`))).toBeGreaterThan(
    299,
  );
});

test('random operations on lists give what CMake gives', async () => {
  const item = wordOf(['a', 'B', '1', '02', '/', ' ', 'é', '\\;', '[;]'], 2).map((text) => `"${text}"`);
  const list = fc.array(item, { minLength: 3, maxLength: 6 }).map((items) => items.join(' '));
  const index = oneOf('0 1 -1 -2');
  const pattern = oneOf('a "^$" "[0-9]+" "(.)$"');
  const action = fc.oneof(
    oneOf('TOUPPER TOLOWER STRIP'),
    spaced(oneOf('APPEND PREPEND'), item),
    spaced('REPLACE', pattern, '"<\\\\0>"'),
  );
  const selector = fc.oneof(
    fc.constant(''),
    spaced('AT', index, index),
    spaced('FOR 0', index),
    spaced('REGEX', pattern),
  );
  const call = fc.oneof(
    spaced(oneOf('APPEND PREPEND REMOVE_ITEM'), 'l', item, item),
    spaced(oneOf('REVERSE REMOVE_DUPLICATES POP_BACK POP_FRONT'), 'l'),
    spaced(oneOf('LENGTH POP_BACK POP_FRONT'), 'l r'),
    spaced(oneOf('FIND JOIN'), 'l', item, 'r'),
    spaced('GET l', index, index, 'r'),
    spaced('SUBLIST l', oneOf('0 1'), oneOf('-1 0 2 9'), 'r'),
    spaced('INSERT l', index, item),
    spaced('REMOVE_AT l', index, index),
    spaced('FILTER l', oneOf('INCLUDE EXCLUDE'), 'REGEX', pattern),
    spaced('SORT l COMPARE', oneOf('STRING NATURAL'), 'ORDER', oneOf('ASCENDING DESCENDING')),
    spaced('TRANSFORM l', action, selector),
  );
  const scripts = sample(fc.tuple(list, call, call), 300).map(
    ([items, first, second]) => `set(l ${items})\nlist(${first})\nlist(${second})\nset(o "\${l}|\${r}")`,
  );
  expect(await expectAgreement(scripts)).toBeGreaterThan(270);
});

test('what CMake refuses is refused', async () => {
  const calls = snippets(cmake`
    if(a b) | endif()
    set(p "(") | if(\${p} a) | endif()
    if(1) | else() | elseif(1) | endif()
    foreach(i 1) | endwhile()
    while() | endwhile()
    foreach(i RANGE 1 3 -1) | endforeach()
    foreach(i RANGE x) | endforeach()
    foreach(i IN a) | endforeach()
    foreach(i j IN ZIP_LISTS a) | endforeach()
    function(f) | break() | endfunction() | foreach(i 1) | f() | endforeach()
    function(f a) | endfunction() | f()
    function(if) | endfunction()
    return(a)
    block(SCOPE_FOR POLICIES PROPAGATE a) | endblock()
    include(absent.cmake)
    option(a)
    cmake_parse_arguments(PARSE_ARGV 0 p "" "" "")
    set(l a) | list(GET l 1 o)
    list(REMOVE_AT l 0)
    list(SORT l CASE SENSITIVE CASE SENSITIVE)
    list(TRANSFORM l TOUPPER EVERY)
    list(length l o)
    string(REPLACE a b o)
    string(REGEX REPLACE "(a)" "\\2" o a)
    string(SUBSTRING abc 4 1 o)
    string(REPEAT a -1 o)
    string(ASCII 0 o)
    string(JSON o GET "{}" a)
    string(JSON o GET "[1e]")
    math(EXPR o "1 / 0")
    math(EXPR o "9223372036854775808")
    cmake_path(GET unset FILENAME o)
    get_filename_component(o a SUFFIX)
    configure_file(. o)
    configure_file(in o COPYONLY NEWLINE_STYLE LF)
    configure_file(in o FILE_PERMISSIONS)
    file(TIMESTAMP in o %Y UTC UTC)`);
  expect(await expectAgreement(calls)).toBe(0);
});
