import fc from 'fast-check';
import cases from '../conformance/cases/runtime-deps.mjs';
import { fails, file, ok, symlink } from '../conformance/kit.mjs';
import { elfFile, machOFile, peFile } from '../support/binaries.js';
import { compareWithCMake } from '../support/conformance.js';
import { llvmTool } from '../support/llvm.js';

const HERE = '${CMAKE_CURRENT_SOURCE_DIR}';
const VARIABLE = 'CMAKE_GET_RUNTIME_DEPENDENCIES';
const readWith = (platform, tool, command) => ({
  [`${VARIABLE}_PLATFORM`]: platform,
  [`${VARIABLE}_TOOL`]: tool,
  [`${VARIABLE}_COMMAND`]: command,
});
const PE = readWith('windows+pe', 'objdump', 'objdump');
const MACH_O = readWith('macos+macho', 'otool', llvmTool('llvm-otool'));

const call = (args) => `file(GET_RUNTIME_DEPENDENCIES RESOLVED_DEPENDENCIES_VAR found
  UNRESOLVED_DEPENDENCIES_VAR missing CONFLICTING_DEPENDENCIES_PREFIX clash ${args})`;
const finds = (name, files, args, defines = {}) =>
  ok(name, call(args), { files, defines, vars: 'found missing clash_FILENAMES' });

compareWithCMake('runtime-deps', cases);

const PROGRAMS = ['curl', 'git', 'perl', 'python3', 'rsync', 'clang', 'objdump', 'bsdtar', 'zstd', 'ls'];
compareWithCMake('programs of this machine', [
  ...PROGRAMS.map((name) => finds(name, {}, `EXECUTABLES /usr/bin/${name}`)),
  finds('all at once', {}, `EXECUTABLES ${PROGRAMS.map((name) => `/usr/bin/${name}`).join(' ')}`),
]);

const app = (options) => elfFile({ needs: ['liba.so'], ...options });
const simple = { 'bin/app': app({ rpath: '$ORIGIN/../lib' }), 'lib/liba.so': elfFile() };
const APP = `EXECUTABLES ${HERE}/bin/app`;
const bigEndian = { bits: 32, bigEndian: true, machine: 20 };

compareWithCMake('corners', [
  finds('nothing to read', {}, 'EXECUTABLES LIBRARIES DIRECTORIES PRE_EXCLUDE_REGEXES POST_EXCLUDE_FILES'),
  finds('relative paths stay relative', simple, 'EXECUTABLES ./bin/app'),
  finds('a keyword twice', { ...simple, b: app({ needs: ['libb.so'] }) }, `${APP} EXECUTABLES ${HERE}/b`),
  finds('an empty regex', simple, `${APP} PRE_EXCLUDE_REGEXES ""`),
  finds('an empty post regex', simple, `${APP} POST_EXCLUDE_REGEXES ""`),
  finds('a filter file that is missing', simple, `${APP} POST_EXCLUDE_FILES absent`),
  finds('a relative filter file', simple, `${APP} POST_EXCLUDE_FILES lib/liba.so`),
  finds('a link to the program', { ...simple, 'x/y/app': symlink('../../bin/app') }, `EXECUTABLES ${HERE}/x/y/app`),
  finds('final slashes', { ...simple, 'bin/app': app({ rpath: '$ORIGIN/../lib//' }) }, APP),
  finds('DIRECTORIES as given', { ...simple, 'bin/app': app() }, `${APP} DIRECTORIES lib/`),
  finds('a relative RPATH', { ...simple, 'bin/app': app({ rpath: ':lib' }) }, APP),
  finds('an empty RUNPATH', { ...simple, 'bin/app': app({ rpath: '$ORIGIN/../lib', runpath: '' }) }, APP),
  finds('$ORIGINAL', { 'bin/app': app({ rpath: '$ORIGINAL' }), 'binAL/liba.so': elfFile() }, APP),
  finds(
    'what does not fit is passed over',
    {
      'bin/app': app({ ...bigEndian, rpath: 'text:folder:other:right' }),
      'text/liba.so': 'INPUT(liba.so.1)',
      'folder/liba.so/file': '',
      'other/liba.so': elfFile(),
      'right/liba.so': elfFile(bigEndian),
    },
    APP,
  ),
  finds(
    "of inherited RPATH entries, the root's come first",
    {
      'bin/app': app({ rpath: 'top' }),
      'top/liba.so': elfFile({ needs: ['libb.so'], rpath: 'middle' }),
      'top/libb.so': elfFile(),
      'middle/libb.so': elfFile({ needs: ['libc.so'] }),
      'top/libc.so': elfFile(),
      'middle/libc.so': elfFile(),
    },
    APP,
  ),
  finds(
    'a name is resolved once, breadth first',
    {
      'bin/app': elfFile({ needs: ['liba.so', 'libb.so'], runpath: 'top' }),
      'top/liba.so': elfFile({ needs: ['libb.so'], runpath: 'other' }),
      'top/libb.so': elfFile(),
      'other/libb.so': elfFile(),
    },
    APP,
  ),
  ok('a find in DIRECTORIES warns', call(`${APP} DIRECTORIES lib`), {
    files: { ...simple, 'bin/app': app() },
    prints: ['liba.so found in search directory'],
  }),
  fails('two architectures', /same architecture/, call(`${APP} LIBRARIES other`), {
    files: { ...simple, other: elfFile(bigEndian) },
  }),
  fails('a path as a name', /Paths to/, call(APP), {
    files: { ...simple, 'bin/app': app({ needs: ['lib/liba.so'] }) },
  }),
  fails('a missing program', /Error/, call(APP)),
  fails('a script', /Error/, call(APP), { files: { 'bin/app': file('#!/bin/sh\n', { mode: 0o755 }) } }),
  fails('an unknown platform', /Invalid value/, call(APP), {
    files: simple,
    defines: { [`${VARIABLE}_PLATFORM`]: 'elf' },
  }),
  fails('a keyword with no value', /missing/, call(`${APP} BUNDLE_EXECUTABLE`), { files: simple }),
]);

