// The blocks of RAR 5 and later.
import { crc32 } from 'node:zlib';
import { quote } from '../../../core/format.js';
import { textFromBytes } from '../../../system/bytes.js';
import { type FileRange, readRange } from '../archive-file.js';
import { ByteCursor } from '../byte-cursor.js';
import { kindOf, secondsFromFileTime } from '../entry.js';
import { encrypted, headerFailsChecksum, malformedList, unsupported } from '../faults.js';
import type { Member } from '../members.js';
import { type Block, oneVolume, type RarVersion } from './block.js';

const TYPES = { main: 1, file: 2, encryption: 4, end: 5 } as const;
const BLOCK = { hasExtras: 0x1, hasData: 0x2, split: 0x18 } as const;
const MAIN = { volume: 0x1, solid: 0x4 } as const;
const FILE = { directory: 0x1, hasTime: 0x2, hasCrc: 0x4, unknownSize: 0x8 } as const;
const EXTRAS = { encryption: 1, time: 3, version: 4, link: 5 } as const;
const TIME = { unix: 0x1, modified: 0x2, created: 0x4, accessed: 0x8, nanoseconds: 0x10 } as const;
const LINKS = { unix: 1, windows: 2, junction: 3, hard: 4 } as const;
const SOLID = 0x40;
const UNIX_HOST = 1;
/** A checksum, and the length of the rest in up to three bytes. No header is shorter. */
const START_LENGTH = 7;

class Cursor extends ByteCursor {
  /** Seven bits a byte, the lowest first. */
  number(): number {
    for (let [value, weight] = [0, 1]; weight < 2 ** 70; weight *= 0x80) {
      const byte = this.byte();
      value += (byte & 0x7f) * weight;
      if (byte < 0x80) return value;
    }
    throw malformedList();
  }

  text(): string {
    return textFromBytes(this.take(this.number()));
  }
}

function readExtras(bytes: Buffer): Map<number, Cursor> {
  const extras = new Map<number, Cursor>();
  for (const cursor = new Cursor(bytes); cursor.position < bytes.length;) {
    const record = new Cursor(cursor.take(cursor.number()));
    extras.set(record.number(), record);
  }
  return extras;
}

function exactTime(record: Cursor | undefined): number | undefined {
  const flags = record?.number() ?? 0;
  if (!record || !(flags & TIME.modified)) return undefined;
  if (!(flags & TIME.unix)) return secondsFromFileTime(record.take(8).readBigUInt64LE());
  const seconds = record.take(4).readUInt32LE();
  for (const other of [TIME.created, TIME.accessed]) if (flags & other) record.take(4);
  return seconds + (flags & TIME.nanoseconds ? Math.floor(record.take(4).readUInt32LE() / 1000) / 1e6 : 0);
}

function linkOf(record: Cursor, name: string): Pick<Member, 'type' | 'target' | 'size' | 'refusal'> {
  const [kind, , target] = [record.number(), record.number(), record.text()];
  if (kind === LINKS.unix) return { type: 'symlink', target, size: 0 };
  if (kind === LINKS.windows || kind === LINKS.junction) {
    return { type: 'symlink', target: target.replaceAll('\\', '/').replace(/^\/\?\?\//, ''), size: 0 };
  }
  const refusal = (): Error => unsupported(`${quote(name)} is stored as a reference to an equal file (rar -oi)`);
  return { type: 'hardlink', target, size: 0, refusal: kind === LINKS.hard ? undefined : refusal };
}

/** Earlier versions of a file stand beside it, as `name;1`. */
function versioned(name: string, record: Cursor | undefined): string {
  record?.number();
  return record ? `${name};${record.number()}` : name;
}

function fileBlock(cursor: Cursor, extras: Map<number, Cursor>): Pick<Block, 'isSolid' | 'member'> {
  const [flags, size, attributes] = [cursor.number(), cursor.number(), cursor.number()];
  if (flags & FILE.unknownSize) throw unsupported('it holds a RAR entry that does not state its size');
  const time = flags & FILE.hasTime ? cursor.take(4).readUInt32LE() : undefined;
  if (flags & FILE.hasCrc) cursor.take(4);
  const [compression, host] = [cursor.number(), cursor.number()];
  const name = versioned(cursor.text(), extras.get(EXTRAS.version));
  const link = extras.get(EXTRAS.link);
  const member: Member = {
    ...kindOf(host === UNIX_HOST ? attributes : undefined, attributes, (flags & FILE.directory) !== 0),
    name,
    size,
    mtime: exactTime(extras.get(EXTRAS.time)) ?? time,
    refusal: extras.has(EXTRAS.encryption) ? () => encrypted(`its entry ${quote(name)}`) : undefined,
    ...(link && linkOf(link, name)),
  };
  return { isSolid: (compression & SOLID) !== 0, member };
}

/** A cursor behind the checksum and the length, and the length of the whole header. */
function enter(bytes: Buffer): [cursor: Cursor, length: number] {
  const cursor = new Cursor(bytes);
  cursor.take(4);
  return [cursor, cursor.number() + cursor.position];
}

function startsWithHeader(head: Buffer): boolean {
  if (head.length < START_LENGTH || head.subarray(4, START_LENGTH).every((byte) => byte >= 0x80)) return false;
  return crc32(head.subarray(4, enter(head)[1])) === head.readUInt32LE(0);
}

function readBlock(rest: FileRange): Block {
  const header = readRange(rest, 0, enter(readRange(rest, 0, START_LENGTH))[1]);
  if (!startsWithHeader(header)) throw headerFailsChecksum();
  const [cursor] = enter(header);
  const [type, flags] = [cursor.number(), cursor.number()];
  const extrasLength = flags & BLOCK.hasExtras ? cursor.number() : 0;
  const length = header.length + (flags & BLOCK.hasData ? cursor.number() : 0);
  if (extrasLength > header.length - cursor.position) throw malformedList();
  if (type === TYPES.encryption) throw encrypted('it');
  const mainFlags = type === TYPES.main ? cursor.number() : 0;
  if (flags & BLOCK.split || mainFlags & MAIN.volume) throw oneVolume();
  if (type === TYPES.main) return { kind: 'main', length, isSolid: (mainFlags & MAIN.solid) !== 0 };
  if (type !== TYPES.file) return { kind: type === TYPES.end ? 'end' : 'other', length };
  return { kind: 'file', length, ...fileBlock(cursor, readExtras(header.subarray(header.length - extrasLength))) };
}

export const VERSION_5: RarVersion = {
  signature: Buffer.from('526172211a070100', 'hex'),
  endBlock: Buffer.from('1d77565103050400', 'hex'),
  needsEndBlock: true,
  startsWithHeader,
  readBlock,
};
