// The compressors. Each takes chunks that are valid only until the next is taken.
import { checkpoint } from '../../../core/cancellation.js';
import { KIB, MIB } from '../../../core/format.js';
import { littleEndian } from '../byte-stream.js';
import { blocksOf, compressBlocks, evenBlockSize } from './blocks.js';
import { GZIP_HEADER } from './decode.js';
import type { Job, SevenZipEncodeJob } from './jobs.js';
import { nativeZstd, ZSTD } from './native.js';
import { type CodecPool, INPUT_PIECE } from './pool.js';
import { Tally } from './tally.js';
import { through } from './through.js';
import { joinLzma2, joinXzStreams } from './xz-container.js';

export type Compression = 'None' | 'GZip' | 'BZip2' | 'LZMA' | 'XZ' | 'Zstd' | 'PPMd';

export interface Encoding {
  readonly compression: Compression;
  /** 0 stands for the codec's usual level. */
  readonly level: number;
  /** The bytes must not depend on the version of Node, where that can be avoided. */
  readonly isReproducible: boolean;
  readonly pool: CodecPool;
}

export interface Input {
  readonly chunks: Iterable<Buffer>;
  /** A close guess is enough. */
  readonly size: number;
}

export type Encoder = (input: Input, encoding: Encoding) => AsyncIterable<Buffer>;

const USUAL_LEVELS = { None: 0, GZip: 6, BZip2: 9, LZMA: 6, XZ: 6, Zstd: 3, PPMd: 6 };
const DEFLATE_WINDOW = 32 * KIB;
const SMALLEST_DICTIONARY = 64 * KIB;

/** By level, as xz has them: the dictionary in MiB, and how hard the match finder tries. */
const LZMA_LEVELS: readonly (readonly [number, string])[] = [
  [1, 'a=0:mf=hc4:fb=128:mc=8'],
  [2, 'a=0:mf=hc4:fb=273:mc=24'],
  [4, 'a=0:mf=hc4:fb=273:mc=48'],
  [4, 'a=1:mf=bt4:fb=16'],
  [8, 'a=1:mf=bt4:fb=32'],
  [8, 'a=1:mf=bt4:fb=64:mc=24'],
  [16, 'a=1:mf=bt4:fb=64'],
  [32, 'a=1:mf=bt4:fb=64'],
  [64, 'a=1:mf=bt4:fb=64'],
];

export function levelOf({ compression, level }: Pick<Encoding, 'compression' | 'level'>): number {
  return level || USUAL_LEVELS[compression];
}

/** The power of two that holds `size` bytes, within these bounds. */
function memoryFor(size: number, largest: number): number {
  return Math.min(largest, 2 ** Math.ceil(Math.log2(Math.max(size, SMALLEST_DICTIONARY))));
}

export function lzmaSettings(size: number, encoding: Encoding): { dictionary: number; options: string } {
  const [largest, effort] = LZMA_LEVELS[levelOf(encoding) - 1] ?? [8, ''];
  const dictionary = memoryFor(size, largest * MIB);
  return { dictionary, options: `d=${dictionary}b:${effort}` };
}

/** The five bytes that a decoder needs: the usual lc, lp and pb, and the dictionary. */
export function lzmaProperties(size: number, encoding: Encoding): Buffer {
  return littleEndian([1, 0x5d], [4, lzmaSettings(size, encoding).dictionary]);
}

export function ppmdSettings(size: number, encoding: Encoding): { order: number; memory: number } {
  const level = levelOf(encoding);
  return {
    order: [3, 4, 4, 5, 5, 6, 8, 16, 24, 32][level] ?? 6,
    memory: memoryFor(16 * size, Math.max(16 * MIB, 2 ** (level + 19))),
  };
}

/** Gathers small chunks and cuts large ones. */
function* pieces({ chunks }: Input, { pool }: Encoding): Generator<Buffer> {
  const room = pool.memory.borrow(INPUT_PIECE);
  for (const { data } of blocksOf(chunks, () => room)) yield data;
  pool.memory.giveBack(room);
}

function inBlocks(
  input: Input,
  pool: CodecPool,
  largest: number,
  jobFor: (size: number) => Job,
): AsyncIterable<Buffer> {
  const settings = { size: evenBlockSize(input.size, largest), width: pool.threads + 1, pool };
  return compressBlocks(input.chunks, settings, ({ data }) => pool.compress(jobFor(data.length), data));
}

function sevenZipJob(type: SevenZipEncodeJob['type'], size: number, ...switches: string[]): Job {
  return { kind: '7-zip encode', type, size, switches };
}

