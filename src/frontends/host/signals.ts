import { constants } from 'node:os';

// A runner kills the step 10 s after its first signal.
const GRACE_MS = 6000;

/** The exit code that shells give a process that a signal ended. */
export function exitCodeOfSignal(name: string): number {
  const numbers: Readonly<Record<string, number | undefined>> = { ...constants.signals };
  return 128 + (numbers[name] ?? 0);
}

export interface Cancellation {
  /** Its reason is the name of the system's signal. */
  readonly signal: AbortSignal;
  /** Calls off the forced exit, for as long as a program that we started is still running. */
  readonly waitForever: () => void;
}

/** Turns SIGINT and SIGTERM into an abort, so that work can clean up. Work that does not end in time is cut off. */
export function listenForCancellation(): Cancellation {
  const controller = new AbortController();
  let isPatient = false;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => {
      controller.abort(name);
      if (!isPatient) setTimeout(() => process.exit(exitCodeOfSignal(name)), GRACE_MS).unref();
    });
  }
  return { signal: controller.signal, waitForever: () => (isPatient = true) };
}
