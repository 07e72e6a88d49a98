import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Context } from '../core/context.js';

/** Where scratch files go. A runner empties its own folder after each job. */
export function temporaryRoot({ RUNNER_TEMP, TMPDIR }: Context['environment']): string {
  return path.resolve(RUNNER_TEMP || TMPDIR || tmpdir());
}