export async function* stored(input: Input, encoding: Encoding): AsyncGenerator<Buffer> {
  for (const piece of pieces(input, encoding)) {
    yield piece;
    await checkpoint(encoding.pool.signal);
  }
}

/** One stream: each block starts with the end of the one before as its dictionary, and ends on a whole byte. */
export const deflate: Encoder = ({ chunks }, encoding) => {
  const { pool } = encoding;
  let next: Buffer | undefined;
  const settings = { size: 512 * KIB, width: 4 * pool.threads, pool };
  return compressBlocks(chunks, settings, async ({ data, isLast }) => {
    const dictionary = next;
    if (!isLast) next = pool.memory.borrow(DEFLATE_WINDOW).fill(data.subarray(-DEFLATE_WINDOW));
    const compressed = await pool.compress({ kind: 'deflate', level: levelOf(encoding), dictionary, isLast }, data);
    if (dictionary) pool.memory.giveBack(dictionary);
    return compressed;
  });
};

async function* gzip({ chunks, size }: Input, encoding: Encoding): AsyncGenerator<Buffer> {
  yield GZIP_HEADER;
  const tally = new Tally();
  yield* deflate({ chunks: tally.of(chunks), size }, encoding);
  yield littleEndian([4, tally.crc], [4, tally.size % 2 ** 32]);
}

const bzip2Job = (size: number, encoding: Encoding): Job =>
  sevenZipJob('bzip2', size, '-mx=5', `-md=${levelOf(encoding) * 100_000}b`);

export const bzip2Stream: Encoder = (input, encoding) =>
  encoding.pool.stream(bzip2Job(input.size, encoding), pieces(input, encoding));

const bzip2Streams: Encoder = (input, encoding) =>
  inBlocks(input, encoding.pool, 8 * MIB, (size) => bzip2Job(size, encoding));

const xzStreams: Encoder = (input, encoding) => {
  const { dictionary, options } = lzmaSettings(input.size, encoding);
  const largest = Math.max(4 * dictionary, 16 * MIB);
  return inBlocks(input, encoding.pool, largest, (size) => sevenZipJob('xz', size, `-m0=lzma2:${options}`));
};

export const xz: Encoder = (input, encoding) => joinXzStreams(xzStreams(input, encoding));
export const lzma2: Encoder = (input, encoding) => joinLzma2(xzStreams(input, encoding));

/** Without a header. An end mark is for formats that do not state the length. */
export function lzma(input: Input, encoding: Encoding, hasEndMark = false): AsyncIterable<Buffer> {
  const method = `-m0=lzma:${lzmaSettings(input.size, encoding).options}${hasEndMark ? ':eos' : ''}`;
  return encoding.pool.stream(sevenZipJob('7z', input.size, method), pieces(input, encoding));
}

async function* lzmaFile(input: Input, encoding: Encoding): AsyncGenerator<Buffer> {
  const unknownLength = Buffer.alloc(8, 0xff);
  yield Buffer.concat([lzmaProperties(input.size, encoding), unknownLength]);
  yield* lzma(input, encoding, true);
}

export const ppmd: Encoder = (input, encoding) => {
  const { order, memory } = ppmdSettings(input.size, encoding);
  return encoding.pool.stream(
    sevenZipJob('7z', input.size, `-m0=ppmd:o=${order}:mem=${memory}b`),
    pieces(input, encoding),
  );
};

export const zstdFrame: Encoder = (input, encoding) => {
  const level = levelOf(encoding);
  if (!nativeZstd || encoding.isReproducible)
    return encoding.pool.stream({ kind: 'zstd wasm', level }, pieces(input, encoding));
  return through(nativeZstd.createZstdCompress({ params: { [ZSTD.level]: level } }), pieces(input, encoding));
};

const zstdFrames: Encoder = (input, encoding) => {
  const level = levelOf(encoding);
  const kind = nativeZstd && !encoding.isReproducible ? 'zstd' : 'zstd wasm';
  // Smaller frames would be a little faster, but make very repetitive input much larger.
  return inBlocks(input, encoding.pool, (level < 10 ? 16 : 32) * MIB, () => ({ kind, level }));
};

/** For a compressed file of its own, which unlike a member of a zip or 7z may be several streams in a row. */
export const FILE_ENCODERS: Readonly<Partial<Record<Compression, Encoder>>> = {
  None: stored,
  GZip: gzip,
  BZip2: bzip2Streams,
  LZMA: lzmaFile,
  XZ: xz,
  Zstd: zstdFrames,
};
