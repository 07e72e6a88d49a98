import { defineCommand } from '../../core/command.js';
import { pathList } from '../../core/options.js';

const options = { paths: pathList({ required: true, allowEmpty: true, help: 'Files or directories to touch.' }) };

export const touch = defineCommand({
  name: 'touch',
  summary: 'Set the times of files to now, and create those that are missing.',
  details: 'Content never changes. Symbolic links are followed, and missing parents are an error.',
  options,
  outputs: {},
  positionals: ['paths'],
  script: [{ signature: [{ rest: 'paths' }] }],
  example: { paths: ['out/.nojekyll'] },
  load: async () => ({ run: (await import('./touch.js')).runTouch }),
});

export const touchNocreate = defineCommand({
  name: 'touch-nocreate',
  summary: 'Set the times of files to now, and pass over those that are missing.',
  options,
  outputs: {},
  positionals: ['paths'],
  script: [{ signature: [{ rest: 'paths' }] }],
  example: { paths: ['src/main.c'] },
  load: async () => ({ run: (await import('./touch.js')).runTouchNocreate }),
});
