// A synchronous call on a pipe may wait for ever, and Node runs no signal handler meanwhile.
import { attempt } from '../core/system-errors.js';
import { statSync } from './calls.js';
import { typeOf } from './list-directory.js';

type Release = () => () => void;

let release: Release | undefined;

/** A front end that handles signals tells how it hands them back to the system, and takes them again. */
export function setSignalRelease(given: Release): void {
  release = given;
}

/** For work on `file` that leaves nothing to clean up. If that is a pipe or device, a signal just ends the process. Returns the way back. */
export function releaseSignalsFor(file: string): () => void {
  try {
    if (release && typeOf(statSync(file)) === 'special') return release();
  } catch {
    // The work itself reports a file that is not there.
  }
  return () => {};
}

/** As `attempt`, for such work. */
export function attemptOn<Result>(file: string, action: string, work: () => Result): Result {
  const resume = releaseSignalsFor(file);
  try {
    return attempt(action, work);
  } finally {
    resume();
  }
}
