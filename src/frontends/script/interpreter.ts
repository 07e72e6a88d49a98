import { paced } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { FileStepError, formatError, type SourceLocation } from '../../core/errors.js';
import { joinWords } from '../../core/format.js';
import { suggest } from '../../core/names.js';
import { toFileStepError } from '../../core/system-errors.js';
import { BUILTINS } from './builtins.js';
import { callFile } from './file-call.js';
import { findSubCommand } from './forms.js';
import type { Invocation } from './parser.js';
import type { Scope } from './scope.js';

const SUPPORTED = ['file', ...BUILTINS.keys()];

/** Gives a failure its place in the script, unless it has a more exact one. */
function located(thrown: unknown, location: SourceLocation): FileStepError {
  const error = toFileStepError(thrown);
  return error.location ? error : error.with({ location });
}

function at<Result>(location: SourceLocation, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw located(error, location);
  }
}

/** Refuses, before anything runs, every command and literal sub-command that does not exist here. */
function checkSupport({ name, args: [first], location }: Invocation): void {
  if (!SUPPORTED.includes(name)) {
    const others = `A script has ${joinWords(
      SUPPORTED.map((known) => `${known}()`),
      'and',
    )}. Control flow belongs to the workflow.`;
    const hint = [name.length > 3 && suggest(name, SUPPORTED), others].filter(Boolean).join(' ');
    throw new FileStepError('SCRIPT_UNSUPPORTED', `${name}() is not supported`, { hint, location });
  }
  if (name === 'file' && first && /^\w+$/.test(first.text)) at(first.location, () => findSubCommand(first.text));
}

export async function interpret(invocations: readonly Invocation[], scope: Scope, outer: Context): Promise<void> {
  invocations.forEach(checkSupport);
  const postponed: { work: () => Promise<void>; location: SourceLocation }[] = [];
  const failures: FileStepError[] = [];
  const failLater = (error: FileStepError): void => {
    failures.push(error);
    outer.log.warning(formatError(error.with({ location: undefined })), error.location);
  };

  for await (const { name, args, location } of paced(invocations, outer.signal)) {
    const values = args.flatMap((argument) => at(argument.location, () => scope.expand(argument)));
    const log = { ...outer.log, warning: (message: string) => outer.log.warning(message, location) };
    const builtin = BUILTINS.get(name);
    if (builtin) {
      at(location, () => builtin(values, { scope, log, location, failLater }));
      continue;
    }
    const context: Context = {
      ...outer,
      log,
      variables: scope.variables,
      environment: scope.environment,
    };
    await callFile(values, { context, scope, atEnd: (work) => postponed.push({ work, location }) }).catch(
      (error: unknown) => {
        throw located(error, location);
      },
    );
  }

  if (failures[0]) throw failures[0];
  for (const { work, location } of postponed) {
    await work().catch((error: unknown) => {
      throw located(error, location);
    });
  }
}
