// A call of zlib costs more than inflating a small file does. So neighbouring entries are dressed as the members of
// one gzip stream, which zlib inflates and checks against their sizes and checksums in one call, on another thread.
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { KIB, MIB } from '../../../core/format.js';
import { type FileRange, readRange } from '../archive-file.js';
import { GZIP_HEADER } from '../codecs/decode.js';
import { release } from '../release.js';
import type { ZipEntry } from './directory.js';
import { contentOffset } from './local-header.js';
import { LENGTHS, METHODS } from './records.js';

const LARGEST_BATCH = 2 * MIB;
const MOST_ENTRIES = 256;
const LONGEST_EXTRA = 64 * KIB;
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
  const [first = entry, last] = [members[0], members.at(-1)];
  const isNear = entry.offset >= (last ? endOf(last) : 0) && endOf(entry) - first.offset <= LARGEST_BATCH;
  return isNear && size + entry.size <= LARGEST_BATCH;
}

export function* batchesOf(index: Iterable<ZipEntry>, willRead: (entry: ZipEntry) => boolean): Generator<Batch> {
  let batch: Batch = { entries: [], members: [], size: 0 };
  for (const entry of index) {
    const isSmall = entry.size > 0 && Math.max(entry.size, entry.packedSize) <= LARGEST_BATCH / 2;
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

function asGzip(file: FileRange, members: readonly ZipEntry[], start: number, end: number): Buffer {
  const span = readRange(file, start, Math.min(end + LONGEST_EXTRA, file.length) - start);
  const gzip = Buffer.allocUnsafe(end - start);
  let length = 0;
  for (const entry of members) {
    const from = entry.offset - start + contentOffset(span, entry.offset - start, entry);
    length += GZIP_HEADER.copy(gzip, length);
    length += span.copy(gzip, length, from, from + entry.packedSize);
    gzip.writeUInt32LE(entry.crc, length);
    gzip.writeUInt32LE(entry.size, length + 4);
    length += GZIP_TRAILER_LENGTH;
  }
  release(span);
  return gzip.subarray(0, length);
}

/** The checked content of each member. Empty if any is at fault: reading them one by one then shows which, and how. */
export async function inflateBatch(file: FileRange, { members, size }: Batch): Promise<Map<ZipEntry, Buffer>> {
  const [first, last] = [members[0], members.at(-1)];
  if (!first || !last) return new Map();
  try {
    const options = { chunkSize: size + 64, maxOutputLength: size };
    const gzip = asGzip(file, members, first.offset, endOf(last));
    const all = await gunzip(gzip, options);
    release(gzip);
    let end = 0;
    return new Map(all.length === size ? members.map((entry) => [entry, all.subarray(end, (end += entry.size))]) : []);
  } catch {
    return new Map();
  }
}
