// Microsoft's cabinets. Content is stored in folders: each is one compressed stream of several files.
import { textFromBytes } from '../../system/bytes.js';
import { type FileRange, readHead, readRange, slice } from './archive-file.js';
import { littleEndian, untilZero } from './byte-stream.js';
import type { Part } from './codecs/jobs.js';
import { type Archive, DOS_READ_ONLY } from './entry.js';
import { malformedList, unsupported } from './faults.js';
import { type Member, openMembers } from './members.js';
import { dosPath } from './name-encoding.js';
import type { ReadSettings } from './read-settings.js';
import { fromDosTime } from './zip/dos-time.js';

const LENGTHS = { header: 36, reserve: 4, folder: 8, file: 16, longestName: 1024 } as const;
const FLAGS = { hasNeighbours: 0x3, hasReserve: 0x4 } as const;
const NAME_IS_UTF8 = 0x80;
const VERSION = 0x0103;

interface CabMember extends Member {
  readonly folder: number;
  /** In what the folder gives out. */
  readonly offset: number;
}

interface Cabinet {
  readonly file: FileRange;
  /** Each says where its blocks start, how many they are and how they are compressed. */
  readonly folders: readonly Buffer[];
  /** How many bytes in the header of each block are for the use of other programs. */
  readonly blockReserve: number;
}

export function isCabHeader(head: Buffer): boolean {
  return (
    head.length >= LENGTHS.header && head.readUInt16LE(24) === VERSION && head.readUInt32LE(16) < head.readUInt32LE(8)
  );
}

function readCabinet(file: FileRange, header: Buffer): Cabinet {
  const flags = header.readUInt16LE(30);
  if (flags & FLAGS.hasNeighbours) throw unsupported('it is one cabinet of several');
  const hasReserve = (flags & FLAGS.hasReserve) !== 0;
  const reserve = hasReserve ? readRange(file, LENGTHS.header, LENGTHS.reserve) : Buffer.alloc(LENGTHS.reserve);
  const start = LENGTHS.header + (hasReserve ? LENGTHS.reserve + reserve.readUInt16LE(0) : 0);
  const step = LENGTHS.folder + reserve.readUInt8(2);
  const folders = Array.from({ length: header.readUInt16LE(26) }, (_, index) =>
    readRange(file, start + index * step, LENGTHS.folder),
  );
  if (folders.some((folder) => folder.readUInt32LE(0) > file.length)) throw malformedList();
  return { file, folders, blockReserve: reserve.readUInt8(3) };
}

function readMembers({ file, folders }: Cabinet, header: Buffer, { decodeName }: ReadSettings): CabMember[] {
  let at = header.readUInt32LE(16);
  return Array.from({ length: header.readUInt16LE(28) }, (): CabMember => {
    const record = readHead(slice(file, at), LENGTHS.file + LENGTHS.longestName);
    const stored = untilZero(record.subarray(LENGTHS.file));
    const length = LENGTHS.file + stored.length + 1;
    if (stored.length === 0 || length > record.length || record.readUInt16LE(8) >= folders.length)
      throw malformedList();
    at += length;
    const attributes = record.readUInt16LE(14);
    return {
      name: dosPath(stored, attributes & NAME_IS_UTF8 ? textFromBytes : decodeName),
      type: 'file',
      // As in CMake.
      mode: attributes & DOS_READ_ONLY ? 0o555 : undefined,
      mtime: fromDosTime(record.readUInt16LE(10) * 0x10000 + record.readUInt16LE(12)),
      size: record.readUInt32LE(0),
      offset: record.readUInt32LE(4),
      folder: record.readUInt16LE(8),
    };
  });
}

/** A new list of files, and behind it the whole cabinet for the sake of its blocks. */
function show({ file, folders, blockReserve }: Cabinet, members: readonly CabMember[]): Part[] {
  const files = Buffer.concat(
    members.flatMap(({ size, offset, folder }, index) => [
      littleEndian([4, size], [4, offset], [2, folder], [4, 0], [2, 0]),
      Buffer.from(`${index}\0`),
    ]),
  );
  const filesAt = LENGTHS.header + LENGTHS.reserve + folders.length * LENGTHS.folder;
  const shift = filesAt + files.length;
  if (shift + file.length >= 2 ** 32) throw unsupported('it is a cabinet of 4 GiB');
  const header = Buffer.concat([
    Buffer.from('MSCF'),
    littleEndian(
      [4, 0],
      [8, shift + file.length],
      [8, filesAt],
      [2, VERSION],
      [2, folders.length],
      [2, members.length],
    ),
    littleEndian([2, FLAGS.hasReserve], [4, 0], [2, 0], [1, 0], [1, blockReserve]),
    ...folders.map((folder) => littleEndian([4, shift + folder.readUInt32LE(0)], [4, folder.readUInt32LE(4)])),
  ]);
  return [header, files, file];
}

export function openCab(whole: FileRange, settings: ReadSettings): Archive {
  const header = readRange(whole, 0, LENGTHS.header);
  if (!isCabHeader(header)) throw malformedList();
  // A signature may follow.
  const length = header.readUInt32LE(8);
  const cabinet = readCabinet(slice(whole, 0, length), header);
  // This is the order in which 7-Zip gives them out.
  const index = readMembers(cabinet, header, settings).sort(
    (left, right) => left.folder - right.folder || left.offset - right.offset || left.size - right.size,
  );
  return { ...openMembers(index, { type: 'cab', show: (members) => show(cabinet, members) }, settings.pool), length };
}
