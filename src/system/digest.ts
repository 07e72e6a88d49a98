import { createHash, type Hash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { type Algorithm, lowerCaseName } from '../core/algorithms.js';
import { systemPath } from './bytes.js';
import { isPauseDue, pause } from '../core/cancellation.js';
import { MIB } from '../core/format.js';
import { toFileStepError } from '../core/system-errors.js';

export function startHash(algorithm: Algorithm): Hash {
  return createHash(lowerCaseName(algorithm));
}

// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk: Buffer | undefined;

/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
export async function readChunks(file: string, signal: AbortSignal, consume: (chunk: Buffer) => void): Promise<number> {
  const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(MIB));
  let descriptor: number | undefined;
  try {
    descriptor = openSync(systemPath(file), 'r');
    for (let size = 0; ;) {
      if (isPauseDue()) await pause(signal);
      const length = readSync(descriptor, chunk, 0, chunk.length, null);
      if (length === 0) return size;
      consume(chunk.subarray(0, length));
      size += length;
    }
  } catch (error) {
    throw toFileStepError(error, `read "${file}"`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export interface FileDigest {
  readonly digest: Buffer;
  readonly size: number;
}

export async function digestFile(file: string, algorithm: Algorithm, signal: AbortSignal): Promise<FileDigest> {
  const hash = startHash(algorithm);
  const size = await readChunks(file, signal, (chunk) => hash.update(chunk));
  return { digest: hash.digest(), size };
}
