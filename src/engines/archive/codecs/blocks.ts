// Cuts a stream into blocks that threads compress side by side. The cuts never depend on the number of threads.
import { checkpoint } from '../../../core/cancellation.js';
import { release } from '../release.js';
import type { CodecPool } from './pool.js';

export interface Block {
  readonly data: Buffer;
  readonly isLast: boolean;
}

/** There is always a last block, even if it is empty. `allocate` gives the room for each. */
export function* blocksOf(chunks: Iterable<Buffer>, allocate: () => Buffer): Generator<Block> {
  let room = allocate();
  let length = 0;
  for (const chunk of chunks) {
    for (let done = 0; done < chunk.length;) {
      if (length === room.length) {
        yield { data: room, isLast: false };
        [room, length] = [allocate(), 0];
      }
      const copied = Math.min(room.length - length, chunk.length - done);
      // Into shared memory, `fill` is several times faster than `copy`.
      room.fill(done === 0 ? chunk : chunk.subarray(done), length, length + copied);
      length += copied;
      done += copied;
    }
  }
  yield { data: room.subarray(0, length), isLast: true };
}

/** The size that cuts about `total` bytes into the fewest equal blocks of about `largest` or less. */
export function evenBlockSize(total: number, largest: number): number {
  // A little more, so that a total which was guessed too low leaves no small block over.
  return Math.ceil((1.01 * total) / Math.max(1, Math.ceil(total / largest))) + 1;
}

export interface Window<Item> {
  /** How much is under way at a time. */
  readonly width: number;
  /** An item's share of that. By default 1. */
  readonly weigh?: (item: Item) => number;
  readonly signal: AbortSignal;
}

/** Works on several items at a time, and gives the results in the order of the items. */
export async function* inOrder<Item, Result>(
  items: Iterable<Item>,
  { width, weigh, signal }: Window<Item>,
  start: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: { result: Promise<Result>; weight: number }[] = [];
  let load = 0;
  for (const item of items) {
    const [result, weight] = [start(item), weigh?.(item) ?? 1];
    // A failure is reported when its turn comes.
    result.catch(() => undefined);
    started.push({ result, weight });
    load += weight;
    // Even without a pause, the work may have to pass through the promise queue to reach its thread.
    await checkpoint(signal);
    for (let first; load >= width && (first = started.shift()); load -= first.weight) yield await first.result;
  }
  for (const { result } of started) yield await result;
}

/** At most `width` blocks of `size` are in memory at a time. */
export async function* compressBlocks(
  chunks: Iterable<Buffer>,
  { size, width, pool }: { readonly size: number; readonly width: number; readonly pool: CodecPool },
  compress: (block: Block) => Promise<Buffer>,
): AsyncGenerator<Buffer> {
  const blocks = blocksOf(chunks, () => pool.memory.borrow(size));
  const start = (block: Block): Promise<Buffer> => compress(block).finally(() => pool.memory.giveBack(block.data));
  for await (const compressed of inOrder(blocks, { width, signal: pool.signal }, start)) {
    yield compressed;
    release(compressed);
  }
}
