import { type BigIntStats, type Dirent, readdirSync, type Stats } from 'node:fs';
import { checkpoint } from '../core/cancellation.js';
import { attempt } from '../core/system-errors.js';
import { sortByBytes, textFromBytes } from './bytes.js';
import { lstatSync, systemPath } from './calls.js';

export type EntryType = 'file' | 'directory' | 'symlink' | 'special';

export interface Child {
  readonly name: string;
  readonly type: EntryType;
}

export function typeOf(entry: Dirent<string | Buffer> | Stats | BigIntStats): EntryType {
  if (entry.isFile()) return 'file';
  return entry.isDirectory() ? 'directory' : entry.isSymbolicLink() ? 'symlink' : 'special';
}

function readChildren(directory: string): Child[] {
  const entries = readdirSync(systemPath(directory), { withFileTypes: true });
  // A replacement character may stand for bytes that are not UTF-8.
  if (!entries.some(({ name }) => name.includes('\ufffd'))) {
    return entries.map((entry) => ({ name: entry.name, type: typeOf(entry) }));
  }
  const exact = readdirSync(systemPath(directory), { withFileTypes: true, encoding: 'buffer' });
  return exact.map((entry) => ({ name: textFromBytes(entry.name), type: typeOf(entry) }));
}

/** Windows lists every reparse point as a link, also the files and folders of OneDrive. Asked singly, it tells them apart. */
function withTrueType(directory: string, child: Child): Child {
  if (child.type !== 'symlink') return child;
  try {
    return { name: child.name, type: typeOf(lstatSync(`${directory}/${child.name}`)) };
  } catch {
    return child;
  }
}

/** What a directory holds, without a stat call for each name. Names that are not UTF-8 are kept exactly. */
export function listDirectory(directory: string, platform: string = process.platform): Child[] {
  const children = attempt(`list "${directory}"`, () => readChildren(directory));
  return platform === 'win32' ? children.map((child) => withTrueType(directory, child)) : children;
}

/** For walks, which it makes cancellable. */
export async function childrenOf(directory: string, signal: AbortSignal): Promise<Child[]> {
  await checkpoint(signal);
  return listDirectory(directory);
}

/** Sorted by byte. */
export function namesIn(directory: string): string[] {
  return sortByBytes(listDirectory(directory).map(({ name }) => name));
}
