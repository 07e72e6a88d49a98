import { defineCommand } from '../../core/command.js';
import { flag, path } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const copyFile = defineCommand({
  name: 'copy-file',
  summary: 'Copy one file to a new name.',
  details: `The copy has the content and mode of the source, and the time of now. It appears whole or not at all, and
replaces a file or link of that name. No parents are created. Copying a file onto itself does nothing.`,
  options: {
    source: path({ required: true, help: 'File to copy. A symbolic link is followed.' }),
    destination: path({ required: true, help: 'Name of the copy.' }),
    onlyIfDifferent: flag({ help: 'Leave a destination with the same content as it is, with its time and mode.' }),
    inputMayBeRecent: flag({ help: 'On Windows, try for up to 3 seconds while the source cannot be opened yet.' }),
  },
  outputs: { path: output.text('Absolute path of the destination.') },
  positionals: ['source', 'destination'],
  script: [{ signature: ['source', 'destination'], variables: { RESULT: 'result' }, catches: 'RESULT' }],
  example: { source: 'LICENSE', destination: 'out/LICENSE.txt' },
  load: () => import('./copy-file.js'),
});
