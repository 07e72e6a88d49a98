// Synchronous file calls are several times faster than the others, but no signal or timer is heard during them. So
// what all long work goes through lets the event loop run: listing, reading, writing, and `paced` for a list of items.
import { FileStepError } from './errors.js';

const SLICE_MS = 50;
let sliceStart = Date.now();

export function throwIfAborted(signal: AbortSignal): void {
  if (signal.aborted) throw new FileStepError('ABORTED', 'cancelled', { cause: signal.reason, fatal: true });
}

async function pause(signal: AbortSignal): Promise<void> {
  // The first turn may begin after the loop has looked for signals.
  for (let turn = 0; turn < 2; turn += 1) await new Promise((resolve) => setImmediate(resolve));
  sliceStart = Date.now();
  throwIfAborted(signal);
}

/** Await it. It lets the event loop run if that is due, and throws once the work is cancelled. */
export function checkpoint(signal: AbortSignal): Promise<void> | void {
  return Date.now() - sliceStart >= SLICE_MS ? pause(signal) : throwIfAborted(signal);
}

/** The items, with a checkpoint before each. */
export async function* paced<Item>(items: Iterable<Item>, signal: AbortSignal): AsyncGenerator<Item, void> {
  for (const item of items) {
    await checkpoint(signal);
    yield item;
  }
}

/** Stops waiting for work that cannot itself be cancelled. */
export async function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  let leave = (): void => {};
  const left = new Promise<void>((resolve) => signal.addEventListener('abort', (leave = () => resolve())));
  try {
    await Promise.race([work, signal.aborted || left]);
    throwIfAborted(signal);
    return await work;
  } finally {
    signal.removeEventListener('abort', leave);
  }
}
