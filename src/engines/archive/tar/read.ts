import { formatNumber, MIB } from '../../../core/format.js';
import { textFromBytes } from '../../../system/bytes.js';
import { type ByteStream, isAllZero, untilZero } from '../byte-stream.js';
import {
  type ContentSink,
  type Entry,
  type IndexedEntry,
  LONGEST_NAME,
  withContent,
  withoutContent,
} from '../entry.js';
import { cutShort, damaged, unsupported } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import { readTrailer, warnOfMissingEnd } from '../trailer.js';
import { BLOCK, FIELDS, isPosix, isValidHeader, paddingAfter, parseNumber, readCount, readText } from './header.js';
import { parseCount, parsePaxRecords, parseTime, type PaxRecords, paxValue } from './pax.js';
import { checkMap, readOldMap, readPaxMap, type SparseMap } from './sparse.js';

const LONGEST_EXTENSION = 16 * MIB;
const MOST_EXTENSIONS = 64;
/** As POSIX asks, a type that is not known is a file. */
const TYPES: Readonly<Record<string, Entry['type']>> = {
  1: 'hardlink',
  2: 'symlink',
  3: 'special',
  4: 'special',
  5: 'directory',
  6: 'special',
  D: 'directory',
};

/** What the entries before a header say about it. */
interface Extensions {
  records: PaxRecords;
  name?: Buffer;
  target?: Buffer;
}

const NO_EXTENSIONS: Readonly<Extensions> = { records: [] };

const flagOf = (header: Buffer): string => String.fromCharCode(header[FIELDS.type.offset] ?? 0);

class TarReader {
  private globalTime: Buffer | undefined;
  /** The hard links so far, by their targets. */
  private readonly links = new Map<string, IndexedEntry[]>();
  private readonly decode: (bytes: Buffer) => string;

  constructor(
    private readonly stream: ByteStream,
    private readonly settings: ReadSettings,
  ) {
    this.decode = settings.decodeName ?? textFromBytes;
  }

  async *entries(): AsyncGenerator<Entry> {
    const { stream } = this;
    for (;;) {
      for (let plain; (plain = this.takePlainEntry());) yield plain;
      const next = await this.nextHeader();
      if (!next) return;
      const { entry, end } = await this.entryOf(next.header, next.extensions);
      if (entry.type === 'hardlink') yield* this.hardLink(entry);
      else yield entry;
      if (stream.position < end) await stream.pass(end - stream.position);
      // The padding may be missing after the last entry.
      await stream.skip(paddingAfter(end));
    }
  }

  /** Most entries are a small file or a directory with one header. Awaiting each part would cost more than writing it. */
  private readonly takePlainEntry = (): Entry | undefined => {
    const bytes = this.stream.atHand;
    if (bytes.length < BLOCK) return undefined;
    const flag = flagOf(bytes);
    const size = parseNumber(bytes, FIELDS.size);
    const length = BLOCK + size + paddingAfter(size);
    const isPlain = flag === '0' ? size >= 0 : flag === '5' && size === 0;
    if (!isPlain || length > bytes.length || !isValidHeader(bytes)) return undefined;
    const listed = this.describe(bytes, flag, NO_EXTENSIONS);
    if (listed.type !== 'file' && size > 0) return undefined;
    this.stream.advance(length);
    return withContent(listed, bytes.subarray(BLOCK, BLOCK + size), this.takePlainEntry);
  };

  /** Content that comes with a link is that of all names of the file, so those are given again. */
  private *hardLink({ size, ...entry }: Entry): Generator<Entry> {
    const { target = '' } = entry;
    const earlier = this.links.get(target) ?? [];
    if (size) {
      yield { ...entry, name: target, type: 'file', size, target: undefined, isRestated: true };
      yield* earlier.map((link) => withoutContent({ ...link, isRestated: true }));
    }
    const link = withoutContent({ ...entry, size: 0 });
    earlier.push(link);
    this.links.set(target, earlier);
    yield link;
  }

  private async nextHeader(): Promise<{ header: Buffer; extensions: Extensions } | undefined> {
    const extensions: Extensions = { records: [] };
    for (let count = 0; count < MOST_EXTENSIONS; count += 1) {
      const block = await this.stream.peek(BLOCK);
      if (!isValidHeader(block)) {
        await this.readEnd(block, extensions);
        return undefined;
      }
      const header = await this.stream.read(BLOCK);
      const flag = flagOf(header);
      // V is the label of a tape, and A the access lists of Solaris.
      if (!'xXgLKVA'.includes(flag)) return { header, extensions };
      const content = await this.readExtension(header);
      if (flag === 'L') extensions.name = untilZero(content);
      if (flag === 'K') extensions.target = untilZero(content);
      if (flag === 'x' || flag === 'X') extensions.records = parsePaxRecords(content);
      if (flag === 'g') this.globalTime = paxValue(parsePaxRecords(content), 'mtime') ?? this.globalTime;
    }
    throw damaged('an entry has too many extended headers');
  }

