// What the commands of this folder are written with. Their arguments are byte strings.
import { FileStepError } from '../../../core/errors.js';
import { joinWords } from '../../../core/format.js';
import { suggest } from '../../../core/names.js';
import { toFileStepError } from '../../../core/system-errors.js';
import { fromByteString } from '../../../engines/cmake/byte-string.js';
import { shown } from '../../../engines/cmake/values/checks.js';
import type { Handler, Script } from '../interpreter.js';

export type Handlers<Name extends string> = Readonly<Record<Name, Handler>>;

/** A command that needs only the values of its arguments. The array is its own to change. */
export type Builtin = (args: string[], script: Script) => void | Promise<void>;

/** One way to call a command. `run` gets as many arguments as the synopsis says, so its defaults are never used. */
export interface Form {
  readonly synopsis: string;
  readonly least: number;
  readonly most: number;
  readonly run: Builtin;
}

export function usage(expected: string): FileStepError {
  return new FileStepError('INVALID_OPTION', `expected ${expected}`);
}

export function unexpected(word: string, keywords: readonly string[]): FileStepError {
  const known = keywords.length > 0 ? `The keywords are ${joinWords(keywords, 'and')}.` : undefined;
  const hint = suggest(fromByteString(word), keywords, known);
  return new FileStepError('UNKNOWN_OPTION', `unexpected argument ${shown(word)}`, { hint });
}

export function handlersOf<Name extends string>(builtins: Readonly<Record<Name, Builtin>>): Handlers<Name> {
  const entries = Object.entries<Builtin>(builtins).map(([name, builtin]): [string, Handler] => [
    name,
    (script, statement) => builtin(script.expand(statement), script),
  ]);
  // It has the keys of `builtins`.
  return Object.fromEntries(entries) as Handlers<Name>;
}

/** In the synopsis, `[words]` may be left out, and `...` repeats. */
export function form(synopsis: string, run: Builtin): Form {
  const count = (text: string): number => text.match(/\S+/g)?.length ?? 0;
  const most = synopsis.includes('...') ? Infinity : count(synopsis);
  return { synopsis, least: count(synopsis.replace(/\[.*?\]/g, '')), most, run };
}

function perform(
  start: string,
  { synopsis, least, most, run }: Form,
  args: string[],
  script: Script,
): void | Promise<void> {
  const blame = (thrown: unknown): never => {
    const error = toFileStepError(thrown);
    throw error.location || error.command ? error : error.with({ command: `${start})` });
  };
  try {
    if (args.length >= least && args.length <= most) return run(args, script)?.catch(blame);
    const hint = `The call is ${start}${start.endsWith('(') ? '' : ' '}${synopsis}). Put a variable that may be empty or a list in quotes.`;
    throw args.length < least
      ? new FileStepError('MISSING_OPTION', 'too few arguments', { hint })
      : new FileStepError('UNKNOWN_OPTION', 'too many arguments', { hint });
  } catch (error) {
    blame(error);
  }
}

/** A command with one form. */
export function single(name: string, synopsis: string, run: Builtin): Builtin {
  const [start, only] = [`${name}(`, form(synopsis, run)];
  return (args, script) => perform(start, only, args, script);
}

/** A command whose next word chooses a form. `start` is what stands before that word, such as `list(`. */
export function family(start: string, forms: Readonly<Record<string, Form>>): Builtin {
  const table = new Map(Object.entries(forms).map(([word, chosen]) => [word, { chosen, start: start + word }]));
  return (args, script) => {
    const word = args.shift() ?? '';
    const found = table.get(word);
    if (found) return perform(found.start, found.chosen, args, script);
    const names = [...table.keys()];
    throw new FileStepError('UNKNOWN_COMMAND', `${start.trimEnd()}) has no sub-command ${shown(word)}`, {
      hint: suggest(fromByteString(word), names, `There are ${names.join(', ')}.`),
    });
  };
}

/** How many values a keyword takes. */
type Keywords<Name extends string> = Readonly<Record<Name, 'none' | 'one' | 'many'>>;

export interface Sorted<Name extends string> {
  /** The values of each keyword that is there. */
  readonly given: Partial<Record<Name, string[]>>;
  /** The arguments that belong to no keyword. */
  readonly rest: string[];
}

/** More than `mostLoose` arguments that belong to no keyword are an error. */
export function sortArguments<Name extends string>(
  args: readonly string[],
  keywords: Keywords<Name>,
  mostLoose = 0,
): Sorted<Name> {
  const isKeyword = (word: string): word is Name => Object.hasOwn(keywords, word);
  const { given, rest }: Sorted<Name> = { given: {}, rest: [] };
  let open: Name | undefined;
  const close = (): void => {
    if (open && keywords[open] === 'one') throw new FileStepError('MISSING_OPTION', `${open} needs a value`);
  };
  for (const word of args) {
    if (isKeyword(word)) {
      close();
      if (keywords[word] !== 'many' || !given[word]) given[word] = [];
      open = keywords[word] === 'none' ? undefined : word;
    } else if (open) {
      given[open]?.push(word);
      if (keywords[open] === 'one') open = undefined;
    } else if (rest.push(word) > mostLoose) throw unexpected(word, Object.keys(keywords));
  }
  close();
  return { given, rest };
}

/** Reads arguments that are all `KEYWORD value`, whatever the value is. Of two with one keyword, the last counts. */
export function keywordValues<Name extends string>(
  args: readonly string[],
  names: readonly Name[],
): Partial<Record<Name, string>> {
  const values: Partial<Record<Name, string>> = {};
  for (let index = 0; index < args.length; index += 2) {
    const [word = '', value] = args.slice(index, index + 2);
    const name = names.find((known) => known === word);
    if (name === undefined) throw unexpected(word, names);
    if (value === undefined) throw new FileStepError('MISSING_OPTION', `${name} needs a value`);
    values[name] = value;
  }
  return values;
}
