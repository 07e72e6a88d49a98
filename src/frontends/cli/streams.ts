// Writes to stdout and stderr by their descriptors. Opening `process.stdout` would be a tenth of a short run.
import { unlessAborted } from '../../core/cancellation.js';
import { KIB } from '../../core/format.js';
import { attempt, systemCode, toFileStepError } from '../../core/system-errors.js';
import { bytesFromText } from '../../system/bytes.js';
import { readSync, writeSync } from '../../system/calls.js';
import { streamEntry } from '../../system/entries.js';

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 } as const;
const FULL_PIPE_WAIT_MS = 1;
const SILENT_PIPE_MS = 1000;

// Any pipe holds this much, so writing it does not wait for the reader.
const SHORT_OUTPUT = 4 * KIB;

let printed = 0;

/** As `head` does, which is no failure. */
function hasReaderLeft(error: unknown): boolean {
  return ['EPIPE', 'EOF', 'ERR_STREAM_DESTROYED'].includes(systemCode(error) ?? '');
}

/** False if the reader has left. */
function writeTo(stream: 'stdout' | 'stderr', bytes: Uint8Array): boolean {
  // Only Node's stream turns UTF-8 into what a Windows console shows.
  if (process.platform === 'win32' && process[stream].isTTY) {
    process[stream].write(bytes);
    return true;
  }
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(DESCRIPTORS[stream], bytes, done);
    } catch (error) {
      if (hasReaderLeft(error)) return false;
      if (systemCode(error) !== 'EAGAIN') throw toFileStepError(error, `write to ${stream}`);
      // Whoever shares the pipe may have made it non-blocking.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
    }
  }
  return true;
}

/** Through Node's stream, so that a signal is heard while the reader does not read. */
function writePatiently(bytes: Uint8Array): Promise<boolean> {
  if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => {});
  return new Promise((resolve, reject) => {
    process.stdout.write(bytes, (error) => {
      if (error && !hasReaderLeft(error)) reject(toFileStepError(error, 'write to stdout'));
      else resolve(!error);
    });
  });
}

export async function printResult(pieces: Iterable<string | Uint8Array>, signal: AbortSignal): Promise<void> {
  for (const piece of pieces) {
    const bytes = typeof piece === 'string' ? bytesFromText(piece) : piece;
    printed += bytes.length;
    const isDirect = printed <= SHORT_OUTPUT || streamEntry(DESCRIPTORS.stdout)?.type !== 'special';
    if (!(isDirect ? writeTo('stdout', bytes) : await unlessAborted(writePatiently(bytes), signal))) return;
  }
}

/** A pipe that stays open and silent counts too: its writer may only be slow. */
export async function hasPipedInput(signal: AbortSignal): Promise<boolean> {
  const input = streamEntry(DESCRIPTORS.stdin);
  if (input?.isDevice) return false;
  if (input?.type !== 'special')
    return attempt('read the standard input', () => readSync(DESCRIPTORS.stdin, Buffer.alloc(1))) > 0;
  const answer = new Promise<boolean>((resolve) => {
    process.stdin
      .once('data', () => resolve(true))
      .once('end', () => resolve(false))
      .once('error', () => resolve(false));
    setTimeout(resolve, SILENT_PIPE_MS, true).unref();
  });
  return unlessAborted(answer, signal).finally(() => process.stdin.destroy());
}

export function printLog(text: string): void {
  try {
    writeTo('stderr', bytesFromText(text));
  } catch {
    // There is nowhere left to say that the log cannot be written, and the work does not depend on it.
  }
}
