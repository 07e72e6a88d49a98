// Reads the imports of a Windows program or DLL.
import type { BinaryFile, Fields } from './binary-file.js';

export interface PeFile {
  readonly bits: 32 | 64;
  /** Imports and then delay imports, as they are spelled in the file. */
  readonly needed: readonly string[];
}

interface Section {
  readonly address: number;
  readonly offset: number;
  readonly size: number;
}

interface Image {
  readonly bits: 32 | 64;
  readonly base: number;
  readonly sections: readonly Section[];
  /** The addresses of the data directories. */
  readonly directories: readonly number[];
}

const SIGNATURE = 0x4550;
const FILE_HEADER_SIZE = 24;
const SECTION_SIZE = 40;
/** Far more than any linker writes. It keeps the search for an address short. */
const MOST_SECTIONS = 4096;
/** By the magic number of the optional header. */
const LAYOUTS: Readonly<Record<number, { readonly bits: 32 | 64; readonly directories: number }>> = {
  0x10b: { bits: 32, directories: 96 },
  0x20b: { bits: 64, directories: 112 },
};
const IMPORTS = { directory: 1, entrySize: 20, nameAt: 12 };
const DELAY_IMPORTS = { directory: 13, entrySize: 32, nameAt: 4 };

function readSections(file: BinaryFile, offset: number, count: number): Section[] {
  if (count > MOST_SECTIONS) throw file.malformed(`it claims ${count} sections`);
  return [...file.read('the section table', offset, count * SECTION_SIZE).records(SECTION_SIZE)].map((record) => {
    const section = { address: record.u32(12), size: record.u32(16), offset: record.u32(20) };
    file.requireRange('a section', section.offset, section.size);
    return section;
  });
}

function readImage(file: BinaryFile): Image {
  const start = file.read('the DOS header', 0, 64).u32(60);
  const header = file.read('the PE header', start, FILE_HEADER_SIZE);
  if (header.u32(0) !== SIGNATURE) throw file.malformed('it has no PE signature');
  const length = header.u16(20);
  const optional = file.read('the optional header', start + FILE_HEADER_SIZE, length);
  const layout = length >= 2 ? LAYOUTS[optional.u16(0)] : undefined;
  if (!layout || length < layout.directories) throw file.malformed('its optional header is neither PE32 nor PE32+');
  const count = Math.min(optional.u32(layout.directories - 4), Math.floor((length - layout.directories) / 8));
  const headers = { address: 0, offset: 0, size: Math.min(optional.u32(60), file.size) };
  return {
    bits: layout.bits,
    base: layout.bits === 32 ? optional.u32(28) : optional.u64(24),
    sections: [...readSections(file, start + FILE_HEADER_SIZE + length, header.u16(6)), headers],
    directories: Array.from({ length: count }, (_, index) => optional.u32(layout.directories + 8 * index)),
  };
}

/** The part of the file from an address in memory to the end of its section. */
function rangeAt(file: BinaryFile, image: Image, what: string, wanted: number): [start: number, end: number] {
  const section = image.sections.find(({ address, size }) => address <= wanted && wanted < address + size);
  if (!section) throw file.malformed(`${what} is in no section`);
  return [section.offset + (wanted - section.address), section.offset + section.size];
}

function readImports(file: BinaryFile, image: Image, table: typeof IMPORTS): string[] {
  const address = image.directories[table.directory];
  if (!address) return [];
  const nameOf = (entry: Fields): string => {
    // Old linkers wrote delay imports with whole addresses, and left the first bit clear.
    const isAbsolute = table === DELAY_IMPORTS && (entry.u32(0) & 1) === 0 && entry.u32(table.nameAt) >= image.base;
    const range = rangeAt(file, image, 'a name', entry.u32(table.nameAt) - (isAbsolute ? image.base : 0));
    return file.libraryName(file.string('a name', ...range));
  };
  const [start, end] = rangeAt(file, image, 'an import table', address);
  const names: string[] = [];
  // In memory, zeros follow the section, and end the table as an empty entry does.
  for (let offset = start; offset + table.entrySize <= end; offset += table.entrySize) {
    const entry = file.read('an import table', offset, table.entrySize);
    if (entry.u32(table.nameAt) === 0) break;
    names.push(nameOf(entry));
  }
  return names;
}

export function readPe(file: BinaryFile): PeFile {
  const image = readImage(file);
  return { bits: image.bits, needed: [IMPORTS, DELAY_IMPORTS].flatMap((table) => readImports(file, image, table)) };
}
