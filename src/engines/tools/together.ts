// Works on several tools at once. One that fails does not stop the others.
import { throwIfAborted } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { joinWords } from '../../core/format.js';
import { kebabCase } from '../../core/names.js';
import { toFileStepError } from '../../core/system-errors.js';

const MOST_AT_ONCE = 8;

export interface Task<Result> {
  /** Starts each of its lines in the log. */
  readonly label: string;
  readonly run: (context: Context) => Promise<Result> | Result;
}

function contextFor(label: string, context: Context): Context {
  const { log } = context;
  const start = Date.now();
  return {
    ...context,
    spell: kebabCase,
    // Node warns of a leak if one signal has the listeners of all.
    signal: AbortSignal.any([context.signal]),
    log: {
      ...log,
      debug: (message) => log.debug(`${label}: ${message}`),
      info: (message) => log.info(`${label}: ${message}`),
      warning: (message, location) => log.warning(`${label}: ${message}`, location),
    },
    progress: (settings) => context.progress({ ...settings, label: `${label}: ${settings.label}` }),
    report: (row) => context.report({ milliseconds: Date.now() - start, ...row }),
  };
}

/** The advice of a transfer names credentials that an entry cannot have. */
function hintForEntry({ hint }: FileStepError): string | undefined {
  return /\b(?:userpwd|httpheader)\b/.test(hint ?? '') ? 'Check the credentials: netrc, or for a release token.' : hint;
}

function jointFailure(
  verb: string,
  failures: readonly (readonly [string, FileStepError])[],
): FileStepError | undefined {
  // Wrong content is what the user most needs to hear of.
  const [label, gravest] = failures.find(([, { code }]) => code === 'HASH_MISMATCH') ?? failures[0] ?? [];
  if (!gravest) return undefined;
  const hint = [...new Set(failures.flatMap(([, error]) => hintForEntry(error) ?? []))].join('\n') || undefined;
  if (failures.length === 1) {
    return gravest.with({ message: `cannot ${verb} ${label}: ${gravest.message}`, hint, outputs: undefined });
  }
  const causes = failures.map(([name, { message, code, location }]) => {
    const place = location ? ` (${location.file}:${location.line})` : '';
    return `${name}${place}: ${message.replace(/$/m, ` (${code})`)}`.replace(/^/gm, '  ');
  });
  const labels = failures.map(([name]) => name);
  return new FileStepError(gravest.code, [`cannot ${verb} ${joinWords(labels, 'and')}`, ...causes].join('\n'), {
    hint,
  });
}

/** The results in the order of the tasks. Once all have ended, it throws one error that names each that failed. */
export async function together<Result>(
  verb: string,
  tasks: readonly Task<Result>[],
  context: Context,
): Promise<Result[]> {
  const results: Result[] = [];
  const failures: (readonly [string, FileStepError])[] = [];
  const queue = tasks.entries();
  const work = async (): Promise<void> => {
    for (const [index, { label, run }] of queue) {
      try {
        throwIfAborted(context.signal);
        results[index] = await run(contextFor(label, context));
      } catch (error) {
        failures[index] = [label, toFileStepError(error)];
      }
    }
  };
  await Promise.all(Array.from({ length: MOST_AT_ONCE }, work));
  throwIfAborted(context.signal);
  const failure = jointFailure(verb, Object.values(failures));
  if (failure) throw failure;
  return results;
}
