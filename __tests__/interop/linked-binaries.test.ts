// PE and Mach-O programs as real linkers write them.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { llvmTool } from '../support/llvm.js';
import { cli, CMAKE, outputsOf, tool } from '../support/programs.js';
import { scratch } from '../support/scratch.js';

const source = (name, ...callees) =>
  `${callees.map((callee) => `int ${callee}(void);`).join('')} int ${name}(void) { return ${[...callees.map((callee) => `${callee}()`), 1].join('+')}; }`;

/** main calls a and gone, and a calls b. `run` takes a command line with no quoting. */
function project() {
  const cwd = scratch({
    'main.c': source('main', 'a', 'gone'),
    'a.c': source('a', 'b'),
    'b.c': source('b'),
    'gone.c': source('gone'),
    'helper.c': 'void __delayLoadHelper2(void) {}',
    'bin/': '',
    'lib/': '',
    'scan.cmake': `cmake_minimum_required(VERSION 4.3)
      file(GET_RUNTIME_DEPENDENCIES EXECUTABLES \${CMAKE_SOURCE_DIR}/bin/app DIRECTORIES \${CMAKE_SOURCE_DIR}/lib
        RESOLVED_DEPENDENCIES_VAR found UNRESOLVED_DEPENDENCIES_VAR missing)
      file(WRITE result "\${found}|\${missing}")`,
  });
  const run = (line) => tool(llvmTool(line.split(' ')[0]), line.split(' ').slice(1), { cwd });
  const result = () => fs.readFileSync(path.join(cwd, 'result'), 'utf8').replaceAll(`${cwd}/`, '');

  /** What CMake finds, and then what filestep finds with the same variables and with none. */
  async function findings(variables) {
    const defines = Object.entries(variables).flatMap(([name, value]) => [
      '-D',
      `CMAKE_GET_RUNTIME_DEPENDENCIES_${name}=${value}`,
    ]);
    await tool(CMAKE, [...defines, '-P', 'scan.cmake'], { cwd });
    const all = [result()];
    for (const args of [defines, []]) {
      fs.rmSync(path.join(cwd, 'result'));
      await cli(['run', ...args, 'scan.cmake'], { cwd, env: { PATH: '' } });
      all.push(result());
    }
    return all;
  }
  return { cwd, run, findings };
}

async function linkWindows({ run }, processor, more = '') {
  await run(`clang --target=${processor}-pc-windows-msvc -c main.c a.c b.c gone.c helper.c`);
  await run('lld-link /dll /noentry b.o /export:b /out:lib/b.dll');
  await run('lld-link /dll /noentry gone.o /export:gone /out:gone.dll');
  await run('lld-link /dll /noentry a.o lib/b.lib /export:a /out:bin/a.dll');
  await run(`lld-link main.o helper.o bin/a.lib gone.lib /entry:main /subsystem:console /out:bin/app${more}`);
}

test.each(['x86_64', 'i686', 'aarch64'])('a Windows program for %s gives what CMake gives', async (processor) => {
  const built = project();
  await linkWindows(built, processor);
  const variables = { PLATFORM: 'windows+pe', TOOL: 'objdump', COMMAND: llvmTool('llvm-objdump') };
  expect(await built.findings(variables)).toEqual(Array(3).fill('bin/a.dll;lib/b.dll|gone.dll'));
});

test('delay imports count, and so do files in another case', async () => {
  const built = project();
  const { cwd, run } = built;
  await linkWindows(built, 'x86_64', ' /delayload:a.dll');
  expect(await run('llvm-readobj --coff-imports bin/app')).toMatch(/DelayImport {\s+Name: a.dll/);
  fs.renameSync(path.join(cwd, 'lib/b.dll'), path.join(cwd, 'lib/B.DLL'));
  const { resolved } = await outputsOf(['get-runtime-dependencies', 'bin/app', '--directories', 'lib'], { cwd });
  expect(resolved).toEqual([`${cwd}/bin/a.dll`, `${cwd}/lib/B.DLL`]);
});

test.each([[['arm64']], [['x86_64', 'arm64']]])('a macOS program for %j gives what CMake gives', async (processors) => {
  const { run, findings } = project();
  for (const processor of processors) {
    const link = (name, rest) =>
      run(`ld64.lld -arch ${processor} -platform_version macos 11 11 ${name}.o -o ${name}.${processor} ${rest}`);
    await run(`clang --target=${processor}-apple-macos11 -c main.c a.c b.c gone.c`);
    await link('b', '-dylib -install_name @loader_path/libb.dylib');
    await link('gone', '-dylib -install_name @executable_path/libgone.dylib');
    await link('a', `-dylib -install_name @rpath/liba.dylib b.${processor} -undefined dynamic_lookup`);
    await link(
      'main',
      `a.${processor} -weak_library gone.${processor} -rpath @executable_path/../lib -undefined dynamic_lookup`,
    );
  }
  for (const [name, output] of Object.entries({ main: 'bin/app', a: 'lib/liba.dylib', b: 'lib/libb.dylib' })) {
    const slices = processors.map((processor) => `${name}.${processor}`).join(' ');
    await run(processors.length > 1 ? `llvm-lipo -create ${slices} -output ${output}` : `cp ${slices} ${output}`);
  }
  expect(await findings({ PLATFORM: 'macos+macho', TOOL: 'otool', COMMAND: llvmTool('llvm-otool') })).toEqual(
    Array(3).fill('bin/../lib/liba.dylib;bin/../lib/libb.dylib|@executable_path/libgone.dylib'),
  );
});

test.each(['powerpc', 'powerpc64', 'armv7', 'aarch64'])(
  'a Linux program for %s gives what CMake gives',
  async (processor) => {
    const { run, findings } = project();
    await run(`clang --target=${processor}-linux-gnu -fPIC -c main.c a.c b.c gone.c`);
    await run('ld.lld -shared b.o -soname libb.so -o lib/libb.so');
    await run('ld.lld -shared gone.o -soname libc.so.6 -o gone.so');
    await run('ld.lld -shared a.o lib/libb.so -soname liba.so -o lib/liba.so');
    await run('ld.lld -e main main.o lib/liba.so gone.so --disable-new-dtags -rpath $ORIGIN/../lib -o bin/app');
    expect(await findings({ COMMAND: llvmTool('llvm-objdump') })).toEqual(
      Array(3).fill('bin/../lib/liba.so;bin/../lib/libb.so|libc.so.6'),
    );
  },
);
