import { defineCommand } from '../../core/command.js';
import { choice, list, path, pathList } from '../../core/options.js';
import { output } from '../../core/outputs.js';

const paths = (help: string): ReturnType<typeof pathList<{ help: string }>> => pathList({ help, allowEmpty: true });
const regexes = (help: string): ReturnType<typeof list<{ help: string }>> => list({ help, allowEmpty: true });

export const getRuntimeDependencies = defineCommand({
  name: 'get-runtime-dependencies',
  summary: 'List the shared libraries that programs need, directly or not.',
  details: `Reads ELF, PE and Mach-O files on any system, with no other tool, and never runs them. Regular expressions are
CMake's and match anywhere in the text. On Windows they see file names in lower case.

A library that is not found, or is found as two different files, gives a warning and goes to \`unresolved\` or
\`conflicts\`. In a script it is an error, unless the call has \`UNRESOLVED_DEPENDENCIES_VAR\` or
\`CONFLICTING_DEPENDENCIES_PREFIX\`. The latter sets \`<prefix>_FILENAMES\`, and \`<prefix>_<name>\` for each name.`,
  options: {
    executables: paths('Programs to read.'),
    libraries: paths('Shared libraries to read.'),
    modules: paths('Loadable modules to read.'),
    directories: paths('Where to look last for a library. With ELF a find there warns, and Mach-O ignores them.'),
    bundleExecutable: path({
      help: 'Mach-O: the program that `@executable_path` means for `libraries` and `modules`.',
    }),
    preIncludeRegexes: regexes('Look for a library whose name matches, despite `pre-exclude-regexes`.'),
    preExcludeRegexes: regexes('Do not look for a library whose name matches.'),
    postIncludeRegexes: regexes('Keep a library whose path matches, despite the post-exclude filters.'),
    postExcludeRegexes: regexes('Leave out a library whose path matches, and do not read what it needs.'),
    postIncludeFiles: paths('Keep these files, despite the post-exclude filters. Links are followed.'),
    postExcludeFiles: paths('Leave out these files, and do not read what they need. Links are followed.'),
    postExcludeFilesStrict: paths('As `post-exclude-files`, and despite the post-include filters.'),
    platform: choice(['linux+elf', 'windows+pe', 'macos+macho'], {
      variable: 'CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM',
      help: 'What the files have to be built for. If not set, the first file decides.',
    }),
  },
  rules: { keepsRelative: false, needsFiles: true },
  outputs: {
    resolved: output.list('Paths of the libraries that were found, sorted by name, without those in `conflicts`.'),
    unresolved: output.list('Names of the libraries that were not found.'),
    conflicts: output.table('For each name that was found as different files, their paths.'),
  },
  positionals: ['executables'],
  script: [
    {
      signature: [],
      rules: { keepsRelative: true, needsFiles: false },
      variables: {
        RESOLVED_DEPENDENCIES_VAR: 'resolved',
        UNRESOLVED_DEPENDENCIES_VAR: 'unresolved',
        CONFLICTING_DEPENDENCIES_PREFIX: 'conflicts',
      },
      hook: () => import('./get-runtime-dependencies.script.js'),
    },
  ],
  example: { executables: ['out/app'], preExcludeRegexes: ['^libc[.]so', '^ld-linux'] },
  load: () => import('./get-runtime-dependencies.js'),
});
