import { FileStepError } from './errors.js';

const SLICE_MS = 50;
let sliceStart = Date.now();

export function throwIfAborted(signal: AbortSignal): void {
  if (signal.aborted) throw new FileStepError('ABORTED', 'cancelled', { cause: signal.reason, fatal: true });
}

/**
 * Synchronous file calls are several times faster than the others, but no signal or timer is heard during them.
 * A loop of them stays cancellable with `if (isPauseDue()) await pause(signal)`.
 */
export function isPauseDue(): boolean {
  return Date.now() - sliceStart >= SLICE_MS;
}

export async function pause(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setImmediate(resolve));
  sliceStart = Date.now();
  throwIfAborted(signal);
}
