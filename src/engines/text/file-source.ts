import { paced } from '../../core/cancellation.js';
import { KIB, MIB } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { attempt } from '../../core/system-errors.js';
import { releaseSignalsFor } from '../../system/blocking.js';
import { closeSync, fstatSync, openSync, readSync } from '../../system/calls.js';

/** The most that `read` and `strings` hold in memory. */
export const LARGEST_VALUE = 256 * MIB;

const CHUNK_LENGTH = 64 * KIB;

export type Chunks = Iterable<Buffer>;

export interface FileSource {
  /** In quotes, for messages. */
  readonly name: string;
  /** Undefined for a pipe or device, which can be read only once. */
  readonly size: number | undefined;
  /** The first bytes, to tell the encoding by. */
  readonly head: Buffer;
  chunks(start: number): Chunks;
}

function sourceOf(descriptor: number, name: string): FileSource {
  const stats = fstatSync(descriptor);
  const canSeek = stats.isFile();
  const readAt = (position: number): Buffer => {
    const chunk = Buffer.allocUnsafe(CHUNK_LENGTH);
    const read = (): number => readSync(descriptor, chunk, 0, chunk.length, canSeek ? position : null);
    return chunk.subarray(0, attempt(`read ${name}`, read));
  };
  const head = readAt(0);
  function* chunks(start: number): Chunks {
    yield head.subarray(start);
    let position = canSeek ? Math.max(start, head.length) : head.length;
    for (let chunk = readAt(position); chunk.length > 0; chunk = readAt(position)) {
      yield chunk.subarray(Math.max(start - position, 0));
      position += chunk.length;
    }
  }
  return { name, size: canSeek ? stats.size : undefined, head, chunks };
}

export async function withFileSource<Result>(
  path: Path,
  use: (source: FileSource) => Promise<Result>,
): Promise<Result> {
  const name = `"${path.name}"`;
  const resume = releaseSignalsFor(path.place);
  let descriptor: number | undefined;
  try {
    descriptor = attempt(`read ${name}`, () => openSync(path.place, 'r'));
    return await use(sourceOf(descriptor, name));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
    resume();
  }
}

/** Gives chunks to `consume` for as long as it returns true, and says whether it always did. */
export async function everyChunk<Chunk>(
  chunks: Iterable<Chunk>,
  signal: AbortSignal,
  consume: (chunk: Chunk) => boolean,
): Promise<boolean> {
  for await (const chunk of paced(chunks, signal)) if (!consume(chunk)) return false;
  return true;
}

export function* firstBytes(chunks: Chunks, count: number): Chunks {
  let left = Math.max(count, 0);
  for (const chunk of chunks) {
    yield chunk.subarray(0, left);
    left -= chunk.length;
    if (left <= 0) return;
  }
}
