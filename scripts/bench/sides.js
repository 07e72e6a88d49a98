// The programs that a row compares. Its `sides(scale)` gives filestep first, then peers, which have a `target` for our
// time over theirs, and last the best native tool.
import path from 'node:path';
import { CMAKE, ROOT } from './inputs.js';

export const NODE = process.execPath;
export const MB = 1e6;

export const ours = (args, more) => ({
  name: 'filestep',
  argv: [NODE, path.join(ROOT, 'dist/cli/index.js'), ...args],
  ...more,
});
export const native = (name, command, more) => ({ name, argv: ['bash', '-o', 'pipefail', '-c', command], ...more });
export const cmakeWith = (inputs) => (text, more) => ({
  name: 'CMake',
  argv: [CMAKE, '-P', inputs.script(text)],
  ...more,
});

/** The line of a script that prints a variable. */
export const print = (variable) => `\nfile(WRITE /dev/stdout "\${${variable}}\\n")`;
