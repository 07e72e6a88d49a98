import { quote } from '../../../core/format.js';
import { damaged } from '../faults.js';
import type { ZipEntry } from './central-header.js';
import { FLAGS, LENGTHS, SIGNATURES } from './records.js';

/** The two headers of an entry may differ in their separators and, from old programs, in their code page. */
function isSameName(local: string, { storedName, flags }: ZipEntry): boolean {
  if (local === storedName) return true;
  const outline = (name: string): string => {
    const text = name.replaceAll('\\', '/');
    return flags & FLAGS.utf8 ? text : text.replace(/[\x80-\xff]/g, '?');
  };
  return outline(local) === outline(storedName);
}

/** How far the content is from the local header at `at`. Names have no checksum, but they are stored twice. */
export function contentOffset(bytes: Buffer, at: number, entry: ZipEntry): number {
  const { name, storedName } = entry;
  const localName = bytes.toString('latin1', at + LENGTHS.local, at + LENGTHS.local + storedName.length);
  if (bytes.readUInt32LE(at) !== SIGNATURES.local || !isSameName(localName, entry)) {
    throw damaged(`the header of ${quote(name)} does not agree with the list of entries`);
  }
  return LENGTHS.local + bytes.readUInt16LE(at + 26) + bytes.readUInt16LE(at + 28);
}
