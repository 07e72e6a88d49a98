import { on } from 'node:events';
import type { Transform } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { release } from '../release.js';

/** Small files are slower to write than to decode, and large ones faster. More lead costs more in fresh memory than it gains. */
const CHUNKS_AHEAD = 8;

async function feed(stream: Transform, input: Iterable<Buffer>): Promise<void> {
  for (const chunk of input) {
    await new Promise((resolve) => stream.write(chunk, resolve));
    if (stream.destroyed) return;
  }
  stream.end();
}

/** Sends chunks through one of zlib's streams, which works ahead on another thread while the caller uses its output. */
export async function* through(stream: Transform, input: Iterable<Buffer>): AsyncGenerator<Buffer> {
  const settings = { close: ['end'], highWaterMark: CHUNKS_AHEAD, lowWaterMark: CHUNKS_AHEAD };
  // Unlike the stream's own iterator, its events do not join waiting chunks by copying them.
  const output = on(stream, 'data', settings) as AsyncIterable<[Buffer]>;
  // A failure of the input reaches the caller as one of the stream.
  feed(stream, input).catch((error: Error) => stream.destroy(error));
  let last: Buffer | undefined;
  try {
    for await (const [chunk] of output) {
      // zlib goes on writing behind a chunk until it turns to another buffer.
      if (last && last.buffer !== chunk.buffer) release(last);
      last = chunk;
      yield chunk;
      // zlib's thread gets its next task only from the event loop.
      await setImmediate();
    }
    if (last) release(last);
  } finally {
    stream.destroy();
  }
}
