import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { cli, NODE_24 } from './programs.js';
import { scratch } from './scratch.js';

/** Resolves when a running program has printed this. Call it in the tick that started the program. */
export function printed(running, pattern) {
  return new Promise((resolve, reject) => {
    let text = '';
    const read = (chunk) => pattern.test((text += chunk)) && resolve(text);
    for (const stream of [running.child.stdout, running.child.stderr]) stream.on('data', read);
    running.then(() => reject(new Error(`ended without printing ${pattern}: ${text}`)));
  });
}

/** Kills a running program, and resolves when it has ended. */
export async function kill({ child }) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill('SIGKILL');
  await once(child, 'exit');
}

// It ends by itself once its parent is gone.
const IDLE = `const parent = process.ppid; console.log('holding'); setInterval(() => process.ppid === parent || process.exit(), 50)`;

/** Resolves to `{ child }`, a CLI that holds the lock until it is killed or the test ends. */
export async function holdLock(file, options = {}) {
  const running = cli(['lock', file, '--', NODE_24, '-e', IDLE], options);
  onTestFinished(() => kill(running));
  await printed(running, /holding/);
  return { child: running.child };
}

/** Whether a process outside any job can take the lock at once. */
export async function isFree(file, options = {}) {
  const { code, stderr } = await cli(['lock', file, '--timeout', '0'], options);
  if (code !== 0 && !stderr.includes('(TIMEOUT)')) throw new Error(stderr);
  return code === 0;
}

/** An environment whose PATH has only these programs of /usr/bin, and `scripts`, which are given as shell text. */
export function pathWith(names, scripts = {}) {
  const directory = scratch(Object.fromEntries(names.map((name) => [name, { link: `/usr/bin/${name}` }])));
  for (const [name, text] of Object.entries(scripts)) {
    fs.writeFileSync(path.join(directory, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  }
  return { PATH: directory };
}
