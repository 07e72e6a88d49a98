// Where the compressed streams of a file end, and what to make of that which follows them.
import { crc32 } from 'node:zlib';
import { KIB } from '../../../core/format.js';
import { type FileRange, rangeChunks, readHead, readRange, slice } from '../archive-file.js';
import { isAllZero } from '../byte-stream.js';
import { damaged } from '../faults.js';

export const OTHER_DATA = 'data after the end of the compressed stream was ignored';
const WINDOW = 64 * KIB;
/** More than any mark that is looked for. */
const OVERLAP = 32;

function firstNonZero(range: FileRange): number | undefined {
  let offset = 0;
  for (const chunk of rangeChunks(range)) {
    if (!isAllZero(chunk)) return offset + chunk.findIndex(Boolean);
    offset += chunk.length;
  }
  return undefined;
}

/** Whether it starts with all of `magic` but one byte, or is the beginning of it. */
function resembles(range: FileRange, magic: Buffer): boolean {
  const head = readHead(range, magic.length);
  return head.filter((byte, index) => byte !== magic[index]).length <= Number(head.length === magic.length);
}

/** Zeros are padding. A signature or a line break is passed over, but not what may be another stream. */
export function judgeRest(rest: FileRange, magic: string, warn: (message: string) => void): void {
  const start = firstNonZero(rest);
  if (start === undefined) return;
  if ([rest, slice(rest, start)].some((range) => resembles(range, Buffer.from(magic, 'hex')))) {
    throw damaged('a later compressed stream is truncated, invalid or out of place');
  }
  warn(OTHER_DATA);
}

/** Searches backwards. `endIn` gives where the last mark in some bytes ends, or -1. With none, that is the file's end. */
function lastEnd(file: FileRange, endIn: (bytes: Buffer) => number): number {
  for (let end = file.length; end > 0; end -= WINDOW) {
    const start = Math.max(0, end - WINDOW - OVERLAP);
    const found = endIn(readRange(file, start, end - start));
    if (found >= 0) return start + found;
  }
  return file.length;
}

function lastMatch(bytes: Buffer, mark: Buffer, isReal: (at: number) => boolean): number {
  let at = bytes.lastIndexOf(mark);
  while (at >= 0 && !isReal(at)) at = at === 0 ? -1 : bytes.lastIndexOf(mark, at - 1);
  return at;
}

/** The footer is a checksum, the six bytes that it covers, and "YZ". */
export function xzEnd(file: FileRange): number {
  return lastEnd(file, (bytes) => {
    const isFooter = (at: number): boolean =>
      at >= 10 && crc32(bytes.subarray(at - 6, at)) === bytes.readUInt32LE(at - 10);
    const at = lastMatch(bytes, Buffer.from('YZ'), isFooter);
    return at < 0 ? -1 : at + 2;
  });
}

const BZIP2_END = 0x177245385090n;

/** The mark has 48 bits and starts at any bit. A checksum of 32 follows. */
export function bzip2End(file: FileRange): number {
  const endIn = (bytes: Buffer, shift: number): number => {
    const shifted = Buffer.alloc(8);
    shifted.writeBigUInt64BE(BZIP2_END << BigInt(16 - shift));
    const length = shift === 0 ? 9 : 10;
    const isMark = (at: number): boolean =>
      at >= 1 &&
      at + length <= bytes.length &&
      BigInt.asUintN(48, bytes.readBigUInt64BE(at - 1) >> BigInt(16 - shift)) === BZIP2_END;
    const at = lastMatch(bytes, shifted.subarray(1, 6), isMark);
    return at < 0 ? -1 : at + length;
  };
  return lastEnd(file, (bytes) => Math.max(...[0, 1, 2, 3, 4, 5, 6, 7].map((shift) => endIn(bytes, shift))));
}

export function withoutFinalZeros(file: FileRange): FileRange {
  const endIn = (bytes: Buffer): number => (isAllZero(bytes) ? -1 : bytes.findLastIndex(Boolean) + 1);
  return slice(file, 0, lastEnd(file, endIn));
}
