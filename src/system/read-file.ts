// Reads a file, a pipe or the standard input from start to end. Waiting for a pipe can be cancelled.
import { checkpoint, unlessAborted } from '../core/cancellation.js';
import type { Context } from '../core/context.js';
import { FileStepError } from '../core/errors.js';
import { formatSize, KIB, MIB } from '../core/format.js';
import type { Path } from '../core/path.js';
import { toFileStepError } from '../core/system-errors.js';
import { attemptOn } from './blocking.js';
import { closeSync, openHandle, openSync, readSync, statSync } from './calls.js';
import { streamEntry } from './entries.js';
import { typeOf } from './list-directory.js';
import { decodeText, type TextSettings } from './text.js';

export const STANDARD_INPUT = 0;

/** An absolute path, or the standard input. */
export type Readable = string | typeof STANDARD_INPUT;

export function readableOf({ place, isStandardStream }: Path): Readable {
  return isStandardStream ? STANDARD_INPUT : place;
}

// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk: Buffer | undefined;

async function readRegular(descriptor: number, signal: AbortSignal, consume: (chunk: Buffer) => void): Promise<void> {
  const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(MIB));
  for (;;) {
    await checkpoint(signal);
    const length = readSync(descriptor, chunk, 0, chunk.length, null);
    if (length === 0) return;
    consume(chunk.subarray(0, length));
  }
}

async function readPipe(file: Readable, signal: AbortSignal, consume: (chunk: Buffer) => void): Promise<void> {
  const stream =
    file === STANDARD_INPUT ? process.stdin : (await unlessAborted(openHandle(file), signal)).createReadStream();
  const chunks: AsyncIterable<Buffer> = stream;
  const readAll = async (): Promise<void> => {
    for await (const chunk of chunks) consume(chunk);
  };
  await unlessAborted(readAll(), signal).finally(() => stream.destroy());
}

/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
export async function readChunks(
  file: Readable,
  signal: AbortSignal,
  consume: (chunk: Buffer) => void,
  name = file === STANDARD_INPUT ? 'the standard input' : `"${file}"`,
): Promise<number> {
  let size = 0;
  const take = (chunk: Buffer): void => {
    size += chunk.length;
    consume(chunk);
  };
  let descriptor: number | undefined;
  try {
    const type = file === STANDARD_INPUT ? streamEntry(file)?.type : typeOf(statSync(file));
    if (type === 'special') await readPipe(file, signal, take);
    else await readRegular(file === STANDARD_INPUT ? file : (descriptor = openSync(file, 'r')), signal, take);
    return size;
  } catch (error) {
    throw toFileStepError(error, `read ${name}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Gathers chunks, and refuses more than `limit` bytes. */
export class LimitedBytes {
  private chunks: Buffer[] = [];
  private size = 0;

  constructor(
    private readonly name: string,
    private readonly limit: number,
  ) {}

  get bytes(): Buffer {
    return Buffer.concat(this.chunks);
  }

  write(chunk: Buffer): void {
    this.size += chunk.length;
    if (this.size > this.limit) {
      throw new FileStepError('LIMIT_EXCEEDED', `${this.name} is larger than the limit of ${formatSize(this.limit)}`);
    }
    this.chunks.push(Buffer.from(chunk));
  }

  reset(): void {
    [this.chunks, this.size] = [[], 0];
  }
}

/** Reads all of a file, and refuses one beyond `limit` bytes without reading the rest. */
export async function readWhole(file: Readable, name: string, limit: number, signal: AbortSignal): Promise<Buffer> {
  const gathered = new LimitedBytes(name, limit);
  await readChunks(file, signal, (chunk) => gathered.write(chunk), name);
  return gathered.bytes;
}

/** As `readWhole`, for small files of settings where nothing can be awaited. */
export function readLimited(file: string, name: string, limit: number): Buffer {
  return attemptOn(file, `read ${name}`, () => {
    const [descriptor, chunk, gathered] = [
      openSync(file, 'r'),
      Buffer.allocUnsafe(64 * KIB),
      new LimitedBytes(name, limit),
    ];
    try {
      for (let length; (length = readSync(descriptor, chunk)) > 0;) gathered.write(chunk.subarray(0, length));
      return gathered.bytes;
    } finally {
      closeSync(descriptor);
    }
  });
}

export async function readTextFile(
  file: Readable,
  settings: TextSettings & { readonly limit: number },
  signal: AbortSignal,
): Promise<string> {
  return decodeText(await readWhole(file, settings.name, settings.limit, signal), settings);
}

/** Copies a file to the standard output. */
export async function printFile(file: string, { print }: Context): Promise<void> {
  const chunks: AsyncIterable<Buffer> = (await openHandle(file)).createReadStream({ highWaterMark: MIB });
  for await (const chunk of chunks) await print?.(chunk);
}
