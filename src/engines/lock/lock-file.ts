import { closeSync, existsSync, fstatSync, mkdirSync, openSync, statSync } from 'node:fs';
import path from 'node:path';
import { systemPath } from '../../system/bytes.js';
import { FileStepError } from '../../core/errors.js';
import { realPathOf } from '../../system/calls.js';
import { systemCode, toFileStepError } from '../../core/system-errors.js';

/** As in CMake, a file that cannot be made or opened stops a script despite RESULT_VARIABLE. */
export function cannotOpen(file: string, error: unknown): FileStepError {
  return toFileStepError(error, `open the lock file "${file}" for writing`).with({ fatal: true });
}

/** Creates the file and its parents. One that exists is not opened, which on Windows would disturb a rival. */
export function ensureLockFile(file: string): void {
  try {
    const stats = statSync(systemPath(file), { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      const hint = 'Name a file, or set the option "directory" to lock the file cmake.lock in it.';
      throw new FileStepError('IS_DIRECTORY', `cannot lock "${file}": it is a directory`, { hint });
    }
    if (stats) return;
    // If a file stands in the parent's place, `open` gives the clearer error.
    const parent = systemPath(path.dirname(file));
    if (!existsSync(parent)) mkdirSync(parent, { recursive: true });
    closeSync(openSync(systemPath(file), 'a'));
  } catch (error) {
    // On Windows, a rival has just created and locked it.
    if (systemCode(error) !== 'EBUSY') throw cannotOpen(file, error);
  }
}

/** The one name that all symbolic links to the file share. A file that is gone keeps the name given. */
export function canonicalName(file: string): string {
  try {
    return realPathOf(file);
  } catch {
    return file;
  }
}

/** Whether the name still leads to the open file. A lock on a file that was removed or replaced excludes nobody. */
export function isStillNamed(descriptor: number, file: string): boolean {
  const open = fstatSync(descriptor, { bigint: true });
  const named = statSync(systemPath(file), { bigint: true, throwIfNoEntry: false });
  return named?.ino === open.ino && named.dev === open.dev;
}
