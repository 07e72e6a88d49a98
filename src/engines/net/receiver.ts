// Collects the bytes of one URL over any number of tries, whatever the protocol, and knows which ones are missing.
import type { Progress } from '../../core/context.js';
import { countOf, formatNumber, MIB } from '../../core/format.js';
import { interruption, TransferFailure } from './failure.js';
import { STATUS } from './status.js';

export interface Sink {
  /** The chunk is valid only during the call. */
  write(chunk: Buffer): void;
  /** Forgets all that was written. */
  reset(): void;
}

/** Both ends count. */
export interface ByteRange {
  readonly start: number;
  readonly end: number | undefined;
}

/** What a server says of the file that it is about to send. */
export interface RemoteFile {
  /** Of the whole file. */
  readonly size: number | undefined;
  /** Changes whenever the content does: an entity tag or a time. */
  readonly version: string | undefined;
  readonly type?: string | undefined;
  readonly encoding?: string | undefined;
}

/** Or a hundredth of the file, if that is less. */
const LEAST_ADVANCE = MIB;

export class Receiver {
  /** Whether any try set out to add to the bytes of another. */
  hasResumed = false;
  remote: RemoteFile | undefined;
  private received = 0;
  /** The most that any earlier try ended with. */
  private record = 0;
  /** Whether the bytes so far come from more than one try. */
  private isPieced = false;
  private toSkip = 0;
  private progress: Progress | undefined;

  constructor(
    private readonly sink: Sink,
    readonly range: ByteRange | undefined,
    /** Whether the caller checks a digest, which would expose pieces that do not belong together. */
    readonly isPinned: boolean,
    private readonly startProgress: (total: number | undefined) => Progress,
  ) {}

  /** The offset in the remote file of the next byte that is needed. */
  get position(): number {
    return (this.range?.start ?? 0) + this.received;
  }

  get isResuming(): boolean {
    return this.received > 0;
  }

  /** Whether the requested range is complete, so that the rest need not be read. */
  get hasEnough(): boolean {
    return this.position > (this.range?.end ?? Infinity);
  }

  /** The offset after the last byte that is needed, if the size is known. */
  private get limit(): number | undefined {
    const size = this.remote?.size;
    return size === undefined ? undefined : Math.min(size, (this.range?.end ?? Infinity) + 1);
  }

  private get total(): number | undefined {
    return this.limit && this.limit - (this.range?.start ?? 0);
  }

  restart(): void {
    if (this.received > 0) this.sink.reset();
    this.received = 0;
    this.isPieced = false;
  }

  /** Before a try. What was received is kept only if a change of the file would be noticed. */
  prepare(): void {
    const isCheckable = this.isPinned || this.remote?.version !== undefined;
    if (!isCheckable || this.position >= (this.limit ?? Infinity)) this.restart();
    this.hasResumed ||= this.isResuming;
  }

  /** After a try that failed: whether it resumed and got notably further than any before it, which cannot last for ever. */
  hasAdvanced(): boolean {
    const gain = this.received - this.record;
    this.record = Math.max(this.record, this.received);
    return this.isPieced && gain > 0 && gain >= Math.min(LEAST_ADVANCE, (this.total ?? Infinity) / 100);
  }

  /** Whether this is still the file that the bytes so far belong to. */
  isUnchanged({ size, version, encoding }: RemoteFile): boolean {
    const old = this.remote;
    const isSameSize = size === undefined || old?.size === undefined || size === old.size;
    const isSameVersion = version === old?.version || (this.isPinned && version === undefined);
    return isSameSize && isSameVersion && encoding === old?.encoding;
  }

  /** Announces bytes that start at `offset`. Those before `position` are dropped. */
  begin(remote: RemoteFile, offset: number): void {
    this.isPieced = this.isResuming;
    this.remote = { ...remote, size: remote.size ?? (this.isResuming ? this.remote?.size : undefined) };
    this.toSkip = this.position - offset;
    if (this.position > (remote.size ?? Infinity)) throw this.pastEnd();
    this.progress ??= this.startProgress(this.total);
  }

  take(chunk: Buffer): void {
    const skipped = Math.min(this.toSkip, chunk.length);
    this.toSkip -= skipped;
    const wanted = (this.range?.end ?? Infinity) + 1 - this.position;
    const part = chunk.subarray(skipped, Math.min(chunk.length, skipped + wanted));
    this.sink.write(part);
    this.received += part.length;
    this.progress?.update(this.received);
  }

  /** After the last byte of a try. Throws unless the file is complete. */
  finish(): void {
    if (this.limit !== undefined && this.position < this.limit) throw this.cutShort();
    if (this.toSkip > 0) throw this.pastEnd();
    if (this.position > (this.limit ?? Infinity)) {
      throw interruption(STATUS.malformedReply, 'more bytes came than were announced');
    }
  }

  cutShort(cause?: unknown): TransferFailure {
    const { total } = this;
    const amount = total
      ? `${formatNumber(this.received)} of ${countOf(total, 'byte')}`
      : countOf(this.received, 'byte');
    return interruption(STATUS.shortBody, `the transfer was cut short at ${amount}`, cause);
  }

  close(): void {
    this.progress?.end();
  }

  private pastEnd(): TransferFailure {
    const message = `the range starts at byte ${formatNumber(this.position)}, past the end of the file`;
    return new TransferFailure('RANGE_ERROR', STATUS.rangePastEnd, message, { hint: 'Lower range-start.' });
  }
}
