// Questions about a path that have no error for an answer: what cannot be looked at is not there.
import { accessSync, constants } from 'node:fs';
import { systemPath } from './calls.js';
import { type Entry, targetAt } from './entries.js';

const MODES = { read: constants.R_OK, write: constants.W_OK, execute: constants.X_OK };

/** Whether this process may do that to what the path leads to. */
export function mayAccess(file: string, how: keyof typeof MODES): boolean {
  try {
    accessSync(systemPath(file), MODES[how]);
    return true;
  } catch {
    return false;
  }
}

/** `look` is `targetAt` or `entryAt`. */
export function visibleEntry(file: string, look = targetAt): Entry | undefined {
  try {
    return look(file);
  } catch {
    return undefined;
  }
}

export function isReadableFile(file: string): boolean {
  return visibleEntry(file)?.type === 'file' && mayAccess(file, 'read');
}
