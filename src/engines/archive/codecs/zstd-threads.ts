// One zstd frame, made by zstd's own threads. They share out the input in jobs, each of which sees the end of the one
// before, so that small jobs cost little in size. The bytes are the same for any number of threads.
import { throwIfAborted } from '../../../core/cancellation.js';
import { MIB } from '../../../core/format.js';
import { release } from '../release.js';
import { type Block, blocksOf } from './blocks.js';
import { type Encoding, levelOf } from './encode.js';
import { compressNativelySync, nativeZstd, requireZstd, ZSTD, ZSTD_FLUSH, type ZstdStream } from './native.js';

/** Higher levels look further back than a job is long. */
const HIGHEST_LEVEL = 3;
const PIECE = MIB;
/** A job of 2 MiB sees the 1 MiB before it. */
const JOBS = { [ZSTD.jobSize]: 2 * MIB, [ZSTD.windowLog]: 22, [ZSTD.overlapLog]: 7 };

export function suitsZstdThreads(encoding: Omit<Encoding, 'pool'>): boolean {
  if (encoding.compression !== 'Zstd' || encoding.isReproducible || levelOf(encoding) > HIGHEST_LEVEL) return false;
  try {
    return nativeZstd?.zstdCompressSync(Buffer.alloc(0), { params: { [ZSTD.workers]: 1 } }) !== undefined;
  } catch {
    // This Node was built with a zstd that has no threads.
    return false;
  }
}

class Frame {
  private readonly stream: ZstdStream;
  private readonly output: Buffer[] = [];
  private last: Buffer | undefined;
  private onError: ((error: Error) => void) | undefined;

  constructor(level: number, threads: number) {
    const params = { ...JOBS, [ZSTD.level]: level, [ZSTD.checksum]: 1, [ZSTD.workers]: threads };
    this.stream = requireZstd().createZstdCompress({ params, chunkSize: MIB });
    this.stream.on('error', (error) => this.onError?.(error));
    // While its threads are busy, zstd takes only a part of its input. Node mistakes that for the end, and pushes null.
    this.stream.push = (chunk: Buffer | null): boolean => {
      if (chunk) this.output.push(chunk);
      return true;
    };
  }

  async add({ data, isLast }: Block): Promise<void> {
    const { stream } = this;
    const start = stream.bytesWritten;
    for (let done = 0; done < data.length; done = stream.bytesWritten - start) {
      await this.step((settle) => stream.write(data.subarray(done), settle));
    }
    if (!isLast) return;
    // Without the first, timing would decide whether a full job at the very end is marked as the last.
    for (const kind of [ZSTD_FLUSH.all, ZSTD_FLUSH.end]) await this.step((settle) => stream.flush(kind, settle));
  }

  /** What has been made since the last call. */
  *take(): Generator<Buffer> {
    for (const chunk of this.output.splice(0)) {
      // zlib goes on writing behind a chunk until it turns to another buffer.
      if (this.last && this.last.buffer !== chunk.buffer) release(this.last);
      yield (this.last = chunk);
    }
  }

  close(): void {
    this.stream.destroy();
  }

  /** After a failure of zstd itself, Node never calls back. */
  private step(start: (settle: (error?: Error | null) => void) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      this.onError = reject;
      start((error) => (error ? reject(error) : resolve()));
    });
  }
}

export async function* zstdOnThreads(chunks: Iterable<Buffer>, encoding: Encoding): AsyncGenerator<Buffer> {
  const { pool } = encoding;
  const level = levelOf(encoding);
  // One piece is filled while zstd takes the other.
  let [room, spare] = [Buffer.allocUnsafeSlow(PIECE), Buffer.allocUnsafeSlow(PIECE)];
  const nextRoom = (): Buffer => {
    [room, spare] = [spare, room];
    return room;
  };
  let frame: Frame | undefined;
  let added: Promise<void> | undefined;
  try {
    for (const piece of blocksOf(chunks, nextRoom)) {
      // A small archive starts no threads.
      if (piece.isLast && !frame) {
        yield compressNativelySync({ kind: 'zstd', level }, piece.data);
        return;
      }
      frame ??= new Frame(level, pool.threads);
      await added;
      throwIfAborted(pool.signal);
      added = frame.add(piece);
      // A failure is reported when its turn comes.
      added.catch(() => undefined);
      if (piece.isLast) await added;
      yield* frame.take();
    }
  } finally {
    frame?.close();
  }
}
