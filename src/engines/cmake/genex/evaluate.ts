// Evaluates the generator expressions in a text.
import { FileStepError } from '../../../core/errors.js';
import { formatNumber, formatSize, MIB } from '../../../core/format.js';
import { suggest } from '../../../core/names.js';
import { fromByteString, toByteString } from '../byte-string.js';
import { invalid, shown } from '../values/checks.js';
import { RandomSource } from '../values/random.js';
import { beyond, checkArity, checkDepth, type Definition, type Scope, type Settings } from './definition.js';
import { LIST_EXPRESSIONS } from './list.js';
import { LOGIC_EXPRESSIONS } from './logic.js';
import { type Expression, parseExpressions, type Part } from './parser.js';
import { PATH_EXPRESSIONS } from './path.js';
import { PROJECT_EXPRESSIONS } from './project.js';
import { STRING_EXPRESSIONS } from './string.js';

const MOST_EXPRESSIONS = 1_000_000;
const LONGEST_VALUE = 32 * MIB;
const MOST_BYTES = 256 * MIB;

const DEFINITIONS = new Map(
  [LOGIC_EXPRESSIONS, STRING_EXPRESSIONS, LIST_EXPRESSIONS, PATH_EXPRESSIONS, PROJECT_EXPRESSIONS].flatMap((table) =>
    Object.entries(table),
  ),
);
const NEEDS_BUILD = /^(?:TARGET|COMPILE|LINK|SOURCE|FILE_SET|INSTALL)_|_COMPILER_|_(?:LINK|CONFIG)$/;

function unknownExpression(name: string, hasParameters: boolean): FileStepError {
  if (NEEDS_BUILD.test(name) && /^\w+$/.test(name)) {
    return invalid(`${name} is not supported`, 'filestep has no compiler and no build. Pass the value in as text.');
  }
  const asCondition = hasParameters ? 'A condition has to be 0 or 1: wrap other values in $<BOOL:...>.' : undefined;
  const names = [...DEFINITIONS.keys()].filter((known) => known.length > 1);
  const hint = /^(?:on|off|yes|no|true|false|)$/i.test(name)
    ? asCondition
    : suggest(fromByteString(name), names, asCondition);
  return invalid(`${shown(name)} is no known generator expression`, hint);
}

class Evaluation {
  /** The expressions that are being evaluated, outermost first. After a failure, the last is the one at fault. */
  readonly stack: { readonly expression: Expression; readonly source: string }[] = [];
  private readonly random = new RandomSource();
  private count = 0;
  private bytes = 0;

  constructor(private readonly settings: Settings) {}

  text(source: string, target: string | undefined): string {
    this.spend(source);
    const scope: Scope = {
      ...this.settings,
      target,
      random: this.random,
      evaluate: (text, head) => this.text(text, head),
    };
    return this.parts(parseExpressions(source), source, scope);
  }

  private parts(parts: readonly Part[], source: string, scope: Scope): string {
    let result = '';
    for (const part of parts) {
      result += typeof part === 'string' ? part : this.expression(part, source, scope);
      if (result.length > LONGEST_VALUE) throw beyond(`${formatSize(LONGEST_VALUE)} for one value`);
    }
    return result;
  }

  private expression(expression: Expression, source: string, scope: Scope): string {
    checkDepth(this.stack.push({ expression, source }));
    if (++this.count > MOST_EXPRESSIONS) throw beyond(`${formatNumber(MOST_EXPRESSIONS)} expressions`);
    const name = this.parts(expression.name, source, scope);
    const definition = DEFINITIONS.get(name);
    if (!definition) throw unknownExpression(name, expression.parameters.length > 0);
    const parameters = this.parameters(definition, expression, source, scope);
    checkArity(name, definition.arity, parameters.length);
    const result = definition.run(parameters, scope);
    this.spend(result);
    this.stack.pop();
    return result;
  }

  private parameters(definition: Definition, { parameters }: Expression, source: string, scope: Scope): string[] {
    if (definition.isLiteral && parameters.flat().some((part) => typeof part !== 'string')) {
      throw invalid('its parameter cannot hold an expression');
    }
    const values: string[] = [];
    const last = definition.keepsCommas ? definition.arity[1] - 1 : Infinity;
    for (const [index, parts] of parameters.slice(0, last + 1).entries()) {
      const whole =
        index < last
          ? parts
          : parameters
              .slice(last)
              .flatMap((piece) => [',', ...piece])
              .slice(1);
      values.push(definition.needsNext?.(values) === false ? '' : this.parts(whole, source, scope));
    }
    return values;
  }

  private spend(text: string): void {
    this.bytes += text.length;
    if (this.bytes > MOST_BYTES) throw beyond(`${formatSize(MOST_BYTES)} of intermediate text`);
  }
}

/** `name` is how errors refer to the text. */
export function evaluateExpressions(text: string, name: string, settings: Settings): string {
  const evaluation = new Evaluation(settings);
  try {
    return fromByteString(evaluation.text(toByteString(text), settings.target));
  } catch (error) {
    if (!(error instanceof FileStepError)) throw error;
    const [outer, inner] = [evaluation.stack[0], evaluation.stack.at(-1)];
    if (!outer || !inner) throw error.with({ message: `${name}: ${error.message}` });
    const line = outer.source.slice(0, outer.expression.start).split('\n').length;
    const written = shown(inner.source.slice(inner.expression.start, inner.expression.end));
    throw error.with({
      message: `${written} in ${text.includes('\n') ? `line ${line} of ` : ''}${name}: ${error.message}`,
    });
  }
}
