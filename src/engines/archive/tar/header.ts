// The 512-byte header that all kinds of tar share.
import { damaged } from '../faults.js';

export const BLOCK = 512;

export type Field = readonly [offset: number, length: number];

export const FIELDS = {
  name: [0, 100],
  mode: [100, 8],
  uid: [108, 8],
  gid: [116, 8],
  size: [124, 12],
  mtime: [136, 12],
  checksum: [148, 8],
  type: [156, 1],
  target: [157, 100],
  magic: [257, 8],
  prefix: [345, 155],
} as const satisfies Record<string, Field>;

export const POSIX_MAGIC = 'ustar\x0000';
export const GNU_MAGIC = 'ustar  \0';

const SPACE = 0x20;
const DIGIT_ZERO = 0x30;

export function paddingAfter(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK;
}

export function readText(header: Buffer, [offset, length]: Field, decode: (bytes: Buffer) => string): string {
  const zero = header.indexOf(0, offset);
  return zero === offset
    ? ''
    : decode(header.subarray(offset, zero < 0 ? offset + length : Math.min(zero, offset + length)));
}

/** GNU has another magic, and uses the place of the prefix for other things. */
export function isPosix(header: Buffer): boolean {
  const [offset] = FIELDS.magic;
  return header[offset + 5] === 0 && header.toString('latin1', offset, offset + 5) === 'ustar';
}

/** Octal, or with the first bit set base 256 in two's complement. NaN if it is neither. */
export function parseNumber(header: Buffer, [offset, length]: Field): number {
  const end = offset + length;
  if (header.readUInt8(offset) & 0x80) {
    return Number(BigInt.asIntN(8 * length - 1, BigInt(`0x${header.toString('hex', offset, end)}`)));
  }
  let [at, value] = [offset, 0];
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

export function fitsOctal(value: number, [, length]: Field): boolean {
  return value >= 0 && value < 8 ** (length - 1);
}

export function writeNumber(header: Buffer, field: Field, value: number): void {
  const [offset, length] = field;
  if (fitsOctal(value, field)) header.write(value.toString(8).padStart(length - 1, '0'), offset, 'latin1');
  else {
    const marked = BigInt.asUintN(8 * length, BigInt(value)) | (1n << BigInt(8 * length - 1));
    header.write(marked.toString(16), offset, 'hex');
  }
}

/** The sum of all bytes, with spaces for the checksum itself. */
export function checksumOf(header: Uint8Array | Int8Array): number {
  const [offset, length] = FIELDS.checksum;
  let sum = length * SPACE;
  for (let index = 0; index < offset; index += 1) sum += header[index] ?? 0;
  for (let index = offset + length; index < BLOCK; index += 1) sum += header[index] ?? 0;
  return sum;
}

export function isValidHeader(header: Buffer): boolean {
  if (header.length < BLOCK) return false;
  const stated = parseNumber(header, FIELDS.checksum);
  // Some old programs added the bytes as signed numbers.
  return stated === checksumOf(header) || stated === checksumOf(new Int8Array(header.subarray(0, BLOCK)));
}

export function hasTarMagic(header: Buffer): boolean {
  const [offset] = FIELDS.magic;
  return /^ustar(?:\0| {2}\0)/.test(header.toString('latin1', offset, offset + 8));
}
