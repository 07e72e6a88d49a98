import { crc32 } from 'node:zlib';

/** Counts and checksums what passes through it. */
export class Tally {
  size = 0;
  crc = 0;

  add(chunk: Buffer): void {
    // Given an empty buffer, zlib forgets the checksum so far.
    if (chunk.length > 0) this.crc = crc32(chunk, this.crc);
    this.size += chunk.length;
  }

  *of(chunks: Iterable<Buffer>): Generator<Buffer> {
    for (const chunk of chunks) {
      this.add(chunk);
      yield chunk;
    }
  }
}
