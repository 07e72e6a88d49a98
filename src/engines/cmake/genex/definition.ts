// What each kind of generator expression is written with. All text in here is byte strings (see byte-string.ts).
import { FileStepError } from '../../../core/errors.js';
import { countOf, joinWords } from '../../../core/format.js';
import type { ZoneHost } from '../time-zone.js';
import { entryOf, invalid, shown } from '../values/checks.js';
import type { RandomSource } from '../values/random.js';

/** The properties of each target. Like all settings, these are ordinary text. */
export type Targets = ReadonlyMap<string, ReadonlyMap<string, string>>;

export interface Settings {
  readonly configuration: string;
  readonly platformId: string;
  readonly targets: Targets;
  /** The target that `$<TARGET_PROPERTY:name>` refers to. */
  readonly target: string | undefined;
  readonly host: ZoneHost;
}

export interface Scope extends Settings {
  readonly random: RandomSource;
  /** Evaluates text that was itself the result of an evaluation. */
  readonly evaluate: (text: string, target: string | undefined) => string;
}

/** The fewest and the most parameters. */
export type Arity = readonly [least: number, most: number];

export interface Definition {
  readonly arity: Arity;
  /** Commas in the last parameter are text. */
  readonly keepsCommas?: boolean;
  /** Its parameters cannot hold expressions. */
  readonly isLiteral?: boolean;
  /** Whether the parameter after these is needed. One that is not is left empty. */
  readonly needsNext?: (earlier: readonly string[]) => boolean;
  /** Gets as many parameters as `arity` says. The defaults in its signature only satisfy the compiler. */
  readonly run: (parameters: readonly string[], scope: Scope) => string;
}

export type Definitions = Readonly<Record<string, Definition>>;

const DEEPEST_NESTING = 256;

export function define(arity: number | Arity, run: Definition['run'], traits: Partial<Definition> = {}): Definition {
  return { arity: typeof arity === 'number' ? [arity, arity] : arity, run, ...traits };
}

export const atLeast = (least: number): Arity => [least, Infinity];

export function beyond(limit: string): FileStepError {
  return new FileStepError('LIMIT_EXCEEDED', `evaluation goes beyond the limit of ${limit}`, {
    hint: 'Split the template, or look for an expression or property that refers to itself.',
  });
}

export function checkDepth(depth: number): void {
  if (depth > DEEPEST_NESTING) throw beyond(`${DEEPEST_NESTING} levels of nesting`);
}

export function checkArity(name: string, [least, most]: Arity, count: number): void {
  if (count >= least && count <= most) return;
  const [bound, number] = least === most ? ['', least] : count < least ? ['at least ', least] : ['at most ', most];
  const hint = count > most && most > 0 ? 'Write a comma inside a parameter as $<COMMA>.' : undefined;
  throw invalid(`${name} takes ${bound}${countOf(number, 'parameter')}, not ${count}`, hint);
}

/** An expression such as LIST, whose first parameter names an operation. */
export function family(name: string, operations: Definitions): Definition {
  return define(atLeast(1), ([word = '', ...parameters], scope) => {
    const operation = entryOf(operations, word, `operation of ${name}`);
    checkArity(`${name}:${word}`, operation.arity, parameters.length);
    return operation.run(parameters, scope);
  });
}

/** Reads parameters of the form `NAME:value`. Of two with one name, the last counts. */
export function namedValues<Name extends string>(
  parameters: readonly string[],
  names: readonly Name[],
): Partial<Record<Name, string>> {
  const values: Partial<Record<Name, string>> = {};
  for (const parameter of parameters) {
    const name = names.find((known) => parameter.startsWith(`${known}:`));
    if (name === undefined)
      throw invalid(
        `${shown(parameter)} does not start with ${joinWords(
          names.map((known) => `"${known}:"`),
          'or',
        )}`,
      );
    values[name] = parameter.slice(name.length + 1);
  }
  return values;
}
