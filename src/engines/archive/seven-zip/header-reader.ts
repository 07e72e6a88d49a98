import { DOS_DIRECTORY, type IndexedEntry, readAttributes, secondsFromFileTime } from '../entry.js';
import { malformedList } from '../faults.js';
import { CODER_FLAGS, type Folder, HAS_UNIX_MODE, ID } from './format.js';
import { HeaderCursor } from './header-cursor.js';

const MOST_CODERS = 64;

export interface Coder {
  readonly method: string;
  /** Its part of the folder's `coders`. */
  readonly start: number;
  readonly end: number;
  /** Which of the folder's packed streams is its first input, or -1 if another coder feeds that. */
  readonly packedIndex: number;
}

export interface StoredFolder extends Folder {
  readonly steps: readonly Coder[];
  /** Of its first packed stream, counted from the end of the start header. */
  readonly offset: number;
  readonly size: number;
}

/** The part of a folder that is one file's content. */
export interface Content {
  readonly folder: StoredFolder;
  readonly offset: number;
  readonly size: number;
  readonly crc: number | undefined;
}

export interface SevenZipEntry extends IndexedEntry {
  readonly content: Content | undefined;
}

type Wiring = Pick<StoredFolder, 'coders' | 'steps'> & { packedCount: number; outputCount: number; result: number };

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, value) => total + value, 0);

function firstNotIn(numbers: readonly number[]): number {
  let number = 0;
  while (numbers.includes(number)) number += 1;
  return number;
}

function readWiring(cursor: HeaderCursor): Wiring {
  const start = cursor.position;
  let [inputCount, outputCount] = [0, 0];
  const listed = Array.from({ length: cursor.count() }, () => {
    const [from, input] = [cursor.position - start, inputCount];
    const flags = cursor.byte();
    const method = cursor.take(flags & CODER_FLAGS.idLength).toString('hex');
    const [inputs = 1, outputs = 1] = flags & CODER_FLAGS.hasSeveralStreams ? cursor.numbers(2) : [];
    [inputCount, outputCount] = [inputCount + inputs, outputCount + outputs];
    if (flags & CODER_FLAGS.hasProperties) cursor.take(cursor.number());
    return { method, start: from, end: cursor.position - start, input };
  });
  if (outputCount < 1 || inputCount < outputCount || inputCount > MOST_CODERS) throw malformedList();
  // All outputs but the folder's result feed another coder. The inputs left over are the packed streams.
  const pairs = cursor.numbers(2 * (outputCount - 1));
  const [fed = [], bound = []] = [0, 1].map((side) => pairs.filter((_, index) => index % 2 === side));
  const packedCount = inputCount - bound.length;
  const packed = packedCount > 1 ? cursor.numbers(packedCount) : [firstNotIn(fed)];
  const steps = listed.map(({ input, ...coder }) => ({ ...coder, packedIndex: packed.indexOf(input) }));
  return {
    coders: cursor.bytes.subarray(start, cursor.position),
    steps,
    packedCount,
    outputCount,
    result: firstNotIn(bound),
  };
}

/** Each folder as if it held one file. */
function readFolders(cursor: HeaderCursor): Content[] {
  if (!cursor.has(ID.packInfo)) return [];
  let offset = cursor.number();
  const packedCount = cursor.count();
  cursor.expect(ID.size);
  const allPacked = cursor.numbers(packedCount);
  if (cursor.has(ID.crc)) cursor.checksums(packedCount);
  for (const id of [ID.end, ID.unpackInfo, ID.folder]) cursor.expect(id);
  const count = cursor.count();
  cursor.expectInline();
  const wirings = Array.from({ length: count }, () => readWiring(cursor));
  cursor.expect(ID.unpackSize);
  let used = 0;
  const folders = wirings.map(({ coders, steps, ...wiring }): StoredFolder => {
    const packedSizes = allPacked.slice(used, (used += wiring.packedCount));
    const unpackedSizes = cursor.numbers(wiring.outputCount);
    const folder = { coders, steps, packedSizes, unpackedSizes, offset, size: unpackedSizes[wiring.result] ?? 0 };
    offset += sum(packedSizes);
    return folder;
  });
  if (used > packedCount) throw malformedList();
  const crcs = cursor.has(ID.crc) ? cursor.checksums(count) : [];
  cursor.expect(ID.end);
  return folders.map((folder, index) => ({ folder, offset: 0, size: folder.size, crc: crcs[index] }));
}

