import { pipeline, Readable, type Transform } from 'node:stream';
import type { Chunks } from '../byte-stream.js';

/** Sends chunks through one of zlib's streams, which works on another thread while the caller uses its output. */
export function through(stream: Transform, input: Chunks): AsyncIterable<Buffer> {
  // A failure on either side destroys the stream, and so reaches whoever reads it.
  return pipeline(Readable.from(input, { highWaterMark: 1 }), stream, () => undefined);
}
