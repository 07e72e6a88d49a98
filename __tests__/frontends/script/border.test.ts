import { expect, test } from 'vitest';
import { runScript } from '../../../dist/index.js';
import { CMAKE, tool } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

/** The error of a script that must be refused before its first line has run. */
async function refusal(script, files = {}) {
  const workingDirectory = scratch(files);
  const error = await runScript({ script: `file(WRITE ran "")\n${script}`, workingDirectory }).catch(
    (thrown) => thrown,
  );
  expect(readTree(workingDirectory), script).not.toHaveProperty('ran');
  return error;
}

const listed = async (option) => (await tool(CMAKE, [option])).trim().split('\n');

test('each command of CMake is there or is refused ahead, even where any name might be defined', async () => {
  const names = await listed('--help-command-list');
  const { missing } = await runScript({
    script:
      'foreach(name IN LISTS names)\nif(NOT COMMAND ${name})\nlist(APPEND missing ${name})\nendif()\nendforeach()',
    variables: { names: names.join(';') },
  });
  expect(missing).toContain('execute_process');
  expect(missing).not.toContain('cmake_path');
  for (const name of missing) {
    expect(await refusal(`include(\${other})\nif(0)\n${name}()\nendif()`)).toMatchObject({
      code: 'SCRIPT_UNSUPPORTED',
    });
  }
});

test('each module of CMake that holds anything is refused ahead', async () => {
  const workingDirectory = scratch();
  for (const name of (await listed('--help-module-list')).filter((module) => module !== 'CMakeParseArguments')) {
    const script = `message(FATAL_ERROR ran)\ninclude(${name})`;
    await expect(runScript({ script, workingDirectory }), name).rejects.toMatchObject({ code: 'SCRIPT_UNSUPPORTED' });
  }
});

test.each([
  ['execute_process(COMMAND ${CMAKE_COMMAND} -E tar xf a.tgz)', /file\(ARCHIVE_EXTRACT\)/],
  ['execute_process(COMMAND ln -s a b)', /file\(CREATE_LINK\)/],
  ['function(f)\nEXECUTE_PROCESS(COMMAND git describe)\nendfunction()', /step of its own/],
  ['cmake_language(CALL execute_process COMMAND curl x)', /file\(DOWNLOAD\)/],
  ['cmake_language(DEFER CALL message x)', /CALL, EVAL/],
  ['find_file(a b)', /file\(GLOB\)/],
  ['list(APPEND CMAKE_MODULE_PATH cmake)\ninclude(FetchContent)', /file\(DOWNLOAD\)/],
  ['include(${CMAKE_ROOT}/Modules/CPack.cmake)', /file\(ARCHIVE_CREATE\)/],
  ['if(1)\nstirng(TOUPPER a b)\nendif()', /Did you mean "string"/],
  ['file(DIFFERENT v FILES a b)', /file\(SHA256\)/],
  ['file(READ_ELF a)', /GET_RUNTIME_DEPENDENCIES/],
  ['file(RPATH_CHANGE FILE a)', /patchelf/],
])('%j is refused with a hint', async (script, hint) => {
  expect(await refusal(script)).toMatchObject({ code: 'SCRIPT_UNSUPPORTED', hint: expect.stringMatching(hint) });
});

test.each([
  ['if(1)\nforeach(a b)\nendif()', 4, /endif\(\) cannot follow the foreach\(\) in line 3/],
  ['if(1)\nelse()\nelse()\nendif()', 4, /else\(\) cannot follow the else\(\) in line 3/],
  ['endfunction()', 2, /has no function\(\) before it/],
  ['macro(m)\nif(1)\nendif()', 2, /this macro\(\) is never closed/],
])('the blocks of %j are refused', async (script, line, message) => {
  expect(await refusal(script)).toMatchObject({
    code: 'SCRIPT_SYNTAX',
    location: { line },
    message: expect.stringMatching(message),
  });
});

test.each(['\nproject(x)', '\nif(1)', '\nnosuch()'])('%j in an included file is refused ahead too', async (text) => {
  const files = { 'a/one.cmake': 'include("${CMAKE_CURRENT_LIST_DIR}/two.cmake")', 'a/two.cmake': text };
  expect(await refusal('include(a/one.cmake)', files)).toMatchObject({
    location: { file: expect.stringMatching(/two\.cmake$/), line: 2 },
    calls: [{ location: { file: expect.stringMatching(/one\.cmake$/) } }, { location: { line: 2 } }],
  });
});

test.each([
  'file(WRITE ${name} "file(WRITE ran 1)\\nexecute_process(COMMAND x)")\ninclude(${name})',
  'cmake_language(EVAL CODE "file(WRITE ran 1)\\nexecute_process(COMMAND x)")',
  'set(c execute_process)\ncmake_language(CALL ${c} COMMAND x)',
])('code that is only known later is refused before any of it runs: %j', async (script) => {
  const workingDirectory = scratch();
  const running = runScript({ script, workingDirectory, variables: { name: 'made.cmake' } });
  await expect(running).rejects.toMatchObject({
    code: 'SCRIPT_UNSUPPORTED',
    message: 'execute_process() is not supported',
  });
  expect(readTree(workingDirectory)).not.toHaveProperty('ran');
});

test.each([
  'function(install)\nendfunction()\ninstall()',
  'if(COMMAND hook)\nhook()\nendif()',
  'if(CMAKE_VERSION VERSION_GREATER 9)\nfile(NEWER a)\nendif()',
  'set(CMAKE_MODULE_PATH own)\ninclude(FindThings)\nthings()',
  'file(WRITE stale.cmake "")\ninclude(stale.cmake)',
])('%j is within the border', async (script) => {
  const workingDirectory = scratch({ 'own/FindThings.cmake': 'macro(things)\nendmacro()', 'stale.cmake': 'if(' });
  expect(await runScript({ script: `${script}\nmath(EXPR done 1)`, workingDirectory })).toMatchObject({ done: '1' });
});
