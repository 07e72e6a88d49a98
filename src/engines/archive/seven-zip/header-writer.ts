import { crc32 } from 'node:zlib';
import { littleEndian } from '../byte-stream.js';
import { CODER_FLAGS, type Folder, ID, SIGNATURE } from './format.js';

/** A number stands for its encoding, which for the IDs is one byte. */
export type Piece = number | Buffer | readonly Piece[];

/** Each leading one of the first byte announces one more byte. The rest of it holds the highest bits. */
function encodeNumber(value: number): Buffer {
  let more = 0;
  while (value >= 2 ** (7 * (more + 1))) more += 1;
  const first = ((0xff00 >> more) & 0xff) | Math.floor(value / 2 ** (8 * more));
  return Buffer.concat([Buffer.of(first), littleEndian([8, value]).subarray(0, more)]);
}

export function encode(piece: Piece): Buffer {
  if (typeof piece === 'number') return encodeNumber(piece);
  return Buffer.isBuffer(piece) ? piece : Buffer.concat(piece.map(encode));
}

export function bitVector(bits: readonly boolean[]): Buffer {
  const bytes = Buffer.alloc(Math.ceil(bits.length / 8));
  bits.forEach((bit, index) => (bytes[index >> 3] = (bytes[index >> 3] ?? 0) | (Number(bit) << (7 - (index & 7)))));
  return bytes;
}

export function property(id: number, content: Piece): Piece {
  const bytes = encode(content);
  return [id, bytes.length, bytes];
}

/** Before a list: no item is missing. */
export const ALL_DEFINED = 1;
/** Before a list: it is here, and not in a stream of its own. */
export const INLINE = 0;

export function checksums(crcs: readonly number[]): Piece {
  return [ID.crc, ALL_DEFINED, crcs.map((crc) => littleEndian([4, crc]))];
}

export function singleCoder(method: string, properties: Buffer): Buffer {
  const id = Buffer.from(method, 'hex');
  if (properties.length === 0) return encode([1, id.length, id]);
  return encode([1, id.length | CODER_FLAGS.hasProperties, id, properties.length, properties]);
}

/** Says where the one folder of an archive is, counted from the end of the start header, and how to decode it. */
export function folderInfo({ coders, packedSizes, unpackedSizes }: Folder, offset: number, crc?: number): Piece {
  return [
    [ID.packInfo, offset, packedSizes.length, ID.size, packedSizes, ID.end],
    [ID.unpackInfo, ID.folder, 1, INLINE, coders, ID.unpackSize, unpackedSizes],
    [crc === undefined ? [] : checksums([crc]), ID.end],
  ];
}

/** `offset` is where `header` is, counted from the end of this one. */
export function startHeader(header: Buffer, offset: number): Buffer {
  const pointer = littleEndian([8, offset], [8, header.length], [4, crc32(header)]);
  return Buffer.concat([Buffer.from(`${SIGNATURE}0004`, 'hex'), littleEndian([4, crc32(pointer)]), pointer]);
}
