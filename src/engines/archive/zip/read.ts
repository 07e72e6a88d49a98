import { KIB, quote } from '../../../core/format.js';
import { type FileRange, rangeChunks, readRange, slice } from '../archive-file.js';
import { ByteStream, type Chunks, littleEndian } from '../byte-stream.js';
import { inOrder } from '../codecs/blocks.js';
import { bySevenZip, inflate, unzstd } from '../codecs/decode.js';
import type { CodecPool } from '../codecs/pool.js';
import { Tally } from '../codecs/tally.js';
import { type Archive, type ContentSink, type Entry, type IndexedEntry, withContent } from '../entry.js';
import { damaged, encrypted, failsChecksum, unsupported, wrongSize } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import { release } from '../release.js';
import { batchesOf, inflateBatch } from './batches.js';
import type { ZipEntry } from './central-header.js';
import { type Directory, findDirectory, readDirectory } from './directory.js';
import { contentOffset } from './local-header.js';
import { centralHeader, endRecords, FLAGS, LENGTHS, localHeader, METHODS, SIGNATURES } from './records.js';

const BATCHES_AHEAD = 4;
const LONGEST_LOCAL_HEADER = 129 * KIB;
const BY_SEVEN_ZIP: readonly number[] = [METHODS.Deflate64, METHODS.BZip2, METHODS.LZMA, METHODS.XZ, METHODS.PPMd];

/** 7-Zip is shown an archive of this entry alone. */
function decodeAlone(packed: FileRange, entry: ZipEntry, pool: CodecPool): Chunks {
  const flags = entry.flags & FLAGS.lzmaEndMark;
  const record = { ...entry, name: Buffer.from('a'), flags, dosTime: 0, mtime: undefined, attributes: 0, offset: 0 };
  const [local, central] = [localHeader(record), centralHeader(record)];
  const end = endRecords(1, local.length + packed.length, central.length);
  return bySevenZip('zip', [local, packed, central, end], pool);
}

/** Checks the entry's local header on the way. */
function packedRange(file: FileRange, entry: ZipEntry): FileRange {
  const header = readRange(file, entry.offset, LENGTHS.local + entry.storedName.length);
  return slice(file, entry.offset + contentOffset(header, 0, entry), entry.packedSize);
}

function contentOf(packed: FileRange, entry: ZipEntry, pool: CodecPool): Chunks {
  if (entry.method === METHODS.None) return rangeChunks(packed);
  // There is nothing to decode for an empty file, and with LZMA, CMake writes an invalid stream for one.
  if (entry.size === 0) return [];
  if (entry.method === METHODS.GZip) return inflate(packed);
  if (entry.method === METHODS.Zstd) return unzstd(packed, pool);
  if (BY_SEVEN_ZIP.includes(entry.method)) return decodeAlone(packed, entry, pool);
  throw unsupported(`${quote(entry.name)} is compressed by method ${entry.method}, which is not supported`);
}

async function readAlone(packed: FileRange, entry: ZipEntry, pool: CodecPool, sink: ContentSink): Promise<void> {
  const tally = new Tally();
  const stream = new ByteStream(contentOf(packed, entry, pool), pool.signal);
  try {
    await stream.drain((chunk, position) => {
      tally.add(chunk);
      if (tally.size > entry.size) throw wrongSize(entry.name);
      sink(chunk, position);
    });
  } finally {
    await stream.close();
  }
  if (tally.size !== entry.size) throw wrongSize(entry.name);
  if (tally.crc !== entry.crc) throw failsChecksum(quote(entry.name));
}

function openDirectory(file: FileRange, directory: Directory, settings: ReadSettings): Archive {
  const index = readDirectory(file, directory, settings);
  const { pool } = settings;

  function alone(entry: ZipEntry, isWanted: boolean, takeNext: Entry['takeNext']): Entry {
    const { name, type, mode, mtime, size } = entry;
    // No directory is made for a name before that has been checked.
    const checked = isWanted ? packedRange(file, entry) : undefined;
    const read: Entry['read'] = async (sink) => readAlone(checked ?? packedRange(file, entry), entry, pool, sink);
    return { name, type, mode, mtime, size, content: undefined, read, takeNext };
  }

  async function* entries(willRead: (entry: IndexedEntry) => boolean): AsyncGenerator<Entry> {
    for (const entry of index.hasEncrypted ? index : []) {
      if (entry.flags & FLAGS.encrypted && willRead(entry)) throw encrypted(`its entry ${quote(entry.name)}`);
    }
    const rooms: Buffer[] = [];
    const ahead = { width: BATCHES_AHEAD, signal: pool.signal };
    const inflated = inOrder(batchesOf(index, willRead), ahead, async (batch) => ({
      batch,
      contents: await inflateBatch(file, batch, rooms),
    }));
    for await (const { batch, contents } of inflated) {
      let [next, member, end] = [0, 0, 0];
      const takeNext = (): Entry | undefined => {
        const entry = batch.entries[next];
        if (!entry) return undefined;
        next += 1;
        if (!contents || entry !== batch.members[member]) return alone(entry, willRead(entry), takeNext);
        member += 1;
        return withContent(entry, contents.subarray(end, (end += entry.size)), takeNext);
      };
      for (let entry; (entry = takeNext());) yield entry;
      if (contents) release(contents);
    }
  }
  return { index, entries };
}

const listMissing = (): Error =>
  damaged('it is truncated or damaged: the list of entries at the end of the zip is missing');

export function openZip(file: FileRange, settings: ReadSettings): Archive {
  const directory = findDirectory(file);
  // A zip that is cut short may end in a zip that is stored in it.
  if (directory && (directory.isSplit || directory.shift === 0)) return openDirectory(file, directory, settings);
  throw listMissing();
}

/** Whether the header of a zip entry ends at `start`. */
function isStoredInZip(file: FileRange, start: number): boolean {
  if (start <= 0) return false;
  const before = readRange(slice(file, 0, start), Math.max(0, start - LONGEST_LOCAL_HEADER));
  const signature = littleEndian([4, SIGNATURES.local]);
  for (
    let at = before.indexOf(signature);
    at >= 0 && at + LENGTHS.local <= before.length;
    at = before.indexOf(signature, at + 1)
  ) {
    if (at + LENGTHS.local + before.readUInt16LE(at + 26) + before.readUInt16LE(at + 28) === before.length) return true;
  }
  return false;
}

/** Undefined unless the zip belongs to the whole file: it counts its offsets from the start, or reaches the end. */
export function openZipBehindStub(
  file: FileRange,
  isEnd: (at: number) => boolean,
  settings: ReadSettings,
): Archive | undefined {
  const directory = findDirectory(file);
  if (!directory) return undefined;
  if (isStoredInZip(file, directory.shift)) throw listMissing();
  return directory.shift === 0 || isEnd(directory.end) ? openDirectory(file, directory, settings) : undefined;
}
