// The blocks of RAR 1.5 to 4.
import { crc32 } from 'node:zlib';
import { quote } from '../../../core/format.js';
import { textFromBytes } from '../../../system/bytes.js';
import { type FileRange, readRange } from '../archive-file.js';
import { DOS_DIRECTORY, kindOf } from '../entry.js';
import { encrypted, headerFailsChecksum, malformedList } from '../faults.js';
import type { Member } from '../members.js';
import { dosPath } from '../name-encoding.js';
import type { ReadSettings } from '../read-settings.js';
import { fromDosTime } from '../zip/dos-time.js';
import { type Block, oneVolume, type RarVersion } from './block.js';

const TYPES = { main: 0x73, file: 0x74, service: 0x7a, end: 0x7b } as const;
const LENGTHS = { common: 7, main: 13, file: 32, salt: 8 } as const;
const HAS_DATA = 0x8000;
const MAIN = { volume: 0x1, solid: 0x8, encrypted: 0x80 } as const;
const FILE = {
  split: 0x3,
  encrypted: 0x4,
  solid: 0x10,
  directory: 0xe0,
  large: 0x100,
  unicode: 0x200,
  salt: 0x400,
  exactTime: 0x1000,
} as const;
const UNIX_HOSTS = [3, 5];

function hasChecksum(header: Buffer, length = header.length): boolean {
  return (crc32(header.subarray(2, length)) & 0xffff) === header.readUInt16LE(0);
}

/** The UTF-16 form of a name is stored as its differences from the narrow form. Two bits say how each piece is. */
function unicodeName(narrow: Buffer, encoded: Buffer): string {
  const units: number[] = [];
  let at = 0;
  const next = (): number => encoded[at++] ?? 0;
  const high = next() << 8;
  for (let [step, ways] = [0, 0]; at < encoded.length; step = (step + 1) % 4) {
    if (step === 0) ways = next();
    if (at === encoded.length) break;
    const [way, byte] = [(ways >> (6 - 2 * step)) & 3, next()];
    if (way < 3) units.push(byte + (way === 2 ? next() << 8 : way * high));
    else {
      const correction = byte & 0x80 ? next() : undefined;
      for (const old of narrow.subarray(units.length, units.length + (byte & 0x7f) + 2)) {
        units.push(correction === undefined ? old : high + ((old + correction) & 0xff));
      }
    }
  }
  return units.map((unit) => String.fromCharCode(unit)).join('');
}

function nameOf(stored: Buffer, flags: number, { decodeName }: ReadSettings): string {
  if (!(flags & FILE.unicode)) return dosPath(stored, decodeName);
  const zero = stored.indexOf(0);
  return dosPath(
    stored,
    zero < 0 ? textFromBytes : () => unicodeName(stored.subarray(0, zero), stored.subarray(zero + 1)),
  );
}

/** What the time of DOS lacks: an odd second, and up to three bytes that count 100 ns. */
function timeRemainder(field: Buffer): number {
  const flags = (field[1] ?? 0) >> 4;
  const width = flags & 3;
  if (!(flags & 8) || field.length < 2 + width) return 0;
  return (flags & 4 ? 1 : 0) + (width > 0 ? (field.readUIntLE(2, width) * 256 ** (3 - width)) / 1e7 : 0);
}

function memberOf(
  header: Buffer,
  flags: number,
  size: number,
  [nameStart, nameEnd]: Span,
  settings: ReadSettings,
): Member {
  if (flags & FILE.split) throw oneVolume();
  const name = nameOf(header.subarray(nameStart, nameEnd), flags, settings);
  const attributes = header.readUInt32LE(28);
  const isUnix = UNIX_HOSTS.includes(header.readUInt8(15));
  const isDirectory = (flags & FILE.directory) === FILE.directory || (!isUnix && (attributes & DOS_DIRECTORY) !== 0);
  const times = header.subarray(nameEnd + (flags & FILE.salt ? LENGTHS.salt : 0));
  return {
    ...kindOf(isUnix ? attributes : undefined, attributes, isDirectory),
    name,
    size,
    mtime: fromDosTime(header.readUInt32LE(20)) + (flags & FILE.exactTime ? timeRemainder(times) : 0),
    refusal: flags & FILE.encrypted ? () => encrypted(`its entry ${quote(name)}`) : undefined,
  };
}

type Span = readonly [start: number, end: number];

/** Service blocks, such as comments and access lists, have the form of files. */
function fileBlock(header: Buffer, flags: number, settings: ReadSettings): Block {
  const nameStart = LENGTHS.file + (flags & FILE.large ? 8 : 0);
  if (header.length < nameStart) throw malformedList();
  const nameEnd = nameStart + header.readUInt16LE(26);
  // The checksum leaves out a comment of RAR 2, which is inside the header.
  if (nameEnd > header.length || !(hasChecksum(header) || hasChecksum(header, nameEnd))) throw headerFailsChecksum();
  const sizeAt = (low: number, high: number): number =>
    header.readUInt32LE(low) + (flags & FILE.large ? header.readUInt32LE(high) * 2 ** 32 : 0);
  const length = header.length + sizeAt(7, 32);
  if (header[2] === TYPES.service) return { kind: 'other', length };
  const member = memberOf(header, flags, sizeAt(11, 36), [nameStart, nameEnd], settings);
  return { kind: 'file', length, isSolid: (flags & FILE.solid) !== 0, member };
}

function isMainHeader(header: Buffer): boolean {
  if (header.length < LENGTHS.main || header[2] !== TYPES.main) return false;
  return hasChecksum(header, header.readUInt16LE(5)) || hasChecksum(header, LENGTHS.main);
}

function readBlock(rest: FileRange, settings: ReadSettings): Block {
  const length = readRange(rest, 0, LENGTHS.common).readUInt16LE(5);
  if (length < LENGTHS.common) throw malformedList();
  const header = readRange(rest, 0, length);
  const [type, flags] = [header.readUInt8(2), header.readUInt16LE(3)];
  if (type === TYPES.file || type === TYPES.service) return fileBlock(header, flags, settings);
  if (isMainHeader(header)) {
    if (flags & MAIN.encrypted) throw encrypted('it');
    if (flags & MAIN.volume) throw oneVolume();
    return { kind: 'main', length, isSolid: (flags & MAIN.solid) !== 0 };
  }
  if (type === TYPES.end && hasChecksum(header)) return { kind: 'end', length };
  // The other blocks of RAR 2 have checksums of their own kinds. None of them may be a file whose type is damaged.
  const isOld = type > TYPES.file && type < TYPES.service && !hasChecksum(header.fill(TYPES.file, 2, 3));
  if (!isOld) throw headerFailsChecksum();
  return { kind: 'other', length: length + (flags & HAS_DATA ? readRange(rest, LENGTHS.common, 4).readUInt32LE() : 0) };
}

export const VERSION_4: RarVersion = {
  signature: Buffer.from('526172211a0700', 'hex'),
  endBlock: Buffer.from('c43d7b00400700', 'hex'),
  needsEndBlock: false,
  startsWithHeader: isMainHeader,
  readBlock,
};
