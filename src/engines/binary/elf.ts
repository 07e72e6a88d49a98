// Reads an ELF file as the loader does: through its program headers, since a file may have no sections.
import type { BinaryFile, Fields } from './binary-file.js';

export interface ElfFile {
  readonly needed: readonly string[];
  readonly rpath: readonly string[];
  /** Undefined if there is no such entry, or it is empty. Any other switches `rpath` off. */
  readonly runpath: readonly string[] | undefined;
  readonly interpreter: string | undefined;
}

/** Where the fields are, by the names that the ELF specification gives them. */
const LAYOUTS = {
  32: { header: 52, phoff: 28, shoff: 32, phentsize: 42, segment: 32, offset: 4, vaddr: 8, filesz: 16, word: 4 },
  64: { header: 64, phoff: 32, shoff: 40, phentsize: 54, segment: 56, offset: 8, vaddr: 16, filesz: 32, word: 8 },
} as const;
type Layout = (typeof LAYOUTS)[32 | 64];

const [PT_LOAD, PT_DYNAMIC, PT_INTERP] = [1, 2, 3];
const [DT_NULL, DT_NEEDED, DT_STRTAB, DT_STRSZ, DT_RPATH, DT_RUNPATH] = [0, 1, 5, 10, 15, 29];

interface Segment {
  readonly type: number;
  readonly offset: number;
  readonly address: number;
  readonly size: number;
}

interface Entry {
  readonly tag: number;
  readonly value: number;
}

function word(fields: Fields, at: number, layout: Layout): number {
  return layout.word === 8 ? fields.u64(at) : fields.u32(at);
}

function readHeader(file: BinaryFile): { header: Fields; layout: Layout } {
  const [elfClass, order] = file.read('the header', 4, 2).bytes;
  if (elfClass !== 1 && elfClass !== 2) throw file.malformed('it is neither of 32 nor of 64 bits');
  if (order !== 1 && order !== 2) throw file.malformed('its byte order is unknown');
  file.littleEndian = order === 1;
  const layout = LAYOUTS[elfClass === 1 ? 32 : 64];
  return { header: file.read('the header', 0, layout.header), layout };
}

/** Words that are equal for files that can be loaded together. */
export function readElfArchitecture(file: BinaryFile): string {
  const { header, layout } = readHeader(file);
  return `machine ${header.u16(18)}, ${layout.word * 8} bits, ${file.littleEndian ? 'little' : 'big'}-endian`;
}

function readSegments(file: BinaryFile, header: Fields, layout: Layout): Segment[] {
  const [entrySize, count] = [header.u16(layout.phentsize), header.u16(layout.phentsize + 2)];
  if (count > 0 && entrySize !== layout.segment) throw file.malformed('its program headers have the wrong size');
  const table = file.read('the program headers', word(header, layout.phoff, layout), count * layout.segment);
  const segments = [...table.records(layout.segment)].map((record) => ({
    type: record.u32(0),
    offset: word(record, layout.offset, layout),
    address: word(record, layout.vaddr, layout),
    size: word(record, layout.filesz, layout),
  }));
  for (const { type, offset, size } of segments) if (type === PT_LOAD) file.requireRange('a segment', offset, size);
  return segments;
}

/** The section headers are not needed. But they come last, so they show any cut. */
function checkEnd(file: BinaryFile, header: Fields, layout: Layout): void {
  const length = header.u16(layout.phentsize + 4) * header.u16(layout.phentsize + 6);
  file.requireRange('the section headers', word(header, layout.shoff, layout), length);
}

function readEntries(file: BinaryFile, dynamic: Segment | undefined, layout: Layout): Entry[] {
  if (!dynamic?.size) return [];
  const entries: Entry[] = [];
  for (const record of file.read('the dynamic section', dynamic.offset, dynamic.size).records(2 * layout.word)) {
    const tag = word(record, 0, layout);
    if (tag === DT_NULL) break;
    entries.push({ tag, value: word(record, layout.word, layout) });
  }
  return entries;
}

/** Returns a function that gives the strings of all entries with a tag. */
function stringReader(file: BinaryFile, entries: Entry[], segments: Segment[]): (tag: number) => string[] {
  const valueOf = (wanted: number): number | undefined => entries.findLast(({ tag }) => tag === wanted)?.value;
  const [table = -1, tableSize = Infinity] = [valueOf(DT_STRTAB), valueOf(DT_STRSZ)];
  const home = segments.find(
    ({ type, address, size }) => type === PT_LOAD && address <= table && table < address + size,
  );
  const read = ({ value }: Entry): string => {
    if (!home) throw file.malformed('its string table is in no segment');
    const start = home.offset + (table - home.address);
    return file.string('a name', start + value, Math.min(start + tableSize, home.offset + home.size));
  };
  return (wanted) => entries.filter(({ tag }) => tag === wanted).map(read);
}

export function readElf(file: BinaryFile): ElfFile {
  const { header, layout } = readHeader(file);
  const segments = readSegments(file, header, layout);
  checkEnd(file, header, layout);
  const [dynamic, interpreter] = [PT_DYNAMIC, PT_INTERP].map((wanted) => segments.find(({ type }) => type === wanted));
  const strings = stringReader(file, readEntries(file, dynamic, layout), segments);
  const directories = (tag: number): string[] | undefined => strings(tag).findLast(Boolean)?.split(':').filter(Boolean);
  return {
    needed: strings(DT_NEEDED).map((name) => file.libraryName(name)),
    rpath: directories(DT_RPATH) ?? [],
    runpath: directories(DT_RUNPATH),
    interpreter: interpreter?.size
      ? file.string("the loader's name", interpreter.offset, interpreter.offset + interpreter.size)
      : undefined,
  };
}
