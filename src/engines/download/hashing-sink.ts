import type { Hash } from 'node:crypto';
import type { Algorithm } from '../../core/algorithms.js';
import { KIB } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { closeSync, ftruncateSync, openSync, writeAt } from '../../system/calls.js';
import { startHash } from '../../system/digest.js';
import type { Sink } from '../net/receiver.js';

const HEAD_LENGTH = 4 * KIB;

export interface Destination {
  /** Created new. */
  readonly file: string;
  /** The name that the user knows it by. */
  readonly name: string;
}

/** Hashes what it is given and, with a destination, writes it. Its errors are `fatal`: no other source can help. */
export class HashingSink implements Sink {
  size = 0;
  /** The first bytes, which tell what kind of file it is. */
  head = Buffer.alloc(0);
  private hash: Hash;
  private readonly descriptor: number | undefined;

  constructor(
    private readonly algorithm: Algorithm,
    private readonly destination?: Destination,
  ) {
    this.hash = startHash(algorithm);
    this.descriptor = destination && this.attempt(() => openSync(destination.file, 'wx'));
  }

  get hex(): string {
    return this.hash.copy().digest('hex');
  }

  write(chunk: Buffer): void {
    const { descriptor, size } = this;
    if (descriptor !== undefined) this.attempt(() => writeAt(descriptor, chunk, size));
    if (size < HEAD_LENGTH) this.head = Buffer.concat([this.head, chunk.subarray(0, HEAD_LENGTH - size)]);
    this.hash.update(chunk);
    this.size += chunk.length;
  }

  reset(): void {
    const { descriptor } = this;
    if (descriptor !== undefined) this.attempt(() => ftruncateSync(descriptor));
    this.hash = startHash(this.algorithm);
    this.size = 0;
    this.head = Buffer.alloc(0);
  }

  close(): void {
    const { descriptor } = this;
    if (descriptor !== undefined) this.attempt(() => closeSync(descriptor));
  }

  private attempt<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw toFileStepError(error, `write "${this.destination?.name}"`).with({ fatal: true });
    }
  }
}
