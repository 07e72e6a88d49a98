import { FileStepError } from '../../../core/errors.js';
import { countOf, formatSize, GIB } from '../../../core/format.js';

/** 0 lifts a limit. */
export interface Limits {
  readonly maxSize: number;
  readonly maxEntries: number;
}

export const DEFAULT_LIMITS: Limits = { maxSize: 64 * GIB, maxEntries: 2_000_000 };

function exceeded(what: string, option: string): FileStepError {
  const hint = `If you trust the archive, raise ${option}.`;
  return new FileStepError('LIMIT_EXCEEDED', `it holds more than the ${what} that ${option} allows`, { hint });
}

/** Adds up what is about to be written, and refuses it beforehand. */
export class Allowance {
  size = 0;
  private entries = 0;

  constructor(private readonly limits: Limits) {}

  addEntry(size = 0): void {
    const { maxEntries } = this.limits;
    this.entries += 1;
    if (maxEntries > 0 && this.entries > maxEntries)
      throw exceeded(countOf(maxEntries, 'entry', 'entries'), 'max-entries');
    this.addBytes(size);
  }

  addBytes(size: number): void {
    const { maxSize } = this.limits;
    this.size += size;
    if (maxSize > 0 && this.size > maxSize) throw exceeded(formatSize(maxSize), 'max-size');
  }
}
