import { defineCommand } from '../../core/command.js';
import { flag, path } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const rename = defineCommand({
  name: 'rename',
  summary: 'Move a file or directory within one file system.',
  details:
    'A file at the destination is replaced in one step, a directory only if it is empty. No parents are created.',
  options: {
    source: path({ required: true, help: 'What to move. A symbolic link is moved itself.' }),
    destination: path({ required: true, help: 'Its new name.' }),
    noReplace: flag({ help: 'Fail if the destination exists. `result` is then `NO_REPLACE`.' }),
  },
  outputs: { path: output.text('Absolute path of the destination.') },
  positionals: ['source', 'destination'],
  script: [{ signature: ['source', 'destination'], variables: { RESULT: 'result' }, catches: 'RESULT' }],
  example: { source: 'out/app', destination: 'out/app-1.2' },
  load: () => import('./rename.js'),
});
