// Hashes many regular files, on several cores once that pays.
import { availableParallelism } from 'node:os';
import { type Algorithm, DIGEST_BYTES, lowerCaseName } from '../core/algorithms.js';
import { checkpoint, throwIfAborted, unlessAborted } from '../core/cancellation.js';
import { FileStepError } from '../core/errors.js';
import { KIB, MIB } from '../core/format.js';
import { toFileStepError } from '../core/system-errors.js';
import { closeSync, fstatSync, openSync, readSync, systemPath } from './calls.js';
import { type Board, type DigestThread, startDigestThread } from './digest-thread.js';
import { type FileDigest, startHash } from './digest.js';

export interface DigestJob {
  readonly file: string;
  readonly algorithm: Algorithm;
}

// Small enough to stay in the processor's cache between reading and hashing.
const CHUNK_LENGTH = 256 * KIB;
const MOST_THREADS = 8;
// A thread starts in about the time that it takes to hash this much.
const WORTH_A_THREAD = 32 * MIB;
// Opening a file costs about as much as hashing this much of it.
const COST_OF_A_FILE = 16 * KIB;

class Digests {
  private readonly failures = new Map<number, FileStepError>();
  private readonly chunk = Buffer.allocUnsafeSlow(CHUNK_LENGTH);
  private readonly shared: Omit<Board, 'jobs'>;
  private threads: DigestThread[] | undefined;
  private cost = 0;

  constructor(
    private readonly jobs: readonly DigestJob[],
    private readonly signal: AbortSignal,
  ) {
    const stride = jobs.reduce((most, { algorithm }) => Math.max(most, DIGEST_BYTES[algorithm]), 0);
    this.shared = {
      next: new Int32Array(new SharedArrayBuffer(4)),
      digests: new Uint8Array(new SharedArrayBuffer(stride * jobs.length)),
      sizes: new Float64Array(new SharedArrayBuffer(8 * jobs.length)).fill(-1),
      stride,
      chunkLength: CHUNK_LENGTH,
    };
  }

  async computeAll(): Promise<void> {
    const { jobs, shared } = this;
    try {
      for (let index; (index = Atomics.add(shared.next, 0, 1)) < jobs.length;) await this.compute(index);
      if (!this.threads) return;
      const isOpen = (index: number): boolean => shared.sizes[index] === -1 && !this.failures.has(index);
      if (jobs.some((_, index) => isOpen(index)))
        await unlessAborted(Promise.all(this.threads.map(({ ended }) => ended)), this.signal);
      // What a thread has failed at is tried again here, where the error can be told.
      for (const index of jobs.keys()) if (isOpen(index)) await this.compute(index);
    } finally {
      for (const { stop } of this.threads ?? []) stop();
    }
  }

  resultOf(index: number): FileDigest {
    const [job, size = -1] = [this.jobs[index], this.shared.sizes[index]];
    if (!job || size < 0) throw this.failures.get(index) ?? new RangeError(`no job ${index}`);
    const { digests, stride } = this.shared;
    return {
      digest: Buffer.from(digests.subarray(index * stride, index * stride + DIGEST_BYTES[job.algorithm])),
      size,
    };
  }

  private async compute(index: number): Promise<void> {
    const { file = '', algorithm = 'SHA256' } = this.jobs[index] ?? {};
    const hash = startHash(algorithm);
    let [descriptor, size] = [-1, 0];
    try {
      descriptor = openSync(file, 'r');
      for (let length; (length = readSync(descriptor, this.chunk)) > 0; size += length) {
        if (size === 0 && !this.threads)
          await this.weigh(length < CHUNK_LENGTH ? length : fstatSync(descriptor).size, index);
        hash.update(this.chunk.subarray(0, length));
        await checkpoint(this.signal);
      }
      this.shared.digests.set(hash.digest(), index * this.shared.stride);
      this.shared.sizes[index] = size;
    } catch (error) {
      throwIfAborted(this.signal);
      this.failures.set(index, toFileStepError(error, `read "${file}"`));
    } finally {
      if (descriptor >= 0) closeSync(descriptor);
    }
  }

  /** Starts threads if the files that are left, taken to be like those so far, are worth it. */
  private async weigh(size: number, index: number): Promise<void> {
    this.cost += size + COST_OF_A_FILE;
    const left = this.jobs.length - index - 1;
    const worth = Math.floor(((this.cost / (index + 1)) * left) / WORTH_A_THREAD);
    if (worth === 0) return;
    const count = Math.min(worth, left, availableParallelism() - 1, MOST_THREADS - 1);
    const jobs = this.jobs.map(({ file, algorithm }) => [systemPath(file), lowerCaseName(algorithm)] as const);
    const starts = await Promise.allSettled(
      Array.from({ length: count }, () => startDigestThread({ ...this.shared, jobs })),
    );
    this.threads = starts.flatMap((start) => (start.status === 'fulfilled' ? start.value : []));
  }
}

/** Resolves to a function that gives the result of the job with an index, or throws why its file cannot be read. */
export async function digestFiles(
  jobs: readonly DigestJob[],
  signal: AbortSignal,
): Promise<(index: number) => FileDigest> {
  const digests = new Digests(jobs, signal);
  await digests.computeAll();
  return (index) => digests.resultOf(index);
}
