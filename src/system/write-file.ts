// The one way in which a file or link gets its name: whole or not at all, and never after a cancellation.
import path from 'node:path';
import { checkpoint } from '../core/cancellation.js';
import type { Context } from '../core/context.js';
import { FileStepError } from '../core/errors.js';
import { attempt, toFileStepError } from '../core/system-errors.js';
import { chmodSync, readFileSync, rmdirSync, statSync, unlinkSync, writeFileSync } from './calls.js';
import { makeParents } from './changes.js';
import { type Entry, entryAt, linkDestination, MOST_LINKS, readLink, targetAt } from './entries.js';
import { moveIntoPlace } from './move.js';
import { temporaryNameBeside } from './temporary-name.js';

export interface PutSettings extends Pick<Context, 'platform' | 'signal'> {
  /** The mode of the finished file. By default that of the file it replaces, or else what the umask gives. */
  readonly mode?: number | undefined;
  /** Replace what has the name, even a symbolic link, and take over nothing from it. Else a link stays and is followed. */
  readonly replacesLink?: boolean;
  /** Completes "cannot ...". */
  readonly action?: string;
}

/** Where a chain of symbolic links ends, even if nothing is there yet. */
function finalTarget(file: string): string {
  let current = file;
  for (let hops = 0; entryAt(current)?.type === 'symlink'; hops += 1) {
    // That call names the loop.
    if (hops === MOST_LINKS) statSync(file);
    current = linkDestination(current, readLink(current));
  }
  return current;
}

export function refuseDirectory(target: string, old: Entry | undefined, action: string): void {
  if (old?.type !== 'directory' && !target.endsWith('/') && !target.endsWith(path.sep)) return;
  const hint = 'Give the name of the new file, not of the directory to put it in.';
  throw new FileStepError('IS_DIRECTORY', `cannot ${action}: the destination is a directory`, { hint });
}

/** Stops at one that another job has begun to use. */
export function removeEmpty(directories: readonly string[]): void {
  try {
    for (const directory of directories.toReversed()) rmdirSync(directory);
  } catch {
    // What is not empty stays.
  }
}

/**
 * `create` makes the file under a temporary name beside `target`, which is then renamed. Missing parents are made.
 * After a failure the old file is as it was, and the temporary file and the directories made for it are gone.
 */
export async function putFile<Result>(
  target: string,
  { platform, signal, mode, replacesLink, action = `write "${target}"` }: PutSettings,
  create: (temporary: string) => Promise<Result> | Result,
): Promise<Result> {
  const old = replacesLink ? entryAt(target) : targetAt(target);
  refuseDirectory(target, old, action);
  if (old?.type === 'special') {
    const hint = 'Name a regular file.';
    throw new FileStepError('ALREADY_EXISTS', `cannot ${action}: the destination is a device, pipe or socket`, {
      hint,
    });
  }
  const file = replacesLink ? target : attempt(action, () => finalTarget(target));
  const made = old ? [] : makeParents(file);
  const temporary = temporaryNameBeside(file);
  try {
    const result = await create(temporary);
    const finalMode = mode ?? (old && !replacesLink ? old.mode & 0o777 : undefined);
    if (finalMode !== undefined) chmodSync(temporary, finalMode);
    await checkpoint(signal);
    await moveIntoPlace(temporary, file, platform);
    return result;
  } catch (error) {
    if (entryAt(temporary)) unlinkSync(temporary);
    removeEmpty(made);
    throw toFileStepError(error, action);
  }
}

export function putBytes(target: string, bytes: Buffer, settings: PutSettings): Promise<void> {
  // The content may be a secret, so it is never more readable than it is meant to be.
  const mode = settings.mode ?? targetAt(target)?.mode;
  return putFile(target, settings, (temporary) => writeFileSync(temporary, bytes, { flag: 'wx', mode }));
}

function holds(file: string, bytes: Buffer): boolean {
  try {
    const old = targetAt(file);
    return old?.type === 'file' && old.size === bytes.length && readFileSync(file).equals(bytes);
  } catch {
    // If the file cannot be written either, that error says more.
    return false;
  }
}

/** Replaces a file unless it has this content already, and says whether it did. */
export async function updateFile(target: string, bytes: Buffer, settings: PutSettings): Promise<boolean> {
  if (holds(target, bytes)) return false;
  await putBytes(target, bytes, settings);
  return true;
}
