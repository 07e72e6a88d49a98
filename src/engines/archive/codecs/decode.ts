// The decompressors. All of them report a stream that is cut short or fails its checksum.
import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import { FileStepError } from '../../../core/errors.js';
import { KIB } from '../../../core/format.js';
import { messageOf, systemCode } from '../../../core/system-errors.js';
import { type FileRange, rangeChunks, readRange, slice } from '../archive-file.js';
import { cutShort, failsChecksum, invalidData } from '../faults.js';
import type { Part, SevenZipDecodeJob } from './jobs.js';
import { nativeZstd, ZSTD } from './native.js';
import type { CodecPool } from './pool.js';
import { through } from './through.js';
import { type OnRest, WINDOW_OFFSET, type ZstdFrame, zstdFramesOf } from './zstd-frames.js';

/** No name and no time, and Unix as the system wherever it is written. */
export const GZIP_HEADER = Buffer.from('1f8b0800000000000003', 'hex');
/** 1.5 GiB. WebAssembly has 2 GiB in all. */
const LARGEST_WASM_WINDOW = (20 << 3) | 4;

/** Tells zlib's complaints about data from other failures. */
function zlibFault(error: unknown): unknown {
  const code = systemCode(error) ?? '';
  if (error instanceof FileStepError || !/^Z(?:STD)?_/.test(code)) return error;
  if (code === 'Z_BUF_ERROR') return cutShort(error);
  const isChecksum = /(?:data|length) check|checksum/.test(messageOf(error));
  return isChecksum ? failsChecksum('the compressed data', error) : invalidData(error);
}

/** Large steps let zlib's thread get ahead while files are written. */
export function stepFor({ length }: FileRange): { chunkSize: number } {
  return { chunkSize: Math.min(512 * KIB, 8 * length + 16 * KIB) };
}

export async function* throughZlib(stream: Transform, range: FileRange): AsyncGenerator<Buffer> {
  try {
    yield* through(stream, rangeChunks(range));
  } catch (error) {
    throw zlibFault(error);
  }
}

export function inflate(range: FileRange): AsyncIterable<Buffer> {
  return throughZlib(zlib.createInflateRaw(stepFor(range)), range);
}

export function bySevenZip(type: SevenZipDecodeJob['type'], parts: Part[], pool: CodecPool): AsyncIterable<Buffer> {
  return pool.stream({ kind: '7-zip decode', type, parts });
}

/** A frame that claims more window than there is memory still decodes, unless it really looks that far back. */
function withinMemory(frame: ZstdFrame): Part[] {
  if ((frame.window ?? 0) <= LARGEST_WASM_WINDOW) return [frame];
  return [readRange(frame, 0, WINDOW_OFFSET), Buffer.of(LARGEST_WASM_WINDOW), slice(frame, WINDOW_OFFSET + 1)];
}

export async function* unzstd(range: FileRange, pool: CodecPool, onRest?: OnRest): AsyncGenerator<Buffer> {
  if (nativeZstd) {
    const params = { [ZSTD.windowLogMax]: 31 };
    for (const frame of zstdFramesOf(range, onRest)) {
      yield* throughZlib(nativeZstd.createZstdDecompress({ ...stepFor(frame), params }), frame);
    }
    return;
  }
  const parts = [...zstdFramesOf(range, onRest)].flatMap(withinMemory);
  if (parts.length > 0) yield* bySevenZip('zstd', parts, pool);
}
