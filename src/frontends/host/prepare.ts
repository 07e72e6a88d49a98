// Turns the raw inputs of any front end into a checked operation. Nothing on disk is changed here.
import { allOptions, type Command, COMMON_OPTIONS, COMMON_RULES, type RawInputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { kebabCase } from '../../core/names.js';
import { type Operation, parseOption, unknownOption } from '../../core/operation.js';
import type { Dialect, Option } from '../../core/option-type.js';
import type { PathResolver } from '../../core/path.js';
import type { ScriptForm } from '../../core/script-form.js';
import { pathResolver, realDirectory } from '../../system/paths/resolve.js';
import { typedPaths } from './typed-paths.js';

/** How a front end's inputs are read. */
export interface Syntax {
  /** How it writes an option's name: `expected-hash`, `--expected-hash`, `EXPECTED_HASH` ... */
  readonly spell: (name: string, option?: Option) => string;
  readonly dialect?: Dialect;
  readonly rules?: ScriptForm['rules'];
}

function maskSecrets({ secrets }: Option, input: unknown, { log }: Context): void {
  if (!secrets) return;
  const items = [input].flat().filter((item) => typeof item === 'string');
  for (const secret of items.flatMap(secrets)) log.mask(secret);
}

function fallback({ variable, environment }: Option, context: Context): string | undefined {
  return (
    (variable && context.variables.get(variable)) || (environment && context.environment[environment]) || undefined
  );
}

function prepare(command: Command, inputs: RawInputs, syntax: Syntax, context: Context): Operation {
  const { spell, dialect = 'plain' } = syntax;
  const options = allOptions(command);
  const unknown = Object.keys(inputs).find((name) => inputs[name] !== undefined && !Object.hasOwn(options, name));
  if (unknown !== undefined) {
    const known = Object.entries(options).map(([name, option]) => spell(name, option));
    throw unknownOption(spell(unknown), known);
  }
  const read = <Value>(name: string, option: Option<Value, unknown>, resolvePath: PathResolver): Value | undefined => {
    const label = spell(name, option);
    // CMake knows neither `~` nor `-`.
    const resolve = dialect === 'plain' ? typedPaths(label, option, resolvePath, context) : resolvePath;
    return parseOption(label, option, inputs[name] ?? fallback(option, context), dialect, resolve);
  };
  const resolverIn = (directory: string): PathResolver => pathResolver({ ...context, directory }, dialect === 'plain');
  const workingDirectory = read('workingDirectory', COMMON_OPTIONS.workingDirectory, resolverIn(context.directory));
  const given = workingDirectory?.place;
  const directory = given === undefined ? context.directory : (realDirectory(given) ?? given);
  const resolvePath = resolverIn(directory);
  const values = Object.entries(options).map(([name, option]): [string, unknown] => {
    if (name === 'workingDirectory') return [name, workingDirectory];
    // Whether there are any paths is known only once that file has been read.
    const relaxed = name === 'paths' && inputs.pathsFrom !== undefined ? { ...option, required: false } : option;
    return [name, read(name, relaxed, resolvePath)];
  });
  return {
    command,
    values: { ...Object.fromEntries(values), ...COMMON_RULES, ...command.rules, ...syntax.rules },
    directory,
    resolvePath,
    spell: dialect === 'plain' ? kebabCase : (name) => spell(name, options[name]),
  };
}

export function prepareOperation(command: Command, inputs: RawInputs, syntax: Syntax, context: Context): Operation {
  for (const [name, option] of Object.entries(allOptions(command))) maskSecrets(option, inputs[name], context);
  try {
    return prepare(command, inputs, syntax, context);
  } catch (error) {
    throw error instanceof FileStepError ? error.with({ command: command.name }) : error;
  }
}
