import { defineCommand } from '../../core/command.js';
import { path } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const relativePath = defineCommand({
  name: 'relative-path',
  summary: 'Get the path that leads from a directory to a file.',
  details: `Only the text counts: nothing has to exist, and links are not resolved. Equal paths give an empty value, an
ancestor ends in a slash (\`../../\`), and a path on another drive or share comes back in full. Letter case is ignored on
Windows and macOS. In a script, both paths have to be absolute.`,
  options: {
    directory: path({ required: true, help: 'Directory to start from.' }),
    path: path({ required: true, help: 'Path to arrive at.' }),
  },
  rules: { needsAbsolute: false },
  outputs: { path: output.text('The relative path, with `/` on every system.') },
  positionals: ['directory', 'path'],
  script: [{ signature: [{ into: 'path' }, 'directory', 'path'], rules: { needsAbsolute: true } }],
  example: { directory: 'out', path: 'src/main.c' },
  load: () => import('./relative-path.js'),
});
