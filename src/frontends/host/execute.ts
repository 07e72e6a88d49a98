import { checkpoint, throwIfAborted } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { FileStepError, formatError } from '../../core/errors.js';
import type { Operation } from '../../core/operation.js';
import type { OutputValues } from '../../core/outputs.js';
import type { Path } from '../../core/path.js';
import { toFileStepError } from '../../core/system-errors.js';
import { existingTarget } from '../../system/entries.js';
import { adviceOnWildcards } from './typed-paths.js';

type Run = (options: Operation['values'], context: Context) => Promise<OutputValues> | OutputValues;

/** Runs an operation. Its outputs include `result`. All that it throws is a FileStepError. */
export async function execute(operation: Operation, outer: Context): Promise<OutputValues> {
  const { command, values, directory, resolvePath, spell } = operation;
  let advice: string | undefined;
  try {
    throwIfAborted(outer.signal);
    if (values.workingDirectory) checkDirectory(values.workingDirectory);
    const start = Date.now();
    const context: Context = {
      ...outer,
      directory,
      resolvePath,
      spell,
      report: (row) => outer.report({ command: command.name, milliseconds: Date.now() - start, ...row }),
    };
    const options = { ...values, ...(await readPathsFrom(operation, context)) };
    advice = adviceOnWildcards({ ...operation, values: options });
    // `run` is declared with the types of the same descriptor that has checked these values.
    const run = (await command.load()).run as Run;
    const outputs = await run(options, context);
    // However the command's own loops are written, cancelled work never reports success.
    await checkpoint(outer.signal);
    // With another base, the place that was looked at is not the one that was used.
    if (advice && values.advises && !(values.baseDirectory ?? values.filesFromDir)) outer.log.warning(advice);
    return { result: '0', ...outputs };
  } catch (thrown) {
    const failure = toFileStepError(thrown);
    const hint = (failure.code === 'NOT_FOUND' && advice) || failure.hint;
    const error = failure.location ? failure : failure.with({ command: command.name, hint });
    // However an interrupted call failed, the cause is the cancellation.
    if (error.code !== 'ABORTED') throwIfAborted(outer.signal);
    if (values.failOnError !== false || !isRecoverable(error)) throw error;
    outer.log.warning(formatError(error));
    return failureOutputs(error, outer);
  }
}

export function isRecoverable(error: FileStepError): boolean {
  return !error.isUsage && error.code !== 'ABORTED';
}

export function failureOutputs(error: FileStepError, { redact }: Pick<Context, 'redact'>): OutputValues {
  return { result: redact(formatError(error)), ...error.outputs };
}

function checkDirectory({ name, place }: Path): void {
  if (existingTarget(place, `use the working directory "${name}"`).type === 'directory') return;
  throw new FileStepError('NOT_DIRECTORY', `the working directory "${name}" is a file`);
}

async function readPathsFrom({ command, values }: Operation, context: Context): Promise<Operation['values']> {
  const [{ pathsFrom }, option] = [values, command.options.paths];
  if (!pathsFrom || !option) return {};
  const { listedPaths } = await import('./paths-from.js');
  return { paths: [values.paths, await listedPaths(pathsFrom, option, context)].flat() };
}
