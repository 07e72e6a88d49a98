// Decodes the blocks of an xz file side by side.
import { MIB } from '../../../core/format.js';
import type { FileRange } from '../archive-file.js';
import { bySevenZip } from './decode.js';
import type { CodecPool } from './pool.js';
import { splitXzStream, type XzPiece } from './xz-container.js';

/** Less would not repay the start of a thread. */
const SMALLEST_PIECE = 8 * MIB;
/** What a thread may decode before its turn comes. A block of xz's default level has 24 MiB. */
const LEAD = 32 * MIB;
const MOST_THREADS = 3;

interface Begun {
  readonly chunks: AsyncGenerator<Buffer>;
  readonly first: Promise<IteratorResult<Buffer, unknown>>;
}

function begin({ parts }: XzPiece, pool: CodecPool): Begun {
  const chunks = pool.stream({ kind: '7-zip decode', type: 'xz', parts, lead: LEAD });
  const first = chunks.next();
  // A failure is reported when its turn comes.
  first.catch(() => undefined);
  return { chunks, first };
}

async function* sideBySide(pieces: XzPiece[], width: number, pool: CodecPool): AsyncGenerator<Buffer> {
  const begun = pieces.splice(0, width).map((piece) => begin(piece, pool));
  try {
    for (let current; (current = begun[0]);) {
      const first = await current.first;
      if (!first.done) yield first.value;
      yield* current.chunks;
      begun.shift();
      begun.push(...pieces.splice(0, 1).map((piece) => begin(piece, pool)));
    }
  } finally {
    await Promise.all(begun.map(({ chunks }) => chunks.return(undefined)));
  }
}

export function unxz(file: FileRange, pool: CodecPool): AsyncIterable<Buffer> {
  const width = Math.min(pool.threads, MOST_THREADS);
  const pieces = width > 1 ? splitXzStream(file, SMALLEST_PIECE) : [];
  // With larger blocks, each further thread would hold a large dictionary and mostly wait.
  const isWorthwhile = pieces.length > 1 && pieces.every(({ size }) => size <= 2 * LEAD);
  return isWorthwhile ? sideBySide(pieces, width, pool) : bySevenZip('xz', [file], pool);
}
