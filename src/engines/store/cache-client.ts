// The program that makes one call of @actions/cache. That package takes its settings from the process, prints, leaves
// timers running and cannot be cancelled, so it gets a process of its own, which cache-process.ts starts and ends.
import path from 'node:path';
import * as cache from '@actions/cache';
import { messageOf } from '../../core/system-errors.js';
import { rmSync } from '../../system/calls.js';
import { killTree } from '../../system/process-tree.js';
import { type ClientMessage, type ClientOutcome, ENTRY_DIRECTORY, ENTRY_FILE } from './cache-protocol.js';
import { withToolkitLog } from './toolkit-log.js';

const ON_ANY_SYSTEM = true;

function send(message: ClientMessage): void {
  // It fails only if the parent is gone, which `disconnect` tells too.
  process.send?.(message, () => undefined);
}

async function perform(verb: string, key: string): Promise<ClientOutcome> {
  if (!cache.isFeatureAvailable()) return 'unavailable';
  const isDone =
    verb === 'save'
      ? (await cache.saveCache([ENTRY_FILE], key, {}, ON_ANY_SYSTEM)) !== -1
      : (await cache.restoreCache([ENTRY_FILE], key, [], {}, ON_ANY_SYSTEM)) !== undefined;
  return isDone ? 'done' : 'not-done';
}

/** For when the parent has been killed. */
function leave(workspace: string): void {
  try {
    rmSync(workspace, { recursive: true, force: true, maxRetries: 2 });
  } finally {
    void killTree(process.pid);
  }
}

export async function serve(): Promise<void> {
  const [verb, key, workspace] = process.argv.slice(2);
  if (!verb || !key || !workspace || !process.send) throw new Error('only filestep itself starts this program');
  process.on('disconnect', () => leave(workspace));
  if (!process.connected) return leave(workspace);
  process.chdir(path.join(workspace, ENTRY_DIRECTORY));
  // The package puts these into tar's command line without quotes, so they must not hold the user's folder names.
  // It resolves them both from here and from a folder that it makes in RUNNER_TEMP.
  Object.assign(process.env, { RUNNER_TEMP: '..', GITHUB_WORKSPACE: `../${ENTRY_DIRECTORY}` });

  const note = (text: string): void => send({ kind: 'note', text });
  const warning = (text: string): void => send({ kind: 'warning', text });
  const log = { debug: note, info: note, warning, mask: (text: string) => send({ kind: 'secret', text }) };
  const outcome = await withToolkitLog(log, () => perform(verb, key)).catch((error: unknown): ClientOutcome => {
    warning(messageOf(error));
    return 'not-done';
  });
  // What tar has said must have left before the parent ends this process.
  process.stdout.write('', () => send({ kind: 'end', outcome }));
}
