import { defineCommand } from '../../core/command.js';
import { pathList } from '../../core/options.js';

const options = {
  paths: pathList({ required: true, allowEmpty: true, help: 'What to remove. These are names, not patterns.' }),
};

export const remove = defineCommand({
  name: 'remove',
  summary: 'Remove files and symbolic links.',
  details: `A path that does not exist is no error, and a directory is left alone. What cannot be removed fails the command
once the rest is gone; in a script it is a warning, because CMake goes on. To remove by pattern, pass the \`paths\` of \`glob\`.`,
  options,
  rules: { failsOnLeftovers: true },
  outputs: {},
  positionals: ['paths'],
  script: [{ signature: [{ rest: 'paths' }], rules: { failsOnLeftovers: false } }],
  example: { paths: ['out/notes.txt'] },
  load: async () => ({ run: (await import('./remove.js')).runRemove }),
});

export const removeRecurse = defineCommand({
  name: 'remove-recurse',
  summary: 'Remove files, and directories with all that they hold.',
  details: `As \`remove\`, but for directories too, read-only ones included. A symbolic link is removed and never entered,
even if it is written \`link/\`. \`dir/.\` empties a directory and keeps it.

The root, the home directory, the working directory, the directory that the step started in, \`GITHUB_WORKSPACE\` and all
directories above these are refused, however they are spelled. All paths are checked before any is removed.`,
  options,
  rules: { failsOnLeftovers: true },
  outputs: {},
  positionals: ['paths'],
  script: [{ signature: [{ rest: 'paths' }], rules: { failsOnLeftovers: false } }],
  example: { paths: ['out'] },
  load: async () => ({ run: (await import('./remove.js')).runRemoveRecurse }),
});
