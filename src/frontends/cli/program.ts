// The program after `--`.
import { spawn } from 'node:child_process';
import type { Context, Log } from '../../core/context.js';
import type { Operation } from '../../core/operation.js';
import { toFileStepError } from '../../core/system-errors.js';
import { withPath } from '../../system/environment.js';
import { programStart } from '../../system/program-start.js';
import { exitCodeOfSignal } from '../host/signals.js';

/** Runs it on our own streams with `directories` first on its PATH, passes signals on, and resolves to its exit code. */
export function runProgram(
  [name = '', ...args]: readonly string[],
  directories: readonly string[],
  context: Context,
): Promise<number> {
  const environment = withPath(directories, context);
  const start = programStart(name, args, { ...context, environment });
  return new Promise((resolve, reject) => {
    const child = spawn(start.file, start.args, {
      cwd: context.directory,
      env: environment,
      stdio: 'inherit',
      windowsVerbatimArguments: start.isVerbatim,
    });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
    child.on('error', (error) => reject(toFileStepError(error, `run "${name}"`)));
    child.on('exit', (code, signal) => resolve(code ?? exitCodeOfSignal(signal ?? '')));
  });
}

/** For a call with no program: someone who expects the lock to outlast this process would go on unprotected. */
export function warnIfPointless({ command, values: { release, guard } }: Operation, log: Log): void {
  if (!('guard' in command.options) || release === true || guard === 'JOB') return;
  log.warning('the lock ends now, with this process. Add "-- PROGRAM..." or, in GitHub Actions, "--guard job".');
}
