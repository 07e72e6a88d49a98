// Node's file calls, for paths that may hold bytes that are not UTF-8 (see bytes.ts). They throw Node's own errors.
// Calls that give names back are not among them: see `listDirectory`, `readLink` and `realPathOf`.
import fs from 'node:fs';
import { systemCode } from '../core/system-errors.js';
import { bytesFromText, hasRawBytes, textFromBytes } from './bytes.js';

export { closeSync, constants, fstatSync, ftruncateSync, futimesSync, readSync, writeSync } from 'node:fs';
export type { BigIntStats, Stats } from 'node:fs';
export type { FileHandle } from 'node:fs/promises';

/** For the other files of this folder. */
export function systemPath(path: string): string | Buffer {
  return hasRawBytes(path) ? bytesFromText(path) : path;
}

/** `paths` is how many of the call's first arguments are paths. */
function exact<Name extends keyof typeof fs & `${string}Sync`>(name: Name, paths = 1): (typeof fs)[Name] {
  const call = (...args: unknown[]): unknown => {
    for (let index = 0; index < paths; index += 1) {
      const path = args[index];
      if (typeof path === 'string') args[index] = systemPath(path);
    }
    return Reflect.apply(fs[name], fs, args);
  };
  // It takes and gives what the original does, in each of its overloads.
  return call as (typeof fs)[Name];
}

export const chmodSync = exact('chmodSync');
export const copyFileSync = exact('copyFileSync', 2);
export const existsSync = exact('existsSync');
export const linkSync = exact('linkSync', 2);
export const lstatSync = exact('lstatSync');
export const lutimesSync = exact('lutimesSync');
export const openSync = exact('openSync');
export const readFileSync = exact('readFileSync');
export const renameSync = exact('renameSync', 2);
export const rmdirSync = exact('rmdirSync');
export const rmSync = exact('rmSync');
export const statSync = exact('statSync');
export const symlinkSync = exact('symlinkSync', 2);
export const truncateSync = exact('truncateSync');
export const utimesSync = exact('utimesSync');
export const writeFileSync = exact('writeFileSync');

/** Windows removes a read-only file only on some file systems. */
export function unlinkSync(file: string): void {
  try {
    fs.unlinkSync(systemPath(file));
  } catch (error) {
    if (process.platform !== 'win32' || systemCode(error) !== 'EPERM' || !fs.lstatSync(file).isFile()) throw error;
    fs.chmodSync(file, 0o666);
    fs.unlinkSync(file);
  }
}

/** One level only: on Windows a recursive call fails for the root of a drive. See `makeDirectories`. */
export function mkdirSync(directory: string, mode?: number): void {
  fs.mkdirSync(systemPath(directory), mode);
}

export function openHandle(file: string, flags = 'r'): Promise<fs.promises.FileHandle> {
  return fs.promises.open(systemPath(file), flags);
}

/** One call may write only a part. A `position` of null writes where the file stands. */
export function writeAt(descriptor: number, bytes: Uint8Array, position: number | null): void {
  for (let done = 0; done < bytes.length;) {
    done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
  }
}

export function realPathOf(file: string): string {
  return textFromBytes(fs.realpathSync.native(systemPath(file), 'buffer'));
}
