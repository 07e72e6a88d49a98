import { quote } from '../../../core/format.js';
import { type FileRange, rangeChunks, readRange, slice } from '../archive-file.js';
import { ByteStream, type Chunks } from '../byte-stream.js';
import { inOrder } from '../codecs/blocks.js';
import { bySevenZip, inflate, unzstd } from '../codecs/decode.js';
import type { CodecPool } from '../codecs/pool.js';
import { Tally } from '../codecs/tally.js';
import type { Archive, ContentSink, Entry, IndexedEntry } from '../entry.js';
import { damaged, encrypted, unsupported } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import { release } from '../release.js';
import { batchesOf, inflateBatch } from './batches.js';
import { findDirectory, readDirectory, type ZipEntry } from './directory.js';
import { contentOffset } from './local-header.js';
import { centralHeader, endRecords, FLAGS, LENGTHS, localHeader, METHODS } from './records.js';

const BATCHES_AHEAD = 4;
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
  if (entry.method === METHODS.GZip) return inflate(packed, pool);
  if (entry.method === METHODS.Zstd) return unzstd(packed, pool);
  if (BY_SEVEN_ZIP.includes(entry.method)) return decodeAlone(packed, entry, pool);
  throw unsupported(`${quote(entry.name)} is compressed by method ${entry.method}, which is not supported`);
}

async function readAlone(packed: FileRange, entry: ZipEntry, pool: CodecPool, sink: ContentSink): Promise<void> {
  const wrongSize = (): Error => damaged(`${quote(entry.name)} does not have the size that is stated for it`);
  const tally = new Tally();
  const stream = new ByteStream(contentOf(packed, entry, pool), pool.signal);
  try {
    await stream.drain((chunk, position) => {
      tally.add(chunk);
      if (tally.size > entry.size) throw wrongSize();
      sink(chunk, position);
    });
  } finally {
    await stream.close();
  }
  if (tally.size !== entry.size) throw wrongSize();
  if (tally.crc !== entry.crc) throw damaged(`${quote(entry.name)} fails its checksum`);
}

/** Undefined if the file does not end as a zip. `mayHaveStub` is false for a file that starts as one. */
export function openZip(file: FileRange, mayHaveStub: boolean, settings: ReadSettings): Archive | undefined {
  const directory = findDirectory(file);
  // A zip that is cut short may end in a zip that is stored in it.
  if (!directory || (directory.shift !== 0 && !mayHaveStub && !directory.isSplit)) return undefined;
  const index = readDirectory(file, directory, settings);
  const { pool } = settings;

  async function* entries(willRead: (entry: IndexedEntry) => boolean): AsyncGenerator<Entry> {
    const locked = index.find((entry) => entry.flags & FLAGS.encrypted && willRead(entry));
    if (locked) throw encrypted(`its entry ${quote(locked.name)}`);
    const ahead = { width: BATCHES_AHEAD, signal: pool.signal };
    const inflated = inOrder(batchesOf(index, willRead), ahead, async (batch) => ({
      batch,
      contents: await inflateBatch(file, batch),
    }));
    for await (const { batch, contents } of inflated) {
      for (const entry of batch.entries) {
        const { name, type, mode, mtime, size } = entry;
        const content = contents.get(entry);
        // No directory is made for a name before that has been checked.
        const checked = content || !willRead(entry) ? undefined : packedRange(file, entry);
        const read: Entry['read'] = async (sink) =>
          content ? sink(content, 0) : readAlone(checked ?? packedRange(file, entry), entry, pool, sink);
        yield { name, type, mode, mtime, size, read };
      }
      contents.forEach(release);
    }
  }
  return { index, entries };
}
