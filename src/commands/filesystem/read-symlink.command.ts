import { defineCommand } from '../../core/command.js';
import { path } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const readSymlink = defineCommand({
  name: 'read-symlink',
  summary: 'Get the target of a symbolic link.',
  details: 'This reads one link. Use `real-path` to follow a chain of links to its end.',
  options: { path: path({ required: true, help: 'Link to read.' }) },
  outputs: { target: output.text("The target as it is stored. A relative one starts at the link's directory.") },
  positionals: ['path'],
  script: [{ signature: ['path', { into: 'target' }] }],
  example: { path: 'latest' },
  load: () => import('./read-symlink.js'),
});
