// The exception to write-file.ts, for `write`, `append` and files of results: it writes into what is there, so that
// hard links, owner and mode stay, and a pipe or device can be the target. A full disk loses nothing.
import { attemptOn } from './blocking.js';
import * as fs from './calls.js';
import { writeAt } from './calls.js';
import { makeParents, OWNER_WRITE } from './changes.js';
import { targetAt } from './entries.js';
import { refuseDirectory } from './write-file.js';

/** A read-only file is made writable just long enough to open it, as CMake does. */
function open(file: string, flags: number, old: fs.Stats | undefined): number {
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

export function writeInPlace(file: string, bytes: Buffer, mode: 'replace' | 'append'): void {
  const action = `write "${file}"`;
  refuseDirectory(file, targetAt(file), action);
  attemptOn(file, action, () => {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    if (!old) makeParents(file);
    const { O_WRONLY, O_CREAT, O_APPEND } = fs.constants;
    const descriptor = open(file, O_WRONLY | O_CREAT | (mode === 'append' ? O_APPEND : 0), old);
    try {
      if (mode === 'replace' && old?.isFile()) replaceContent(descriptor, bytes, old.size);
      else writeAt(descriptor, bytes, null);
    } catch (error) {
      if (!old) fs.unlinkSync(fs.realPathOf(file));
      else if (old.isFile()) fs.truncateSync(file, old.size);
      throw error;
    } finally {
      fs.closeSync(descriptor);
    }
  });
}
