import { MIB } from '../../core/format.js';
import { readSync } from '../../system/calls.js';
import { cutShort } from './faults.js';

/** Bytes of an open file. Worker threads share the process's descriptors. */
export interface FileRange {
  readonly descriptor: number;
  readonly start: number;
  readonly length: number;
}

export function slice({ descriptor, start, length }: FileRange, offset: number, count = length - offset): FileRange {
  if (offset < 0 || count < 0 || offset + count > length) throw cutShort();
  return { descriptor, start: start + offset, length: count };
}

/** Gives the part of `room` that it has filled. */
export function readInto(room: Buffer, { descriptor, start, length }: FileRange): Buffer {
  const bytes = room.length > length ? room.subarray(0, length) : room;
  for (let done = 0; done < bytes.length;) {
    const read = readSync(descriptor, bytes, done, Math.min(bytes.length - done, 1024 * MIB), start + done);
    if (read === 0) throw cutShort();
    done += read;
  }
  return bytes;
}

export function readRange(range: FileRange, offset = 0, count = range.length - offset): Buffer {
  const part = slice(range, offset, count);
  return readInto(Buffer.allocUnsafe(count), part);
}

/** Up to `count` bytes from the start. */
export function readHead(range: FileRange, count: number): Buffer {
  return readRange(range, 0, Math.min(count, range.length));
}

/** A chunk is valid only until the next is taken. */
export function* rangeChunks(range: FileRange): Generator<Buffer> {
  const room = Buffer.allocUnsafe(Math.min(MIB, range.length));
  for (let offset = 0; offset < range.length; offset += MIB) {
    yield readInto(room, slice(range, offset));
  }
}
