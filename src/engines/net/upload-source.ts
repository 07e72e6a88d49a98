import type { Progress } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { KIB } from '../../core/format.js';
import { attempt, attemptAsync } from '../../core/system-errors.js';
import { type FileHandle, openHandle, type Stats, statSync } from '../../system/calls.js';
import type { Watch } from './transfer.js';

// Small enough that a slow line is not taken for a stalled one.
const CHUNK_SIZE = 256 * KIB;

/** What can be sent any number of times. */
export interface UploadBody {
  readonly size: number;
  /** The Content-Type, where the bytes make sense with no other. */
  readonly type?: string;
  chunks(watch: Watch, lifetime?: number): AsyncGenerator<Buffer>;
}

/** A local file. */
export class UploadSource implements UploadBody {
  progress: Progress | undefined;

  private constructor(
    private readonly file: string,
    private readonly handle: FileHandle,
    private readonly stats: Stats,
  ) {}

  static async open(file: string): Promise<UploadSource> {
    const action = `read "${file}"`;
    // Opening a pipe would wait for its writer.
    const found = attempt(action, () => statSync(file));
    if (found.isDirectory()) {
      const hint = 'Pack it with archive-create first.';
      throw new FileStepError('IS_DIRECTORY', `cannot upload "${file}": it is a directory`, { hint });
    }
    if (!found.isFile()) {
      const hint = 'Save the data to a regular file first.';
      throw new FileStepError('UNSUPPORTED', `cannot upload "${file}": it is a device, pipe or socket`, { hint });
    }
    const handle = await attemptAsync(action, () => openHandle(file));
    return new UploadSource(file, handle, await handle.stat());
  }

  get size(): number {
    return this.stats.size;
  }

  /** A chunk is valid until `lifetime` more are asked for. A file that changes never yields its last one. */
  async *chunks(watch: Watch, lifetime = 1): AsyncGenerator<Buffer> {
    const buffers: Buffer[] = [];
    for (let position = 0, turn = 0; position < this.size; turn += 1) {
      watch.signal.throwIfAborted();
      const buffer = (buffers[turn % lifetime] ??= Buffer.allocUnsafeSlow(CHUNK_SIZE));
      const length = Math.min(CHUNK_SIZE, this.size - position);
      const read = await attemptAsync(`read "${this.file}"`, () => this.handle.read(buffer, 0, length, position));
      position += read.bytesRead;
      if (read.bytesRead === 0 || (position === this.size && (await this.hasChanged()))) {
        const hint = 'Upload it after the program that writes it has ended.';
        throw new FileStepError('FILE_CHANGED', `"${this.file}" changed while it was uploaded`, { hint });
      }
      yield buffer.subarray(0, read.bytesRead);
      watch.touch();
      this.progress?.update(position);
    }
  }

  async close(): Promise<void> {
    this.progress?.end();
    await this.handle.close();
  }

  private async hasChanged(): Promise<boolean> {
    const { size, mtimeMs } = await this.handle.stat();
    return size !== this.stats.size || mtimeMs !== this.stats.mtimeMs;
  }
}
