import { defineCommand } from '../../core/command.js';
import { boolean, flag, path, pathList } from '../../core/options.js';
import { output } from '../../core/outputs.js';
import type { ScriptForm } from '../../core/script-form.js';

const patterns = pathList({
  required: true,
  allowEmpty: true,
  help: "What to find, in CMake's dialect: `*`, `?`, `[a-z]` and `[!a-z]`.",
});
const relative = path({ help: 'Give the paths relative to this directory. In a script it has to be absolute.' });
const configureDepends = flag({
  help: 'Set `fingerprint`. A script takes the keyword, and globs anew on every run anyway.',
});
const rules = { needsAbsolute: false, failsOnBadPattern: true, marksLiteralNames: true };
const outputs = {
  paths: output.list('The matches, sorted by byte, with `/` on every system. They are absolute without `relative`.'),
  count: output.integer('Number of matches.'),
  fingerprint: output.optional(
    output.text(
      'With `configure-depends`: the SHA-256 of `paths`, each followed by a zero byte. Content does not count.',
    ),
  ),
};

function form(
  start: string,
  hook: 'interpretGlob' | 'interpretGlobRecurse',
): ScriptForm<'patterns', 'paths', keyof typeof rules> {
  return {
    signature: [{ into: 'paths' }, { rest: 'patterns' }],
    rules: { needsAbsolute: true, failsOnBadPattern: false, marksLiteralNames: false },
    synopsis: `file(${start} [LIST_DIRECTORIES true|false] [RELATIVE <path>] [CONFIGURE_DEPENDS] <patterns>...)`,
    hook: async () => ({ interpret: (await import('./glob.script.js'))[hook] }),
  };
}

export const glob = defineCommand({
  name: 'glob',
  summary: 'List the files and directories that match patterns.',
  details: `A wildcard matches a leading dot but never \`/\`, and \`?\` is one byte. There are no braces and no exclusions,
and \`**\` is \`*\`. Letter case is ignored on Windows and macOS. No match is an empty list, and a directory that cannot be
read is a warning. In a script, an option applies to the patterns after it.`,
  options: {
    patterns,
    listDirectories: boolean({ default: true, help: 'List the directories that match too.' }),
    relative,
    configureDepends,
  },
  rules,
  outputs,
  positionals: ['patterns'],
  script: [form('GLOB <variable>', 'interpretGlob')],
  example: { patterns: ['src/*.c', 'src/*.h'], relative: '.' },
  load: async () => ({ run: (await import('./glob.js')).runGlob }),
});

export const globRecurse = defineCommand({
  name: 'glob-recurse',
  summary: 'List the files that match patterns, at any depth.',
  details: `Patterns are those of \`glob\`. The last component is matched against the files at every depth, so \`src/*.c\`
finds \`src/a/b.c\`, and \`src/*\` all files below \`src\`. A link to a directory counts as a file unless it is followed.`,
  options: {
    patterns,
    followSymlinks: flag({ help: 'Enter symbolic links to directories. A cycle is entered once.' }),
    listDirectories: boolean({ default: false, help: 'List every directory that is entered too, whatever its name.' }),
    relative,
    configureDepends,
  },
  rules,
  outputs,
  positionals: ['patterns'],
  script: [form('GLOB_RECURSE <variable> [FOLLOW_SYMLINKS]', 'interpretGlobRecurse')],
  example: { patterns: ['*.c'], relative: '.' },
  load: async () => ({ run: (await import('./glob.js')).runGlobRecurse }),
});
