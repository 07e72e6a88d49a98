// The header is read here, and 7-Zip only decodes streams: names and links go through the same guard as all others.
import { crc32 } from 'node:zlib';
import { MIB, quote } from '../../../core/format.js';
import { type FileRange, rangeChunks, readRange, slice } from '../archive-file.js';
import { ByteStream, type Chunks } from '../byte-stream.js';
import { bySevenZip, unzstd } from '../codecs/decode.js';
import type { CodecPool } from '../codecs/pool.js';
import { Tally } from '../codecs/tally.js';
import type { Archive, ContentSink, Entry, IndexedEntry } from '../entry.js';
import { damaged, encrypted, unsupported } from '../faults.js';
import { ID, METHODS, START_HEADER_LENGTH } from './format.js';
import { HeaderCursor, malformed } from './header-cursor.js';
import { type Content, readEntries, readStreams, type SevenZipEntry, type StoredFolder, sum } from './header-reader.js';
import { encode, folderInfo, startHeader } from './header-writer.js';

const LONGEST_HEADER = 512 * MIB;

function isEncrypted({ folder }: Content): boolean {
  return folder.methods.includes(METHODS.AES);
}

/** Gives out the contents in the order in which they are stored, and decodes no folder that nobody asks for. */
class FolderReader {
  private current: { folder: StoredFolder; stream: ByteStream } | undefined;

  /** `body` is all that follows the start header. */
  constructor(
    private readonly body: FileRange,
    private readonly pool: CodecPool,
  ) {}

  async read({ folder, offset, size, crc }: Content, what: string, sink: ContentSink): Promise<void> {
    if (this.current?.folder !== folder) {
      await this.close();
      this.current = { folder, stream: new ByteStream(this.decode(folder), this.pool.signal) };
    }
    const { stream } = this.current;
    const tally = new Tally();
    await stream.pass(offset - stream.position);
    await stream.pass(size, (chunk, position) => {
      tally.add(chunk);
      sink(chunk, position);
    });
    if (crc !== undefined && tally.crc !== crc) throw damaged(`${what} fails its checksum`);
    if (offset + size === folder.size && (await stream.peek(1)).length > 0) throw malformed();
  }

  async close(): Promise<void> {
    await this.current?.stream.close();
  }

  private decode(folder: StoredFolder): Chunks {
    const packed = slice(this.body, folder.offset, sum(folder.packedSizes));
    const method = folder.methods.join();
    if (method === METHODS.None) return rangeChunks(packed);
    if (method === METHODS.Zstd) return unzstd(packed, this.pool);
    // 7-Zip is shown an archive that has this folder as its only file.
    const streams = [ID.mainStreams, folderInfo(folder, 0), ID.end];
    const header = encode([ID.header, streams, [ID.files, 1, ID.end], ID.end]);
    return bySevenZip('7z', [startHeader(header, packed.length), packed, header], this.pool);
  }
}

async function decodeHeader(cursor: HeaderCursor, reader: FolderReader): Promise<HeaderCursor> {
  const [content] = readStreams(cursor);
  if (!content) throw malformed();
  if (isEncrypted(content)) throw encrypted('it');
  if (content.size > LONGEST_HEADER) throw unsupported('its list of entries is too long');
  const chunks: Buffer[] = [];
  await reader
    .read(content, 'its list of entries', (chunk) => chunks.push(Buffer.from(chunk)))
    .finally(() => reader.close());
  return new HeaderCursor(Buffer.concat(chunks));
}

async function readIndex(file: FileRange, pool: CodecPool): Promise<SevenZipEntry[]> {
  const start = readRange(file, 0, START_HEADER_LENGTH);
  if (crc32(start.subarray(12)) !== start.readUInt32LE(8)) throw damaged('its first header fails its checksum');
  const body = slice(file, START_HEADER_LENGTH);
  const header = readRange(body, Number(start.readBigUInt64LE(12)), Number(start.readBigUInt64LE(20)));
  if (header.length === 0) return [];
  if (crc32(header) !== start.readUInt32LE(28)) throw damaged('its list of entries fails its checksum');
  const cursor = new HeaderCursor(header);
  return readEntries(cursor.has(ID.encodedHeader) ? await decodeHeader(cursor, new FolderReader(body, pool)) : cursor);
}

/** `namelessName` is for the entry that 7-Zip makes of its standard input. */
export async function openSevenZip(file: FileRange, pool: CodecPool, namelessName: string): Promise<Archive> {
  const index = (await readIndex(file, pool)).map((entry) =>
    entry.name === '' && entry.type === 'file' ? { ...entry, name: namelessName } : entry,
  );
  async function* entries(willRead: (entry: IndexedEntry) => boolean): AsyncGenerator<Entry> {
    const locked = index.find((entry) => entry.content && isEncrypted(entry.content) && willRead(entry));
    if (locked) throw encrypted(`its entry ${quote(locked.name)}`);
    const reader = new FolderReader(slice(file, START_HEADER_LENGTH), pool);
    try {
      for (const { content, ...entry } of index) {
        yield { ...entry, read: async (sink) => content && reader.read(content, quote(entry.name), sink) };
      }
    } finally {
      await reader.close();
    }
  }
  return { index, entries };
}
