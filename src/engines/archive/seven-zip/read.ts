// The header is read here, and 7-Zip only decodes streams: names and links go through the same guard as all others.
import { crc32 } from 'node:zlib';
import { MIB, quote } from '../../../core/format.js';
import { type FileRange, readRange, slice } from '../archive-file.js';
import { ByteStream } from '../byte-stream.js';
import { Tally } from '../codecs/tally.js';
import type { Archive, ContentSink, Entry, IndexedEntry } from '../entry.js';
import { encrypted, failsChecksum, malformedList, unsupported } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import { decodeFolder } from './decode-folder.js';
import { ID, METHODS, START_HEADER_LENGTH } from './format.js';
import { HeaderCursor } from './header-cursor.js';
import { type Content, readEntries, readStreams, type SevenZipEntry, type StoredFolder } from './header-reader.js';

const LONGEST_HEADER = 512 * MIB;

function isEncrypted({ folder }: Content): boolean {
  return folder.steps.some(({ method }) => method === METHODS.AES);
}

/** Gives out the contents in the order in which they are stored, and decodes no folder that nobody asks for. */
class FolderReader {
  private current: { folder: StoredFolder; stream: ByteStream } | undefined;

  /** `body` is all that follows the start header. */
  constructor(
    private readonly body: FileRange,
    private readonly settings: ReadSettings,
  ) {}

  async read({ folder, offset, size, crc }: Content, what: string, sink: ContentSink): Promise<void> {
    if (this.current?.folder !== folder) {
      await this.close();
      this.current = {
        folder,
        stream: new ByteStream(await decodeFolder(this.body, folder, this.settings), this.settings.pool.signal),
      };
    }
    const { stream } = this.current;
    const tally = new Tally();
    await stream.pass(offset - stream.position);
    await stream.pass(size, (chunk, position) => {
      tally.add(chunk);
      sink(chunk, position);
    });
    if (crc !== undefined && tally.crc !== crc) throw failsChecksum(what);
    if (offset + size === folder.size && (await stream.peek(1)).length > 0) throw malformedList();
  }

  async close(): Promise<void> {
    await this.current?.stream.close();
  }
}

async function decodeHeader(cursor: HeaderCursor, reader: FolderReader): Promise<HeaderCursor> {
  const [content] = readStreams(cursor);
  if (!content) throw malformedList();
  if (isEncrypted(content)) throw encrypted('it');
  if (content.size > LONGEST_HEADER) throw unsupported('its list of entries is too long');
  const chunks: Buffer[] = [];
  await reader
    .read(content, 'its list of entries', (chunk) => chunks.push(Buffer.from(chunk)))
    .finally(() => reader.close());
  return new HeaderCursor(Buffer.concat(chunks));
}

export function hasStartHeader(head: Buffer): boolean {
  return head.length >= START_HEADER_LENGTH && crc32(head.subarray(12, START_HEADER_LENGTH)) === head.readUInt32LE(8);
}

async function readIndex(header: Buffer, crc: number, reader: FolderReader): Promise<SevenZipEntry[]> {
  if (header.length === 0) return [];
  if (crc32(header) !== crc) throw failsChecksum('its list of entries');
  const cursor = new HeaderCursor(header);
  return readEntries(cursor.has(ID.encodedHeader) ? await decodeHeader(cursor, reader) : cursor);
}

export async function openSevenZip(file: FileRange, settings: ReadSettings): Promise<Archive> {
  const start = readRange(file, 0, START_HEADER_LENGTH);
  if (!hasStartHeader(start)) throw failsChecksum('its first header');
  const [body, headerAt] = [slice(file, START_HEADER_LENGTH), Number(start.readBigUInt64LE(12))];
  const header = readRange(body, headerAt, Number(start.readBigUInt64LE(20)));
  const stored = await readIndex(header, start.readUInt32LE(28), new FolderReader(body, settings));
  // The entry that 7-Zip makes of its standard input has no name.
  const index = stored.map((entry) =>
    entry.name === '' && entry.type === 'file' ? { ...entry, name: settings.bareName(1) } : entry,
  );
  async function* entries(willRead: (entry: IndexedEntry) => boolean): AsyncGenerator<Entry> {
    const locked = index.find((entry) => entry.content && isEncrypted(entry.content) && willRead(entry));
    if (locked) throw encrypted(`its entry ${quote(locked.name)}`);
    const reader = new FolderReader(body, settings);
    try {
      for (const { content, ...entry } of index) {
        yield { ...entry, read: async (sink) => content && reader.read(content, quote(entry.name), sink) };
      }
    } finally {
      await reader.close();
    }
  }
  return { index, entries, length: START_HEADER_LENGTH + headerAt + header.length };
}
