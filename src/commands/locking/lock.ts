import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { toFileStepError } from '../../core/system-errors.js';
import { acquire } from '../../engines/lock/acquire.js';
import { JobLock, newLockId } from '../../engines/lock/job-lock.js';
import { canonicalName, ensureLockFile } from '../../engines/lock/lock-file.js';
import { holdInProcess, isClaimed, releaseInProcess } from '../../engines/lock/process-locks.js';
import type { lock } from './lock.command.js';

type LockOptions = Options<typeof lock>;

/** `..` is collapsed by name, as CMake does it, so that both arrive at the same file. */
function lockPath(options: LockOptions, { directory }: Context): string {
  const given = options.backslashSeparates ? options.path.name.replaceAll('\\', '/') : options.path.expanded;
  return path.resolve(directory, given, options.directory ? 'cmake.lock' : '');
}

/** Undefined outside a job. */
function jobDirectory({ environment, afterJob, directory }: Context): string | undefined {
  if (environment.RUNNER_TEMP) return path.resolve(directory, environment.RUNNER_TEMP);
  return afterJob && tmpdir();
}

function jobLockOn(name: string, context: Context): JobLock | undefined {
  const directory = jobDirectory(context);
  return directory === undefined ? undefined : new JobLock(name, directory, context);
}

/** All calls of one script share its variables, which so can stand for the script. */
const sessionOf = (context: Context): object => context.variables;

/** A script's RESULT_VARIABLE gets CMake's words for the failures that CMake has too. */
function withCMakeResult(error: FileStepError, result: string, { givesCMakeResults }: LockOptions): FileStepError {
  return givesCMakeResults ? error.with({ outputs: { result } }) : error;
}

function alreadyLocked(file: string, holder: 'job' | 'process', options: LockOptions): FileStepError {
  const hint = 'Release it before locking it again. Waiting for it would never end.';
  const error = new FileStepError('LOCK_FAILED', `"${file}" is already locked by this ${holder}`, { hint });
  return withCMakeResult(error, 'File already locked', options);
}

function check({ release, guard, lockId }: LockOptions, context: Context): void {
  if (lockId !== undefined && !release) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'a lock id is given, but nothing is released', {
      hint: 'Set "release" too, or leave the id out.',
    });
  }
  if (guard === 'JOB' && !release && jobDirectory(context) === undefined) {
    throw new FileStepError('INVALID_OPTION', 'the guard "job" needs a job of GitHub Actions: RUNNER_TEMP is not set', {
      hint: 'To hold the lock while a program runs, use "filestep lock PATH -- PROGRAM...".',
    });
  }
}

async function release(file: string, { lockId, advises }: LockOptions, context: Context): Promise<void> {
  // CMake creates the file here too. The post step, which gives an id, must not bring back what the job has removed.
  if (lockId === undefined) ensureLockFile(file);
  const name = canonicalName(file);
  if (lockId === undefined && releaseInProcess(name, sessionOf(context))) return;
  if (await jobLockOn(name, context)?.release(lockId)) context.log.info(`Released the lock on "${file}".`);
  else if (lockId === undefined && advises) {
    context.log.info(`Nothing to release: neither this job nor this process holds the lock on "${file}".`);
  }
}

/** Resolves to the id of a job's lock. */
async function take(file: string, options: LockOptions, context: Context): Promise<string | undefined> {
  const { guard = context.afterJob ? 'JOB' : 'PROCESS', timeout = Infinity } = options;
  ensureLockFile(file);
  if (guard === 'FUNCTION' && options.isOutsideFunction) {
    const hint = 'Call it inside function(), or use GUARD FILE or GUARD PROCESS.';
    const error = new FileStepError('LOCK_FAILED', 'GUARD FUNCTION is used outside a function', { hint });
    throw withCMakeResult(error, "'GUARD FUNCTION' not used in function definition", options);
  }
  const name = canonicalName(file);
  const jobLock = jobLockOn(name, context);
  if (await jobLock?.isHeld()) throw alreadyLocked(file, 'job', options);
  if (isClaimed(name, sessionOf(context))) throw alreadyLocked(file, 'process', options);
  const acquireFile = (): Promise<number> =>
    acquire(file, timeout, context).catch((thrown) => {
      const error = toFileStepError(thrown);
      throw error.code === 'TIMEOUT' ? withCMakeResult(error, 'Timeout reached', options) : error;
    });

  if (guard === 'JOB' && jobLock) {
    const lockId = newLockId();
    // First, so that the post step knows of the lock however this step ends.
    context.afterJob?.('lock', { path: name, release: true, lockId });
    const pid = await jobLock.hold(await acquireFile(), lockId);
    context.log.info(`Locked "${file}" until it is released or the job ends. Process ${pid} holds it.`);
    return lockId;
  }
  if (guard === 'PROCESS' && !options.endsWithSession) await holdInProcess(name, undefined, acquireFile);
  else context.defer(await holdInProcess(name, sessionOf(context), acquireFile));
  return undefined;
}

export async function run(options: LockOptions, context: Context): Promise<Outputs<typeof lock>> {
  check(options, context);
  const file = lockPath(options, context);
  if (!options.release) return { path: file, lockId: await take(file, options, context) };
  await release(file, options, context);
  return { path: file, lockId: undefined };
}
