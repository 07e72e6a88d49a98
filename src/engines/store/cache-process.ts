// Runs the cache client for one call, and sees to it that nothing of it lives on.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { throwIfAborted } from '../../core/cancellation.js';
import type { Context, Environment } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { attemptAsync } from '../../core/system-errors.js';
import { distFile } from '../../system/dist-file.js';
import { AS_TREE, killTree } from '../../system/process-tree.js';
import type { ClientMessage, ClientOutcome } from './cache-protocol.js';

export interface ClientCall {
  readonly verb: 'restore' | 'save';
  readonly key: string;
  readonly workspace: string;
  /** Aborts when the time is up. */
  readonly overdue: AbortSignal;
}

export interface ClientReport {
  readonly outcome: ClientOutcome | 'overdue';
  /** The client throws for few failures. It logs the others. */
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
  /** The command lines of tar, and what tar has said. */
  readonly printed: string;
}

/** What Node reads as it starts, and what lets a runner find the process. A library's `environment` may lack them. */
const OF_THIS_NODE = /^(?:NODE_EXTRA_CA_CERTS|SSL_CERT_(?:FILE|DIR)|(?:DY)?LD_LIBRARY_PATH|RUNNER_TRACKING_ID)$/;
const MOST_PRINTED = 16_000;
const LAST_WORDS_MS = 1000;

/** The addresses of entries are signed. */
export const withoutQueries = (line: string): string => line.replace(/(:\/\/[^\s?"]*)\?[^\s"]*/g, '$1?...');

function clientEnvironment(environment: Environment): Environment {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => OF_THIS_NODE.test(name)));
  // In Electron, `execPath` is the application. And tar has to complain in English to be understood.
  return { ...inherited, ...environment, ELECTRON_RUN_AS_NODE: '1', LC_ALL: 'C' };
}

export async function callClient(
  { verb, key, workspace, overdue }: ClientCall,
  { environment, signal, log, platform }: Context,
): Promise<ClientReport> {
  throwIfAborted(signal);
  const child = spawn(process.execPath, [distFile('cache-client.js'), verb, key, workspace], {
    ...AS_TREE,
    env: clientEnvironment(environment),
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const closed = new Promise((resolve) => child.on('close', resolve));
  const heard: Record<'note' | 'warning', string[]> = { note: [], warning: [] };
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => (printed = (printed + text).slice(-MOST_PRINTED)));
  }

  let stop = (): void => {};
  const ended = new Promise<ClientReport['outcome'] | 'crashed'>((resolve, reject) => {
    stop = () => resolve('overdue');
    child.on('error', reject).on('exit', () => resolve('crashed'));
    // The client is ours, and sends nothing else.
    child.on('message', (message: ClientMessage) => {
      if (message.kind === 'end') return resolve(message.outcome);
      if (message.kind === 'secret') return log.mask(message.text);
      heard[message.kind].push(message.text);
      log.debug(withoutQueries(message.text));
    });
  });
  for (const source of [signal, overdue]) source.addEventListener('abort', stop);
  if (overdue.aborted) stop();
  const outcome = await attemptAsync('start its client', () => ended).finally(() => {
    for (const source of [signal, overdue]) source.removeEventListener('abort', stop);
  });

  // On Windows the search for a tree takes a program of its own, and finds nothing once the client has finished.
  if (platform === 'win32' && outcome !== 'overdue') child.kill();
  else if (child.pid !== undefined) await killTree(child.pid);
  // A program that got away may have inherited the pipes.
  await Promise.race([closed, sleep(LAST_WORDS_MS, undefined, { ref: false })]);
  for (const stream of [child.stdout, child.stderr]) stream?.destroy();
  if (printed !== '') log.debug(withoutQueries(printed.trim()));
  throwIfAborted(signal);
  if (outcome === 'crashed') {
    const reason = /^\w*Error\b.*/m.exec(printed)?.[0] ?? child.signalCode ?? `exit code ${child.exitCode}`;
    throw new FileStepError('IO_ERROR', `its client ended early: ${withoutQueries(reason)}`);
  }
  return { outcome, warnings: heard.warning, notes: heard.note, printed };
}
