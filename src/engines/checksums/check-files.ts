import { paced } from '../../core/cancellation.js';
import { toFileStepError } from '../../core/system-errors.js';
import { statSync } from '../../system/calls.js';
import { digestFiles, type DigestJob } from '../../system/digest-files.js';
import type { Pin } from './pin.js';

export const MISSING = 'is missing';

export interface FileCheck {
  /** Undefined if there is none. */
  readonly file: string | undefined;
  /** It has to have them all. */
  readonly pins: readonly Pin[];
}

function unreadable(thrown: unknown): string {
  return `cannot be read: ${toFileStepError(thrown).message.replace(/^.*: /s, '')}`;
}

function obstacleAt(file: string): string | undefined {
  try {
    // Reading a pipe or a device might never end.
    return statSync(file).isFile() ? undefined : 'is not a regular file';
  } catch (error) {
    return unreadable(error);
  }
}

/** For each file, what is wrong with it, if anything. */
export async function checkFiles(checks: readonly FileCheck[], signal: AbortSignal): Promise<(string | undefined)[]> {
  const faults: (string | undefined)[] = [];
  const jobs: (DigestJob & Pin & { readonly owner: number })[] = [];
  for await (const { file, pins } of paced(checks, signal)) {
    const owner = faults.push(file === undefined ? MISSING : obstacleAt(file)) - 1;
    if (file !== undefined && !faults[owner])
      jobs.push(...pins.map(({ algorithm, hex }) => ({ file, algorithm, hex, owner })));
  }
  const digestOf = await digestFiles(jobs, signal);
  for (const [index, { algorithm, hex, owner }] of jobs.entries()) {
    try {
      const found = digestOf(index).digest.toString('hex');
      if (found !== hex) faults[owner] ??= `has the ${algorithm} ${found}, not ${hex}`;
    } catch (error) {
      faults[owner] ??= unreadable(error);
    }
  }
  return faults;
}
