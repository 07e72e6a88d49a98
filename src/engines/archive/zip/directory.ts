// Reads the central directory, which lists all entries at the end of a zip file.
import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import { MIB, quote } from '../../../core/format.js';
import { textFromBytes } from '../../../system/bytes.js';
import { type FileRange, readRange } from '../archive-file.js';
import { littleEndian } from '../byte-stream.js';
import { type IndexedEntry, readAttributes, secondsFromFileTime } from '../entry.js';
import { damaged, malformedList, unsupported } from '../faults.js';
import { decodeCp437, refuseDoubtfulBackslash } from '../name-encoding.js';
import type { ReadSettings } from '../read-settings.js';
import { fromDosTime } from './dos-time.js';
import { EXTRAS, FLAGS, LENGTHS, MADE_ON_UNIX, SEE_ZIP64, SIGNATURES } from './records.js';

const LONGEST_COMMENT = 0xffff;
const MADE_ON_MACOS = 19;
const LONGEST_KEPT_LIST = 2 * MIB;
const WIDENED = [24, 20, 42] as const;

export interface ZipEntry extends IndexedEntry {
  readonly size: number;
  /** A character for each byte. A Buffer for each entry would take several times the memory. */
  readonly storedName: string;
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  /** Of the local header, from the start of the file. */
  readonly offset: number;
}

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

/** The last extra field of a kind in an entry's header. */
function extraOf(header: Buffer, kind: number): Buffer | undefined {
  const start = LENGTHS.central + header.readUInt16LE(28);
  const end = start + header.readUInt16LE(30);
  let found: Buffer | undefined;
  for (let at = start, next; at + 4 <= end; at = next) {
    next = at + 4 + header.readUInt16LE(at + 2);
    if (header.readUInt16LE(at) === kind) found = header.subarray(at + 4, Math.min(next, end));
  }
  return found;
}

function timeOf(header: Buffer): number {
  const time = extraOf(header, EXTRAS.time);
  if (time && time.length >= 5 && time.readUInt8(0) & 1) return time.readUInt32LE(1);
  const ntfs = extraOf(header, EXTRAS.ntfs);
  if (ntfs && ntfs.length >= 16 && ntfs.readUInt16LE(4) === 1) return secondsFromFileTime(ntfs.readBigUInt64LE(8));
  const old = extraOf(header, EXTRAS.oldUnix);
  return old && old.length >= 8 ? old.readUInt32LE(4) : fromDosTime(header.readUInt32LE(12));
}

/** The size, the packed size or the offset. Those that are too large stand in a field of their own, in this order. */
function wideNumber(header: Buffer, at: (typeof WIDENED)[number]): number {
  const narrow = header.readUInt32LE(at);
  if (narrow !== SEE_ZIP64) return narrow;
  const before = WIDENED.slice(0, WIDENED.indexOf(at)).filter((other) => header.readUInt32LE(other) === SEE_ZIP64);
  const wide = extraOf(header, EXTRAS.zip64)?.subarray(8 * before.length);
  return wide && wide.length >= 8 ? readWide(wide, 0) : narrow;
}

/** That field holds only while the name has not been changed by a program that does not know it. */
function unicodeName(stored: Buffer, field: Buffer | undefined): string | undefined {
  return field && field.length > 5 && field.readUInt32LE(1) === crc32(stored)
    ? textFromBytes(field.subarray(5))
    : undefined;
}

function decodeName(stored: Buffer, flags: number, isUnix: boolean, settings: ReadSettings): string {
  if (flags & FLAGS.utf8) return textFromBytes(stored);
  if (settings.decodeName) return settings.decodeName(stored);
  if (isUnix || isUtf8(stored)) return textFromBytes(stored);
  // A program that parts names with slashes does not use backslashes for that too.
  if (stored.includes('/')) refuseDoubtfulBackslash(stored);
  return decodeCp437(stored);
}

function parseEntry(header: Buffer, shift: number, settings: ReadSettings): ZipEntry {
  const stored = header.subarray(LENGTHS.central, LENGTHS.central + header.readUInt16LE(28));
  const size = wideNumber(header, 24);
  const flags = header.readUInt16LE(8);
  const isUnix = header[5] === MADE_ON_UNIX || header[5] === MADE_ON_MACOS;
  const unicode = unicodeName(stored, extraOf(header, EXTRAS.unicodePath));
  const decoded = unicode ?? decodeName(stored, flags, isUnix, settings);
  // Only after decoding: in Shift JIS and Big5, the byte of a backslash is also a part of other characters.
  const name = isUnix && decoded.includes('/') ? decoded : decoded.replaceAll('\\', '/');
  const { type, mode } = readAttributes(header.readUInt32LE(38), isUnix, name.endsWith('/'));
  if (type === 'directory' && size > 0 && !name.endsWith('/'))
    throw damaged(`the directory ${quote(name)} has content`);
  const raw = stored.toString('latin1');
  return {
    name,
    type,
    mode,
    mtime: timeOf(header),
    size,
    storedName: raw === name ? name : raw,
    flags,
    method: header.readUInt16LE(10),
    crc: header.readUInt32LE(16),
    packedSize: wideNumber(header, 20),
    offset: wideNumber(header, 42) + shift,
  };
}

function* entriesIn(bytes: Buffer, { shift, count }: Directory, settings: ReadSettings): Generator<ZipEntry> {
  let found = 0;
  for (let at = 0; at < bytes.length; found += 1) {
    if (at + LENGTHS.central > bytes.length || bytes.readUInt32LE(at) !== SIGNATURES.central) throw malformedList();
    const end =
      at + LENGTHS.central + bytes.readUInt16LE(at + 28) + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
    if (end > bytes.length) throw malformedList();
    yield parseEntry(bytes.subarray(at, end), shift, settings);
    at = end;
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
