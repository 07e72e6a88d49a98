// A call of zlib costs more than inflating a small file does. So neighbouring entries are dressed as the members of
// one gzip stream, which zlib inflates and checks against their sizes and checksums in one call, on another thread.
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { KIB, MIB } from '../../../core/format.js';
import { type FileRange, readInto, slice } from '../archive-file.js';
import { viewOf } from '../byte-stream.js';
import { GZIP_HEADER } from '../codecs/decode.js';
import { LONGEST_NAME } from '../entry.js';
import type { ZipEntry } from './central-header.js';
import { contentOffset } from './local-header.js';
import { LENGTHS, METHODS } from './records.js';

/** Larger buffers would come from the system anew each time. */
const USUAL_BATCH = 512 * KIB;
const LARGEST_MEMBER = MIB;
const MOST_ENTRIES = 256;
const LONGEST_EXTRA = 64 * KIB;
const LONGEST_SPAN = LENGTHS.local + LONGEST_NAME + LARGEST_MEMBER + LONGEST_EXTRA;
const GZIP_TRAILER_LENGTH = 8;

const gunzip = promisify(zlib.gunzip);

export interface Batch {
  readonly entries: ZipEntry[];
  /** Those of the entries that are inflated together. */
  readonly members: ZipEntry[];
  size: number;
}

const endOf = (entry: ZipEntry): number => entry.offset + LENGTHS.local + entry.storedName.length + entry.packedSize;

function hasRoom({ members, size }: Batch, entry: ZipEntry): boolean {
  const first = members[0];
  const last = members.at(-1);
  if (!first || !last) return true;
  return entry.offset >= endOf(last) && Math.max(endOf(entry) - first.offset, size + entry.size) <= USUAL_BATCH;
}

export function* batchesOf(index: Iterable<ZipEntry>, willRead: (entry: ZipEntry) => boolean): Generator<Batch> {
  let batch: Batch = { entries: [], members: [], size: 0 };
  for (const entry of index) {
    const isSmall = entry.size > 0 && Math.max(entry.size, entry.packedSize) <= LARGEST_MEMBER;
    const isMember = entry.method === METHODS.GZip && isSmall && willRead(entry);
    if (batch.entries.length === MOST_ENTRIES || (isMember && !hasRoom(batch, entry))) {
      yield batch;
      batch = { entries: [], members: [], size: 0 };
    }
    if (isMember) {
      batch.members.push(entry);
      batch.size += entry.size;
    }
    batch.entries.push(entry);
  }
  yield batch;
}

/** In place: a local header is longer than what gzip has before and after a member. */
function asGzip(span: Buffer, start: number, members: readonly ZipEntry[]): Buffer {
  const view = viewOf(span);
  let length = 0;
  for (const entry of members) {
    const from = entry.offset - start + contentOffset(span, entry.offset - start, entry);
    span.set(GZIP_HEADER, length);
    span.copyWithin((length += GZIP_HEADER.length), from, from + entry.packedSize);
    view.setUint32((length += entry.packedSize), entry.crc, true);
    view.setUint32(length + 4, entry.size, true);
    length += GZIP_TRAILER_LENGTH;
  }
  return span.subarray(0, length);
}

/**
 * The checked content of all members, end to end. Undefined if any is at fault: reading them one by one then shows
 * which, and how. `rooms` keeps buffers from call to call, because fresh memory is slow.
 */
export async function inflateBatch(
  file: FileRange,
  { members, size }: Batch,
  rooms: Buffer[],
): Promise<Buffer | undefined> {
  const [first, last] = [members[0], members.at(-1)];
  if (!first || !last) return undefined;
  const room = rooms.pop() ?? Buffer.allocUnsafe(Math.min(LONGEST_SPAN, file.length));
  try {
    const span = slice(file, first.offset, Math.min(endOf(last) + LONGEST_EXTRA, file.length) - first.offset);
    const gzip = asGzip(readInto(room, span), first.offset, members);
    const all = await gunzip(gzip, { chunkSize: size + 64, maxOutputLength: size });
    return all.length === size ? all : undefined;
  } catch {
    return undefined;
  } finally {
    rooms.push(room);
  }
}