const FOLDERS = ['a', 'b', 'c'];
const NAMES = ['p', 'q', 'r', 's', 't'];
const some = (items, maxLength) => fc.shuffledSubarray(items, { maxLength });
const perhaps = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** Seeded cases in which libraries of a few names lie in a few folders and need each other in any way. */
function tangles(binary, fileName, defines = {}) {
  const places = FOLDERS.flatMap((folder) => NAMES.map((name) => `${folder}/${fileName(name)}`));
  const tangle = fc.record({
    files: fc.record({
      ...Object.fromEntries(places.map((place) => [place, fc.option(binary, { nil: undefined, freq: 3 })])),
      ...Object.fromEntries(FOLDERS.map((folder) => [`${folder}/root`, binary])),
    }),
    options: some(
      [
        `DIRECTORIES ${HERE}/c ${HERE}/a`,
        `BUNDLE_EXECUTABLE ${HERE}/a/root`,
        'PRE_EXCLUDE_REGEXES [st][.] PRE_INCLUDE_REGEXES s[.]',
        'POST_EXCLUDE_REGEXES /b/[^/]*$ POST_INCLUDE_REGEXES q[.][a-z]*$',
        `POST_EXCLUDE_FILES a/${fileName('p')}`,
      ],
      3,
    ),
  });
  const roots = `MODULES ${HERE}/c/root LIBRARIES ${HERE}/b/root EXECUTABLES ${HERE}/a/root`;
  const clashes = NAMES.map((name) => `\${clash_${fileName(name)}}`).join('|');
  return fc.sample(tangle, { seed: 6, numRuns: 25 }).map(({ files, options }, index) =>
    ok(`number ${index}`, `${call(`${roots} ${options.join(' ')}`)}\nset(clashes "${clashes}")`, {
      files: Object.fromEntries(Object.entries(files).filter(([, content]) => content)),
      defines,
      vars: 'found missing clash_FILENAMES clashes',
    }),
  );
}

const needs = (fileName) => some(NAMES.map(fileName), 3);
const [so, dll, dylib] = ['so', 'dll', 'dylib'].map((extension) => (name) => `${name}.${extension}`);

const searchPath = some(['$ORIGIN', ...FOLDERS.map((folder) => `\${ORIGIN}/../${folder}`)], 2).map((entries) =>
  entries.length > 0 ? entries.join(':') : undefined,
);
const anyElf = fc.record({ needs: needs(so), rpath: searchPath, runpath: perhaps(searchPath) }).map(elfFile);
compareWithCMake('tangles of ELF files', tangles(anyElf, so));

compareWithCMake('tangles of PE files', tangles(fc.record({ needs: needs(dll) }).map(peFile), dll, PE));

const prefixes = ['@loader_path', '@executable_path', '@loader_path/../b', '@executable_path/../c'];
const installNames = ['@rpath', '@rpath', '@rpath', ...prefixes].flatMap((prefix) =>
  NAMES.map((name) => `${prefix}/${dylib(name)}`),
);
const anyMachO = fc
  .record({ needs: some([...installNames, '/usr/lib/libSystem.B.dylib'], 4), rpaths: some(prefixes, 2) })
  .map(machOFile);
compareWithCMake('tangles of Mach-O files', tangles(anyMachO, dylib, MACH_O));
