// A thread that takes files off a shared list and hashes them.
import type * as Crypto from 'node:crypto';
import type * as Fs from 'node:fs';

/** The work that threads share. */
export interface Board {
  /** A path as `node:fs` needs it, and the name of an algorithm as `node:crypto` does. */
  readonly jobs: readonly (readonly [file: string | Uint8Array, algorithm: string])[];
  /** One number: the index of the next job that nobody has taken. */
  readonly next: Int32Array;
  /** For each job, `stride` bytes. */
  readonly digests: Uint8Array;
  readonly stride: number;
  /** For each job the size of its file, or -1 until it is done. */
  readonly sizes: Float64Array;
  readonly chunkLength: number;
}

/** It runs as source text, so it refers to nothing outside itself. Loading the bundle would delay the thread's start. */
function serve(fs: typeof Fs, crypto: typeof Crypto, { jobs, next, digests, stride, sizes, chunkLength }: Board): void {
  const chunk = Buffer.allocUnsafeSlow(chunkLength);
  for (;;) {
    const index = Atomics.add(next, 0, 1);
    const [file, algorithm] = jobs[index] ?? [];
    if (file === undefined || algorithm === undefined) return;
    const descriptor = fs.openSync(typeof file === 'string' ? file : Buffer.from(file), 'r');
    try {
      const hash = crypto.createHash(algorithm);
      let size = 0;
      for (let length; (length = fs.readSync(descriptor, chunk)) > 0; size += length)
        hash.update(chunk.subarray(0, length));
      digests.set(hash.digest(), index * stride);
      sizes[index] = size;
    } finally {
      fs.closeSync(descriptor);
    }
  }
}

export interface DigestThread {
  /** Never rejects: a job that the thread has failed at is simply not done. */
  readonly ended: Promise<unknown>;
  readonly stop: () => void;
}

export async function startDigestThread(board: Board): Promise<DigestThread> {
  const { Worker } = await import('node:worker_threads');
  const source = `const { parentPort, workerData } = require('node:worker_threads');
    (${serve.toString()})(require('node:fs'), require('node:crypto'), workerData);
    parentPort.postMessage(0);`;
  const worker = new Worker(source, { eval: true, workerData: board, execArgv: [], env: {} });
  return {
    ended: new Promise((resolve) => worker.once('message', resolve).on('error', resolve).once('exit', resolve)),
    stop: () => void worker.terminate(),
  };
}
