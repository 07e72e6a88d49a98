import { defineCommand } from '../../core/command.js';
import { choice, flag, path, pathList, pathText } from '../../core/options.js';
import { output } from '../../core/outputs.js';
import { permissions } from '../options/permissions.js';
import { copyRules } from './copy-rules.js';

const options = {
  paths: pathList({
    required: true,
    allowEmpty: true,
    help: 'Files, directories and links to copy. `dir` copies the directory, `dir/` what it holds.',
  }),
  destination: path({ required: true, help: 'Directory to copy into. It is created if it is missing.' }),
  rules: copyRules('What to leave out, select or give a mode, one rule a line.'),
  filesMatching: flag({ help: 'Copy only the files that a rule matches. Every directory is still created.' }),
  filePermissions: permissions({ help: 'Mode for files.' }),
  directoryPermissions: permissions({ help: 'Mode for directories.' }),
  useSourcePermissions: flag({ help: 'Where no mode is given, keep that of the source, as `copy` does by default.' }),
  noSourcePermissions: flag({
    help: 'Where no mode is given, use 644 for files and 755 for directories, as `install` does by default.',
  }),
  followSymlinkChain: flag({
    help: 'Copy a symbolic link with every link and the file that it leads to, side by side, as libraries need.',
  }),
  filesFromDir: path({
    help: 'Take `paths` as relative to this directory, and keep their parents in the destination.',
  }),
  always: flag({ help: 'Copy a file even if the destination is up to date.' }),
};
const outputs = {
  paths: output.incidental(
    output.list('Absolute paths of the files and links at the destination, copied or up to date.'),
  ),
  count: output.integer('Number of those files and links.'),
};

function synopsis(name: string): string {
  return [
    `file(${name} <paths>... DESTINATION <directory> [NO_SOURCE_PERMISSIONS | USE_SOURCE_PERMISSIONS]`,
    '[FILE_PERMISSIONS <permissions>...] [DIRECTORY_PERMISSIONS <permissions>...]',
    '[FOLLOW_SYMLINK_CHAIN] [FILES_MATCHING] [FILES_FROM_DIR <directory>]',
    '[PATTERN <glob> | REGEX <regex> [EXCLUDE] [PERMISSIONS <permissions>...]]...)',
  ].join('\n     ');
}

export const copy = defineCommand({
  name: 'copy',
  summary: 'Copy files and directories into a directory.',
  details: `Directories are merged, symbolic links are copied as links, and each file appears whole or not at all. Files keep
their modification time, and one that has the same time and content at the destination is not copied again. In a
script, as in CMake, the time alone decides.
Copying a directory into itself is refused, unless a rule excludes the destination.

Rules see the absolute path of each source, written with \`/\`:

\`\`\`
PATTERN .git EXCLUDE
PATTERN bin/* PERMISSIONS 755
REGEX "\\.(tmp|bak)$" EXCLUDE
\`\`\`

A \`PATTERN\` has the wildcards of \`glob\` and matches whole components at the end of the path. On Windows, outside
scripts, it may have \`\\\` for \`/\`. A \`REGEX\` is in CMake's
dialect and matches anywhere; outside scripts, \`\\.\` and \`\\\\.\` both mean a dot. Any \`EXCLUDE\` wins, and the
\`PERMISSIONS\` of all matching rules add up.`,
  options,
  rules: { backslashSeparates: true, trustsTimes: false },
  outputs,
  positionals: ['paths'],
  script: [
    {
      signature: [{ rest: 'paths' }],
      rules: { backslashSeparates: false, trustsTimes: true },
      synopsis: synopsis('COPY'),
      hook: async () => ({ interpret: (await import('./copy.script.js')).interpretCopy }),
    },
  ],
  example: { paths: ['src/'], destination: 'out/include', filesMatching: true, rules: ['PATTERN *.h'] },
  load: () => import('./copy.js'),
});

export const install = defineCommand({
  name: 'install',
  summary: 'Copy files and directories with standard permissions, and log each.',
  details: `As \`copy\`, and it obeys these environment variables:

| Variable | Effect |
| --- | --- |
| \`DESTDIR\` | Is put before the absolute destination, in place of its drive on Windows. |
| \`CMAKE_INSTALL_MODE\` | \`ABS_SYMLINK\`, \`REL_SYMLINK\` or \`SYMLINK\` make a link to each file instead of a copy. With \`_OR_COPY\` added, a file that cannot be linked is copied. |
| \`CMAKE_INSTALL_ALWAYS\` | A true value sets \`always\`. |

In a script, \`CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS\` is the mode of the parents that are created. The keywords of the
scripts that CMake generates work too: \`FILES\`, \`TYPE\`, \`RENAME\`, \`OPTIONAL\`, \`PERMISSIONS\`, \`DIR_PERMISSIONS\` and
\`MESSAGE_ALWAYS\`, \`MESSAGE_LAZY\` or \`MESSAGE_NEVER\`.`,
  options: {
    ...options,
    rename: pathText({ help: 'Name at the destination, for a single path.' }),
    optional: flag({ help: 'Pass over the paths that do not exist.' }),
    message: choice(['always', 'lazy', 'never'], {
      default: 'always',
      lenient: true,
      help: 'What to log: every path, those that are not up to date, or none.',
    }),
  },
  rules: { backslashSeparates: true, trustsTimes: false, ignoresCaseOfMode: true },
  outputs,
  positionals: ['paths'],
  script: [
    {
      signature: [{ rest: 'paths' }],
      rules: { backslashSeparates: false, trustsTimes: true, ignoresCaseOfMode: false },
      synopsis: synopsis('INSTALL'),
      hook: async () => ({ interpret: (await import('./copy.script.js')).interpretInstall }),
    },
  ],
  example: { paths: ['out/app'], destination: 'stage/bin', filePermissions: '755' },
  load: () => import('./install.js'),
});
