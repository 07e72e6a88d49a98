// Compiling all descriptors would be a third of a short run, so each loads alone. Only errors and help need them all.
import { allOptions, type Command } from '../core/command.js';
import { FileStepError } from '../core/errors.js';
import { joinWords, quote } from '../core/format.js';
import { kebabCase, looseName, suggest } from '../core/names.js';
import { LOADERS } from './loaders.generated.js';

/** Ignores letter case, `_` and `-`. `others` are further names that the front end knows. */
export function loadCommand(name: string, others: readonly string[] = []): Promise<Command> {
  const [, load] = Object.entries(LOADERS).find(([known]) => looseName(known) === looseName(name)) ?? [];
  if (load) return load();
  const names = [...Object.keys(LOADERS), ...others];
  const hint = suggest(name, names, `The commands are ${names.join(', ')}.`);
  throw new FileStepError('UNKNOWN_COMMAND', `unknown command ${quote(name)}`, { hint });
}

/** The names of the commands that take an option, which is given in kebab case. */
export async function commandsTaking(option: string): Promise<string[]> {
  const { COMMANDS } = await import('./registry.generated.js');
  const takers = COMMANDS.filter((command) => Object.keys(allOptions(command)).map(kebabCase).includes(option));
  return takers.map(({ name }) => name);
}

/** The error for an option that a command does not take. `known` are those it does; `prefix` is the CLI's `--`. */
export async function foreignOption(
  name: string,
  command: Command,
  known: readonly string[],
  prefix = '',
): Promise<FileStepError> {
  const takers = await commandsTaking(name);
  const written = known.map((option) => prefix + option);
  const hint = suggest(prefix + name, written, `It takes ${written.join(', ')}.`);
  const message =
    takers.length > 0
      ? `${quote(prefix + name)} belongs to other commands: ${joinWords(takers, 'and')}`
      : `unknown option ${quote(prefix + name)}`;
  return new FileStepError('UNKNOWN_OPTION', message, { hint, command: command.name });
}
