import { spawn } from 'node:child_process';
import type { Context, Environment } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { joinWords } from '../../core/format.js';
import { systemCode } from '../../core/system-errors.js';
import { closeSync, constants, openSync } from '../../system/calls.js';
import { childEnvironment } from './child-environment.js';
import { HELPER_PROGRAMS, type HelperProgram } from './helper-programs.js';
import { cannotOpen, ensureLockFile } from './lock-file.js';
import type { Mechanism } from './mechanism.js';

type Outcome = 'locked' | 'busy' | 'absent' | { readonly failure: string };

/** Waits for the lock if there is a `stop`, which then ends the wait as `busy`. */
function runHelper(helper: HelperProgram, descriptor: number, env: Environment, stop?: AbortSignal): Promise<Outcome> {
  return new Promise((resolve) => {
    const child = spawn(helper.name, helper.args(stop !== undefined), {
      env,
      stdio: ['ignore', 'ignore', 'pipe', descriptor],
      signal: stop,
      killSignal: 'SIGKILL',
      // Ctrl-C reaches the whole process group, but it is for our caller to decide what it means.
      detached: true,
    });
    let complaint = '';
    child.stderr?.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
    child.on('error', (error) => {
      if (!stop?.aborted) resolve(systemCode(error) === 'ENOENT' ? 'absent' : { failure: error.message });
    });
    // A wrapper script may leave a child behind that keeps stderr open.
    child.on('exit', () => stop?.aborted && child.stderr?.destroy());
    child.on('close', (code, signal) => {
      if (code === 0) resolve('locked');
      else if (stop ? stop.aborted : code === helper.busyCode && complaint === '') resolve('busy');
      else resolve({ failure: complaint.trim() || `ended with ${signal ?? `exit code ${code}`}` });
    });
  });
}

function noMechanism(file: string, failures: readonly string[]): FileStepError {
  if (failures.length > 0) {
    const hint = 'Check that the file system supports locks, or put the lock file on a local disk.';
    return new FileStepError('LOCK_FAILED', [`cannot lock "${file}"`, ...failures].join('\n  '), { hint });
  }
  const names = HELPER_PROGRAMS.map(({ name }) => name);
  return new FileStepError('UNSUPPORTED', `cannot lock "${file}": none of ${joinWords(names, 'and')} is on the PATH`, {
    hint: 'Install one of them. On Linux, Node.js cannot ask the kernel for a lock by itself.',
  });
}

function openForWriting(file: string): number {
  ensureLockFile(file);
  try {
    // Not with O_CREAT, which Linux refuses for another user's file in /tmp.
    return openSync(file, constants.O_RDWR);
  } catch (error) {
    throw cannotOpen(file, error);
  }
}

export function linuxMechanism({ environment, log }: Pick<Context, 'environment' | 'log'>): Mechanism {
  const env = childEnvironment(environment);

  async function lock(file: string, stop?: AbortSignal): Promise<number | undefined> {
    const failures: string[] = [];
    for (const helper of HELPER_PROGRAMS) {
      const descriptor = openForWriting(file);
      const outcome = await runHelper(helper, descriptor, env, stop).catch((error: Error) => ({
        failure: error.message,
      }));
      if (outcome === 'locked') {
        if (!helper.excludesCMake)
          log.warning(`the lock on "${file}" does not exclude CMake: that needs perl or python3`);
        return descriptor;
      }
      closeSync(descriptor);
      if (outcome === 'busy') return undefined;
      if (outcome !== 'absent') failures.push(`${helper.name}: ${outcome.failure}`);
    }
    throw noMechanism(file, failures);
  }

  return { take: lock, wait: lock };
}
