import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { throwIfAborted } from '../../../core/cancellation.js';
import { FileStepError } from '../../../core/errors.js';
import { MIB } from '../../../core/format.js';
import { asBuffer, collect } from '../byte-stream.js';
import { keepReleasedMemory, release } from '../release.js';
import { startThread } from '../start-thread.js';
import { type Channel, INPUT_LENGTH, type Job, type NativeJob, type Order, type Reply, UNREAD } from './jobs.js';
import { compressNatively } from './native.js';
import { SharedMemory } from './shared-memory.js';

const LIBUV_THREADS = 4;
/** The longest piece of input that `stream` takes. */
export const INPUT_PIECE = MIB;

interface Lane extends Channel {
  readonly worker: Worker;
}

function isNative(job: Job): job is NativeJob {
  return job.kind === 'deflate' || job.kind === 'zstd';
}

/** Runs codecs off the main thread, at most `threads` at a time. Workers start when they are first needed. */
export class CodecPool {
  readonly threads: number;
  readonly memory = new SharedMemory();
  /** libuv's threads alone keep all cores busy, and its queue feeds them without waiting for the main thread. */
  private readonly isLibuvEnough: boolean;
  private readonly workers: Worker[] = [];
  private readonly idle: Lane[] = [];
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private runningOnLibuv = 0;
  private isClosed = false;

  /** 0 threads stands for all cores, and more than those would only cost memory. */
  constructor(
    threads: number,
    readonly signal: AbortSignal,
  ) {
    const cores = availableParallelism();
    this.threads = Math.min(threads || cores, cores);
    this.isLibuvEnough = cores <= Math.min(this.threads, LIBUV_THREADS);
  }

  async compress(job: Job, block: Uint8Array): Promise<Buffer> {
    if (isNative(job) && this.isLibuvEnough) return compressNatively(job, block);
    await this.takeTurn();
    const isOnLibuv = isNative(job) && this.runningOnLibuv < LIBUV_THREADS;
    this.runningOnLibuv += Number(isOnLibuv);
    try {
      return await (isOnLibuv ? compressNatively(job, block) : collect(this.onWorker({ job, block })));
    } finally {
      this.runningOnLibuv -= Number(isOnLibuv);
      this.endTurn();
    }
  }

  async *stream(job: Job, input?: Iterator<Uint8Array, unknown>): AsyncGenerator<Buffer> {
    await this.takeTurn();
    try {
      yield* this.onWorker({ job }, input);
    } finally {
      this.endTurn();
    }
  }

  /** Ends all workers, whatever they are doing. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private async takeTurn(): Promise<void> {
    if (this.running < this.threads) this.running += 1;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  private endTurn(): void {
    const next = this.waiting.shift();
    if (next) next();
    else this.running -= 1;
  }

  private async startLane(): Promise<Lane> {
    const channel: Channel = {
      counters: new Int32Array(new SharedArrayBuffer(8)),
      input: new Uint8Array(new SharedArrayBuffer(INPUT_PIECE)),
    };
    const worker = await startThread('codec-worker.js', channel);
    if (this.isClosed) {
      await worker.terminate();
      throw new FileStepError('ABORTED', 'cancelled');
    }
    this.workers.push(worker);
    return { ...channel, worker };
  }

  private async *onWorker(order: Order, input?: Iterator<Uint8Array, unknown>): AsyncGenerator<Buffer> {
    throwIfAborted(this.signal);
    const lane = this.idle.pop() ?? (await this.startLane());
    const { worker, counters } = lane;
    let isReusable = false;
    try {
      const settings = { signal: this.signal, close: ['exit'] };
      // The worker is ours, and sends nothing else.
      const replies = on(worker, 'message', settings) as AsyncIterable<[Reply]>;
      worker.postMessage(order);
      for await (const [reply] of replies) {
        if (reply.kind === 'failed') throw new FileStepError(reply.code, reply.message, { hint: reply.hint });
        isReusable = reply.kind === 'done';
        if (isReusable) return;
        if (reply.kind === 'output') {
          yield asBuffer(reply.bytes);
          release(reply.bytes);
          Atomics.sub(counters, UNREAD, 1);
          Atomics.notify(counters, UNREAD);
        } else feed(lane, input?.next());
      }
      throw new FileStepError('INTERNAL', 'a codec thread ended before its work was done');
    } finally {
      if (isReusable) this.idle.push(lane);
      else await worker.terminate();
    }
  }
}

function feed({ counters, input }: Channel, next: IteratorResult<Uint8Array, unknown> | undefined): void {
  const piece = next && !next.done ? next.value : new Uint8Array();
  input.set(piece);
  Atomics.store(counters, INPUT_LENGTH, piece.length);
  Atomics.notify(counters, INPUT_LENGTH);
}

/** Runs `work` with a pool, none of whose threads outlives it. */
export async function withCodecs<Result>(
  threads: number,
  signal: AbortSignal,
  work: (pool: CodecPool) => Promise<Result>,
): Promise<Result> {
  keepReleasedMemory();
  const pool = new CodecPool(threads, signal);
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
