// The records of a zip file, as they are written.
import { littleEndian } from '../byte-stream.js';

export const SIGNATURES = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
} as const;
export const LENGTHS = { local: 30, central: 46, end: 22, end64: 56, locator64: 20 } as const;
export const METHODS = { None: 0, GZip: 8, Deflate64: 9, BZip2: 12, LZMA: 14, Zstd: 93, XZ: 95, PPMd: 98 } as const;
export const FLAGS = { encrypted: 0x1, lzmaEndMark: 0x2, dataDescriptor: 0x8, utf8: 0x800 } as const;
export const EXTRAS = { zip64: 0x0001, ntfs: 0x000a, time: 0x5455, oldUnix: 0x5855, unicodePath: 0x7075 } as const;
/** In a 32-bit field: the value is in the zip64 record. */
export const SEE_ZIP64 = 0xffffffff;
export const MADE_ON_UNIX = 3;

const MOST_ENTRIES_32 = 0xffff;

export interface ZipRecord {
  readonly name: Buffer;
  readonly flags: number;
  readonly method: number;
  /** The date in the high half. */
  readonly dosTime: number;
  readonly mtime: number | undefined;
  readonly attributes: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly size: number;
  /** Of the local header. */
  readonly offset: number;
}

/** Decided by the size before compression, so that a header keeps its length when it is filled in. */
function hasLargeSizes({ size, packedSize }: ZipRecord): boolean {
  return Math.max(size * 1.05, packedSize) >= SEE_ZIP64;
}

function versionNeeded({ method }: ZipRecord, isZip64: boolean): number {
  if (method > METHODS.Deflate64) return method === METHODS.BZip2 ? 46 : 63;
  return isZip64 ? 45 : 20;
}

/** What the local and the central header have in common, and what follows either. */
function sharedParts(record: ZipRecord, largeOffset: readonly number[]): [fixed: Buffer, name: Buffer, extra: Buffer] {
  const { name, mtime, size, packedSize } = record;
  const isLarge = hasLargeSizes(record);
  const wide = [...(isLarge ? [size, packedSize] : []), ...largeOffset].map((value) => [8, value] as const);
  const extra = littleEndian(
    ...(wide.length > 0 ? ([[2, EXTRAS.zip64], [2, 8 * wide.length], ...wide] as const) : []),
    ...(mtime === undefined
      ? []
      : ([
          [2, EXTRAS.time],
          [2, 5],
          [1, 1],
          [4, mtime],
        ] as const)),
  );
  const fixed = littleEndian(
    [2, versionNeeded(record, wide.length > 0)],
    [2, record.flags],
    [2, record.method],
    [4, record.dosTime],
    [4, record.crc],
    [4, isLarge ? SEE_ZIP64 : packedSize],
    [4, isLarge ? SEE_ZIP64 : size],
    [2, name.length],
    [2, extra.length],
  );
  return [fixed, name, extra];
}

export function localHeader(record: ZipRecord): Buffer {
  return Buffer.concat([littleEndian([4, SIGNATURES.local]), ...sharedParts(record, [])]);
}

export function centralHeader(record: ZipRecord): Buffer {
  const { offset, attributes } = record;
  const [fixed, name, extra] = sharedParts(record, offset >= SEE_ZIP64 ? [offset] : []);
  const start = littleEndian([4, SIGNATURES.central], [1, 63], [1, MADE_ON_UNIX]);
  // No comment, the first disk, and no internal attributes.
  const place = littleEndian([2, 0], [2, 0], [2, 0], [4, attributes], [4, Math.min(offset, SEE_ZIP64)]);
  return Buffer.concat([start, fixed, place, name, extra]);
}

/** What follows a central directory of `count` entries. */
export function endRecords(count: number, offset: number, length: number): Buffer {
  const shortCount = Math.min(count, MOST_ENTRIES_32);
  const end = littleEndian(
    [4, SIGNATURES.end],
    [4, 0],
    [2, shortCount],
    [2, shortCount],
    [4, Math.min(length, SEE_ZIP64)],
    [4, Math.min(offset, SEE_ZIP64)],
    [2, 0],
  );
  if (count < MOST_ENTRIES_32 && Math.max(offset, length) < SEE_ZIP64) return end;
  const start64 = littleEndian([4, SIGNATURES.end64], [8, LENGTHS.end64 - 12], [2, 45], [2, 45], [8, 0]);
  const directory64 = littleEndian([8, count], [8, count], [8, length], [8, offset]);
  const locator = littleEndian([4, SIGNATURES.locator64], [4, 0], [8, offset + length], [4, 1]);
  return Buffer.concat([start64, directory64, locator, end]);
}
