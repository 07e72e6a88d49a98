// File calls that several engines need in the same form. They throw Node's own errors.
import { realpathSync, writeSync } from 'node:fs';
import { systemPath, textFromBytes } from './bytes.js';

/** One call may write only a part. A `position` of null writes where the file stands. */
export function writeAt(descriptor: number, bytes: Uint8Array, position: number | null): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
  }
}

/** Names that are not UTF-8 are kept exactly. */
export function realPathOf(file: string): string {
  return textFromBytes(realpathSync.native(systemPath(file), 'buffer'));
}
