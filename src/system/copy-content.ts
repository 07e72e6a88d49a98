// Copies and compares the content of single files.
import { checkpoint, throwIfAborted } from '../core/cancellation.js';
import type { Context } from '../core/context.js';
import { MIB } from '../core/format.js';
import * as fs from './calls.js';
import { OWNER_WRITE } from './changes.js';
import type { Entry } from './entries.js';
import { readChunks } from './read-file.js';
import { putFile } from './write-file.js';

const { COPYFILE_EXCL, COPYFILE_FICLONE, COPYFILE_FICLONE_FORCE } = fs.constants;
// The system's own copy is the fastest, but cannot be cancelled.
const LARGEST_SINGLE_CALL = 64 * MIB;

export interface FileCopy {
  readonly from: string;
  readonly to: string;
  /** What `from` leads to. */
  readonly source: Entry;
  readonly mode: number;
  readonly keepTimes: boolean;
}

async function withOpen<Result>(
  file: string,
  flags: string,
  use: (descriptor: number) => Promise<Result>,
): Promise<Result> {
  const descriptor = fs.openSync(file, flags, 0o600);
  try {
    return await use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function clones(from: string, to: string): boolean {
  try {
    fs.copyFileSync(from, to, COPYFILE_EXCL | COPYFILE_FICLONE_FORCE);
    return true;
  } catch {
    return false;
  }
}

async function copyBytes({ from, source: { size } }: FileCopy, to: string, signal: AbortSignal): Promise<void> {
  // A pipe, or a file of /proc, has content although its size is 0.
  if (size > 0 && size <= LARGEST_SINGLE_CALL) {
    return fs.copyFileSync(from, to, COPYFILE_EXCL | COPYFILE_FICLONE);
  }
  if (size > 0 && clones(from, to)) return;
  await withOpen(to, 'wx', (output) => readChunks(from, signal, (chunk) => fs.writeAt(output, chunk, null)));
}

/** As text, because Node takes a negative number to mean now. The half keeps rounding from losing a microsecond. */
function asSeconds(microseconds: number): string {
  return String((microseconds + 0.5) / 1e6);
}

/** The copy appears whole, with its mode and times, or not at all. */
export function copyFile(copy: FileCopy, { platform, signal }: Pick<Context, 'platform' | 'signal'>): Promise<void> {
  const { from, to, source, mode, keepTimes } = copy;
  return putFile(
    to,
    { platform, signal, mode, replacesLink: true, action: `copy "${from}" to "${to}"` },
    async (temporary) => {
      await copyBytes(copy, temporary, signal);
      // The copy of Windows and the clone of macOS take over the source's time, and whether it is read-only.
      if (!(source.mode & OWNER_WRITE)) fs.chmodSync(temporary, source.mode | OWNER_WRITE);
      if (keepTimes) fs.utimesSync(temporary, asSeconds(source.accessed), asSeconds(source.modified));
      else fs.utimesSync(temporary, new Date(), new Date());
    },
  );
}

/** Whether two regular files hold the same bytes. One that cannot be read counts as different. */
export async function hasSameContent(left: string, right: string, size: number, signal: AbortSignal): Promise<boolean> {
  // One byte more shows whether a file has grown.
  const length = Math.min(size + 1, MIB);
  const [ours, theirs] = [Buffer.allocUnsafe(length), Buffer.allocUnsafe(length)];
  const compare = async (first: number, second: number): Promise<boolean> => {
    for (;;) {
      await checkpoint(signal);
      const piece = ours.subarray(0, fs.readSync(first, ours));
      if (!piece.equals(theirs.subarray(0, fs.readSync(second, theirs)))) return false;
      if (piece.length === 0) return true;
    }
  };
  try {
    return await withOpen(left, 'r', (first) => withOpen(right, 'r', (second) => compare(first, second)));
  } catch {
    throwIfAborted(signal);
    return false;
  }
}
