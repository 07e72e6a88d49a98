// A process that keeps a locked descriptor open after the step has ended, for as long as its ticket, a file, exists.
// Nobody signals it, so a reused process id can do no harm. A connection to its socket only makes it look for the
// ticket at once, and so tells a caller both that it was alive and, by closing, that it has looked.
import { spawn } from 'node:child_process';
import { connect } from 'node:net';
import path from 'node:path';
import type { Environment } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { childEnvironment } from './child-environment.js';

const PROGRAM = `
const fs = require('node:fs');
const [ticket, address] = process.argv.slice(1);
const server = require('node:net').createServer((socket) => {
  look();
  socket.destroy();
});
function look() {
  if (fs.existsSync(ticket)) return;
  fs.closeSync(3);
  server.close();
  process.exit();
}
server.listen(address, () => console.log('ready'));
setInterval(look, 500);`;

/** The system's limit is 104 bytes on macOS and 108 on Linux. */
const LONGEST_SOCKET_PATH = 100;
const ANSWER_MS = 10_000;

export interface Holder {
  readonly ticket: string;
  readonly address: string;
}

export function holderAddress(id: string, directory: string, platform: string): string {
  const name = `filestep-${id}`;
  if (platform === 'win32') return `\\\\.\\pipe\\${name}`;
  const address = `${directory}/${name}`;
  return Buffer.byteLength(address) <= LONGEST_SOCKET_PATH ? address : `/tmp/${name}`;
}

/** Resolves to the process id once the holder listens. `file` is only there to be seen in a list of processes. */
export function startHolder(
  { ticket, address }: Holder,
  file: string,
  descriptor: number,
  environment: Environment,
): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, ['-e', PROGRAM, ticket, address, file], {
      // It keeps neither a directory in use nor the step's streams open, which the runner would wait for.
      cwd: path.parse(ticket).root,
      stdio: ['ignore', 'pipe', 'pipe', descriptor],
      env: childEnvironment(environment),
      detached: true,
      windowsHide: true,
    });
    const fail = (reason: string): void =>
      reject(new FileStepError('LOCK_FAILED', `cannot start a process to hold the lock on "${file}": ${reason}`));
    let complaint = '';
    child.stderr?.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
    child.on('error', (error) => fail(error.message));
    child.on('close', (code, signal) =>
      fail(/^Error: (.+)/m.exec(complaint)?.[1] ?? `it ended with ${signal ?? code}`),
    );
    child.stdout?.once('data', () => {
      child.stdout?.destroy();
      child.stderr?.destroy();
      child.unref();
      resolve(child.pid);
    });
  });
}

/** Makes the holder look for its ticket. One that is `silent` lives, but has been stopped or starved. */
export function callHolder({ address }: Holder): Promise<'answered' | 'silent' | 'gone'> {
  return new Promise((resolve) => {
    let isConnected = false;
    const socket = connect(address, () => (isConnected = true)).resume();
    socket.setTimeout(ANSWER_MS, () => {
      resolve('silent');
      socket.destroy();
    });
    // An error is followed by `close`.
    socket.on('error', () => undefined).on('close', () => resolve(isConnected ? 'answered' : 'gone'));
  });
}
