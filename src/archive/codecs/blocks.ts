// Cuts a stream into blocks that threads compress side by side. The cuts never depend on the number of threads.
import { isPauseDue, pause } from '../../core/cancellation.js';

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
      const copied = chunk.copy(room, length, done);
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

/** Starts work on up to `width` items at a time, and gives the results in the order of the items. */
export async function* inOrder<Item, Result>(
  items: Iterable<Item>,
  { width, signal }: { readonly width: number; readonly signal: AbortSignal },
  start: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  for (const item of items) {
    const result = start(item);
    // A failure is reported when its turn comes.
    result.catch(() => undefined);
    started.push(result);
    if (isPauseDue()) await pause(signal);
    // The work may have to pass through the promise queue before it reaches its thread.
    else await Promise.resolve();
    for (const first of started.splice(0, started.length - width + 1)) yield await first;
  }
  for (const result of started) yield await result;
}

export interface BlockSettings {
  readonly size: number;
  /** How many blocks are in memory at a time. */
  readonly width: number;
  readonly signal: AbortSignal;
}

/** Blocks are in memory that workers share, and are used again. */
export function compressBlocks(
  chunks: Iterable<Buffer>,
  settings: BlockSettings,
  compress: (block: Block) => Promise<Buffer>,
): AsyncGenerator<Buffer> {
  const free: Buffer[] = [];
  const allocate = (): Buffer => free.pop() ?? Buffer.from(new SharedArrayBuffer(settings.size));
  return inOrder(blocksOf(chunks, allocate), settings, async (block) => {
    const compressed = await compress(block);
    free.push(block.data);
    return compressed;
  });
}
