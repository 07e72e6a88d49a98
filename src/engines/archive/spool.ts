// Room on the disk for what has to be decompressed before it can be read out of order.
import path from 'node:path';
import { attempt } from '../../core/system-errors.js';
import { closeSync, openSync, unlinkSync, writeAt } from '../../system/calls.js';
import { makeDirectories } from '../../system/changes.js';
import { temporaryNameBeside } from '../../system/temporary-name.js';
import type { FileRange } from './archive-file.js';
import type { ByteStream } from './byte-stream.js';
import type { Allowance } from './unpack/limits.js';

/** One file, made when it is first needed. It loses its name at once, so not even a killed process leaves it behind. */
export class Spool {
  private descriptor: number | undefined;
  private length = 0;

  constructor(
    private readonly directory: string,
    private readonly allowance: Allowance,
  ) {}

  /** Takes all of a stream, and closes it. */
  async add(stream: ByteStream): Promise<FileRange> {
    const action = `write a temporary file in "${this.directory}"`;
    try {
      const descriptor = (this.descriptor ??= attempt(action, () => this.create()));
      const start = this.length;
      await stream.drain((chunk) => {
        this.allowance.addBytes(chunk.length);
        attempt(action, () => writeAt(descriptor, chunk, this.length));
        this.length += chunk.length;
      });
      return { descriptor, start, length: this.length - start };
    } finally {
      await stream.close();
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }

  private create(): number {
    makeDirectories(this.directory);
    const file = temporaryNameBeside(path.join(this.directory, 'spool'));
    const descriptor = openSync(file, 'wx+', 0o600);
    unlinkSync(file);
    return descriptor;
  }
}
