import { spawn } from 'node:child_process';
import type { Context, Log } from '../../core/context.js';
import type { Operation } from '../../core/operation.js';
import { toFileStepError } from '../../core/system-errors.js';
import { exitCodeOfSignal } from '../host/signals.js';

/** Runs a program on our own streams, passes signals on to it, and resolves to its exit code. */
export function runProgram([name = '', ...args]: readonly string[], directory: Context['directory']): Promise<number> {
  return new Promise((resolve, reject) => {
    const child = spawn(name, args, { cwd: directory, stdio: 'inherit' });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
    child.on('error', (error) => reject(toFileStepError(error, `run "${name}"`)));
    child.on('exit', (code, signal) => resolve(code ?? exitCodeOfSignal(signal ?? '')));
  });
}

/** For a call with no program: someone who expects the lock to outlast this process would go on unprotected. */
export function warnIfPointless({ values: { release, guard } }: Operation, log: Log): void {
  if (release === true || guard === 'JOB') return;
  log.warning('the lock ends now, with this process. Add "-- PROGRAM..." or, in GitHub Actions, "--guard job".');
}
