// Joins xz streams of one block each into one stream, because some readers stop after the first stream.
import { crc32 } from 'node:zlib';
import { littleEndian } from '../byte-stream.js';

/** The stream's header and footer have this length, and its checks are CRC-32. */
const FRAME_LENGTH = 12;
const FLAGS = Buffer.of(0, 1);
const CHECK_LENGTH = 4;

const checksumOf = (bytes: Buffer): Buffer => littleEndian([4, crc32(bytes)]);

function encodeNumber(value: number): number[] {
  return value < 0x80 ? [value] : [(value % 0x80) | 0x80, ...encodeNumber(Math.floor(value / 0x80))];
}

function decodeNumber(bytes: Buffer, offset: number): { value: number; end: number } {
  const byte = bytes.readUInt8(offset);
  if (byte < 0x80) return { value: byte, end: offset + 1 };
  const { value, end } = decodeNumber(bytes, offset + 1);
  return { value: value * 0x80 + (byte & 0x7f), end };
}

interface XzBlock {
  readonly bytes: Buffer;
  /** Its length without the padding before the check. */
  readonly unpadded: number;
  /** What the index says of it. */
  readonly record: Buffer;
}

function onlyBlock(stream: Buffer): XzBlock | undefined {
  const footer = stream.length - FRAME_LENGTH;
  const index = footer - 4 * (stream.readUInt32LE(footer + 4) + 1);
  const count = stream.readUInt8(index + 1);
  if (count > 1 || !stream.subarray(6, 8).equals(FLAGS)) throw new Error('7-Zip wrote an unexpected xz stream');
  if (count === 0) return undefined;
  const { value: unpadded, end } = decodeNumber(stream, index + 2);
  const record = Buffer.from(stream.subarray(index + 2, decodeNumber(stream, end).end));
  return { bytes: stream.subarray(FRAME_LENGTH, index), unpadded, record };
}

export async function* joinXzStreams(streams: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield Buffer.concat([Buffer.from('fd377a585a00', 'hex'), FLAGS, checksumOf(FLAGS)]);
  const records: Buffer[] = [];
  for await (const stream of streams) {
    const block = onlyBlock(stream);
    if (!block) continue;
    records.push(block.record);
    yield block.bytes;
  }
  const listed = Buffer.concat([Buffer.of(0, ...encodeNumber(records.length)), ...records]);
  const index = Buffer.concat([listed, Buffer.alloc(-listed.length & 3)]);
  const footer = Buffer.concat([littleEndian([4, index.length / 4]), FLAGS]);
  yield Buffer.concat([index, checksumOf(index), checksumOf(footer), footer, Buffer.from('YZ')]);
}

/** The bare LZMA2 data of such streams, as one. Each starts by resetting the dictionary and ends with a zero. */
export async function* joinLzma2(streams: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const stream of streams) {
    const block = onlyBlock(stream);
    if (block) yield block.bytes.subarray(4 * (block.bytes.readUInt8(0) + 1), block.unpadded - CHECK_LENGTH - 1);
  }
  yield Buffer.of(0);
}
