// Vitest's global setup. Without it, hundreds of tests would fail one by one with ENOENT.
import { spawnSync } from 'node:child_process';
import { NODE_24 } from './programs.js';

export default function setup() {
  if (spawnSync(NODE_24, ['--version'], { encoding: 'utf8' }).stdout?.startsWith('v24.')) return;
  throw new Error(
    `Node 24 is missing at ${NODE_24}. The install script of the package "node" fetches it, and npm has skipped that script. ` +
      'Run "npm rebuild node --ignore-scripts=false".',
  );
}
