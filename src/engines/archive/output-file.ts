import { KIB } from '../../core/format.js';
import { writeAt } from '../../system/calls.js';
import type { Chunks } from './byte-stream.js';

/** An archive that is being written. Small pieces are gathered, to spare system calls. */
export class OutputFile {
  position = 0;
  private readonly gathered = Buffer.allocUnsafeSlow(256 * KIB);
  private gatheredLength = 0;

  constructor(private readonly descriptor: number) {}

  write(bytes: Buffer): void {
    if (this.gatheredLength + bytes.length > this.gathered.length) this.flush();
    if (bytes.length > this.gathered.length) writeAt(this.descriptor, bytes, this.position);
    else this.gatheredLength += bytes.copy(this.gathered, this.gatheredLength);
    this.position += bytes.length;
  }

  /** Returns how many bytes that were. */
  async writeAll(chunks: Chunks): Promise<number> {
    const start = this.position;
    for await (const chunk of chunks) this.write(chunk);
    return this.position - start;
  }

  /** Fills in a header once the data after it is known. */
  overwrite(bytes: Buffer, position: number): void {
    this.flush();
    writeAt(this.descriptor, bytes, position);
  }

  flush(): void {
    writeAt(this.descriptor, this.gathered.subarray(0, this.gatheredLength), this.position - this.gatheredLength);
    this.gatheredLength = 0;
  }
}
