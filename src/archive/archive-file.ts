import { readSync } from 'node:fs';
import { MIB } from '../core/format.js';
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

export function readRange(range: FileRange, offset = 0, count = range.length - offset): Buffer {
  const { descriptor, start, length } = slice(range, offset, count);
  const bytes = Buffer.allocUnsafe(length);
  for (let done = 0; done < length;) {
    const read = readSync(descriptor, bytes, done, Math.min(length - done, 1024 * MIB), start + done);
    if (read === 0) throw cutShort();
    done += read;
  }
  return bytes;
}

/** Up to `count` bytes from the start. */
export function readHead(range: FileRange, count: number): Buffer {
  return readRange(range, 0, Math.min(count, range.length));
}

export function* rangeChunks(range: FileRange): Generator<Buffer> {
  for (let offset = 0; offset < range.length; offset += MIB) {
    yield readRange(range, offset, Math.min(MIB, range.length - offset));
  }
}
