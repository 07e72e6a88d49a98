import { constants } from 'node:os';
import { setSignalRelease } from '../../system/blocking.js';

// A runner kills the step 10 s after its first signal.
const GRACE_MS = 6000;
const LAST_WRITES_MS = 200;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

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
  /** Says that all is cleaned up. After a signal, a wait for a pipe then no longer keeps the process. */
  readonly finish: () => void;
}

/** Turns SIGINT and SIGTERM into an abort, so that work can clean up. Work that does not end in time is cut off. */
export function listenForCancellation(): Cancellation {
  const controller = new AbortController();
  let isPatient = false;
  const listen = (): void => SIGNALS.forEach((name) => process.on(name, cancel));
  const stopListening = (): void => SIGNALS.forEach((name) => process.off(name, cancel));
  function exitAfter(milliseconds: number): void {
    const name = String(controller.signal.reason);
    const exit = (): void => {
      // `exit` would wait for a file call that is stuck in another thread.
      const isStuck = process.getActiveResourcesInfo().some((kind) => kind.startsWith('FSReq'));
      if (!isStuck || process.platform === 'win32') process.exit(process.exitCode ?? exitCodeOfSignal(name));
      stopListening();
      process.kill(process.pid, name);
    };
    if (!isPatient) setTimeout(exit, milliseconds).unref();
  }
  function cancel(name: string): void {
    controller.abort(name);
    exitAfter(GRACE_MS);
  }
  listen();
  setSignalRelease(() => {
    stopListening();
    return listen;
  });
  return {
    signal: controller.signal,
    waitForever: () => (isPatient = true),
    finish: () => controller.signal.aborted && exitAfter(LAST_WRITES_MS),
  };
}
