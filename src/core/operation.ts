// Turns the raw inputs of any front end into a checked operation. Nothing on disk is changed here.
import { allOptions, type Command, type RawInputs } from './command.js';
import type { Context } from './context.js';
import { FileStepError } from './errors.js';
import { quote } from './format.js';
import { suggest } from './names.js';
import { BadValue, type Option } from './option-type.js';

export interface Operation {
  readonly command: Command;
  /** A checked value, or undefined, for each of `allOptions(command)`. */
  readonly values: Readonly<Record<string, unknown>>;
}

/** How a front end writes an option's name: `expected-hash`, `--expected-hash`, `EXPECTED_HASH` ... */
export type Spelling = (name: string, option?: Option) => string;

type Surroundings = Pick<Context, 'dialect' | 'environment' | 'variables' | 'log'>;

export function prepareOperation(
  command: Command,
  inputs: RawInputs,
  spell: Spelling,
  context: Surroundings,
): Operation {
  const options = allOptions(command);
  for (const [name, option] of Object.entries(options)) maskSecrets(option, inputs[name], context);
  try {
    const unknown = Object.keys(inputs).find((name) => inputs[name] !== undefined && !Object.hasOwn(options, name));
    if (unknown !== undefined) {
      const known = Object.entries(options).map(([name, option]) => spell(name, option));
      throw unknownOption(spell(unknown), known);
    }
    const values = Object.entries(options).map(([name, option]): [string, unknown] => {
      // Whether there are any paths is known only once that file has been read.
      const relaxed = name === 'paths' && inputs.pathsFrom !== undefined ? { ...option, required: false } : option;
      return [name, parseOption(spell(name, option), relaxed, inputs[name] ?? fallback(option, context), context)];
    });
    return { command, values: Object.fromEntries(values) };
  } catch (error) {
    throw error instanceof FileStepError ? error.with({ command: command.name }) : error;
  }
}

export function unknownOption(written: string, known: readonly string[]): FileStepError {
  const hint = suggest(written, known, known.length > 0 ? `It takes ${known.join(', ')}.` : undefined);
  return new FileStepError('UNKNOWN_OPTION', `unknown option ${quote(written)}`, { hint });
}

function maskSecrets({ secrets }: Option, input: unknown, { log }: Surroundings): void {
  if (!secrets) return;
  const items = [input].flat().filter((item) => typeof item === 'string');
  for (const secret of items.flatMap(secrets)) log.mask(secret);
}

function fallback({ variable, environment }: Option, context: Surroundings): string | undefined {
  return (
    (variable && context.variables.get(variable)) || (environment && context.environment[environment]) || undefined
  );
}

/** Checks one value. `label` is the option's name as the user wrote it. */
export function parseOption<Value>(
  label: string,
  option: Option<Value, unknown>,
  input: unknown,
  { dialect }: Pick<Context, 'dialect'>,
): Value | undefined {
  const isEmpty = input === undefined || (Array.isArray(input) && input.length === 0);
  // A script cannot tell an empty list from none: an unquoted empty variable vanishes.
  const isAbsent = option.allowEmpty ? input === undefined && dialect === 'plain' : isEmpty;
  if (isAbsent && option.required) {
    throw new FileStepError('MISSING_OPTION', `${label} is required: expected ${option.form}`, { hint: option.help });
  }
  if (input === undefined) return option.default;
  try {
    return option.parse(input, dialect);
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    const found = option.secrets ? 'is malformed' : `is ${describe(error.item ?? input)}`;
    throw new FileStepError('INVALID_OPTION', `${label} ${found}: expected ${option.form}`, { hint: error.hint });
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return Array.isArray(value) ? 'a list' : `of type ${typeof value}`;
}
