import { defineCommand } from '../../core/command.js';
import { pathText } from '../../core/options.js';
import { output } from '../../core/outputs.js';

const options = {
  path: pathText({
    required: true,
    help: 'A path, or a search path: items joined by `;` on Windows and by `:` elsewhere.',
  }),
};
const outputs = { path: output.text('The converted path. The items of a search path are joined by `;`.') };

export const toCmakePath = defineCommand({
  name: 'to-cmake-path',
  summary: 'Write a path with forward slashes.',
  details: `Doubled and final slashes are dropped, but the two that start a network path stay. A leading \`~\` becomes the
home directory. Outside Windows, the colon of \`C:\` separates two items.`,
  options,
  outputs,
  positionals: ['path'],
  script: [{ signature: ['path', { into: 'path' }] }],
  example: { path: 'out\\bin\\app' },
  load: async () => ({ run: (await import('./convert-path.js')).runToCmakePath }),
});

export const toNativePath = defineCommand({
  name: 'to-native-path',
  summary: "Write a path with the system's own slashes.",
  details: `Doubled slashes are dropped, but the two that start a network path stay. Outside Windows, a space gets a
backslash before it, as a shell needs it in a word without quotes.`,
  options,
  outputs,
  positionals: ['path'],
  script: [{ signature: ['path', { into: 'path' }] }],
  example: { path: 'out/bin/app' },
  load: async () => ({ run: (await import('./convert-path.js')).runToNativePath }),
});
