// The frame around the blocks of an xz stream. Streams of one block each are joined into one, because some readers
// stop after the first stream, and a stream of several blocks is split, so that threads can share it.
import { crc32 } from 'node:zlib';
import { MIB } from '../../../core/format.js';
import { type FileRange, readRange, slice } from '../archive-file.js';
import { littleEndian } from '../byte-stream.js';
import type { Part } from './jobs.js';

/** The stream's header and footer have this length, and its checks are CRC-32. */
const FRAME_LENGTH = 12;
const FLAGS = Buffer.of(0, 1);
const CHECK_LENGTH = 4;
const LONGEST_INDEX = MIB;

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

function indexAndFooter(records: readonly Buffer[], flags: Buffer): Buffer {
  const listed = Buffer.concat([Buffer.of(0, ...encodeNumber(records.length)), ...records]);
  const index = Buffer.concat([listed, Buffer.alloc(-listed.length & 3)]);
  const footer = Buffer.concat([littleEndian([4, index.length / 4]), flags]);
  return Buffer.concat([index, checksumOf(index), checksumOf(footer), footer, Buffer.from('YZ')]);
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
  yield indexAndFooter(records, FLAGS);
}

/** The bare LZMA2 data of such streams, as one. Each starts by resetting the dictionary and ends with a zero. */
export async function* joinLzma2(streams: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const stream of streams) {
    const block = onlyBlock(stream);
    if (block) yield block.bytes.subarray(4 * (block.bytes.readUInt8(0) + 1), block.unpadded - CHECK_LENGTH - 1);
  }
  yield Buffer.of(0);
}

interface ListedBlock {
  readonly length: number;
  /** Of its content. */
  readonly size: number;
  readonly record: Buffer;
}

/** Throws a RangeError where the index is malformed. */
function listedBlocks(index: Buffer): ListedBlock[] {
  const blocks: ListedBlock[] = [];
  const count = decodeNumber(index, 1);
  for (let at = count.end; blocks.length < count.value;) {
    const unpadded = decodeNumber(index, at);
    const size = decodeNumber(index, unpadded.end);
    blocks.push({ length: 4 * Math.ceil(unpadded.value / 4), size: size.value, record: index.subarray(at, size.end) });
    at = size.end;
  }
  return blocks;
}

/** None unless the file is one stream whose index and footer are exactly as they should be. */
function blocksOf(file: FileRange, flags: Buffer): ListedBlock[] {
  const endLength = 4 * (readRange(file, file.length - 8, 4).readUInt32LE() + 1) + FRAME_LENGTH;
  if (endLength > Math.min(LONGEST_INDEX, file.length)) return [];
  const end = readRange(file, file.length - endLength);
  try {
    const blocks = listedBlocks(end);
    const length = blocks.reduce((sum, block) => sum + block.length, FRAME_LENGTH + endLength);
    const records = blocks.map(({ record }) => record);
    return length === file.length && indexAndFooter(records, flags).equals(end) ? blocks : [];
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

export interface XzPiece {
  /** A stream of its own. */
  readonly parts: Part[];
  readonly size: number;
}

/** Pieces of whole blocks, all but the last with `least` bytes of content or more. None if it cannot be split. */
export function splitXzStream(file: FileRange, least: number): XzPiece[] {
  if (file.length < 2 * FRAME_LENGTH) return [];
  const flags = readRange(file, 6, FLAGS.length);
  const blocks = blocksOf(file, flags);
  const pieces: XzPiece[] = [];
  let [start, length, size] = [FRAME_LENGTH, 0, 0];
  let records: Buffer[] = [];
  for (const block of blocks) {
    records.push(block.record);
    length += block.length;
    size += block.size;
    if (size < least && block !== blocks.at(-1)) continue;
    pieces.push({
      parts: [slice(file, 0, FRAME_LENGTH), slice(file, start, length), indexAndFooter(records, flags)],
      size,
    });
    [start, length, size, records] = [start + length, 0, 0, []];
  }
  return pieces;
}
