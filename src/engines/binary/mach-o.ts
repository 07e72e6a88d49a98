// Reads the load commands of a Mach-O file, and of every architecture in a fat one.
import type { BinaryFile } from './binary-file.js';

export interface MachOFile {
  readonly needed: readonly string[];
  readonly rpaths: readonly string[];
}

/** The part of the file that holds one architecture. */
interface Slice {
  readonly offset: number;
  readonly size: number;
}

interface LoadCommand extends Slice {
  readonly type: number;
}

const [FAT, FAT_64] = [0xcafebabe, 0xcafebabf];
const HEADERS: Readonly<Record<string, { readonly size: number; readonly littleEndian: boolean }>> = {
  feedface: { size: 28, littleEndian: false },
  feedfacf: { size: 32, littleEndian: false },
  cefaedfe: { size: 28, littleEndian: true },
  cffaedfe: { size: 32, littleEndian: true },
};
const [LC_SEGMENT, LC_SEGMENT_64, LC_RPATH] = [0x1, 0x19, 0x8000001c];
/** LC_LOAD_DYLIB, and its weak, re-exported, lazy and upward kinds. */
const LOADS_LIBRARY = new Set([0xc, 0x80000018, 0x8000001f, 0x20, 0x80000023]);

function readSlices(file: BinaryFile): Slice[] {
  file.littleEndian = false;
  const header = file.read('the header', 0, 8);
  const magic = header.u32(0);
  if (magic !== FAT && magic !== FAT_64) return [{ offset: 0, size: file.size }];
  if (header.u32(4) === 0) throw file.malformed('it holds no architecture');
  const recordSize = magic === FAT ? 20 : 32;
  const table = file.read('the table of architectures', 8, header.u32(4) * recordSize);
  return [...table.records(recordSize)].map((record) => {
    const [offset, size] = magic === FAT ? [record.u32(8), record.u32(12)] : [record.u64(8), record.u64(16)];
    file.requireRange('an architecture', offset, Math.max(size, 1));
    return { offset, size };
  });
}

function readCommands(file: BinaryFile, slice: Slice): LoadCommand[] {
  const layout = HEADERS[file.read('the header', slice.offset, 4).bytes.toString('hex')];
  if (!layout) throw file.malformed('one of its architectures is not a Mach-O file');
  file.littleEndian = layout.littleEndian;
  const header = file.read('the header', slice.offset, layout.size);
  const [count, length] = [header.u32(16), header.u32(20)];
  const start = slice.offset + layout.size;
  const table = file.read('the load commands', start, length);
  const commands: LoadCommand[] = [];
  for (let at = 0; commands.length < count;) {
    const size = at + 8 <= length ? table.u32(at + 4) : 0;
    if (size < 8 || at + size > length) throw file.malformed('a load command does not fit in its table');
    commands.push({ type: table.u32(at), offset: start + at, size });
    at += size;
  }
  return commands;
}

/** The segments are not needed. But they cover the whole file, so they show any cut. */
function checkSegment(file: BinaryFile, slice: Slice, { type, offset }: LoadCommand): void {
  const fields = file.read('a load command', offset, 56);
  const [start, size] = type === LC_SEGMENT ? [fields.u32(32), fields.u32(36)] : [fields.u64(40), fields.u64(48)];
  file.requireRange('a segment', slice.offset + start, size);
}

function readText(file: BinaryFile, { offset, size }: LoadCommand): string {
  return file.string('a name', offset + file.read('a load command', offset, 12).u32(8), offset + size);
}

export function readMachO(file: BinaryFile): MachOFile {
  const [needed, rpaths] = [new Set<string>(), new Set<string>()];
  for (const slice of readSlices(file)) {
    for (const command of readCommands(file, slice)) {
      if (LOADS_LIBRARY.has(command.type)) needed.add(file.libraryName(readText(file, command)));
      else if (command.type === LC_RPATH) rpaths.add(readText(file, command));
      else if (command.type === LC_SEGMENT || command.type === LC_SEGMENT_64) checkSegment(file, slice, command);
    }
  }
  return { needed: [...needed], rpaths: [...rpaths] };
}
