import { defineCommand } from '../../core/command.js';
import { flag, path } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const createLink = defineCommand({
  name: 'create-link',
  summary: 'Create a hard or symbolic link.',
  details: `A file, link or empty directory at the destination is replaced. A directory with content is refused, and so is a
link that would replace its own source. No parents are created, except for the copy of \`copy-on-error\`.`,
  options: {
    source: path({
      required: true,
      help: "What to link to. A symbolic link stores it as given, so a relative one then starts at the link's directory.",
    }),
    destination: path({ required: true, help: 'Name of the link.' }),
    symbolic: flag({ help: 'Make a symbolic link instead of a hard one. Its source does not have to exist.' }),
    copyOnError: flag({
      help: 'Copy the source if it cannot be linked: it is on another drive, for example, or a directory.',
    }),
  },
  outputs: { path: output.text('Absolute path of the destination.') },
  positionals: ['source', 'destination'],
  script: [{ signature: ['source', 'destination'], variables: { RESULT: 'result' }, catches: 'RESULT' }],
  example: { source: 'app', destination: 'out/app-latest', symbolic: true },
  load: () => import('./create-link.js'),
});
