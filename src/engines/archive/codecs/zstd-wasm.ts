// zstd for a Node that has none, and for bytes that do not depend on the version of Node.
import { Zstd } from '@hpcc-js/wasm-zstd';
import xxhash from 'xxhash-wasm';
import { MIB } from '../../../core/format.js';
import { littleEndian } from '../byte-stream.js';
import { release } from '../release.js';
import type { JobStreams } from './jobs.js';

const FRAME_DESCRIPTOR = 4;
const HAS_CHECKSUM = 0x04;

let hasher: ReturnType<typeof xxhash> | undefined;

async function loadZstd(): Promise<Zstd> {
  const zstd = await Zstd.load();
  // The library copies its output by way of an array of numbers, which takes longer than compressing does.
  const heap = Reflect.get(zstd, '_mainModule') as { heapView?: (pointer: unknown) => Uint8Array } | undefined;
  if (heap?.heapView) Reflect.set(heap, 'heapToUint8Array', (pointer: unknown) => heap.heapView?.(pointer).slice());
  return zstd;
}

/** One frame of all the input. The library cannot be told to add a checksum, so that is done here. */
export async function compressFrame(level: number, { read, write }: JobStreams): Promise<void> {
  const [zstd, hash] = [await loadZstd(), (await (hasher ??= xxhash())).create64()];
  let isFirst = true;
  const emit = (bytes: Uint8Array): void => {
    if (isFirst && bytes.length > 0) bytes[FRAME_DESCRIPTOR] = (bytes[FRAME_DESCRIPTOR] ?? 0) | HAS_CHECKSUM;
    isFirst &&= bytes.length === 0;
    write(bytes);
    release(bytes);
  };
  zstd.reset();
  zstd.setCompressionLevel(level);
  for (let input = read(); input.length > 0; input = read()) {
    for (let offset = 0; offset < input.length; offset += MIB) {
      const piece = input.subarray(offset, offset + MIB);
      hash.update(piece);
      emit(zstd.compressChunk(piece));
    }
  }
  emit(zstd.compressEnd());
  write(littleEndian([4, Number(BigInt.asUintN(32, hash.digest()))]));
}
