import configure from '../../conformance/cases/configure.mjs';
import generate from '../../conformance/cases/generate.mjs';
import { bytes, fails, file, ok } from '../../conformance/kit.mjs';
import { compareWithCMake } from '../../support/conformance.js';

const generating = (rest) => `file(GENERATE OUTPUT out.txt ${rest})`;

compareWithCMake('configure', [
  ...configure,
  ok(
    'two definitions in a line',
    'file(CONFIGURE OUTPUT o CONTENT "#cmakedefine01 B #cmakedefine A #cmakedefine B\\r")',
    { defines: { A: '1' } },
  ),
  ok('a cache entry', 'file(CONFIGURE OUTPUT o CONTENT [[$CACHE{A}]])', { defines: { A: 'cached' } }),
  ok('notfound in lower case', 'file(CONFIGURE OUTPUT o CONTENT "#cmakedefine01 A")', { defines: { A: 'notfound' } }),
  fails('a reference across lines', /yntax error/, 'file(CONFIGURE OUTPUT o CONTENT "\\${A\\n}")'),
  fails('no OUTPUT', /mandatory/, 'file(CONFIGURE CONTENT x)'),
]);

compareWithCMake('generate', [
  ...generate,
  ok('INPUT is taken as bytes', generating('INPUT in.txt'), {
    files: { 'in.txt': bytes('\xef\xbb\xbf\xe9$<1:\xff>\r\r\n\r') },
  }),
  ok('an empty INPUT', generating('INPUT in.txt NEWLINE_STYLE DOS'), { files: { 'in.txt': '' } }),
  ok('empty CONTENT', generating('CONTENT ""')),
  ok('.. in OUTPUT', 'file(GENERATE OUTPUT absent/../out.txt CONTENT x)'),
  ok(
    'one call reads what another has written',
    `file(GENERATE OUTPUT a CONTENT "$<1:$><1:x$<ANGLE-R>")\n${generating('INPUT a')}`,
  ),
  ok('the build type at the end counts', `${generating('CONTENT $<CONFIG>')}\nset(CMAKE_BUILD_TYPE Late)`),
  ok('CMAKE_SYSTEM_NAME', `set(CMAKE_SYSTEM_NAME Plan9)\n${generating('CONTENT $<PLATFORM_ID>')}`),
  ok('an unchanged file keeps its mode', generating('CONTENT x NO_SOURCE_PERMISSIONS'), {
    files: { 'out.txt': file('x', { mode: 0o600 }) },
  }),
  ok('a TARGET that is not needed', generating('CONTENT x TARGET absent')),
  ok('a false CONDITION evaluates nothing', generating('CONTENT $<BOGUS> CONDITION 0')),
  ok('a seed', generating('CONTENT "$<STRING:RANDOM,RANDOM_SEED:42,LENGTH:40> $<STRING:RANDOM,RANDOM_SEED:7>"')),
  ok('a large seed', generating('CONTENT $<STRING:RANDOM,RANDOM_SEED:-5,ALPHABET:abc,LENGTH:30>')),
  ok('local time', generating('CONTENT "$<STRING:TIMESTAMP> $<STRING:TIMESTAMP,UTC> $<STRING:TIMESTAMP,%f%Z>"'), {
    env: { SOURCE_DATE_EPOCH: '1600000000' },
  }),
  fails(
    'one output with the same content twice',
    /multiple different/,
    `${generating('CONTENT a')}\n${generating('CONTENT a')}`,
  ),
  fails('CONTENT before OUTPUT', /first option/, 'file(GENERATE CONTENT x OUTPUT out.txt)'),
  fails('an empty CONDITION', /must not be empty/, generating('CONTENT x CONDITION ""')),
  fails('two kinds of permissions', /both/, generating('CONTENT x NO_SOURCE_PERMISSIONS FILE_PERMISSIONS OWNER_READ')),
  fails('an unknown permission', /invalid permission/, generating('CONTENT x FILE_PERMISSIONS ALL')),
]);
