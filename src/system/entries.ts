// Questions about what is on the disk. All take and give lossless names (bytes.ts).
import { readlinkSync } from 'node:fs';
import path from 'node:path';
import { attempt, systemCode, toFileStepError } from '../core/system-errors.js';
import { textFromBytes } from './bytes.js';
import { type BigIntStats, fstatSync, lstatSync, realPathOf, statSync, systemPath } from './calls.js';
import { type EntryType, typeOf } from './list-directory.js';

/** As many as Linux follows. */
export const MOST_LINKS = 40;

export interface Entry {
  readonly type: EntryType;
  /** The permission bits alone. */
  readonly mode: number;
  readonly size: number;
  /** In microseconds since the epoch, which is as exactly as Node can set them. */
  readonly modified: number;
  readonly accessed: number;
  /** Equal for all names of one file. */
  readonly identity: string;
  readonly hardLinks: number;
}

/** Whether a system error, or the FileStepError made of one, says that a path leads nowhere. */
export function isAbsence(error: unknown): boolean {
  const codes = [error, error instanceof Error && error.cause].map(systemCode);
  return codes.some((code) => code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP');
}

function describe(file: string, stats: BigIntStats): Entry {
  return {
    type: typeOf(stats),
    mode: Number(stats.mode) & 0o7777,
    size: Number(stats.size),
    modified: Number(stats.mtimeNs / 1000n),
    accessed: Number(stats.atimeNs / 1000n),
    // Some network drives give no file a number.
    identity: stats.ino === 0n ? path.resolve(file) : `${stats.dev}:${stats.ino}`,
    hardLinks: Number(stats.nlink),
  };
}

function inspect(file: string, stat: typeof statSync): Entry | undefined {
  try {
    const stats = stat(file, { bigint: true, throwIfNoEntry: false });
    return stats && describe(file, stats);
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw toFileStepError(error, `read "${file}"`);
  }
}

/** What has this name, which may be a symbolic link. */
export function entryAt(file: string): Entry | undefined {
  return inspect(file, lstatSync);
}

/** What this name leads to. */
export function targetAt(file: string): Entry | undefined {
  return inspect(file, statSync);
}

/** What a standard stream is. Undefined if the system cannot tell, as Windows cannot of some files. */
export function streamEntry(descriptor: 0 | 1): (Entry & { readonly isDevice: boolean }) | undefined {
  try {
    const stats = fstatSync(descriptor, { bigint: true });
    return { ...describe('', stats), isDevice: stats.isCharacterDevice() };
  } catch {
    return undefined;
  }
}

/** As `targetAt`, but a path that leads nowhere is an error. `action` completes "cannot ...". */
export function existingTarget(file: string, action: string): Entry {
  return describe(
    file,
    attempt(action, () => statSync(file, { bigint: true })),
  );
}

/** As `entryAt`, but a name that nothing has is an error. */
export function existingEntry(file: string, action: string): Entry {
  return entryAt(file) ?? existingTarget(file, action);
}

export function isSame(left: Entry | undefined, right: Entry | undefined): boolean {
  return left !== undefined && left.identity === right?.identity;
}

export function realPath(file: string): string {
  return attempt(`resolve "${file}"`, () => realPathOf(file));
}

export function readLink(link: string): string {
  return textFromBytes(attempt(`read the link "${link}"`, () => readlinkSync(systemPath(link), 'buffer')));
}

/** Not `path.join`, which would drop a `..` that follows a symbolic link. */
export function childPath(directory: string, name: string): string {
  return directory.endsWith('/') || directory.endsWith(path.sep) ? directory + name : `${directory}/${name}`;
}

/** Where a symbolic link with this target leads in one step. */
export function linkDestination(link: string, target: string): string {
  return path.isAbsolute(target) ? target : childPath(path.dirname(link), target);
}

/** Whether two paths spell one name in one directory. Two hard links do not. */
function isSameName(left: string, right: string): boolean {
  const entry = entryAt(left);
  if (!isSame(entry, entryAt(right))) return false;
  if (entry?.type === 'directory' || entry?.hardLinks === 1) return true;
  const isAlike = path.basename(left).toLowerCase() === path.basename(right).toLowerCase();
  return isAlike && isSame(targetAt(path.dirname(left)), targetAt(path.dirname(right)));
}

/** Whether `start` is `name`, or a chain of symbolic links that `name` is a part or the end of. */
export function leadsTo(start: string, name: string): boolean {
  for (let [current, hops] = [start, 0]; hops < MOST_LINKS; hops += 1) {
    if (isSameName(current, name)) return true;
    if (entryAt(current)?.type !== 'symlink') break;
    current = linkDestination(current, readLink(current));
  }
  return false;
}

/** A path and each directory above it, by the text alone. */
export function lineage(file: string): string[] {
  const parent = path.dirname(file);
  return parent === file ? [file] : [file, ...lineage(parent)];
}
