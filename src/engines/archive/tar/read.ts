import { formatNumber, MIB } from '../../../core/format.js';
import { textFromBytes } from '../../../system/bytes.js';
import { type ByteStream, isAllZero } from '../byte-stream.js';
import type { ContentSink, Entry } from '../entry.js';
import { cutShort, damaged, unsupported } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import {
  BLOCK,
  FIELDS,
  isPosix,
  isValidHeader,
  paddingAfter,
  parseNumber,
  readCount,
  readText,
  untilZero,
} from './header.js';
import { parseCount, parsePaxRecords, type PaxRecords, paxValue } from './pax.js';
import { checkMap, readOldMap, readPaxMap, type SparseMap } from './sparse.js';

const LONGEST_EXTENSION = 16 * MIB;
const LONGEST_NAME = 0xffff;
const MOST_EXTENSIONS = 64;
const LONGEST_TRAILER = 1024 * MIB;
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

const flagOf = (header: Buffer): string => String.fromCharCode(header.readUInt8(FIELDS.type[0]));

class TarReader {
  private globalTime: Buffer | undefined;
  private readonly decode: (bytes: Buffer) => string;

  constructor(
    private readonly stream: ByteStream,
    private readonly settings: ReadSettings,
    private readonly isCompressed: boolean,
  ) {
    this.decode = settings.decodeName ?? textFromBytes;
  }

  async *entries(): AsyncGenerator<Entry> {
    for (let next = await this.nextHeader(); next; next = await this.nextHeader()) {
      const { entry, end } = await this.entryOf(next.header, next.extensions);
      yield entry;
      await this.stream.pass(end - this.stream.position);
    }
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
    // Some programs write no end marker. Only a compressed stream that ended well shows that nothing was lost.
    if (block.length === 0 && this.isCompressed) return settings.warn('the tar archive has no end marker');
    if (block.length < BLOCK) throw cutShort();
    const marker = await stream.peek(2 * BLOCK);
    if (!isAllZero(marker)) throw invalid();
    if (marker.length % BLOCK !== 0) throw cutShort();
    let hasMore = false;
    await stream.drain((chunk, position) => {
      hasMore ||= !isAllZero(chunk);
      if (position - start > LONGEST_TRAILER) throw damaged('far too much data follows the end of the tar archive');
    });
    if (hasMore) settings.warn('data after the end of the tar archive was ignored');
  }

  private nameOf(header: Buffer, { records, name }: Extensions): string {
    const extended = paxValue(records, 'GNU.sparse.name') ?? paxValue(records, 'path');
    if (extended) return textFromBytes(extended);
    if (name) return this.decode(name);
    const prefix = isPosix(header) ? readText(header, FIELDS.prefix, this.decode) : '';
    return (prefix && `${prefix}/`) + readText(header, FIELDS.name, this.decode);
  }

  private targetOf(header: Buffer, { records, target }: Extensions): string {
    const extended = paxValue(records, 'linkpath');
    if (extended) return textFromBytes(extended);
    return target ? this.decode(target) : readText(header, FIELDS.target, this.decode);
  }

  private async entryOf(header: Buffer, extensions: Extensions): Promise<{ entry: Entry; end: number }> {
    const { stream } = this;
    const { records } = extensions;
    const flag = flagOf(header);
    if (flag === 'M') throw unsupported('it is one volume of several');
    const name = this.nameOf(header, extensions);
    if (name.length > LONGEST_NAME) throw damaged('the name of an entry is too long');
    const type = TYPES[flag] ?? (name.endsWith('/') ? 'directory' : 'file');
    const paxSize = paxValue(records, 'size');
    const stated = paxSize ? parseCount(paxSize) : readCount(header, FIELDS.size);
    // Some programs state a size for entries that have no content. Only pax gives a hard link any.
    const stored = /[2-6]/.test(flag) || (flag === '1' && records.length === 0) ? 0 : stated;
    const oldMap = flag === 'S' ? await readOldMap(header, stream) : undefined;
    const contentEnd = stream.position + stored;
    const sparse = oldMap ?? (records.length > 0 ? await readPaxMap(records, stream) : undefined);
    if (sparse) checkMap(sparse, contentEnd - stream.position);
    const paxTime = paxValue(records, 'mtime') ?? this.globalTime;
    const entry: Entry = {
      name,
      type,
      mode: readCount(header, FIELDS.mode) & 0o7777,
      mtime: paxTime ? Number(paxTime.toString()) : parseNumber(header, FIELDS.mtime),
      size: type === 'file' ? (sparse?.size ?? stored) : 0,
      target: type === 'symlink' || type === 'hardlink' ? this.targetOf(header, extensions) : undefined,
      read: (sink) => (sparse ? this.readRuns(sparse, sink) : stream.pass(stored, sink)),
    };
    return { entry, end: contentEnd + paddingAfter(stored) };
  }

  private async readRuns({ runs }: SparseMap, sink: ContentSink): Promise<void> {
    for (let index = 0; index < runs.length; index += 2) {
      const [start = 0, length = 0] = runs.slice(index, index + 2);
      await this.stream.pass(length, (chunk, offset) => sink(chunk, start + offset));
    }
  }
}

export function readTar(stream: ByteStream, settings: ReadSettings, isCompressed: boolean): AsyncIterable<Entry> {
  return new TarReader(stream, settings, isCompressed).entries();
}