function divide(cursor: HeaderCursor, wholes: readonly Content[]): Content[] {
  const counts = cursor.has(ID.streamCount) ? wholes.map(() => cursor.count()) : [];
  if (!cursor.has(ID.size) && counts.some((count) => count > 1)) throw malformedList();
  const parts = wholes.flatMap((whole, index): Content[] => {
    const count = counts[index] ?? 1;
    if (count <= 1) return count === 1 ? [whole] : [];
    const sizes = cursor.numbers(count - 1);
    if (sum(sizes) > whole.size) throw malformedList();
    let end = 0;
    return [...sizes, whole.size - sum(sizes)].map((size) => ({
      ...whole,
      offset: (end += size) - size,
      size,
      crc: undefined,
    }));
  });
  const crcs = cursor.has(ID.crc) ? cursor.checksums(parts.filter(({ crc }) => crc === undefined).length) : [];
  cursor.expect(ID.end);
  let used = 0;
  return parts.map((part) => ({ ...part, crc: part.crc ?? crcs[used++] }));
}

export function readStreams(cursor: HeaderCursor): Content[] {
  const wholes = readFolders(cursor);
  const contents = cursor.has(ID.subStreams) ? divide(cursor, wholes) : wholes;
  cursor.expect(ID.end);
  return contents;
}

function readValues(cursor: HeaderCursor | undefined, count: number, width: number): (Buffer | undefined)[] {
  if (!cursor) return [];
  const defined = cursor.defined(count);
  cursor.expectInline();
  return defined.map((isThere) => (isThere ? cursor.take(width) : undefined));
}

function readFiles(cursor: HeaderCursor, contents: readonly Content[]): SevenZipEntry[] {
  const count = cursor.count();
  const properties = new Map<number, HeaderCursor>();
  while (!cursor.has(ID.end)) properties.set(cursor.roughNumber(), new HeaderCursor(cursor.take(cursor.number())));
  const hasNoContent = properties.get(ID.emptyStream)?.bits(count) ?? [];
  const emptyCount = hasNoContent.filter(Boolean).length;
  if (count - emptyCount !== contents.length) throw malformedList();
  const [isFile = [], isDeletion = []] = [ID.emptyFile, ID.anti].map((id) => properties.get(id)?.bits(emptyCount));
  properties.get(ID.name)?.expectInline();
  const names = properties.get(ID.name)?.bytes.toString('utf16le', 1).split('\0') ?? [];
  const times = readValues(properties.get(ID.mtime), count, 8);
  const allAttributes = readValues(properties.get(ID.attributes), count, 4);
  let [emptySeen, contentsSeen] = [0, 0];
  return Array.from({ length: count }, (_, index): SevenZipEntry[] => {
    const content = hasNoContent[index] ? undefined : contents[contentsSeen++];
    const emptyIndex = content ? -1 : emptySeen++;
    if (isDeletion[emptyIndex]) return [];
    const attributes = allAttributes[index]?.readUInt32LE() ?? 0;
    const isUnix = (attributes & HAS_UNIX_MODE) !== 0;
    const kind = readAttributes(attributes & ~DOS_DIRECTORY, isUnix, !content && !isFile[emptyIndex]);
    const [name = '', time] = [names[index], times[index]];
    const mtime = time && secondsFromFileTime(time.readBigUInt64LE());
    return [{ ...kind, name: isUnix ? name : name.replaceAll('\\', '/'), mtime, size: content?.size ?? 0, content }];
  }).flat();
}

export function readEntries(cursor: HeaderCursor): SevenZipEntry[] {
  cursor.expect(ID.header);
  if (cursor.has(ID.archiveProperties)) while (cursor.roughNumber() !== ID.end) cursor.take(cursor.number());
  const contents = cursor.has(ID.mainStreams) ? readStreams(cursor) : [];
  const entries = cursor.has(ID.files) ? readFiles(cursor, contents) : [];
  cursor.expect(ID.end);
  return entries;
}
