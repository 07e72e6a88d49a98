import { defineCommand } from '../../core/command.js';
import { flag, path } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const realPath = defineCommand({
  name: 'real-path',
  summary: 'Get the absolute path of a file, with all symbolic links resolved.',
  details: 'Links are resolved before `..` is. A path that does not exist gives a warning, and is only made absolute.',
  options: {
    path: path({ required: true, help: 'Path to resolve.' }),
    baseDirectory: path({ help: 'Where a relative `path` starts, instead of the working directory.' }),
    expandTilde: flag({ help: 'In a script, read a leading `~` as the home directory. Elsewhere it always is.' }),
  },
  outputs: { path: output.text('The resolved path, with `/` on every system.') },
  positionals: ['path'],
  script: [{ signature: ['path', { into: 'path' }] }],
  example: { path: 'latest' },
  load: () => import('./real-path.js'),
});
