// Tells by its start what a file is. Programs and other data hold magic numbers too, so short ones are not enough.
import { KIB } from '../../core/format.js';
import { startsWith } from './byte-stream.js';
import { SIGNATURE } from './seven-zip/format.js';
import { hasTarMagic, isValidHeader } from './tar/header.js';

export type Container = 'tar' | 'cpio' | 'ar' | 'zip' | '7z' | 'rar' | 'cab' | 'lha' | 'iso' | 'rpm';
export type Layer = 'gzip' | 'bzip2' | 'xz' | 'lzma' | 'lzip' | 'zstd' | 'compress';

/** How much of a file `recognise` wants to see. A disc image says what it is only after 32 KiB. */
export const HEAD_LENGTH = 64 * KIB;
export const ISO_SECTOR = 2 * KIB;
/** The first byte of what all usual LZMA encoders write. */
export const USUAL_LZMA = 0x5d;

type Test = (head: Buffer) => boolean;

function matching(pattern: RegExp): Test {
  return (head) => pattern.test(head.toString('latin1', 0, 128));
}

function magic(...choices: readonly string[]): Test {
  return (head) => choices.some((hex) => startsWith(head, hex));
}

function isBinaryCpio(head: Buffer): boolean {
  if (head.length < 28 || !magic('c771', '71c7')(head)) return false;
  const nameLength = head[0] === 0xc7 ? head.readUInt16LE(20) : head.readUInt16BE(20);
  return nameLength > 1 && head.indexOf(0, 26) === 25 + nameLength;
}

/** The format has no signature, but its header has few likely values. */
function isLzma(head: Buffer): boolean {
  if (head.length < 14 || head.readUInt8(0) >= 9 * 5 * 5 || head.readUInt8(13) !== 0) return false;
  const [dictionary, length] = [head.readUInt32LE(1), head.readBigInt64LE(5)];
  const isRound = dictionary >= 4096 && [1, 3].some((factor) => Number.isInteger(Math.log2(dictionary / factor)));
  return isRound && length >= -1n && length < 2n ** 40n;
}

/** The sectors that describe a disc image, as far as `head` has them. */
export function volumeDescriptors(head: Buffer): Buffer[] {
  const sectors: Buffer[] = [];
  for (let at = 16 * ISO_SECTOR; at + ISO_SECTOR <= head.length; at += ISO_SECTOR) {
    if (!/^(?:CD001|BEA01|NSR0[23]|TEA01)/.test(head.toString('latin1', at + 1, at + 6))) break;
    sectors.push(head.subarray(at, at + ISO_SECTOR));
  }
  return sectors;
}

/** It states the size of a block in both byte orders. */
export function isPrimaryVolume(sector: Buffer): boolean {
  const blockSize = sector.readUInt16LE(128);
  return startsWith(sector, '01434430303101') && blockSize >= 512 && blockSize === sector.readUInt16BE(130);
}

export function isUdfVolume(sector: Buffer): boolean {
  return sector.toString('latin1', 1, 4) === 'NSR';
}

/** The first that holds decides. */
const SIGNS: readonly (readonly [Container | Layer, Test])[] = [
  // tar has its checksum to go by, while its first name could start like any other format.
  ['tar', isValidHeader],
  ['gzip', magic('1f8b')],
  ['zstd', (head) => magic('28b52ffd')(head) || /^5.2a4d18/.test(head.toString('hex', 0, 4))],
  ['xz', magic('fd377a585a00')],
  ['bzip2', matching(/^BZh[1-9]/)],
  ['lzip', magic('4c5a495000', '4c5a495001')],
  ['compress', (head) => /^1f9d(?:[08][9a-f]|[19]0)/.test(head.toString('hex', 0, 3))],
  ['zip', magic('504b0304', '504b050600000000', '504b0708504b0304', '504b3030504b0304')],
  ['7z', magic(SIGNATURE)],
  ['rar', magic('526172211a0700', '526172211a070100')],
  ['cab', magic('4d53434600000000')],
  ['rpm', magic('edabeedb03', 'edabeedb04')],
  ['ar', matching(/^!<arch>\n/)],
  ['cpio', matching(/^0707(?:0[12][\dA-Fa-f]{104}|07[0-7]{70})/)],
  ['cpio', isBinaryCpio],
  ['lha', (head) => matching(/^[^\0].-(?:l[hz]|pm)[\da-z]-/s)(head) && (head[20] ?? 4) <= 3],
  ['iso', (head) => volumeDescriptors(head).some(isPrimaryVolume)],
  ['lzma', isLzma],
  ['tar', hasTarMagic],
];

export function recognise(head: Buffer): Container | Layer | undefined {
  return SIGNS.find(([, test]) => test(head))?.[0];
}
