// Small changes to the disk that several operations share.
import { chmodSync, mkdirSync, renameSync, symlinkSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { systemPath } from './bytes.js';
import { FileStepError } from '../core/errors.js';
import { attempt, attemptAsync, systemCode } from '../core/system-errors.js';
import { temporaryNameBeside } from './temporary-name.js';
import { entryAt, targetAt } from './entries.js';
import { renameIntoPlace } from './write-file.js';

export const OWNER_ALL = 0o700;
const OWNER_WRITE = 0o200;

export function setMode(file: string, mode: number): void {
  attempt(`set the mode of "${file}"`, () => chmodSync(systemPath(file), mode));
}

/** Makes a directory and its missing parents. Those that are new get `mode`, whatever the umask. */
export function makeDirectories(directory: string, mode?: number): void {
  if (targetAt(directory)?.type === 'directory') return;
  const parent = path.dirname(directory);
  if (parent !== directory && !entryAt(parent)) makeDirectories(parent, mode);
  attempt(`make the directory "${directory}"`, () => {
    try {
      mkdirSync(systemPath(directory));
    } catch (error) {
      // Another job may have been faster.
      if (systemCode(error) === 'EEXIST' && targetAt(directory)?.type === 'directory') return;
      throw error;
    }
    if (mode !== undefined) setMode(directory, mode);
  });
}

export async function moveEntry(from: string, to: string, platform: string): Promise<void> {
  if (platform === 'win32') await renameIntoPlace(from, to, platform);
  else renameSync(systemPath(from), systemPath(to));
}

/** Windows has to be told whether a link is to a directory. */
export function makeSymlink(target: string, link: string, isToDirectory: boolean): void {
  symlinkSync(systemPath(target), systemPath(link), isToDirectory ? 'dir' : 'file');
}

/**
 * Puts a new file or link in the place of whatever file or link has this name, in one step. `create` makes it under a
 * temporary name. Unlike `withStagedFile`, this replaces a symbolic link itself, and makes no parents.
 */
export async function replaceEntry(
  target: string,
  { action, platform }: { readonly action: string; readonly platform: string },
  create: (temporary: string) => Promise<void> | void,
): Promise<void> {
  const old = entryAt(target);
  if (old?.type === 'directory' || target.endsWith('/') || target.endsWith(path.sep)) {
    const hint = 'Give the name of the new file, not of the directory to put it in.';
    throw new FileStepError('IS_DIRECTORY', `cannot ${action}: the destination is a directory`, { hint });
  }
  if (old?.type === 'special') {
    throw new FileStepError('ALREADY_EXISTS', `cannot ${action}: the destination is a device, pipe or socket`);
  }
  const temporary = temporaryNameBeside(target);
  await attemptAsync(action, async () => {
    try {
      await create(temporary);
      // Windows renames onto neither a read-only file nor a link to a directory.
      if (platform === 'win32' && old?.type === 'symlink') unlinkSync(target);
      if (platform === 'win32' && old?.type === 'file') chmodSync(target, old.mode | OWNER_WRITE);
      await moveEntry(temporary, target, platform);
    } catch (error) {
      if (entryAt(temporary)) unlinkSync(systemPath(temporary));
      throw error;
    }
  });
}
