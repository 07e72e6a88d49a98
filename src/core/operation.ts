// A checked call of a command, and the check of one value.
import type { Command } from './command.js';
import type { Context } from './context.js';
import { FileStepError } from './errors.js';
import { quote } from './format.js';
import { suggest } from './names.js';
import { BadValue, type Dialect, type Option, type WrittenList } from './option-type.js';
import type { Path, PathResolver } from './path.js';

/** With the parts of the context that follow from `working-directory` and the front end. */
export interface Operation extends Pick<Context, 'directory' | 'resolvePath' | 'spell'> {
  readonly command: Command;
  /** A checked value, or undefined, for each of `allOptions(command)`, and the rules. */
  readonly values: Readonly<Record<string, unknown>> & {
    readonly workingDirectory?: Path | undefined;
    readonly pathsFrom?: Path | undefined;
  };
}

export function unknownOption(written: string, known: readonly string[]): FileStepError {
  const hint = suggest(written, known, known.length > 0 ? `It takes ${known.join(', ')}.` : undefined);
  return new FileStepError('UNKNOWN_OPTION', `unknown option ${quote(written)}`, { hint });
}

const noPaths: PathResolver = (name) => {
  throw new FileStepError('INTERNAL', `${quote(name)} was read where no path is expected`);
};

/** Checks one value. `label` is the option's name as the user wrote it. */
export function parseOption<Value>(
  label: string,
  option: Option<Value, unknown>,
  input: unknown,
  dialect: Dialect = 'plain',
  resolvePath: PathResolver = noPaths,
): Value | undefined {
  const isEmpty = input === undefined || (Array.isArray(input) && input.length === 0);
  // A script cannot tell an empty list from none: an unquoted empty variable vanishes.
  const isAbsent = option.allowEmpty ? input === undefined && dialect === 'plain' : isEmpty;
  if (isAbsent && option.required) {
    throw new FileStepError('MISSING_OPTION', `${label} is required: expected ${option.form}`, { hint: option.help });
  }
  if (input === undefined) return option.default;
  try {
    return option.parse(input, dialect, resolvePath);
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    const found = option.secrets ? 'is malformed' : `is ${describe(error.item ?? input)}`;
    throw new FileStepError('INVALID_OPTION', `${placeOf(error, input)}${label} ${found}: expected ${option.form}`, {
      hint: error.hint,
    });
  }
}

/** An item that may be a secret is not quoted, so its place is all that tells it. */
function placeOf({ index }: BadValue, input: unknown): string {
  if (index === undefined || !Array.isArray(input)) return '';
  const { lineNumbers, length }: WrittenList = input;
  return lineNumbers ? `line ${lineNumbers[index]} of ` : length > 1 ? `item ${index + 1} of ` : '';
}

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return Array.isArray(value) ? 'a list' : `of type ${typeof value}`;
}
