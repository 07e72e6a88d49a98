import { defineCommand } from '../../core/command.js';
import { path } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const size = defineCommand({
  name: 'size',
  summary: 'Get the size of a file in bytes.',
  options: { path: path({ required: true, help: 'File to measure.' }) },
  outputs: { size: output.integer('Size in bytes.') },
  positionals: ['path'],
  script: [{ signature: ['path', { into: 'size' }] }],
  example: { path: 'README.md' },
  load: () => import('./size.js'),
});
