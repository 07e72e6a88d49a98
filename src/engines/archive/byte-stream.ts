import { checkpoint } from '../../core/cancellation.js';
import { cutShort } from './faults.js';
import { release } from './release.js';

/** A chunk is valid only until the next is taken. */
export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Takes bytes by count from chunks of any length. */
export class ByteStream {
  /** How many bytes have been taken. */
  position = 0;
  private rest: Buffer = Buffer.alloc(0);
  private readonly chunks: AsyncIterator<Buffer, unknown> | Iterator<Buffer, unknown>;

  constructor(
    chunks: Chunks,
    private readonly signal: AbortSignal,
  ) {
    this.chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** The bytes that can be taken without waiting. */
  get atHand(): Buffer {
    return this.rest;
  }

  /** Drops `count` of the bytes that are at hand. */
  advance(count: number): void {
    this.rest = this.rest.subarray(count);
    this.position += count;
  }

  /** The next `count` bytes, or all that are left if those are fewer. They stay in the stream, and are valid only until it is used again. */
  async peek(count: number): Promise<Buffer> {
    while (this.rest.length < count && (await this.fetch()));
    return this.rest.subarray(0, count);
  }

  async read(count: number): Promise<Buffer> {
    if (this.rest.length < count && (await this.peek(count)).length < count) throw cutShort();
    return Buffer.from(this.take(count));
  }

  /** Takes `count` bytes, and gives them to `consume` if there is one. */
  async pass(count: number, consume?: (chunk: Buffer, offset: number) => void): Promise<void> {
    for (let done = 0; done < count;) {
      if (this.rest.length === 0 && !(await this.fetch())) throw cutShort();
      const chunk = this.take(count - done);
      consume?.(chunk, done);
      done += chunk.length;
    }
  }

  /** Drops `count` bytes, or all that are left if those are fewer. */
  async skip(count: number): Promise<void> {
    if (this.rest.length < count) await this.peek(count);
    this.take(count);
  }

  /** Reads to the end, where the checksums of compressed streams are. */
  async drain(consume: (chunk: Buffer, position: number) => void): Promise<void> {
    while (this.rest.length > 0 || (await this.fetch())) {
      const { position } = this;
      consume(this.take(this.rest.length), position);
    }
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }

  private take(count: number): Buffer {
    const bytes = this.rest.subarray(0, count);
    this.advance(bytes.length);
    return bytes;
  }

  private async fetch(): Promise<boolean> {
    await checkpoint(this.signal);
    // The chunk that the rest is a part of ends here.
    this.rest = Buffer.from(this.rest);
    const next = await this.chunks.next();
    if (next.done) return false;
    this.rest = this.rest.length === 0 ? next.value : Buffer.concat([this.rest, next.value]);
    return true;
  }
}

export async function collect(chunks: Chunks): Promise<Buffer> {
  const all: Buffer[] = [];
  for await (const chunk of chunks) all.push(Buffer.from(chunk));
  const whole = Buffer.concat(all);
  all.forEach(release);
  return whole;
}

export function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** Until V8 has optimised a loop, a view reads numbers several times faster than a Buffer does. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function startsWith(bytes: Buffer, hex: string): boolean {
  return bytes.toString('hex', 0, hex.length / 2) === hex;
}

export function untilZero(bytes: Buffer): Buffer {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

const ZEROS = Buffer.alloc(4096);

export function isAllZero(bytes: Buffer): boolean {
  for (let offset = 0; offset < bytes.length; offset += ZEROS.length) {
    const part = bytes.subarray(offset, offset + ZEROS.length);
    if (part.compare(ZEROS, 0, part.length) !== 0) return false;
  }
  return true;
}

/** Whole numbers in little-endian order, each with its width in bytes. */
export function littleEndian(...fields: readonly (readonly [width: 1 | 2 | 4 | 8, value: number])[]): Buffer {
  const bytes = Buffer.allocUnsafe(fields.reduce((sum, [width]) => sum + width, 0));
  let offset = 0;
  for (const [width, value] of fields) {
    offset = width === 8 ? bytes.writeBigUInt64LE(BigInt(value), offset) : bytes.writeUIntLE(value, offset, width);
  }
  return bytes;
}
