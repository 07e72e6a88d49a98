import { FileStepError } from '../../core/errors.js';
import { systemCode, toFileStepError } from '../../core/system-errors.js';
import { closeSync, fstatSync, openSync, realPathOf, statSync } from '../../system/calls.js';
import { makeParents } from '../../system/changes.js';

/** As in CMake, a file that cannot be made or opened stops a script despite RESULT_VARIABLE. */
export function cannotOpen(file: string, error: unknown): FileStepError {
  return toFileStepError(error, `open the lock file "${file}" for writing`).with({ fatal: true });
}

/** Creates the file and its parents. One that exists is not opened, which on Windows would disturb a rival. */
export function ensureLockFile(file: string): void {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      const hint = 'Name a file, or set the option "directory" to lock the file cmake.lock in it.';
      throw new FileStepError('IS_DIRECTORY', `cannot lock "${file}": it is a directory`, { hint });
    }
    if (stats) return;
    makeParents(file);
    closeSync(openSync(file, 'a'));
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
  const named = statSync(file, { bigint: true, throwIfNoEntry: false });
  return named?.ino === open.ino && named.dev === open.dev;
}
