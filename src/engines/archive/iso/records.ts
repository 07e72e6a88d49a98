// The directories of an ISO 9660 image.
import { type FileRange, readRange, slice } from '../archive-file.js';
import { malformedList, unsupported } from '../faults.js';
import { ISO_SECTOR } from '../recognise.js';

const FIXED_LENGTH = 33;
export const FLAGS = { directory: 0x02, associated: 0x04, continues: 0x80 } as const;

export interface Image {
  readonly file: FileRange;
  readonly blockSize: number;
}

export interface DirectoryRecord {
  /** Of the content, in bytes. */
  readonly offset: number;
  readonly size: number;
  readonly flags: number;
  readonly mtime: number | undefined;
  readonly name: Buffer;
  /** Where Rock Ridge puts what Unix needs. */
  readonly systemUse: Buffer;
}

/** Six bytes from the year to the second, or the same in digits, and then the zone in quarters of an hour. */
export function timeOf(bytes: Buffer): number | undefined {
  const digits = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)/.exec(bytes.toString('latin1'))?.slice(1).map(Number);
  const [year = 0, month = 0, day, hour, minute, second] = digits ?? [1900 + bytes.readUInt8(0), ...bytes.subarray(1)];
  if (month === 0) return undefined;
  return Date.UTC(year, month - 1, day, hour, minute, second) / 1000 - 15 * 60 * bytes.readInt8(bytes.length - 1);
}

/** `bytes` starts with the record. */
export function parseRecord(bytes: Buffer, { blockSize }: Image): DirectoryRecord {
  const [length = 0, nameLength = 0] = [bytes[0], bytes[FIXED_LENGTH - 1]];
  const nameEnd = FIXED_LENGTH + nameLength;
  if (nameLength === 0 || nameEnd > length || length > bytes.length) throw malformedList();
  if (bytes[26] !== 0) throw unsupported('it is an ISO image with interleaved files');
  return {
    // Extended attributes come before the content.
    offset: (bytes.readUInt32LE(2) + bytes.readUInt8(1)) * blockSize,
    size: bytes.readUInt32LE(10),
    flags: bytes.readUInt8(25),
    mtime: timeOf(bytes.subarray(18, 25)),
    name: bytes.subarray(FIXED_LENGTH, nameEnd),
    systemUse: bytes.subarray(nameEnd + (nameEnd % 2), length),
  };
}

/** The first record of a directory describes the directory itself. */
export function ownRecord(image: Image, offset: number): DirectoryRecord {
  return parseRecord(readRange(image.file, offset, 256), image);
}

/** What a directory holds. `seen` has the sectors that were read before: none belongs to two, so there is no loop. */
export function* recordsOf(
  image: Image,
  { offset, size }: DirectoryRecord,
  seen: Set<number>,
): Generator<DirectoryRecord> {
  const directory = slice(image.file, offset, size);
  for (let start = 0; start < size; start += ISO_SECTOR) {
    if (seen.has(offset + start)) throw malformedList();
    seen.add(offset + start);
    const sector = readRange(directory, start, Math.min(ISO_SECTOR, size - start));
    if (start === 0 && !sector[0]) throw malformedList();
    for (let at = 0; sector[at]; at += sector.readUInt8(at)) {
      const record = parseRecord(sector.subarray(at), image);
      // The names 0 and 1 stand for "." and "..".
      if (record.name.length > 1 || record.name.readUInt8(0) > 1) yield record;
    }
  }
}