  private async readExtension(header: Buffer): Promise<Buffer> {
    const size = readCount(header, FIELDS.size);
    if (size > LONGEST_EXTENSION) throw damaged('an extended header is too long');
    return (await this.stream.read(size + paddingAfter(size))).subarray(0, size);
  }

  private async readEnd(block: Buffer, { records, name, target }: Extensions): Promise<void> {
    const { stream, settings } = this;
    const start = stream.position;
    const invalid = (): Error => damaged(`the tar header at byte ${formatNumber(start)} fails its checksum`);
    if (block.length === BLOCK && !isAllZero(block)) throw invalid();
    if (records.length > 0 || name || target) throw cutShort();
    if (!isAllZero(block)) throw cutShort();
    if (block.length < BLOCK) return warnOfMissingEnd('tar', settings);
    // One block of zeros with more behind it may be a header that was wiped.
    const after = (await stream.peek(2 * BLOCK + 1)).subarray(BLOCK);
    if (!isAllZero(after.subarray(0, BLOCK)) && (after.length > BLOCK || isValidHeader(after))) throw invalid();
    await readTrailer(stream, 'tar', settings);
  }

  /** Some programs state a size for entries that have no content. Then a header follows at once, or the end. */
  private async hasContent(flag: string, type: Entry['type'], { records }: Extensions): Promise<boolean> {
    if (flag === 'D' || (type === 'hardlink' && records.length > 0)) return true;
    if (/[2-6]/.test(flag)) return false;
    const next = await this.stream.peek(BLOCK);
    return !isValidHeader(next) && !isAllZero(next);
  }

  private nameOf(header: Buffer, { records, name }: Extensions): string {
    const extended = paxValue(records, 'GNU.sparse.name') ?? paxValue(records, 'path');
    if (extended) return textFromBytes(extended);
    if (name) return this.decode(name);
    const { decodeName } = this.settings;
    const rest = readText(header, FIELDS.name, decodeName);
    const hasPrefix = header[FIELDS.prefix.offset] !== 0 && isPosix(header);
    return hasPrefix ? `${readText(header, FIELDS.prefix, decodeName)}/${rest}` : rest;
  }

  private targetOf(header: Buffer, { records, target }: Extensions): string {
    const extended = paxValue(records, 'linkpath');
    if (extended) return textFromBytes(extended);
    return target ? this.decode(target) : readText(header, FIELDS.target, this.settings.decodeName);
  }

  private describe(header: Buffer, flag: string, extensions: Extensions): Omit<IndexedEntry, 'size'> {
    const name = this.nameOf(header, extensions);
    if (name.length > LONGEST_NAME) throw damaged('the name of an entry is too long');
    const type = TYPES[flag] ?? (name.endsWith('/') ? 'directory' : 'file');
    const paxTime = paxValue(extensions.records, 'mtime') ?? this.globalTime;
    return {
      name,
      type,
      mode: readCount(header, FIELDS.mode) & 0o7777,
      mtime: paxTime ? parseTime(paxTime) : parseNumber(header, FIELDS.mtime),
      target: type === 'symlink' || type === 'hardlink' ? this.targetOf(header, extensions) : undefined,
    };
  }

  private async entryOf(header: Buffer, extensions: Extensions): Promise<{ entry: Entry; end: number }> {
    const { stream } = this;
    const { records } = extensions;
    const flag = flagOf(header);
    if (flag === 'M') throw unsupported('it is one volume of several');
    const { name, type, mode, mtime, target } = this.describe(header, flag, extensions);
    const paxSize = paxValue(records, 'size');
    const stated = paxSize ? parseCount(paxSize) : readCount(header, FIELDS.size);
    const stored = stated > 0 && (type === 'file' || (await this.hasContent(flag, type, extensions))) ? stated : 0;
    const oldMap = flag === 'S' ? await readOldMap(header, stream) : undefined;
    const contentEnd = stream.position + stored;
    const sparse = oldMap ?? (records.length > 0 ? await readPaxMap(records, stream) : undefined);
    if (sparse) checkMap(sparse, contentEnd - stream.position);
    const entry: Entry = {
      name,
      type,
      mode,
      mtime,
      size: type === 'file' || type === 'hardlink' ? (sparse?.size ?? stored) : 0,
      target,
      read: (sink) => (sparse ? this.readRuns(sparse, sink) : stream.pass(stored, sink)),
    };
    return { entry, end: contentEnd };
  }

  private async readRuns({ runs }: SparseMap, sink: ContentSink): Promise<void> {
    for (let index = 0; index < runs.length; index += 2) {
      const [start = 0, length = 0] = runs.slice(index, index + 2);
      await this.stream.pass(length, (chunk, offset) => sink(chunk, start + offset));
    }
  }
}

export function readTar(stream: ByteStream, settings: ReadSettings): AsyncIterable<Entry> {
  return new TarReader(stream, settings).entries();
}
