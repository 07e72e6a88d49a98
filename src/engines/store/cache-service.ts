// Pinned downloads in GitHub's cache service. Users' caches hold these entries, so the keys and the name of the one
// file in an entry must never change.
import path from 'node:path';
import * as cache from '@actions/cache';
import { type Algorithm, lowerCaseName } from '../../core/algorithms.js';
import { throwIfAborted } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { messageOf } from '../../core/system-errors.js';
import { lstatSync, mkdirSync } from '../../system/calls.js';
import { makeTemporaryDirectory } from '../../system/changes.js';
import { inToolkitScope } from './toolkit-scope.js';

// The service finds an entry by key and paths. A fixed relative path gives a hit on any machine and system.
const FILE_NAME = 'file';
const ON_ANY_SYSTEM = true;
const TAR_FAILED = /failed with error: The process/;
const ALREADY_THERE = /\(409\)|already exists/i;

export type Restored = { readonly file: string } | 'miss' | 'damaged';

/** The service lets no job replace or delete an entry, so a damaged one is succeeded by one under the next key. */
export function cacheKeys({ algorithm, hex }: { readonly algorithm: Algorithm; readonly hex: string }): string[] {
  // A key is matched as a prefix too, so none may be the start of another.
  return [1, 2, 3].map((generation) => `filestep-${generation}-${lowerCaseName(algorithm)}-${hex}`);
}

interface Call<Result> {
  readonly result: Result | undefined;
  /** The client throws for few failures. It logs the others. */
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

const serviceFailure = (reason: string): FileStepError => new FileStepError('NETWORK_ERROR', withoutQueries(reason));
const withoutQueries = (line: string): string => line.replace(/(:\/\/[^\s?"]*)\?[^\s"]*/g, '$1?...');

export class CacheService {
  /** `scratch` gives a directory that the caller removes. */
  constructor(
    private readonly scratch: () => string,
    private readonly context: Context,
  ) {}

  async checkAvailable(): Promise<void> {
    const { result } = await this.call(this.context.directory, cache.isFeatureAvailable);
    if (!result) throw new FileStepError('UNSUPPORTED', 'there is none here. GitHub offers it only to Actions.');
  }

  async restore(key: string): Promise<Restored> {
    const directory = this.newWorkspace();
    const file = path.join(directory, FILE_NAME);
    const { result, warnings } = await this.call(directory, () =>
      cache.restoreCache([FILE_NAME], key, [], {}, ON_ANY_SYSTEM),
    );
    if (result !== undefined) return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? { file } : 'damaged';
    if (warnings.some((line) => TAR_FAILED.test(line))) return 'damaged';
    if (warnings.length > 0) throw serviceFailure(warnings.join(' '));
    return 'miss';
  }

  /** `place` puts the file at the path that it is given. */
  async save(key: string, place: (file: string) => void): Promise<void> {
    const directory = this.newWorkspace();
    place(path.join(directory, FILE_NAME));
    const {
      result = -1,
      warnings,
      notes,
    } = await this.call(directory, () => cache.saveCache([FILE_NAME], key, {}, ON_ANY_SYSTEM));
    if (result !== -1) return this.context.log.info(`Saved to the cache service as ${key}`);
    // In a matrix, all jobs but one find that another has been quicker.
    if ([...warnings, ...notes].some((line) => ALREADY_THERE.test(line))) return;
    const reason = warnings[0] ?? notes.find((line) => /^(?:Failed to|Cache save skipped)/.test(line));
    throw serviceFailure(reason ?? 'it did not take the file');
  }

  private newWorkspace(): string {
    const directory = makeTemporaryDirectory(this.scratch(), 'cache-');
    mkdirSync(path.join(directory, 'temp'));
    return directory;
  }

  private async call<Result>(directory: string, work: () => Promise<Result> | Result): Promise<Call<Result>> {
    const { environment, signal, log } = this.context;
    const warnings: string[] = [];
    const notes: string[] = [];
    const keepIn = (lines: string[]) => (line: string) => {
      lines.push(line);
      log.debug(withoutQueries(line));
    };
    const scope = {
      environment,
      overrides: { GITHUB_WORKSPACE: directory, RUNNER_TEMP: path.join(directory, 'temp') },
      directory,
      log: { ...log, debug: keepIn(notes), info: keepIn(notes), warning: keepIn(warnings) },
    };
    throwIfAborted(signal);
    // The client cannot be cancelled, so it is left behind.
    const result = await new Promise<Result | undefined>((resolve) => {
      const leave = (): void => resolve(undefined);
      signal.addEventListener('abort', leave);
      void inToolkitScope(scope, work)
        .then(resolve, (error: unknown) => warnings.push(messageOf(error)))
        .finally(() => {
          signal.removeEventListener('abort', leave);
          leave();
        });
    });
    throwIfAborted(signal);
    return { result, warnings, notes };
  }
}
