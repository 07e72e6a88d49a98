// The codec worker's side of jobs.ts.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { KIB } from '../../../core/format.js';
import { toFileStepError } from '../../../core/system-errors.js';
import {
  type Channel,
  INPUT_LENGTH,
  type Job,
  type JobStreams,
  NOT_YET,
  type Order,
  type Reply,
  UNREAD,
} from './jobs.js';
import { compressNativelySync } from './native.js';

const OUTPUT_PIECE = 512 * KIB;
const USUAL_LEAD = 16 * OUTPUT_PIECE;

class Streams implements JobStreams {
  private piece = Buffer.allocUnsafeSlow(OUTPUT_PIECE);
  private length = 0;
  private block: Uint8Array | undefined;
  private mostUnread = 0;

  constructor(
    private readonly port: MessagePort,
    private readonly channel: Channel,
  ) {}

  start({ job, block }: Order): void {
    this.mostUnread = Math.ceil((('lead' in job && job.lead) || USUAL_LEAD) / OUTPUT_PIECE);
    this.block = block;
    this.length = 0;
  }

  readonly read = (): Uint8Array => {
    const { block } = this;
    if (block) {
      this.block = new Uint8Array();
      return block;
    }
    const { counters, input } = this.channel;
    Atomics.store(counters, INPUT_LENGTH, NOT_YET);
    this.reply({ kind: 'input wanted' });
    while (Atomics.wait(counters, INPUT_LENGTH, NOT_YET) === 'ok');
    return input.subarray(0, Atomics.load(counters, INPUT_LENGTH));
  };

  readonly write = (bytes: Uint8Array): void => {
    for (let done = 0; done < bytes.length;) {
      const part = bytes.subarray(done, done + OUTPUT_PIECE - this.length);
      this.piece.set(part, this.length);
      this.length += part.length;
      done += part.length;
      if (this.length === OUTPUT_PIECE) this.flush();
    }
  };

  flush(): void {
    if (this.length === 0) return;
    const { counters } = this.channel;
    while (Atomics.wait(counters, UNREAD, this.mostUnread) === 'ok');
    Atomics.add(counters, UNREAD, 1);
    const isFull = this.length === OUTPUT_PIECE;
    const bytes = isFull ? this.piece : new Uint8Array(this.piece.subarray(0, this.length));
    if (isFull) this.piece = Buffer.allocUnsafeSlow(OUTPUT_PIECE);
    this.port.postMessage({ kind: 'output', bytes } satisfies Reply, [bytes.buffer]);
    this.length = 0;
  }

  reply(message: Reply): void {
    this.port.postMessage(message);
  }
}

async function perform(job: Job, streams: JobStreams): Promise<void> {
  switch (job.kind) {
    case 'deflate':
    case 'zstd':
      return streams.write(compressNativelySync(job, streams.read()));
    case 'zstd wasm':
      return (await import('./zstd-wasm.js')).compressFrame(job.level, streams);

    case '7-zip encode':
      return (await import('./seven-zip-jobs.js')).encode(job, streams);
    case '7-zip decode':
      return (await import('./seven-zip-jobs.js')).decode(job, streams);
  }
}

async function carryOut(order: Order, streams: Streams): Promise<void> {
  try {
    streams.start(order);
    await perform(order.job, streams);
    streams.flush();
    streams.reply({ kind: 'done' });
  } catch (error) {
    const { code, message, hint } = toFileStepError(error);
    // What came before the fault shows whose it is.
    streams.flush();
    streams.reply({ kind: 'failed', code, message, hint });
  }
}

export function serve(): void {
  if (!parentPort) throw new Error('this file is for worker threads only');
  // pool.ts starts the worker with a Channel.
  const streams = new Streams(parentPort, workerData as Channel);
  parentPort.on('message', (order: Order) => void carryOut(order, streams));
}
