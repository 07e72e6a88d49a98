import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { BASE_ENV } from './programs.js';

function isListening(port) {
  return new Promise((resolve) => {
    const socket = net.connect(port, '127.0.0.1', () => resolve(!!socket.destroy()));
    socket.on('error', () => resolve(false));
  });
}

/** Starts a server program, and waits until it listens on `port`. `output()` is all that it has printed. */
export async function startDaemon(program, args, port) {
  // Debian keeps nginx where only root's PATH looks.
  const child = spawn(program, args, { env: { ...BASE_ENV, PATH: `${BASE_ENV.PATH}:/usr/sbin` } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  await once(child, 'spawn');
  const ended = once(child, 'close');
  while (!(await isListening(port))) {
    if (child.exitCode !== null) throw new Error(`${program} ended with ${child.exitCode}: ${output}`);
    await sleep(50);
  }
  return { output: () => output, stop: () => child.kill() && ended };
}
