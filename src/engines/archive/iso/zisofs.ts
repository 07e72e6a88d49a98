// A file that zisofs has compressed: a header, a table of where its blocks are, and the blocks, each a zlib stream.
import { inflateSync } from 'node:zlib';
import { type FileRange, readRange } from '../archive-file.js';
import { startsWith } from '../byte-stream.js';
import { invalidData } from '../faults.js';

const HEADER_LENGTH = 16;

function inflateBlock(packed: Buffer, length: number): Buffer {
  try {
    // A block of zeros is not stored.
    return packed.length === 0 ? Buffer.alloc(length) : inflateSync(packed, { maxOutputLength: length });
  } catch (cause) {
    throw invalidData(cause);
  }
}

export function* zisofsChunks(file: FileRange, size: number): Generator<Buffer> {
  const header = readRange(file, 0, HEADER_LENGTH);
  const [table, power] = [4 * header.readUInt8(12), header.readUInt8(13)];
  if (!startsWith(header, '37e45396c9dbd607') || header.readUInt32LE(8) !== size || power < 15 || power > 17)
    throw invalidData();
  const blockSize = 2 ** power;
  for (let index = 0; index * blockSize < size; index += 1) {
    const pointers = readRange(file, table + 4 * index, 8);
    const [start, end] = [pointers.readUInt32LE(0), pointers.readUInt32LE(4)];
    if (end < start || end - start > 2 * blockSize) throw invalidData();
    const length = Math.min(blockSize, size - index * blockSize);
    const block = inflateBlock(readRange(file, start, end - start), length);
    if (block.length !== length) throw invalidData();
    yield block;
  }
}
