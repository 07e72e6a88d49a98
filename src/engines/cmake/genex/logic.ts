// Conditions, comparisons and escaped characters.
import { bit, isFalse } from '../truth.js';
import { invalid, shown } from '../values/checks.js';
import { compareText, compareVersions, RELATIONS } from '../values/compare.js';
import { atLeast, define, type Definition, type Definitions } from './definition.js';

const INTEGER = /^[ \t-\r]*([-+]?)(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i;

function isTrue(condition: string): boolean {
  if (condition === '0' || condition === '1') return condition === '1';
  throw invalid(`the condition is ${shown(condition)}: expected 0 or 1`, 'Wrap other values in $<BOOL:...>.');
}

/** AND and OR: the first condition that is not `neutral` decides. */
function chain(neutral: string): Definition {
  return define(atLeast(1), (conditions) => bit(isTrue(conditions.find((value) => value !== neutral) ?? neutral)), {
    needsNext: (earlier) => (earlier.at(-1) ?? neutral) === neutral,
  });
}

/** In the notation of C. */
function integerOf(text: string): bigint {
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits !== undefined) {
    const value = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1n : 1n);
    if (value === BigInt.asIntN(64, value)) return value;
  }
  throw invalid(`${shown(text)} is not a whole number of 64 bits`);
}

function comparisons(prefix: string, compare: (left: string, right: string) => number): Definitions {
  return Object.fromEntries(
    Object.entries(RELATIONS).map(([name, holds]) => [
      prefix + name,
      define(2, ([left = '', right = '']) => bit(holds(compare(left, right)))),
    ]),
  );
}

/** CMake lets these have parameters, and ignores them. */
export const constant = (text: string): Definition => define(atLeast(0), () => text);

export const CONTENT = define(1, ([content = '']) => content, { keepsCommas: true });
export const NOTHING = define(1, () => '', { keepsCommas: true, needsNext: () => false });

export const LOGIC_EXPRESSIONS: Definitions = {
  0: NOTHING,
  1: CONTENT,
  IF: define(3, ([condition = '', yes = '', no = '']) => (isTrue(condition) ? yes : no), {
    needsNext: (earlier) => earlier.length === 0 || earlier[0] === bit(earlier.length === 1),
  }),
  BOOL: define(1, ([value = '']) => bit(!isFalse(value))),
  AND: chain('1'),
  OR: chain('0'),
  NOT: define(1, ([condition = '']) => bit(!isTrue(condition))),
  EQUAL: define(2, ([left = '', right = '']) => bit(integerOf(left) === integerOf(right))),
  ...comparisons('STR', compareText),
  ...comparisons('VERSION_', compareVersions),
  'ANGLE-R': constant('>'),
  COMMA: constant(','),
  SEMICOLON: constant(';'),
  QUOTE: constant('"'),
};
