import fs from 'node:fs';
import path from 'node:path';
import { download, upload } from '../../dist/index.js';
import { CLI, CMAKE, NODE_24, tool } from './programs.js';
import { readTree, scratch } from './scratch.js';
import { recorder } from './servers.js';

/** Calls the library in a directory of its own, with no variable of this machine. A failure comes back as `error`. */
async function call(command, { files, ...options }) {
  const cwd = options.workingDirectory ?? scratch(files);
  const logger = recorder();
  const outcome = await command({ workingDirectory: cwd, environment: {}, logger, ...options }).catch((error) => ({
    ...error.outputs,
    error,
  }));
  return { ...outcome, cwd, logger };
}

/** Downloads to `out`, whose bytes are then `saved` and whose text is `text`. */
export async function get(url, options = {}) {
  const outcome = await call(download, { url, path: 'out', ...options });
  const file = path.join(outcome.cwd, 'out');
  const saved = fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file) : undefined;
  return { ...outcome, saved, text: saved?.toString() };
}

export function put(url, content, options = {}) {
  return call(upload, { url, path: 'in', files: { in: content }, ...options });
}

/** Runs a script with real CMake and with dist/, each in a directory of its own, and gives what each has written. */
export async function playWithBoth(script, files = {}) {
  const [theirs, ours] = [scratch({ script, ...files }), scratch({ script, ...files })];
  await Promise.all([
    tool(CMAKE, ['-P', 'script'], { cwd: theirs }),
    tool(NODE_24, [CLI, 'run', 'script'], { cwd: ours }),
  ]);
  return { theirs: readTree(theirs), ours: readTree(ours) };
}
