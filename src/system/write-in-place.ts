// Writes into the file that is there, so that its hard links, owner and mode stay. A full disk loses nothing.
import fs from 'node:fs';
import path from 'node:path';
import { systemPath } from './bytes.js';
import { writeAt } from './calls.js';
import { attempt } from '../core/system-errors.js';

const OWNER_WRITE = 0o200;

/** A read-only file is made writable just long enough to open it, as CMake does. */
function open(file: string | Buffer, flags: number, old: fs.Stats | undefined): number {
  if (!old?.isFile() || old.mode & OWNER_WRITE) return fs.openSync(file, flags);
  fs.chmodSync(file, old.mode | OWNER_WRITE);
  try {
    return fs.openSync(file, flags);
  } finally {
    fs.chmodSync(file, old.mode);
  }
}

function replaceContent(descriptor: number, bytes: Buffer, oldSize: number): void {
  // What needs new space goes first, while the old content is still whole.
  writeAt(descriptor, bytes.subarray(oldSize), oldSize);
  writeAt(descriptor, bytes.subarray(0, oldSize), 0);
  fs.ftruncateSync(descriptor, bytes.length);
}

export function writeInPlace(name: string, bytes: Buffer, mode: 'replace' | 'append'): void {
  const file = systemPath(name);
  attempt(`write "${name}"`, () => {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    if (!old) fs.mkdirSync(systemPath(path.dirname(name)), { recursive: true });
    const { O_WRONLY, O_CREAT, O_APPEND } = fs.constants;
    const descriptor = open(file, O_WRONLY | O_CREAT | (mode === 'append' ? O_APPEND : 0), old);
    try {
      if (mode === 'replace' && old?.isFile()) replaceContent(descriptor, bytes, old.size);
      else writeAt(descriptor, bytes, null);
    } catch (error) {
      if (!old) fs.unlinkSync(fs.realpathSync(file));
      else if (old.isFile()) fs.truncateSync(file, old.size);
      throw error;
    } finally {
      fs.closeSync(descriptor);
    }
  });
}
