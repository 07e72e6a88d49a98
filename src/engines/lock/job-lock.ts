// A lock that lasts across the steps of one job. They find it by its ticket in the job's temporary directory.
import { createHash, randomBytes } from 'node:crypto';
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { attempt, systemCode, toFileStepError } from '../../core/system-errors.js';
import { closeSync, readFileSync, rmSync, writeFileSync } from '../../system/calls.js';
import { makeDirectories } from '../../system/changes.js';
import { callHolder, type Holder, holderAddress, startHolder } from './holder.js';

type Surroundings = Pick<Context, 'environment' | 'platform' | 'log'>;

/** What tells jobs apart, should they share a temporary directory or find it not emptied. */
const JOB_VARIABLES = ['GITHUB_RUN_ID', 'GITHUB_RUN_ATTEMPT', 'GITHUB_JOB', 'RUNNER_NAME'];
const ID_BYTES = 8;

export function newLockId(): string {
  return randomBytes(ID_BYTES).toString('hex');
}

export class JobLock {
  private readonly ticket: string;

  /** `name` is the file's canonical name, and `directory` the job's own temporary directory. */
  constructor(
    private readonly name: string,
    private readonly directory: string,
    private readonly context: Surroundings,
  ) {
    const identity = JSON.stringify([name, ...JOB_VARIABLES.map((variable) => context.environment[variable])]);
    this.ticket = path.join(directory, `filestep-lock-${createHash('sha256').update(identity).digest('hex')}`);
  }

  async isHeld(): Promise<boolean> {
    const id = this.currentId();
    return id !== undefined && (await callHolder(this.holder(id))) !== 'gone';
  }

  /** Hands a locked descriptor over to a new holder, and resolves to its process id. Closes ours in any case. */
  async hold(descriptor: number, id: string): Promise<number | undefined> {
    try {
      attempt(`keep a note of the lock in "${this.directory}"`, () => {
        makeDirectories(this.directory);
        writeFileSync(this.ticket, id);
      });
      return await startHolder(this.holder(id), this.name, descriptor, this.context.environment).catch((error) => {
        rmSync(this.ticket, { force: true });
        throw error;
      });
    } finally {
      closeSync(descriptor);
    }
  }

  /** Resolves, when the lock is free, to whether the job held it. With `onlyId`, a lock taken since is left alone. */
  async release(onlyId?: string): Promise<boolean> {
    const id = this.currentId();
    if (id === undefined || (onlyId !== undefined && id !== onlyId)) return false;
    const holder = this.holder(id);
    const wasAlive = (await callHolder(holder)) !== 'gone';
    attempt(`release the lock on "${this.name}"`, () => rmSync(this.ticket, { force: true }));
    if ((await callHolder(holder)) === 'silent') {
      throw new FileStepError('LOCK_FAILED', `the process that holds the lock on "${this.name}" does not answer`, {
        hint: 'It releases the lock as soon as it runs again, or is killed.',
      });
    }
    if (!wasAlive) {
      this.context.log.warning(`the lock on "${this.name}" ended early: the process that held it is gone`);
      if (this.context.platform !== 'win32') rmSync(holder.address, { force: true });
    }
    return wasAlive;
  }

  private holder(id: string): Holder {
    return { ticket: this.ticket, address: holderAddress(id, this.directory, this.context.platform) };
  }

  private currentId(): string | undefined {
    try {
      return /^[\da-f]+$/.exec(readFileSync(this.ticket, 'utf8'))?.[0];
    } catch (error) {
      // A directory that we cannot read is not that of our job.
      if (['ENOENT', 'ENOTDIR', 'EACCES'].includes(systemCode(error) ?? '')) return undefined;
      throw toFileStepError(error, `look for this job's locks in "${this.directory}"`);
    }
  }
}
