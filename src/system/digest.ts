import { createHash, type Hash } from 'node:crypto';
import { type Algorithm, lowerCaseName } from '../core/algorithms.js';
import { type Readable, readChunks } from './read-file.js';

export function startHash(algorithm: Algorithm): Hash {
  return createHash(lowerCaseName(algorithm));
}

export interface FileDigest {
  readonly digest: Buffer;
  readonly size: number;
}

export async function digestFile(file: Readable, algorithm: Algorithm, signal: AbortSignal): Promise<FileDigest> {
  const hash = startHash(algorithm);
  const size = await readChunks(file, signal, (chunk) => hash.update(chunk));
  return { digest: hash.digest(), size };
}
