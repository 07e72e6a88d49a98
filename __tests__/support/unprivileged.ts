import fs from 'node:fs';
import path from 'node:path';
import { NODE_24, ROOT, run } from './programs.js';
import { scratch } from './scratch.js';

const NOBODY = 65534;

/**
 * A directory with these files and a `cli(args)` that runs there as a user whom permissions bind. Root is not one,
 * so it hands the files over, with copies of the programs, which may lie where only root can look.
 */
export function unprivileged(files) {
  const cwd = scratch(files);
  if (process.getuid() !== 0) {
    return { cwd, cli: (args) => run(NODE_24, [path.join(ROOT, 'dist/cli/index.js'), ...args], { cwd }) };
  }
  const programs = scratch({ 'package.json': '{ "type": "module" }' });
  const node = path.join(programs, 'node');
  fs.chmodSync(programs, 0o755);
  fs.cpSync(path.join(ROOT, 'dist'), path.join(programs, 'dist'), { recursive: true });
  try {
    fs.linkSync(fs.realpathSync(NODE_24), node);
  } catch {
    fs.copyFileSync(NODE_24, node);
  }
  for (const name of ['', ...fs.readdirSync(cwd, { recursive: true })])
    fs.lchownSync(path.join(cwd, name), NOBODY, NOBODY);
  const settings = { cwd, uid: NOBODY, gid: NOBODY };
  return { cwd, cli: (args) => run(node, [path.join(programs, 'dist/cli/index.js'), ...args], settings) };
}
