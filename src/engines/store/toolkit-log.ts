// @actions/glob, tool-cache and cache log through @actions/core, which writes workflow commands to stdout. The bundle
// gives them scripts/stand-ins/actions-core.js instead, which sends their lines to the log that is set here.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Log } from '../../core/context.js';

type ToolkitLog = Omit<Log, 'group'>;

const current = new AsyncLocalStorage<ToolkitLog>();

/** Calls a toolkit package. What it logs goes to `log`; outside such a call it is dropped. */
export function withToolkitLog<Result>(log: ToolkitLog, call: () => Result): Result {
  return current.run(log, call);
}

export function toolkitLog(): ToolkitLog | undefined {
  return current.getStore();
}
