import { MIB } from '../../core/format.js';

/**
 * Gives the memory behind `bytes` back, after which no view of it can be used. Left to the garbage collector, spent
 * buffers pile up to several times what is in use.
 */
export function release({ buffer }: Uint8Array): void {
  // Small buffers share their memory with others.
  if (!(buffer instanceof ArrayBuffer) || buffer.byteLength <= Buffer.poolSize) return;
  const transfer: unknown = Reflect.get(buffer, 'transfer');
  if (typeof transfer === 'function') transfer.call(buffer, 0);
  // On Node 20, the memory moves to a new object that the next quick collection takes.
  else structuredClone(buffer, { transfer: [buffer] });
}

/**
 * glibc hands freed memory back to the system, and pays for each page again, once there is twice as much of it as the
 * largest block that was ever freed. So a large one, which is never touched, lets the codecs' buffers be used again.
 */
export function keepReleasedMemory(): void {
  release(Buffer.allocUnsafeSlow(8 * MIB));
}
