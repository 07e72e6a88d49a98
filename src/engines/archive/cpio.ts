// cpio in its four forms: new ASCII with and without checksums, old ASCII, and binary in either byte order.
import { formatNumber, quote } from '../../core/format.js';
import { textFromBytes } from '../../system/bytes.js';
import { type ByteStream, untilZero } from './byte-stream.js';
import { Tally } from './codecs/tally.js';
import { type ContentSink, type Entry, type IndexedEntry, LONGEST_NAME, typeOfMode, withoutContent } from './entry.js';
import { cutShort, damaged, failsChecksum, unsupported } from './faults.js';
import type { ReadSettings } from './read-settings.js';
import { readTrailer } from './trailer.js';

const END_MARKER = 'TRAILER!!!';

interface Header {
  /** The device and the number of the file, which its hard links share. */
  readonly inode: string;
  readonly mode: number;
  readonly links: number;
  readonly mtime: number;
  readonly nameLength: number;
  readonly size: number;
  /** The name and the content each end at a multiple of this. */
  readonly alignment: number;
  /** Of all bytes of the content. */
  readonly sum?: number | undefined;
}

/** The names of one file that have been met so far. */
interface Family {
  readonly waiting: IndexedEntry[];
  unseen: number;
  /** The name that has the content. */
  holder?: { readonly name: string; readonly tally: Tally };
}

function newHeader(text: string): Header | undefined {
  if (!/^[\da-f]+$/i.test(text)) return undefined;
  const field = (index: number): number => parseInt(text.slice(6 + 8 * index, 14 + 8 * index), 16);
  const [inode, sum] = [[0, 7, 8].map(field).join(), text.startsWith('070702') ? field(12) : undefined];
  return {
    inode,
    mode: field(1),
    links: field(4),
    mtime: field(5),
    size: field(6),
    nameLength: field(11),
    alignment: 4,
    sum,
  };
}

function oldHeader(text: string): Header | undefined {
  if (!/^[0-7]+$/.test(text)) return undefined;
  const field = (at: number, length = 6): number => parseInt(text.slice(at, at + length), 8);
  const [mtime, size] = [field(48, 11), field(65, 11)];
  return {
    inode: text.slice(6, 18),
    mode: field(18),
    links: field(36),
    mtime,
    size,
    nameLength: field(59),
    alignment: 1,
  };
}

function binaryHeader(bytes: Buffer): Header {
  const word = (at: number): number => (bytes[0] === 0xc7 ? bytes.readUInt16LE(at) : bytes.readUInt16BE(at));
  const long = (at: number): number => word(at) * 0x10000 + word(at + 2);
  return {
    inode: String(long(2)),
    mode: word(6),
    links: word(12),
    mtime: long(16),
    size: long(22),
    nameLength: word(20),
    alignment: 2,
  };
}

async function readHeader(stream: ByteStream): Promise<Header> {
  const { position } = stream;
  const magic = (await stream.peek(6)).toString('latin1');
  const text = async (length: number): Promise<string> => (await stream.read(length)).toString('latin1');
  let header: Header | undefined;
  if (magic.length < 6) throw cutShort();
  if (magic === '070701' || magic === '070702') header = newHeader(await text(110));
  else if (magic === '070707') header = oldHeader(await text(76));
  else if (/^(?:\xc7q|q\xc7)/.test(magic)) header = binaryHeader(await stream.read(26));
  else if (magic === '07070X') throw unsupported('it is an rpm package of format 6, or with files of more than 4 GiB');
  else if (magic === '070727') throw unsupported('it holds an entry in the large format of afio');
  if (header && header.nameLength > 1 && header.nameLength <= LONGEST_NAME) return header;
  throw damaged(`the cpio header at byte ${formatNumber(position)} is malformed`);
}

const linkTo = (target: string, entry: IndexedEntry): Entry =>
  withoutContent({ ...entry, type: 'hardlink', size: 0, target });

class CpioReader {
  private readonly families = new Map<string, Family>();

  constructor(
    private readonly stream: ByteStream,
    private readonly settings: ReadSettings,
  ) {}

  async *entries(): AsyncGenerator<Entry> {
    const { stream, settings } = this;
    const { decodeName = textFromBytes } = settings;
    for (;;) {
      const header = await readHeader(stream);
      const align = (): Promise<void> => stream.pass(-stream.position & (header.alignment - 1));
      const stored = await stream.read(header.nameLength);
      if (stored.at(-1) !== 0) throw damaged('the name of a cpio entry has no end');
      const name = decodeName(untilZero(stored));
      if (name === END_MARKER) break;
      await align();
      const { mode, mtime, size } = header;
      const type = typeOfMode(mode);
      if (!type) throw damaged(`${quote(name)} is of no known type`);
      const entry = { name, type, mode: mode & 0o7777, mtime, size };
      const end = stream.position + size;
      if (type === 'file' && header.links > 1) yield* this.linked(entry, header);
      else yield { ...entry, read: (sink) => this.readContent(entry, header, sink) };
      await stream.pass(end - stream.position);
      await align();
    }
    for (const family of this.families.values()) yield* emptyFiles(family);
    await readTrailer(stream, 'cpio', settings);
  }

  private async readContent({ name, type }: IndexedEntry, { size, sum }: Header, sink: ContentSink): Promise<void> {
    if (sum === undefined || type !== 'file') return this.stream.pass(size, sink);
    let total = 0;
    await this.stream.pass(size, (chunk, position) => {
      for (let index = 0; index < chunk.length; index += 1) total = (total + (chunk[index] ?? 0)) >>> 0;
      sink(chunk, position);
    });
    if (total !== sum) throw failsChecksum(quote(name));
  }

  /** The content comes with the last name of a file, with the first, or with each. Names without it wait for it. */
  private async *linked(entry: IndexedEntry, header: Header): AsyncGenerator<Entry> {
    const key = `${header.inode} ${header.mode}`;
    const family = this.families.get(key) ?? { waiting: [], unseen: header.links };
    this.families.set(key, family);
    if (header.size === 0) family.waiting.push(entry);
    else yield* this.withContent(entry, header, family);
    const { holder, waiting } = family;
    if (holder) yield* waiting.splice(0).map((link) => linkTo(holder.name, link));
    family.unseen -= 1;
    if (family.unseen > 0) return;
    this.families.delete(key);
    yield* emptyFiles(family);
  }

  private async *withContent(entry: IndexedEntry, header: Header, family: Family): AsyncGenerator<Entry> {
    const tally = new Tally();
    const read: Entry['read'] = (sink) =>
      this.readContent(entry, header, (chunk, position) => {
        tally.add(chunk);
        sink(chunk, position);
      });
    // The old forms cut the numbers of files short, so two files may have the same.
    const twin = family.holder?.tally.size === header.size ? family.holder : undefined;
    if (!twin) yield { ...entry, read };
    if (tally.size === 0) await read(() => undefined);
    family.holder = { name: entry.name, tally };
    if (!twin) return;
    if (tally.crc !== twin.tally.crc)
      throw damaged(`${quote(entry.name)} is a hard link to ${quote(twin.name)}, but differs from it`);
    yield linkTo(twin.name, entry);
  }
}

/** No content has come for the names that still wait. */
function emptyFiles({ waiting: [first, ...others] }: Family): Entry[] {
  return first ? [withoutContent(first), ...others.map((link) => linkTo(first.name, link))] : [];
}

export function readCpio(stream: ByteStream, settings: ReadSettings): AsyncIterable<Entry> {
  return new CpioReader(stream, settings).entries();
}
