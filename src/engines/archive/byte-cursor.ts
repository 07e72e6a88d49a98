import { malformedList } from './faults.js';

/** Reads a header from its start to its end, and never beyond. */
export class ByteCursor {
  position = 0;

  constructor(readonly bytes: Buffer) {}

  take(count: number): Buffer {
    if (this.position + count > this.bytes.length) throw malformedList();
    this.position += count;
    return this.bytes.subarray(this.position - count, this.position);
  }

  byte(): number {
    const value = this.bytes[this.position++];
    if (value === undefined) throw malformedList();
    return value;
  }
}
