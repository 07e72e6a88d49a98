import { throwIfAborted } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { formatDuration } from '../../core/format.js';
import { closeSync } from '../../system/calls.js';
import { exclusiveOpen } from './exclusive-open.js';
import { linuxMechanism } from './linux.js';
import { isStillNamed } from './lock-file.js';
import type { Mechanism } from './mechanism.js';

type Surroundings = Pick<Context, 'platform' | 'environment' | 'log' | 'signal'>;

// Some CI systems end a job that has been silent for a few minutes.
const REMINDER_MS = 60_000;
/** A longer timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function mechanismFor(context: Surroundings): Mechanism {
  const { platform } = context;
  const mechanism = platform === 'linux' ? linuxMechanism(context) : exclusiveOpen(platform);
  if (mechanism) return mechanism;
  throw new FileStepError('UNSUPPORTED', `there is no way to lock a file on ${platform}`, {
    hint: 'Locks work on Linux, macOS, the BSDs and Windows.',
  });
}

/** Passes on a descriptor only if its lock counts. */
function ifCurrent(descriptor: number | undefined, file: string, context: Surroundings): number | undefined {
  if (descriptor === undefined) return undefined;
  let counts = false;
  try {
    // Windows lets nobody remove the file while it is locked.
    counts = !context.signal.aborted && (context.platform === 'win32' || isStillNamed(descriptor, file));
  } finally {
    if (!counts) closeSync(descriptor);
  }
  return counts ? descriptor : undefined;
}

async function waitFor(
  mechanism: Mechanism,
  file: string,
  seconds: number,
  context: Surroundings,
): Promise<number | undefined> {
  const { log, signal } = context;
  const start = performance.now();
  const waited = (): string => formatDuration(performance.now() - start);
  const limit = Number.isFinite(seconds) ? ` for up to ${seconds} s` : '';
  log.info(`Waiting${limit} for the lock on "${file}", which another process holds.`);

  const stop = new AbortController();
  const giveUp = (): void => stop.abort();
  const timer = seconds * 1000 <= LONGEST_TIMER_MS ? setTimeout(giveUp, seconds * 1000) : undefined;
  const reminder = setInterval(() => log.info(`Still waiting for "${file}" after ${waited()}.`), REMINDER_MS);
  signal.addEventListener('abort', giveUp);
  try {
    let descriptor: number | undefined;
    while (descriptor === undefined && !stop.signal.aborted && !signal.aborted) {
      descriptor = ifCurrent(await mechanism.wait(file, stop.signal), file, context);
    }
    if (descriptor !== undefined) log.info(`Got the lock after ${waited()}.`);
    return descriptor;
  } finally {
    clearTimeout(timer);
    clearInterval(reminder);
    signal.removeEventListener('abort', giveUp);
  }
}

/** Resolves to a descriptor that holds the lock until it is closed. `seconds` may be 0 or Infinity. */
export async function acquire(file: string, seconds: number, context: Surroundings): Promise<number> {
  const mechanism = mechanismFor(context);
  let descriptor = ifCurrent(await mechanism.take(file), file, context);
  if (descriptor === undefined && seconds > 0 && !context.signal.aborted) {
    descriptor = await waitFor(mechanism, file, seconds, context);
  }
  if (descriptor !== undefined) return descriptor;
  throwIfAborted(context.signal);
  const state = seconds > 0 ? `still holds it after the timeout of ${seconds} s` : 'holds it, and the timeout is 0';
  throw new FileStepError('TIMEOUT', `cannot lock "${file}": another process ${state}`, {
    hint: 'Raise the timeout, or leave it out to wait until the lock is free. Do not remove the file.',
  });
}
