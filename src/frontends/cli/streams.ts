// Writes to stdout and stderr by their descriptors. Opening `process.stdout` would be a tenth of a short run.
import { writeSync } from 'node:fs';
import { bytesFromText } from '../../system/bytes.js';
import { systemCode, toFileStepError } from '../../core/system-errors.js';

const DESCRIPTORS = { stdout: 1, stderr: 2 };
const FULL_PIPE_WAIT_MS = 1;

/** False if the reader has left, as `head` does, which is no failure. */
function writeTo(stream: keyof typeof DESCRIPTORS, text: string): boolean {
  const bytes = bytesFromText(text);
  // Only Node's stream turns UTF-8 into what a Windows console shows.
  if (process.platform === 'win32' && process[stream].isTTY) {
    process[stream].write(bytes);
    return true;
  }
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(DESCRIPTORS[stream], bytes, done);
    } catch (error) {
      if (['EPIPE', 'EOF'].includes(systemCode(error) ?? '')) return false;
      if (systemCode(error) !== 'EAGAIN') throw toFileStepError(error, `write to ${stream}`);
      // Whoever shares the pipe may have made it non-blocking.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
    }
  }
  return true;
}

export function printResult(pieces: Iterable<string>): void {
  for (const piece of pieces) if (!writeTo('stdout', piece)) return;
}

export function printLog(text: string): void {
  try {
    writeTo('stderr', text);
  } catch {
    // There is nowhere left to say that the log cannot be written, and the work does not depend on it.
  }
}
