// The decompressors. All of them report a stream that is cut short or fails its checksum.
import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import { FileStepError } from '../../../core/errors.js';
import { KIB, MIB } from '../../../core/format.js';
import { messageOf, systemCode } from '../../../core/system-errors.js';
import { type FileRange, rangeChunks, readRange, slice } from '../archive-file.js';
import { isAllZero, startsWith } from '../byte-stream.js';
import { cutShort, damaged } from '../faults.js';
import type { Part, SevenZipDecodeJob } from './jobs.js';
import { nativeZstd, ZSTD } from './native.js';
import type { CodecPool } from './pool.js';
import { through } from './through.js';
import { isZstdMagic, WINDOW_OFFSET, type ZstdFrame, zstdFramesOf } from './zstd-frames.js';

export type Decoder = (range: FileRange, pool: CodecPool) => AsyncIterable<Buffer>;

/** No name and no time, and Unix as the system wherever it is written. */
export const GZIP_HEADER = Buffer.from('1f8b0800000000000003', 'hex');
/** 1.5 GiB. WebAssembly has 2 GiB in all. */
const LARGEST_WASM_WINDOW = (20 << 3) | 4;

/** Tells zlib's complaints about data from other failures. */
function zlibFault(error: unknown): unknown {
  const code = systemCode(error) ?? '';
  if (error instanceof FileStepError || !/^Z(?:STD)?_/.test(code)) return error;
  if (code === 'Z_BUF_ERROR') return cutShort();
  const isChecksum = /(?:data|length) check|checksum/.test(messageOf(error));
  return damaged(`the compressed data ${isChecksum ? 'fails its checksum' : 'is invalid'}`, error);
}

/** Large steps let zlib's thread get ahead while files are written. */
function stepFor({ length }: FileRange): { chunkSize: number } {
  return { chunkSize: Math.min(MIB, 8 * length + 16 * KIB) };
}

async function* throughZlib(stream: Transform, range: FileRange): AsyncGenerator<Buffer> {
  try {
    yield* through(stream, rangeChunks(range));
  } catch (error) {
    throw zlibFault(error);
  }
}

export const inflate: Decoder = (range) => throughZlib(zlib.createInflateRaw(stepFor(range)), range);

async function* gunzip(range: FileRange): AsyncGenerator<Buffer> {
  const stream = zlib.createGunzip(stepFor(range));
  yield* throughZlib(stream, range);
  // zlib stops without a word at a zero after a stream. That is right only if all the rest is padding.
  for (const chunk of rangeChunks(slice(range, stream.bytesWritten))) {
    if (!isAllZero(chunk)) throw damaged('other data follows the compressed stream');
  }
}

export function bySevenZip(type: SevenZipDecodeJob['type'], parts: Part[], pool: CodecPool): AsyncIterable<Buffer> {
  return pool.stream({ kind: '7-zip decode', type, parts });
}

/** A frame that claims more window than there is memory still decodes, unless it really looks that far back. */
function withinMemory(frame: ZstdFrame): Part[] {
  if ((frame.window ?? 0) <= LARGEST_WASM_WINDOW) return [frame];
  return [readRange(frame, 0, WINDOW_OFFSET), Buffer.of(LARGEST_WASM_WINDOW), slice(frame, WINDOW_OFFSET + 1)];
}

export async function* unzstd(range: FileRange, pool: CodecPool): AsyncGenerator<Buffer> {
  if (nativeZstd) {
    const params = { [ZSTD.windowLogMax]: 31 };
    for (const frame of zstdFramesOf(range)) {
      yield* throughZlib(nativeZstd.createZstdDecompress({ ...stepFor(frame), params }), frame);
    }
    return;
  }
  const parts = [...zstdFramesOf(range)].flatMap(withinMemory);
  if (parts.length > 0) yield* bySevenZip('zstd', parts, pool);
}

/** The format has no signature, but its header has few likely values. */
function isLzma(head: Buffer): boolean {
  if (head.length < 14 || head.readUInt8(0) >= 9 * 5 * 5 || head.readUInt8(13) !== 0) return false;
  const [dictionary, length] = [head.readUInt32LE(1), head.readBigInt64LE(5)];
  const isRound = dictionary >= 4096 && [1, 3].some((factor) => Number.isInteger(Math.log2(dictionary / factor)));
  return isRound && length >= -1n && length < 2n ** 40n;
}

/** The decoder for a compressed file that starts like this. */
export function decoderFor(head: Buffer): Decoder | undefined {
  if (startsWith(head, '1f8b')) return gunzip;
  if (head.length >= 4 && isZstdMagic(head.readUInt32LE(0))) return unzstd;
  if (startsWith(head, 'fd377a585a00')) return (range, pool) => bySevenZip('xz', [range], pool);
  if (/^BZh[1-9]/.test(head.toString('latin1', 0, 4))) return (range, pool) => bySevenZip('bzip2', [range], pool);
  return isLzma(head) ? (range, pool) => bySevenZip('lzma', [range], pool) : undefined;
}
