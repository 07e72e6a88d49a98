// `function` and `macro`.
import { FileStepError } from '../../../core/errors.js';
import { countOf } from '../../../core/format.js';
import { fromByteString, toByteString } from '../../../engines/cmake/byte-string.js';
import { join } from '../../../engines/cmake/values/checks.js';
import { replaceText } from '../../../engines/cmake/values/text.js';
import { type Body, type Handler, type Script, wholeOf } from '../interpreter.js';
import type { Argument } from '../parser.js';
import { placeOfScript } from '../predefined.js';
import { type Statement, statementOf, STRUCTURE } from '../statements.js';
import { usage } from './definition.js';

interface Definition {
  /** As it was written. */
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: Body;
  readonly statement: Statement;
}

type Values = readonly (readonly [name: string, value: string])[];

/** Makes the function that starts a call with these values. */
type Starter = (definition: Definition, script: Script) => (args: readonly string[]) => void;

const JUMPS = ['break', 'continue', 'return'];

// A name that is built anew for each call would have to be hashed anew.
const NUMBERED = Array.from({ length: 32 }, (_, index) => `ARGV${index}`);
const numbered = (index: number): string => NUMBERED[index] ?? `ARGV${index}`;

const startFunction: Starter = ({ name, parameters, body, statement: { location } }, script) => {
  const { DIR, FILE } = placeOfScript(location.file, script.context);
  const place: Values = [
    ['CMAKE_CURRENT_FUNCTION', name],
    ['CMAKE_CURRENT_FUNCTION_LIST_DIR', toByteString(DIR)],
    ['CMAKE_CURRENT_FUNCTION_LIST_FILE', toByteString(FILE)],
    ['CMAKE_CURRENT_FUNCTION_LIST_LINE', String(location.line)],
  ];
  const { variables } = script;
  return (args) => {
    script.enter(body, { kind: 'function', isScope: true });
    variables.bind('ARGC', { value: String(args.length) });
    args.forEach((value, index) => variables.bind(numbered(index), { value }));
    parameters.forEach((parameter, index) => variables.bind(parameter, { value: args[index] ?? '' }));
    variables.bind('ARGV', { value: join(args) });
    variables.bind('ARGN', { value: join(args.slice(parameters.length)) });
    for (const [variable, value] of place) variables.bind(variable, { value });
  };
};

/** Puts in one value after another, so a value may itself hold a reference to a later one. */
function substitute(written: string, parameters: readonly string[], args: readonly string[]): string {
  let text = written;
  for (const [index, reference] of parameters.entries()) text = replaceText(text, reference, args[index] ?? '');
  if (!text.includes('${ARG')) return text;
  text = replaceText(text, '${ARGC}', String(args.length));
  text = replaceText(text, '${ARGN}', join(args.slice(parameters.length)));
  text = replaceText(text, '${ARGV}', join(args));
  for (const [reference, index] of text.matchAll(/\$\{ARGV(0|[1-9]\d*)\}/g)) {
    text = replaceText(text, reference, args[Number(index)] ?? reference);
  }
  return text;
}

/** Makes the function that gives a statement of a macro as it is in one call. */
function fillerOf(statement: Statement, references: readonly string[]): (args: readonly string[]) => Statement {
  const { name, location, span } = statement;
  const isAffected = ({ kind, text }: Argument): boolean =>
    kind !== 'bracket' && ['${ARG', ...references].some((reference) => text.includes(reference));
  if (!statement.args.some(isAffected)) return () => statement;
  const fillers = statement.args.map((old): ((args: readonly string[]) => Argument) => {
    if (!isAffected(old)) return () => old;
    const only = references.indexOf(old.text);
    return (args) => {
      const value = only < 0 ? undefined : args[only];
      const text = value === undefined || value.includes('$') ? substitute(old.text, references, args) : value;
      return { kind: old.kind, text, location: old.location };
    };
  });
  return (args) => statementOf({ name, args: fillers.map((fill) => fill(args)), location }, span);
}

/** A macro's arguments are no variables: their values are put into its text. */
const startMacro: Starter = ({ parameters, body }, script) => {
  const references = parameters.map((name) => `\${${fromByteString(name)}}`);
  const fillers = body.statements.slice(body.start, body.end).map((statement) => fillerOf(statement, references));
  return (bytes) => {
    const args = bytes.map(fromByteString);
    script.enter(wholeOf(fillers.map((fill) => fill(args))), { kind: 'macro' });
  };
};

function defining(starter: Starter): Handler {
  return (script, statement) => {
    const [name, ...parameters] = script.expand(statement);
    if (name === undefined) throw usage(`${statement.name}(<name> [<parameter>...])`);
    const key = fromByteString(name).toLowerCase();
    if (STRUCTURE.has(key) || JUMPS.includes(key))
      throw new FileStepError('INVALID_OPTION', `${key}() cannot be redefined`);
    const start = starter({ name, parameters, body: script.takeBlock(statement), statement }, script);
    const earlier = script.commands.get(key);
    if (earlier) script.commands.set(`_${key}`, earlier);
    script.commands.set(key, (_, call) => {
      const args = script.expand(call);
      if (args.length >= parameters.length) return start(args);
      throw new FileStepError(
        'MISSING_OPTION',
        `${key}() takes at least ${countOf(parameters.length, 'argument')}, not ${args.length}`,
        {
          hint: `Its parameters are ${fromByteString(parameters.join(', '))}. Put a variable that may be empty in quotes.`,
        },
      );
    });
  };
}

export const HANDLERS = { function: defining(startFunction), macro: defining(startMacro) };
