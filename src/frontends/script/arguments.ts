// From the arguments of a statement as they are written to the values that a command gets, which are byte strings.
import type { SourceLocation } from '../../core/errors.js';
import { toFileStepError } from '../../core/system-errors.js';
import { toByteString } from '../../engines/cmake/byte-string.js';
import { checkItemCount, splitList } from '../../engines/cmake/lists.js';
import { type LookUp, runSteps, scanReferences, type Step } from '../../engines/cmake/references.js';
import { checkLength } from '../../engines/cmake/values/checks.js';
import type { Argument } from './parser.js';
import type { Statement } from './statements.js';

/** Adds what one written argument stands for to `values`: none or several if it is unquoted. */
export type Expander = (lookUp: LookUp, values: string[]) => void;

function addItems(list: string, values: string[]): void {
  if (list.includes(';')) {
    const items = splitList(list);
    checkItemCount(values.length + items.length);
    for (const item of items) values.push(item);
  } else if (list !== '') values.push(list);
}

function inBytes({ kind, text, domain }: Step, { line }: SourceLocation): Step {
  const isLine = kind === 'reference' && text === 'CMAKE_CURRENT_LIST_LINE';
  return isLine ? { kind: 'text', text: String(line), domain } : { kind, text: toByteString(text), domain };
}

function compileText({ text, location }: Argument): (lookUp: LookUp) => string {
  const steps = scanReferences(text, 'argument').map((step) => inBytes(step, location));
  const [only] = steps;
  if (steps.length === 1 && only?.kind === 'reference') return (lookUp) => lookUp(only.text, only.domain);
  return (lookUp) => {
    let length = 0;
    return runSteps(steps, (name, domain) => {
      const value = lookUp(name, domain);
      checkLength((length += value.length));
      return value;
    });
  };
}

function compile(argument: Argument): Expander {
  if (argument.kind === 'bracket' || !/[$\\]/.test(argument.text)) {
    const bytes = toByteString(argument.text);
    const isOneValue = argument.kind !== 'unquoted' || (bytes !== '' && !bytes.includes(';'));
    return isOneValue ? (_, values) => void values.push(bytes) : (_, values) => addItems(bytes, values);
  }
  try {
    const expand = compileText(argument);
    if (argument.kind === 'unquoted') return (lookUp, values) => addItems(expand(lookUp), values);
    return (lookUp, values) => void values.push(expand(lookUp));
  } catch (error) {
    throw toFileStepError(error).with({ location: argument.location });
  }
}

export function expandersOf(statement: Statement): readonly Expander[] {
  return (statement.expanders ??= statement.args.map(compile));
}
