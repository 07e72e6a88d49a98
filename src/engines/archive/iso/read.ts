// An ISO 9660 image may list its files twice. The names of Rock Ridge are preferred, and then those of Joliet.
import { checkpoint } from '../../../core/cancellation.js';
import { textFromBytes } from '../../../system/bytes.js';
import { type FileRange, rangeChunks, readHead, slice } from '../archive-file.js';
import { ByteStream } from '../byte-stream.js';
import { type Archive, type Entry, type IndexedEntry, kindOf, LONGEST_NAME } from '../entry.js';
import { cutShort, malformedList, wrongSize } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import { HEAD_LENGTH, isPrimaryVolume, isUdfVolume, volumeDescriptors } from '../recognise.js';
import { unread } from '../refusals.js';
import { type DirectoryRecord, FLAGS, type Image, ownRecord, parseRecord, recordsOf } from './records.js';
import { readRockRidge, type RockRidge, rockRidgeOffset } from './rock-ridge.js';
import { zisofsChunks } from './zisofs.js';

const ROOT_RECORD = 156;
/** Where Rock Ridge keeps the directories that are too deep for ISO 9660. */
const MOVED_DIRECTORIES = /^\.?rr_moved$/;

interface IsoEntry extends IndexedEntry {
  readonly size: number;
  readonly extents: readonly FileRange[];
  readonly isCompressed: boolean;
}

/** One of the image's lists of files. */
interface Tree extends Image {
  readonly root: DirectoryRecord;
  readonly isJoliet: boolean;
  readonly rockRidgeAt: number | undefined;
}

function isJolietVolume(sector: Buffer): boolean {
  return sector[0] === 2 && /^%\/[@CE]/.test(sector.toString('latin1', 88, 91));
}

function chooseTree(file: FileRange, volumes: readonly Buffer[]): Tree {
  const primary = volumes.find(isPrimaryVolume);
  if (!primary) throw malformedList();
  const image = { file, blockSize: primary.readUInt16LE(128) };
  if (primary.readUInt32LE(80) * image.blockSize > file.length) throw cutShort();
  const rootOf = (volume: Buffer): DirectoryRecord => parseRecord(volume.subarray(ROOT_RECORD), image);
  const rockRidgeAt = rockRidgeOffset(image, ownRecord(image, rootOf(primary).offset));
  const joliet = rockRidgeAt === undefined ? volumes.find(isJolietVolume) : undefined;
  return { ...image, root: rootOf(joliet ?? primary), isJoliet: joliet !== undefined, rockRidgeAt };
}

/** Names end in a version, and those of ISO 9660 have a dot even if no extension follows. */
function plainName({ name }: DirectoryRecord, { isJoliet }: Tree, decode: (bytes: Buffer) => string): string {
  if (!isJoliet) return decode(name).replace(/(?<=[^.])\.?(?:;1)?$/, '');
  return Buffer.from(name.subarray(0, name.length & ~1))
    .swap16()
    .toString('utf16le')
    .replace(/;1$/, '');
}

/** The entries of a directory, each with where its own entries are if it is one too. */
function* childrenOf(
  tree: Tree,
  [prefix, directory]: readonly [string, DirectoryRecord],
  seen: Set<number>,
  { decodeName = textFromBytes }: ReadSettings,
): Generator<[IsoEntry, DirectoryRecord | undefined]> {
  let extents: FileRange[] = [];
  for (const record of recordsOf(tree, directory, seen)) {
    // An associated file is a resource fork of the Macintosh.
    if (record.flags & FLAGS.associated) continue;
    const unix: RockRidge =
      tree.rockRidgeAt === undefined ? {} : readRockRidge(tree, record.systemUse.subarray(tree.rockRidgeAt));
    if (unix.isMoved) continue;
    const own = unix.movedTo === undefined ? record : ownRecord(tree, unix.movedTo);
    const { type, mode } = kindOf(unix.mode, 0, (own.flags & FLAGS.directory) !== 0);
    if (type === 'file' && record.size > 0) extents.push(slice(tree.file, record.offset, record.size));
    // A large file has a record for each of its parts.
    if (record.flags & FLAGS.continues) continue;
    const name = prefix + (unix.name ? decodeName(unix.name) : plainName(record, tree, decodeName));
    if (name === prefix || name.length > LONGEST_NAME) throw malformedList();
    const size = unix.realSize ?? extents.reduce((sum, { length }) => sum + length, 0);
    const target = type === 'symlink' ? decodeName(unix.target ?? Buffer.alloc(0)) : undefined;
    const [mtime, isCompressed] = [unix.mtime ?? record.mtime, unix.realSize !== undefined];
    yield [{ name, type, mode, mtime, size, target, extents, isCompressed }, type === 'directory' ? own : undefined];
    extents = [];
  }
  if (extents.length > 0) throw malformedList();
}

async function readIndex(tree: Tree, settings: ReadSettings): Promise<IsoEntry[]> {
  const index: IsoEntry[] = [];
  const [seen, directories] = [new Set<number>(), [['', tree.root] as readonly [string, DirectoryRecord]]];
  for (const directory of directories) {
    for (const [entry, own] of childrenOf(tree, directory, seen, settings)) {
      index.push(entry);
      if (own) directories.push([`${entry.name}/`, own]);
      await checkpoint(settings.pool.signal);
    }
  }
  const isLeftOver = ({ name, type }: IsoEntry): boolean =>
    type === 'directory' && MOVED_DIRECTORIES.test(name) && !index.some((entry) => entry.name.startsWith(`${name}/`));
  return tree.rockRidgeAt === undefined ? index : index.filter((entry) => !isLeftOver(entry));
}

/** Names that share their content, mode and time are one file. */
function withHardLinks(index: readonly IsoEntry[]): IsoEntry[] {
  const firstNames = new Map<string, string>();
  return index.map((entry) => {
    if (entry.extents.length === 0) return entry;
    const key = JSON.stringify([entry.extents, entry.size, entry.mode, entry.mtime]);
    const target = firstNames.get(key);
    if (target === undefined) firstNames.set(key, entry.name);
    return target === undefined ? entry : { ...entry, type: 'hardlink', size: 0, target };
  });
}

function* contentOf({ name, extents, size, isCompressed }: IsoEntry): Generator<Buffer> {
  if (isCompressed && extents.length !== 1) throw wrongSize(name);
  for (const extent of extents) yield* isCompressed ? zisofsChunks(extent, size) : rangeChunks(extent);
}

export async function openIso(file: FileRange, settings: ReadSettings): Promise<Archive> {
  const volumes = volumeDescriptors(readHead(file, HEAD_LENGTH));
  const index = withHardLinks(await readIndex(chooseTree(file, volumes), settings));
  // Such an image, as Windows comes on, shows other readers only a note that they cannot see its files.
  if (volumes.some(isUdfVolume) && index.every(({ name }) => /^readme(?:\.txt)?$/i.test(name)))
    throw unread('a UDF image');
  function* entries(): Generator<Entry> {
    for (const entry of index) {
      yield { ...entry, read: (sink) => new ByteStream(contentOf(entry), settings.pool.signal).drain(sink) };
    }
  }
  return { index, entries };
}
