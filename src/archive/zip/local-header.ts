import { quote } from '../../core/format.js';
import { damaged } from '../faults.js';
import type { ZipEntry } from './directory.js';
import { LENGTHS, SIGNATURES } from './records.js';

/** The two headers of an entry may differ in their separators and, from old programs, in their code page. */
function isSameName(left: Buffer, right: Buffer): boolean {
  const outline = (name: Buffer): string => name.toString('latin1').replace(/[\\/\x80-\xff]+/g, '/');
  return left.equals(right) || outline(left) === outline(right);
}

/** How far the content is from the local header at `at`. Names have no checksum, but they are stored twice. */
export function contentOffset(bytes: Buffer, at: number, { name, storedName }: ZipEntry): number {
  const localName = bytes.subarray(at + LENGTHS.local, at + LENGTHS.local + storedName.length);
  if (bytes.readUInt32LE(at) !== SIGNATURES.local || !isSameName(localName, storedName)) {
    throw damaged(`the header of ${quote(name)} does not agree with the list of entries`);
  }
  return LENGTHS.local + bytes.readUInt16LE(at + 26) + bytes.readUInt16LE(at + 28);
}
