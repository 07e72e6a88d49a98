import { chmodSync, lstatSync, mkdirSync, renameSync, rmdirSync, rmSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { systemPath } from './bytes.js';
import { FileStepError } from '../core/errors.js';
import { attempt, systemCode, toFileStepError } from '../core/system-errors.js';
import { temporaryNameBeside } from './temporary-name.js';
import { linkDestination, MOST_LINKS, readLink } from './entries.js';

const WINDOWS_RENAME_TRIES = 10;

export interface StagingSettings {
  readonly platform: string;
  /** The mode of the finished file. By default that of the file it replaces, or else what the umask gives. */
  readonly mode?: number | undefined;
}

/** Where a chain of symbolic links ends, even if nothing is there yet. */
function finalTarget(file: string): string {
  let current = file;
  for (
    let hops = 0;
    hops < MOST_LINKS && lstatSync(systemPath(current), { throwIfNoEntry: false })?.isSymbolicLink();
    hops += 1
  ) {
    current = linkDestination(current, readLink(current));
  }
  return current;
}

/** On Windows a virus scanner may hold a new file for a moment. */
export async function renameIntoPlace(from: string, to: string, platform: string): Promise<void> {
  for (let tries = 1; ; tries += 1) {
    try {
      return renameSync(systemPath(from), systemPath(to));
    } catch (error) {
      const isHeld = platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(systemCode(error) ?? '');
      if (!isHeld || tries === WINDOWS_RENAME_TRIES) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50 * tries));
    }
  }
}

function checkReplaceable(target: string, stats: Stats | undefined): void {
  if (stats?.isDirectory() || target.endsWith(path.sep)) {
    throw new FileStepError('IS_DIRECTORY', `cannot write "${target}": it is a directory`, { hint: 'Name a file.' });
  }
  if (stats && !stats.isFile()) {
    throw new FileStepError('ALREADY_EXISTS', `cannot replace "${target}": it is a device, pipe or socket`, {
      hint: 'Name a regular file.',
    });
  }
}

/** Removes `directory` and its parents up to `top`, stopping at one that another job has begun to use. */
function removeEmptyParents(directory: string, top: string): void {
  try {
    for (let current = directory; current.length >= top.length; current = path.dirname(current))
      rmdirSync(systemPath(current));
  } catch {
    // What is not empty stays.
  }
}

/**
 * Makes a file appear whole or not at all. `write` creates it under a temporary name beside `target`, which is then
 * renamed. If `write` throws, the old file stays, and the temporary file and the directories made for it go.
 * A symbolic link at `target` stays too: the file it points to is replaced.
 */
export async function withStagedFile<Result>(
  target: string,
  { platform, mode }: StagingSettings,
  write: (temporary: string) => Promise<Result> | Result,
): Promise<Result> {
  const action = `write "${target}"`;
  const old = attempt(action, () => statSync(systemPath(target), { throwIfNoEntry: false }));
  checkReplaceable(target, old);
  const file = attempt(action, () => finalTarget(target));
  const firstMade = attempt(action, () => mkdirSync(systemPath(path.dirname(file)), { recursive: true }));
  const temporary = temporaryNameBeside(file);
  try {
    const result = await write(temporary);
    const finalMode = mode ?? (old && old.mode & 0o777);
    if (finalMode !== undefined) chmodSync(systemPath(temporary), finalMode);
    await renameIntoPlace(temporary, file, platform);
    return result;
  } catch (error) {
    rmSync(systemPath(temporary), { force: true });
    if (firstMade !== undefined) removeEmptyParents(path.dirname(file), firstMade.replace(/^\\\\\?\\/, ''));
    throw toFileStepError(error, action);
  }
}
