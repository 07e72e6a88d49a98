// The four levels of lha's header. From level 1, most facts are in a chain of extensions.
import { KIB } from '../../../core/format.js';
import { type FileRange, readRange } from '../archive-file.js';
import { secondsFromFileTime } from '../entry.js';
import { headerFailsChecksum, malformedList } from '../faults.js';
import { fromDosTime } from '../zip/dos-time.js';

export const EXTENSIONS = {
  checksum: 0x00,
  name: 0x01,
  directory: 0x02,
  attributes: 0x40,
  windowsTimes: 0x41,
  sizes: 0x42,
  wideName: 0x44,
  wideDirectory: 0x45,
  codePage: 0x46,
  mode: 0x50,
  unixTime: 0x54,
} as const;

/** As much as all levels have. */
const COMMON_LENGTH = 22;
const LONGEST_HEADER = 256 * KIB;
const FROM_UNIX = 0x55;

export interface LhaHeader {
  readonly method: string;
  readonly length: number;
  readonly packedSize: number;
  readonly size: number;
  readonly crc: number;
  /** In levels 0 and 1 the whole path, unless extensions say more. */
  readonly name: Buffer;
  readonly mtime: number;
  readonly mode: number | undefined;
  readonly attributes: number;
  /** By type. */
  readonly extensions: ReadonlyMap<number, Buffer>;
}

/** What a level has in its fixed part. `chain` is where the length of the first extension is, and `width` how wide. */
type Base = Pick<LhaHeader, 'length' | 'crc' | 'name' | 'mtime'> & { mode?: number; chain?: number; width?: number };

export const byteSum = (bytes: Buffer): number => bytes.reduce((sum, byte) => sum + byte, 0) & 0xff;

function crc16(bytes: Buffer): number {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit += 1) crc = (crc >>> 1) ^ (crc & 1 ? 0xa001 : 0);
  }
  return crc;
}

function earlyBase(file: FileRange, start: Buffer, level: number): Base {
  const [length, nameEnd] = [start.readUInt8(0) + 2, COMMON_LENGTH + start.readUInt8(21)];
  if (length < nameEnd + (level === 0 ? 2 : 5)) throw malformedList();
  const bytes = readRange(file, 0, length);
  if (byteSum(bytes.subarray(2)) !== bytes[1]) throw headerFailsChecksum();
  const name = bytes.subarray(COMMON_LENGTH, nameEnd);
  const base = { length, crc: bytes.readUInt16LE(nameEnd), name, mtime: fromDosTime(bytes.readUInt32LE(15)) };
  if (level === 1) return { ...base, chain: length - 2 };
  const more = bytes.subarray(nameEnd + 2);
  return more.length >= 12 && more[0] === FROM_UNIX
    ? { ...base, mtime: more.readUInt32LE(2), mode: more.readUInt16LE(6) }
    : base;
}

function lateBase(file: FileRange, level: number): Base {
  const bytes = readRange(file, 0, level === 2 ? 26 : 32);
  const base = { crc: bytes.readUInt16LE(21), name: Buffer.alloc(0), mtime: bytes.readUInt32LE(15) };
  if (level === 2) return { ...base, length: bytes.readUInt16LE(0), chain: 24 };
  return { ...base, length: bytes.readUInt32LE(24), chain: 28, width: 4 };
}

/** Each extension is its type, its content, and the length of the next. */
function readChain(
  file: FileRange,
  { chain, width = 2, length }: Base,
  level: number,
): { extensions: Map<number, Buffer>; end: number } {
  const extensions = new Map<number, Buffer>();
  if (chain === undefined) return { extensions, end: length };
  let [end, checksumAt] = [chain + width, 0];
  for (let next = readRange(file, chain, width).readUIntLE(0, width); next > 0;) {
    if (next <= width || end + next > LONGEST_HEADER) throw malformedList();
    const bytes = readRange(file, end, next);
    if (bytes[0] === EXTENSIONS.checksum && next >= 3 + width) checksumAt = end + 1;
    extensions.set(bytes.readUInt8(0), bytes.subarray(1, -width));
    end += next;
    next = bytes.readUIntLE(next - width, width);
  }
  // Only level 1 leaves its extensions out of its length.
  const total = level === 1 ? end : length;
  if (end > total || total > LONGEST_HEADER) throw malformedList();
  const whole = readRange(file, 0, total);
  if (checksumAt > 0 && whole.readUInt16LE(checksumAt) !== crc16(whole.fill(0, checksumAt, checksumAt + 2)))
    throw headerFailsChecksum();
  return { extensions, end: total };
}

/** `file` starts with the header. */
export function readHeader(file: FileRange): LhaHeader {
  const start = readRange(file, 0, COMMON_LENGTH);
  const [method, level] = [start.toString('latin1', 2, 7), start.readUInt8(20)];
  if (!/^-\w{3}-$/.test(method) || level > 3) throw malformedList();
  const base = level < 2 ? earlyBase(file, start, level) : lateBase(file, level);
  const { extensions, end } = readChain(file, base, level);
  const field = (type: number, length: number): Buffer | undefined => {
    const content = extensions.get(type);
    return content && content.length >= length ? content : undefined;
  };
  const [sizes, times] = [field(EXTENSIONS.sizes, 16), field(EXTENSIONS.windowsTimes, 24)];
  // Level 1 counts its extensions as content.
  const packedSize = sizes ? Number(sizes.readBigUInt64LE(0)) : start.readUInt32LE(7) - (end - base.length);
  if (packedSize < 0) throw malformedList();
  return {
    method,
    length: end,
    packedSize,
    size: sizes ? Number(sizes.readBigUInt64LE(8)) : start.readUInt32LE(11),
    crc: base.crc,
    name: base.name,
    mtime:
      field(EXTENSIONS.unixTime, 4)?.readUInt32LE() ??
      (times ? secondsFromFileTime(times.readBigUInt64LE(8)) : base.mtime),
    mode: field(EXTENSIONS.mode, 2)?.readUInt16LE() ?? base.mode,
    attributes: field(EXTENSIONS.attributes, 2)?.readUInt16LE() ?? (level === 0 ? start.readUInt8(19) : 0),
    extensions,
  };
}
