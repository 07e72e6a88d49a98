// Node.js allocates a buffer for each 64 KiB that it reads, and lets some 80 MB of them pile up before it collects
// them. Avoiding both halves the processor time and the memory of a fast download.
import type { OnReadOpts, Socket } from 'node:net';
import { KIB, MIB } from '../../core/format.js';

/** Frees a chunk that nothing will read again. Node 20 cannot, and collects it later. */
export function release(chunk: Buffer): void {
  const { buffer } = chunk;
  const isSoleOwner = chunk.length > 0 && chunk.length === buffer.byteLength;
  if (!isSoleOwner || !('transfer' in buffer) || typeof buffer.transfer !== 'function') return;
  try {
    Reflect.apply(buffer.transfer, buffer, [0]);
  } catch {
    // Node.js keeps some buffers for itself.
  }
}

/** Lets a socket read into one buffer, which grows once a read fills it. Its reader must copy what it keeps. */
export function sharedReads(socket: () => Socket): OnReadOpts {
  // One byte more than is ever read, so that `release` never takes a chunk of it for the whole.
  const allocate = (size: number): Buffer => Buffer.allocUnsafeSlow(size + 1).subarray(0, size);
  let current = allocate(64 * KIB);
  return {
    buffer: () => current,
    callback(length) {
      const wantsMore = socket().push(current.subarray(0, length));
      const size = length === current.length ? Math.min(4 * length, MIB) : current.length;
      // A chunk that waits in the stream must not be overwritten.
      if (size > current.length || socket().readableLength > 0) current = allocate(size);
      return wantsMore;
    },
  };
}
