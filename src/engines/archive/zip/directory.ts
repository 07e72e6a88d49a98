// Reads the central directory, which lists all entries at the end of a zip file.
import { MIB } from '../../../core/format.js';
import { type FileRange, readRange } from '../archive-file.js';
import { littleEndian, viewOf } from '../byte-stream.js';
import { malformedList, unsupported } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import { Header, parseEntry, type ZipEntry } from './central-header.js';
import { FLAGS, LENGTHS, SIGNATURES } from './records.js';

const LONGEST_COMMENT = 0xffff;
const LONGEST_KEPT_LIST = 2 * MIB;

export interface Directory {
  readonly start: number;
  readonly length: number;
  readonly count: number;
  /** The length of a program or script before the archive, if the stated offsets do not count it. */
  readonly shift: number;
  readonly isSplit: boolean;
  /** Of the whole archive, with its comment. */
  readonly end: number;
}

const readWide = (bytes: Buffer, offset: number): number => Number(bytes.readBigUInt64LE(offset));

/** `tail` is the end of the file, which starts at `base`. It has an end record at `at`. */
function directoryBefore(tail: Buffer, at: number, base: number): Directory {
  const locator = at - LENGTHS.locator64;
  const isZip64 = locator >= LENGTHS.end64 && tail.readUInt32LE(locator) === SIGNATURES.locator64;
  const at64 = isZip64 ? tail.lastIndexOf(littleEndian([4, SIGNATURES.end64]), locator - LENGTHS.end64) : -1;
  const [end, disk, count, length, offset] =
    at64 < 0
      ? [
          at,
          tail.readUInt16LE(at + 4),
          tail.readUInt16LE(at + 10),
          tail.readUInt32LE(at + 12),
          tail.readUInt32LE(at + 16),
        ]
      : [
          at64,
          tail.readUInt32LE(at64 + 16),
          readWide(tail, at64 + 32),
          readWide(tail, at64 + 40),
          readWide(tail, at64 + 48),
        ];
  const start = base + end - length;
  return {
    start,
    length,
    count,
    shift: start - offset,
    isSplit: disk !== 0,
    end: base + at + LENGTHS.end + tail.readUInt16LE(at + 20),
  };
}

/** Undefined if the file does not end as a zip does. */
export function findDirectory(file: FileRange): Directory | undefined {
  const base = Math.max(0, file.length - LONGEST_COMMENT - 1024);
  const tail = readRange(file, base);
  const signature = littleEndian([4, SIGNATURES.end]);
  const isDirectoryAt = (start: number): boolean => readRange(file, start, 4).readUInt32LE() === SIGNATURES.central;
  // A comment may hold the signature too, so each find has to lead to a directory.
  for (let at = tail.length - LENGTHS.end; at >= 0; at -= 1) {
    at = tail.lastIndexOf(signature, at);
    if (at < 0) break;
    const directory = directoryBefore(tail, at, base);
    const { start, length, count, shift } = directory;
    if (start < 0) continue;
    if (length < LENGTHS.central ? count === 0 && start === 0 : isDirectoryAt(start)) return directory;
    // Other data may come between the directory and its end record.
    if (length >= LENGTHS.central && shift > 0 && isDirectoryAt(start - shift))
      return { ...directory, start: start - shift, shift: 0 };
  }
  return undefined;
}

function* entriesIn(bytes: Buffer, { shift, count }: Directory, settings: ReadSettings): Generator<ZipEntry> {
  const view = viewOf(bytes);
  let found = 0;
  for (let at = 0; at < bytes.length; found += 1) {
    const header = new Header(bytes, view, at);
    yield parseEntry(header, shift, settings);
    at = header.end;
  }
  // Programs that know no zip64 let the count wrap around, or stop at its largest value.
  if (![found, found % 0x10000, Math.min(found, 0xffff)].includes(count)) throw malformedList();
}

export interface ZipIndex extends Iterable<ZipEntry> {
  readonly hasEncrypted: boolean;
}

/** All of it is checked at once. A long list is parsed anew for each use, because its objects would take too much memory. */
export function readDirectory(file: FileRange, directory: Directory, settings: ReadSettings): ZipIndex {
  if (directory.isSplit) throw unsupported('it is one part of a split zip archive');
  const bytes = readRange(file, directory.start, directory.length);
  const parse = (): Generator<ZipEntry> => entriesIn(bytes, directory, settings);
  const kept = bytes.length <= LONGEST_KEPT_LIST ? [...parse()] : undefined;
  let flags = 0;
  for (const entry of kept ?? parse()) flags |= entry.flags;
  return { hasEncrypted: (flags & FLAGS.encrypted) !== 0, [Symbol.iterator]: () => kept?.values() ?? parse() };
}
