// Small changes to the disk that several operations share.
import path from 'node:path';
import { attempt, systemCode } from '../core/system-errors.js';
import { chmodSync, constants, copyFileSync, linkSync, mkdirSync, statSync, symlinkSync } from './calls.js';
import { entryAt, targetAt } from './entries.js';
import { uniqueName } from './temporary-name.js';

export const OWNER_ALL = 0o700;
export const OWNER_WRITE = 0o200;

export function setMode(file: string, mode: number): void {
  attempt(`set the mode of "${file}"`, () => chmodSync(file, mode));
}

/** Makes a directory and its missing parents, and returns those, the deepest last. They get `mode`, whatever the umask. */
export function makeDirectories(directory: string, mode?: number): string[] {
  if (targetAt(directory)?.type === 'directory') return [];
  const made = makeParents(directory, mode);
  return attempt(`make the directory "${directory}"`, () => {
    try {
      mkdirSync(directory);
    } catch (error) {
      // Another job may have been faster.
      if (systemCode(error) === 'EEXIST' && targetAt(directory)?.type === 'directory') return made;
      throw error;
    }
    if (mode !== undefined) setMode(directory, mode);
    return [...made, directory];
  });
}

/** If a file stands in a parent's place, nothing is made: the call that needs the parent gives the clearer error. */
export function makeParents(file: string, mode?: number): string[] {
  const parent = path.dirname(file);
  return parent === file || entryAt(parent) ? [] : makeDirectories(parent, mode);
}

/** A new directory in `parent` that only its owner may enter. */
export function makeTemporaryDirectory(parent: string, prefix: string): string {
  const directory = path.join(parent, prefix + uniqueName());
  attempt(`make a temporary directory in "${parent}"`, () => mkdirSync(directory, OWNER_ALL));
  return directory;
}

/** Windows has to be told whether a link is to a directory. */
export function makeSymlink(target: string, link: string, isToDirectory: boolean): void {
  symlinkSync(target, link, isToDirectory ? 'dir' : 'file');
}

const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EMLINK', 'EXDEV', 'EISDIR'];

/** Hears the size of a copy before it is made. */
export type OnCopy = (size: number) => void;

/** `file` must not exist. */
export function copyAnnounced(original: string, file: string, onCopy?: OnCopy): void {
  onCopy?.(statSync(original).size);
  copyFileSync(original, file, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
}

export function linkOrCopy(original: string, file: string, onCopy?: OnCopy): void {
  try {
    linkSync(original, file);
  } catch (error) {
    if (!NO_HARD_LINKS.includes(systemCode(error) ?? '')) throw error;
    copyAnnounced(original, file, onCopy);
  }
}
