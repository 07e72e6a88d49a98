// zstd for a Node that has none, and for bytes that do not depend on the version of Node.
import { Zstd } from '@hpcc-js/wasm-zstd';
import xxhash from 'xxhash-wasm';
import { MIB } from '../../core/format.js';
import { littleEndian } from '../byte-stream.js';
import type { JobStreams } from './jobs.js';

const FRAME_DESCRIPTOR = 4;
const HAS_CHECKSUM = 0x04;

let hasher: ReturnType<typeof xxhash> | undefined;

/** The library cannot be told to add a checksum, without which damage to the frame would go unnoticed. */
export async function compressFrame(level: number, { read, write }: JobStreams): Promise<void> {
  const block = read();
  const frame = (await Zstd.load()).compress(block, level);
  frame[FRAME_DESCRIPTOR] = (frame[FRAME_DESCRIPTOR] ?? 0) | HAS_CHECKSUM;
  const hash = (await (hasher ??= xxhash())).create64();
  for (let offset = 0; offset < block.length; offset += MIB) hash.update(block.subarray(offset, offset + MIB));
  write(frame);
  write(littleEndian([4, Number(BigInt.asUintN(32, hash.digest()))]));
}

/** One frame of any length, for containers that have a checksum of their own. */
export async function compressStream(level: number, { read, write }: JobStreams): Promise<void> {
  const zstd = await Zstd.load();
  zstd.reset();
  zstd.setCompressionLevel(level);
  for (let piece = read(); piece.length > 0; piece = read()) write(zstd.compressChunk(piece));
  write(zstd.compressEnd());
}
