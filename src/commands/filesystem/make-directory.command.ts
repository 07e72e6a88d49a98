import { defineCommand } from '../../core/command.js';
import { pathList } from '../../core/options.js';

export const makeDirectory = defineCommand({
  name: 'make-directory',
  summary: 'Create directories and their missing parents.',
  details: 'A directory that is there already is left as it is. The first failure ends the command.',
  options: { paths: pathList({ required: true, allowEmpty: true, help: 'Directories to create.' }) },
  outputs: {},
  positionals: ['paths'],
  script: [
    {
      signature: [{ rest: 'paths' }],
      variables: { RESULT: 'result' },
      catches: 'RESULT',
      hook: () => import('./make-directory.script.js'),
    },
  ],
  example: { paths: ['build/logs', 'build/cache'] },
  load: () => import('./make-directory.js'),
});
