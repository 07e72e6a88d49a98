// Reads parts of a program or library. Every offset in one is a claim that may be false, so each read is checked.
import { FileStepError } from '../../core/errors.js';
import { formatNumber, formatSize, MIB, quote } from '../../core/format.js';
import { attempt } from '../../core/system-errors.js';
import { textFromBytes } from '../../system/bytes.js';
import { closeSync, constants, fstatSync, openSync, readSync } from '../../system/calls.js';

/** All that is read of one file. Real tables take kilobytes; crafted ones could overlap without end. */
const READ_LIMIT = 16 * MIB;
const FIRST_STRING_LENGTH = 256;

/** The numbers in some bytes of a file. Callers read only within the length that they asked for. */
export class Fields {
  private readonly view: DataView;

  constructor(
    readonly bytes: Buffer,
    private readonly littleEndian: boolean,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  u16(at: number): number {
    return this.view.getUint16(at, this.littleEndian);
  }

  u32(at: number): number {
    return this.view.getUint32(at, this.littleEndian);
  }

  /** Inexact only beyond the size of any file. */
  u64(at: number): number {
    return Number(this.view.getBigUint64(at, this.littleEndian));
  }

  /** The whole records of this size. */
  *records(size: number): Generator<Fields> {
    for (let at = 0; at + size <= this.bytes.length; at += size) {
      yield new Fields(this.bytes.subarray(at, at + size), this.littleEndian);
    }
  }
}

export class BinaryFile {
  littleEndian = true;
  private bytesRead = 0;

  constructor(
    readonly name: string,
    private readonly descriptor: number,
    readonly size: number,
  ) {}

  malformed(reason: string): FileStepError {
    return new FileStepError('INVALID_BINARY', `"${this.name}" is cut short or malformed: ${reason}`, {
      hint: 'Build or fetch it again.',
    });
  }

  /** `what` names the part for the error, as in "the header". */
  requireRange(what: string, offset: number, length: number): void {
    if (length === 0 || offset + length <= this.size) return;
    throw this.malformed(`${what} would end beyond the file's ${formatNumber(this.size)} bytes`);
  }

  /** The first bytes, or all of a shorter file. */
  start(length: number): Buffer {
    return this.read('the header', 0, Math.min(length, this.size)).bytes;
  }

  read(what: string, offset: number, length: number): Fields {
    this.requireRange(what, offset, length);
    this.bytesRead += length;
    if (this.bytesRead > READ_LIMIT) throw this.malformed(`its tables take more than ${formatSize(READ_LIMIT)}`);
    const bytes = Buffer.allocUnsafe(length);
    for (let done = 0; done < length;) {
      const count = readSync(this.descriptor, bytes, done, length - done, offset + done);
      if (count === 0) throw new FileStepError('FILE_CHANGED', `"${this.name}" became shorter while it was read`);
      done += count;
    }
    return new Fields(bytes, this.littleEndian);
  }

  /** Text that ends with a zero before `end`. */
  string(what: string, offset: number, end: number): string {
    for (let length = FIRST_STRING_LENGTH; offset < end; length *= 4) {
      const { bytes } = this.read(what, offset, Math.min(length, end - offset));
      const zero = bytes.indexOf(0);
      if (zero >= 0) return textFromBytes(bytes.subarray(0, zero));
      if (bytes.length < length) break;
    }
    throw this.malformed(`${what} does not end within its table`);
  }

  /** Passes on a name that a library could have. A line break in one would forge an item in a list of results. */
  libraryName(name: string): string {
    if (/^[^\r\n]+$/.test(name)) return name;
    throw this.malformed(`it needs a library named ${quote(name)}`);
  }
}

/** Opens the file at `path`, which errors call `name`, for as long as `parse` takes. */
export function withBinaryFile<Result>(name: string, path: string, parse: (file: BinaryFile) => Result): Result {
  return attempt(`read "${name}"`, () => {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const stats = fstatSync(descriptor);
      if (stats.isFile()) return parse(new BinaryFile(name, descriptor, stats.size));
      const [code, kind] = stats.isDirectory()
        ? (['IS_DIRECTORY', 'a directory'] as const)
        : (['INVALID_BINARY', 'not a regular file'] as const);
      throw new FileStepError(code, `cannot read "${name}": it is ${kind}`, { hint: 'Name a program or library.' });
    } finally {
      closeSync(descriptor);
    }
  });
}
