import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { KIB, MIB, quote } from '../../core/format.js';
import { systemCode } from '../../core/system-errors.js';
import { type FileRange, rangeChunks, readRange, slice } from '../archive-file.js';
import { ByteStream, type Chunks } from '../byte-stream.js';
import { inOrder } from '../codecs/blocks.js';
import { bySevenZip, inflate, unzstd, zlibFault } from '../codecs/decode.js';
import type { CodecPool } from '../codecs/pool.js';
import { Tally } from '../codecs/tally.js';
import type { Archive, ContentSink, Entry, IndexedEntry } from '../entry.js';
import { damaged, encrypted, unsupported } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import { findDirectory, readDirectory, type ZipEntry } from './directory.js';
import { centralHeader, endRecords, FLAGS, LENGTHS, localHeader, METHODS, SIGNATURES } from './records.js';

/** Entries between these sizes are inflated ahead on other threads. Smaller ones are quicker done at once. */
const SMALLEST_AHEAD = 32 * KIB;
const LARGEST_WHOLE = MIB;
const ENTRIES_AHEAD = 24;
const BY_SEVEN_ZIP: readonly number[] = [METHODS.Deflate64, METHODS.BZip2, METHODS.LZMA, METHODS.XZ, METHODS.PPMd];

const inflateRaw = promisify(zlib.inflateRaw);

/** The two headers of an entry may differ in their separators and, from old programs, in their code page. */
function isSameName(left: Buffer, right: Buffer): boolean {
  const outline = (name: Buffer): string => name.toString('latin1').replace(/[\\/\x80-\xff]+/g, '/');
  return left.equals(right) || outline(left) === outline(right);
}

function packedRange(file: FileRange, entry: ZipEntry): FileRange {
  const { storedName, offset } = entry;
  const header = readRange(file, offset, LENGTHS.local + storedName.length);
  const isSame = header.readUInt32LE(0) === SIGNATURES.local && isSameName(header.subarray(LENGTHS.local), storedName);
  if (!isSame) throw damaged(`the header of ${quote(entry.name)} does not agree with the list of entries`);
  return slice(file, offset + LENGTHS.local + header.readUInt16LE(26) + header.readUInt16LE(28), entry.packedSize);
}

/** 7-Zip is shown an archive of this entry alone. */
function decodeAlone(packed: FileRange, entry: ZipEntry, pool: CodecPool): Chunks {
  const flags = entry.flags & FLAGS.lzmaEndMark;
  const record = { ...entry, name: Buffer.from('a'), flags, dosTime: 0, mtime: undefined, attributes: 0, offset: 0 };
  const [local, central] = [localHeader(record), centralHeader(record)];
  const end = endRecords(1, local.length + packed.length, central.length);
  return bySevenZip('zip', [new Uint8Array(local), packed, new Uint8Array(Buffer.concat([central, end]))], pool);
}

function wrongSize({ name }: ZipEntry): Error {
  return damaged(`${quote(name)} does not have the size that is stated for it`);
}

function isWhole({ method, size, packedSize }: ZipEntry): boolean {
  return method === METHODS.GZip && packedSize > 0 && Math.max(size, packedSize) <= LARGEST_WHOLE;
}

async function inflateWhole(file: FileRange, entry: ZipEntry): Promise<Buffer> {
  const packed = readRange(packedRange(file, entry));
  const options = { chunkSize: entry.size + 64, maxOutputLength: entry.size + 1 };
  try {
    return entry.size < SMALLEST_AHEAD ? zlib.inflateRawSync(packed, options) : await inflateRaw(packed, options);
  } catch (error) {
    throw systemCode(error) === 'ERR_BUFFER_TOO_LARGE' ? wrongSize(entry) : zlibFault(error);
  }
}

function streamed(file: FileRange, entry: ZipEntry, pool: CodecPool): Chunks {
  const packed = packedRange(file, entry);
  if (entry.method === METHODS.None || packed.length === 0) return rangeChunks(packed);
  if (entry.method === METHODS.GZip) return inflate(packed, pool);
  if (entry.method === METHODS.Zstd) return unzstd(packed, pool);
  if (BY_SEVEN_ZIP.includes(entry.method)) return decodeAlone(packed, entry, pool);
  throw unsupported(`${quote(entry.name)} is compressed by method ${entry.method}, which is not supported`);
}

class ZipArchive implements Archive {
  constructor(
    private readonly file: FileRange,
    readonly index: readonly ZipEntry[],
    private readonly pool: CodecPool,
  ) {}

  entries(willRead: (entry: IndexedEntry) => boolean): AsyncIterable<Entry> {
    const locked = this.index.find((entry) => entry.flags & FLAGS.encrypted && willRead(entry));
    if (locked) throw encrypted(`its entry ${quote(locked.name)}`);
    return inOrder(this.index, { width: ENTRIES_AHEAD, signal: this.pool.signal }, async (entry): Promise<Entry> => {
      const content = isWhole(entry) && willRead(entry) ? await inflateWhole(this.file, entry) : undefined;
      const { name, type, mode, mtime, size } = entry;
      return { name, type, mode, mtime, size, read: (sink) => this.read(entry, content, sink) };
    });
  }

  private async read(entry: ZipEntry, content: Buffer | undefined, sink: ContentSink): Promise<void> {
    const tally = new Tally();
    const consume: ContentSink = (chunk, position) => {
      tally.add(chunk);
      if (tally.size > entry.size) throw wrongSize(entry);
      sink(chunk, position);
    };
    if (content) consume(content, 0);
    else {
      const stream = new ByteStream(streamed(this.file, entry, this.pool), this.pool.signal);
      await stream.drain(consume).finally(() => stream.close());
    }
    if (tally.size !== entry.size) throw wrongSize(entry);
    if (tally.crc !== entry.crc) throw damaged(`${quote(entry.name)} fails its checksum`);
  }
}

/** Undefined if the file is not a zip. */
export function openZip(file: FileRange, settings: ReadSettings): Archive | undefined {
  const directory = findDirectory(file);
  return directory && new ZipArchive(file, readDirectory(file, directory, settings), settings.pool);
}
