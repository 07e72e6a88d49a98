// Removes files and trees, and never follows a symbolic link.
import { paced } from '../core/cancellation.js';
import type { FileStepError } from '../core/errors.js';
import { toFileStepError } from '../core/system-errors.js';
import { chmodSync, rmdirSync, unlinkSync } from './calls.js';
import { OWNER_ALL } from './changes.js';
import { childPath, entryAt, isAbsence } from './entries.js';
import { type Child, listDirectory } from './list-directory.js';

export interface RemovalSettings {
  readonly signal: AbortSignal;
  /** Hears of each thing that cannot be removed. The rest is still tried. */
  readonly onFailure: (error: FileStepError) => void;
}

/** Whether `work` left nothing to remove. What another job has removed meanwhile is no failure. */
function succeeds(file: string, { onFailure }: RemovalSettings, work: () => void): boolean {
  try {
    work();
  } catch (error) {
    if (isAbsence(error)) return true;
    onFailure(toFileStepError(error, `remove "${file}"`));
    return false;
  }
  return true;
}

/** Go's module cache, for one, is made of read-only directories. */
function unlock(directory: string): void {
  try {
    const mode = entryAt(directory)?.mode ?? OWNER_ALL;
    if ((mode & OWNER_ALL) !== OWNER_ALL) chmodSync(directory, mode | OWNER_ALL);
  } catch {
    // It is another user's, and may allow the removal all the same.
  }
}

/** Removes anything but a directory. */
export function removeFile(file: string, settings: RemovalSettings): boolean {
  return succeeds(file, settings, () => unlinkSync(file));
}

export async function emptyDirectory(directory: string, settings: RemovalSettings): Promise<boolean> {
  unlock(directory);
  let children: Child[] = [];
  let isEmpty = succeeds(directory, settings, () => (children = listDirectory(directory)));
  for await (const { name, type } of paced(children, settings.signal)) {
    const child = childPath(directory, name);
    const isGone = type === 'directory' ? await removeDirectory(child, settings) : removeFile(child, settings);
    isEmpty &&= isGone;
  }
  return isEmpty;
}

export async function removeDirectory(directory: string, settings: RemovalSettings): Promise<boolean> {
  return (await emptyDirectory(directory, settings)) && succeeds(directory, settings, () => rmdirSync(directory));
}
