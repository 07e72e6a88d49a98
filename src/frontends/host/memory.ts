import { MIB } from '../../core/format.js';

const LOOK_EVERY_MS = 100;
/** Until then there is nothing to save, and loading `node:v8` would be a waste. */
const SMALL_HEAP = 16 * MIB;

/**
 * Over many thousand files, V8 doubles its young generation up to 128 MB, more than all else that filestep holds. This
 * stops that growth once it has begun. It acts on the whole process, so it is not for the library.
 */
export function limitMemoryGrowth(): void {
  const timer = setInterval(() => {
    if (process.memoryUsage().heapTotal <= SMALL_HEAP) return;
    clearInterval(timer);
    void import('node:v8').then((v8) => v8.setFlagsFromString('--semi-space-growth-factor=1'));
  }, LOOK_EVERY_MS).unref();
}
