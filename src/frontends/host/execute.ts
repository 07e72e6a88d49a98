import { statSync } from 'node:fs';
import path from 'node:path';
import { throwIfAborted } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { FileStepError, formatError } from '../../core/errors.js';
import { MIB } from '../../core/format.js';
import { parseListText } from '../../system/list-text.js';
import { type Operation, parseOption } from '../../core/operation.js';
import type { OutputValues } from '../../core/outputs.js';
import { attempt, toFileStepError } from '../../core/system-errors.js';
import { readTextFile } from '../../system/text.js';

type Run = (options: Operation['values'], context: Context) => Promise<OutputValues> | OutputValues;

const LIST_FILE_LIMIT = 256 * MIB;

/** Runs an operation. Its outputs include `result`. All that it throws is a FileStepError. */
export async function execute({ command, values }: Operation, outer: Context): Promise<OutputValues> {
  try {
    throwIfAborted(outer.signal);
    const start = Date.now();
    const context: Context = {
      ...outer,
      directory: resolveDirectory(outer.directory, values.workingDirectory),
      report: (row) => outer.report({ command: command.name, milliseconds: Date.now() - start, ...row }),
    };
    const options = { ...values, ...readPathsFrom({ command, values }, context) };
    // `run` is declared with the types of the same descriptor that has checked these values.
    const run = (await command.load()).run as Run;
    return { result: '0', ...(await run(options, context)) };
  } catch (thrown) {
    const failure = toFileStepError(thrown);
    const error = failure.location ? failure : failure.with({ command: command.name });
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

/** Applies `working-directory`, which must exist. */
function resolveDirectory(base: string, given: unknown): string {
  if (typeof given !== 'string') return base;
  const directory = path.resolve(base, given);
  if (attempt(`use the working directory "${given}"`, () => statSync(directory)).isDirectory()) return directory;
  throw new FileStepError('NOT_DIRECTORY', `the working directory "${given}" is a file`);
}

function readPathsFrom({ command, values: { pathsFrom, paths } }: Operation, context: Context): Operation['values'] {
  if (typeof pathsFrom !== 'string' || !command.options.paths) return {};
  const name = `the list "${pathsFrom}"`;
  const text = readTextFile(path.resolve(context.directory, pathsFrom), { name, limit: LIST_FILE_LIMIT });
  const listed = parseListText(text, name).flatMap((item): unknown =>
    typeof item === 'object' && item !== null && 'paths' in item ? item.paths : item,
  );
  return {
    paths: parseOption(
      `an item of ${name}`,
      { ...command.options.paths, required: false },
      [paths, listed].flat(),
      context,
    ),
  };
}
