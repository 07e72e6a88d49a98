// The 512-byte header that all kinds of tar share.
import { textIn } from '../../../system/bytes.js';
import { viewOf } from '../byte-stream.js';
import { damaged } from '../faults.js';

export const BLOCK = 512;

export interface Field {
  readonly offset: number;
  readonly length: number;
}

export const FIELDS = {
  name: { offset: 0, length: 100 },
  mode: { offset: 100, length: 8 },
  uid: { offset: 108, length: 8 },
  gid: { offset: 116, length: 8 },
  size: { offset: 124, length: 12 },
  mtime: { offset: 136, length: 12 },
  checksum: { offset: 148, length: 8 },
  type: { offset: 156, length: 1 },
  target: { offset: 157, length: 100 },
  magic: { offset: 257, length: 8 },
  prefix: { offset: 345, length: 155 },
} as const satisfies Record<string, Field>;

export const POSIX_MAGIC = 'ustar\x0000';
export const GNU_MAGIC = 'ustar  \0';

const SPACE = 0x20;
const DIGIT_ZERO = 0x30;

export function paddingAfter(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK;
}

/** Without `decode`, as UTF-8. */
export function readText(header: Buffer, { offset, length }: Field, decode?: (bytes: Buffer) => string): string {
  if (header[offset] === 0) return '';
  const zero = header.indexOf(0, offset);
  const end = zero < 0 ? offset + length : Math.min(zero, offset + length);
  return decode ? decode(header.subarray(offset, end)) : textIn(header, offset, end);
}

/** GNU has another magic, and uses the place of the prefix for other things. */
export function isPosix(header: Buffer): boolean {
  const { offset } = FIELDS.magic;
  return header[offset + 5] === 0 && header.toString('latin1', offset, offset + 5) === 'ustar';
}

/** Octal, or with the first bit set base 256 in two's complement. NaN if it is neither. */
export function parseNumber(header: Buffer, { offset, length }: Field): number {
  const end = offset + length;
  if ((header[offset] ?? 0) & 0x80) {
    return Number(BigInt.asIntN(8 * length - 1, BigInt(`0x${header.toString('hex', offset, end)}`)));
  }
  let at = offset;
  let value = 0;
  while (at < end && header[at] === SPACE) at += 1;
  for (; at < end; at += 1) {
    const byte = header[at] ?? 0;
    if (byte === 0 || byte === SPACE) break;
    if (byte < DIGIT_ZERO || byte > DIGIT_ZERO + 7) return NaN;
    value = value * 8 + byte - DIGIT_ZERO;
  }
  return value;
}

export function checkedCount(value: number): number {
  if (!Number.isSafeInteger(value) || value < 0) throw damaged('a tar header holds an invalid number');
  return value;
}

export function readCount(header: Buffer, field: Field): number {
  return checkedCount(parseNumber(header, field));
}

export function fitsOctal(value: number, { length }: Field): boolean {
  return value >= 0 && value < 8 ** (length - 1);
}

export function writeNumber(header: Buffer, field: Field, value: number): void {
  const { offset, length } = field;
  if (fitsOctal(value, field)) header.write(value.toString(8).padStart(length - 1, '0'), offset, 'latin1');
  else {
    const marked = BigInt.asUintN(8 * length, BigInt(value)) | (1n << BigInt(8 * length - 1));
    header.write(marked.toString(16), offset, 'hex');
  }
}

/** The sum of all bytes, with spaces for the checksum itself. */
export function checksumOf(header: Buffer): number {
  const { offset, length } = FIELDS.checksum;
  const view = viewOf(header);
  // Four bytes at a time, into two sums of 16 bits, which a block cannot overflow.
  let sums = 0;
  for (let at = 0; at < BLOCK; at += at + 4 === offset ? 4 + length : 4) {
    const word = view.getInt32(at, true);
    sums = (sums + (word & 0xff00ff) + ((word >> 8) & 0xff00ff)) | 0;
  }
  return length * SPACE + (sums & 0xffff) + (sums >>> 16);
}

export function isValidHeader(header: Buffer): boolean {
  if (header.length < BLOCK) return false;
  const excess = checksumOf(header) - parseNumber(header, FIELDS.checksum);
  // Some old programs added the bytes as signed numbers.
  return excess === 0 || excess === 0x100 * header.subarray(0, BLOCK).filter(isHighOutsideChecksum).length;
}

function isHighOutsideChecksum(byte: number, at: number): boolean {
  const { offset, length } = FIELDS.checksum;
  return byte >= 0x80 && (at < offset || at >= offset + length);
}

export function hasTarMagic(header: Buffer): boolean {
  const { offset } = FIELDS.magic;
  return /^ustar(?:\0| {2}\0)/.test(header.toString('latin1', offset, offset + 8));
}
