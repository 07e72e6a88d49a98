// Copies and compares the content of single files.
import fs from 'node:fs';
import { systemPath } from './bytes.js';
import { isPauseDue, pause } from '../core/cancellation.js';
import type { Context } from '../core/context.js';
import { KIB, MIB } from '../core/format.js';
import { replaceEntry } from './changes.js';
import type { Entry } from './entries.js';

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
  const descriptor = fs.openSync(systemPath(file), flags, 0o600);
  try {
    return await use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Each piece is valid until the next is asked for. */
async function* piecesOf(descriptor: number, size: number, signal: AbortSignal): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(size > MIB ? MIB : 64 * KIB);
  for (let length; (length = fs.readSync(descriptor, buffer)) > 0;) {
    yield buffer.subarray(0, length);
    if (isPauseDue()) await pause(signal);
  }
}

function clones(from: string, to: string): boolean {
  try {
    fs.copyFileSync(systemPath(from), systemPath(to), COPYFILE_EXCL | COPYFILE_FICLONE_FORCE);
    return true;
  } catch {
    return false;
  }
}

async function copyBytes({ from, source: { size } }: FileCopy, to: string, signal: AbortSignal): Promise<void> {
  // A pipe, or a file of /proc, has content although its size is 0.
  if (size > 0 && size <= LARGEST_SINGLE_CALL) {
    return fs.copyFileSync(systemPath(from), systemPath(to), COPYFILE_EXCL | COPYFILE_FICLONE);
  }
  if (size > 0 && clones(from, to)) return;
  await withOpen(from, 'r', (input) =>
    withOpen(to, 'wx', async (output) => {
      for await (const piece of piecesOf(input, size, signal)) fs.writeFileSync(output, piece);
    }),
  );
}

/** As text, because Node takes a negative number to mean now. The half keeps rounding from losing a microsecond. */
function asSeconds(microseconds: number): string {
  return String((microseconds + 0.5) / 1e6);
}

/** The copy appears whole, with its mode and times, or not at all. */
export function copyFile(copy: FileCopy, { platform, signal }: Pick<Context, 'platform' | 'signal'>): Promise<void> {
  const { from, to, source, mode, keepTimes } = copy;
  return replaceEntry(to, { action: `copy "${from}" to "${to}"`, platform }, async (temporary) => {
    await copyBytes(copy, temporary, signal);
    if (keepTimes) fs.utimesSync(systemPath(temporary), asSeconds(source.accessed), asSeconds(source.modified));
    fs.chmodSync(systemPath(temporary), mode);
  });
}

/** Compares two regular files of this size. */
export function hasSameContent(left: string, right: string, size: number, signal: AbortSignal): Promise<boolean> {
  return withOpen(left, 'r', (first) =>
    withOpen(right, 'r', async (second) => {
      let other = Buffer.alloc(1);
      for await (const piece of piecesOf(first, size, signal)) {
        if (other.length < piece.length) other = Buffer.allocUnsafe(piece.length);
        const length = fs.readSync(second, other, 0, piece.length, null);
        if (!piece.equals(other.subarray(0, length))) return false;
      }
      return fs.readSync(second, other) === 0;
    }),
  );
}
