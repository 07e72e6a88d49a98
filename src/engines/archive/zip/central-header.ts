// What the central directory says of one entry.
import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import { textFromBytes, textIn } from '../../../system/bytes.js';
import { type IndexedEntry, readAttributes, secondsFromFileTime } from '../entry.js';
import { directoryWithContent, malformedList } from '../faults.js';
import { decodeCp437, refuseDoubtfulBackslash } from '../name-encoding.js';
import type { ReadSettings } from '../read-settings.js';
import { fromDosTime } from './dos-time.js';
import { EXTRAS, FLAGS, LENGTHS, MADE_ON_UNIX, SEE_ZIP64, SIGNATURES } from './records.js';

const MADE_ON_MACOS = 19;
const WIDENED = [24, 20, 42] as const;
const NEEDS_DECODING = /[\\\x80-\xff]/;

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

/** A place in the list. A Buffer for each header and field would cost more than reading them. */
export class Header {
  readonly nameStart: number;
  readonly nameEnd: number;
  readonly end: number;
  private readonly extrasEnd: number;

  constructor(
    readonly bytes: Buffer,
    readonly view: DataView,
    readonly start: number,
  ) {
    this.nameStart = start + LENGTHS.central;
    if (this.nameStart > bytes.length || view.getUint32(start, true) !== SIGNATURES.central) throw malformedList();
    this.nameEnd = this.nameStart + view.getUint16(start + 28, true);
    this.extrasEnd = this.nameEnd + view.getUint16(start + 30, true);
    this.end = this.extrasEnd + view.getUint16(start + 32, true);
    if (this.end > bytes.length) throw malformedList();
  }

  /** Where the content of the last extra field of a kind starts, or 0 if there is none or it has less than `least`. */
  extraAt(kind: number, least: number): number {
    let found = 0;
    for (let at = this.nameEnd; at + 4 <= this.extrasEnd; at += 4 + this.view.getUint16(at + 2, true)) {
      if (this.view.getUint16(at, true) === kind) found = at + 4;
    }
    return found > 0 && found + least <= this.endOfExtra(found) ? found : 0;
  }

  endOfExtra(at: number): number {
    return Math.min(at + this.view.getUint16(at - 2, true), this.extrasEnd);
  }
}

function timeOf(header: Header): number {
  const { view } = header;
  const time = header.extraAt(EXTRAS.time, 5);
  if (time && view.getUint8(time) & 1) return view.getUint32(time + 1, true);
  const ntfs = header.extraAt(EXTRAS.ntfs, 16);
  if (ntfs && view.getUint16(ntfs + 4, true) === 1) return secondsFromFileTime(view.getBigUint64(ntfs + 8, true));
  const old = header.extraAt(EXTRAS.oldUnix, 8);
  return old ? view.getUint32(old + 4, true) : fromDosTime(view.getUint32(header.start + 12, true));
}

/** The size, the packed size or the offset. Those that are too large stand in a field of their own, in this order. */
function wideNumber(header: Header, at: (typeof WIDENED)[number]): number {
  const { view, start } = header;
  const narrow = view.getUint32(start + at, true);
  if (narrow !== SEE_ZIP64) return narrow;
  const before = WIDENED.slice(0, WIDENED.indexOf(at)).filter(
    (other) => view.getUint32(start + other, true) === narrow,
  );
  const wide = header.extraAt(EXTRAS.zip64, 8 * before.length + 8);
  return wide ? Number(view.getBigUint64(wide + 8 * before.length, true)) : narrow;
}

/** That field holds only while the name has not been changed by a program that does not know it. */
function unicodeName(header: Header, stored: Buffer): string | undefined {
  const at = header.extraAt(EXTRAS.unicodePath, 6);
  const holds = at > 0 && header.view.getUint32(at + 1, true) === crc32(stored);
  return holds ? textIn(header.bytes, at + 5, header.endOfExtra(at)) : undefined;
}

function decodeName(stored: Buffer, flags: number, isUnix: boolean, settings: ReadSettings): string {
  if (flags & FLAGS.utf8) return textFromBytes(stored);
  if (settings.decodeName) return settings.decodeName(stored);
  if (isUnix || isUtf8(stored)) return textFromBytes(stored);
  // A program that parts names with slashes does not use backslashes for that too.
  if (stored.includes('/')) refuseDoubtfulBackslash(stored);
  return decodeCp437(stored);
}

function nameOf(header: Header, raw: string, flags: number, isUnix: boolean, settings: ReadSettings): string {
  if (!settings.decodeName && !NEEDS_DECODING.test(raw) && !header.extraAt(EXTRAS.unicodePath, 0)) return raw;
  const stored = header.bytes.subarray(header.nameStart, header.nameEnd);
  const decoded = unicodeName(header, stored) ?? decodeName(stored, flags, isUnix, settings);
  // Only after decoding: in Shift JIS and Big5, the byte of a backslash is also a part of other characters.
  return isUnix && decoded.includes('/') ? decoded : decoded.replaceAll('\\', '/');
}

export function parseEntry(header: Header, shift: number, settings: ReadSettings): ZipEntry {
  const { bytes, view, start } = header;
  const size = wideNumber(header, 24);
  const flags = view.getUint16(start + 8, true);
  const isUnix = bytes[start + 5] === MADE_ON_UNIX || bytes[start + 5] === MADE_ON_MACOS;
  const storedName = bytes.toString('latin1', header.nameStart, header.nameEnd);
  const name = nameOf(header, storedName, flags, isUnix, settings);
  const { type, mode } = readAttributes(view.getUint32(start + 38, true), isUnix, name.endsWith('/'));
  if (type === 'directory' && size > 0 && !name.endsWith('/')) throw directoryWithContent(name);
  return {
    name,
    type,
    mode,
    mtime: timeOf(header),
    size,
    storedName,
    flags,
    method: view.getUint16(start + 10, true),
    crc: view.getUint32(start + 16, true),
    packedSize: wideNumber(header, 20),
    offset: wideNumber(header, 42) + shift,
  };
}
