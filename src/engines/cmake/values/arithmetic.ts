// The expressions of math(): C's operators on signed integers of 64 bits, which wrap around.
import { FileStepError } from '../../../core/errors.js';
import { formatSize, MIB } from '../../../core/format.js';
import { invalid, shown } from './checks.js';

interface Operator {
  readonly rank: number;
  /** One that stands before its only operand ignores `left`. */
  readonly apply: (left: bigint, right: bigint) => bigint;
}

const TOKEN = /0[xX][\da-fA-F]+|\d+|<<|>>|[^ \t\n]/g;
const LONGEST_EXPRESSION = 4 * MIB;
const LARGEST = 2n ** 63n - 1n;
const PREFIX_RANK = 7;
const OPENING: Operator = { rank: 0, apply: (_, right) => right };

function divisor(value: bigint): bigint {
  if (value === 0n) throw invalid('it divides by zero');
  return value;
}

const INFIX = new Map<string, Operator>([
  ['|', { rank: 1, apply: (left, right) => left | right }],
  ['^', { rank: 2, apply: (left, right) => left ^ right }],
  ['&', { rank: 3, apply: (left, right) => left & right }],
  ['<<', { rank: 4, apply: (left, right) => left << (right & 63n) }],
  ['>>', { rank: 4, apply: (left, right) => left >> (right & 63n) }],
  ['+', { rank: 5, apply: (left, right) => left + right }],
  ['-', { rank: 5, apply: (left, right) => left - right }],
  ['*', { rank: 6, apply: (left, right) => left * right }],
  ['/', { rank: 6, apply: (left, right) => left / divisor(right) }],
  ['%', { rank: 6, apply: (left, right) => left % divisor(right) }],
]);

const PREFIX = new Map<string, Operator>([
  ['+', { rank: PREFIX_RANK, apply: (_, right) => right }],
  ['-', { rank: PREFIX_RANK, apply: (_, right) => -right }],
  ['~', { rank: PREFIX_RANK, apply: (_, right) => ~right }],
  ['(', OPENING],
]);

function numberOf(token: string): bigint {
  // The way through a number is faster, and exact up to this length.
  if (token.length <= 15) return BigInt(Number(token));
  const value = token.length < 1000 ? BigInt(token) : undefined;
  if (value !== undefined && value <= LARGEST) return value;
  throw invalid(`${shown(token)} does not fit in 64 bits`);
}

/** As in CMake, a character that means nothing here is passed over, and given to `onStray`. */
export function calculate(expression: string, onStray: (character: string) => void): bigint {
  if (expression.length > LONGEST_EXPRESSION) {
    throw new FileStepError('LIMIT_EXCEEDED', `it is longer than the limit of ${formatSize(LONGEST_EXPRESSION)}`);
  }
  // The operators that wait for their right operand, each with its left one.
  const waiting: { readonly operator: Operator; readonly left: bigint }[] = [];
  const settle = (right: bigint, rank: number): bigint => {
    let result = right;
    for (let last = waiting.at(-1); last && last.operator.rank >= rank; last = waiting.at(-1)) {
      result = BigInt.asIntN(64, last.operator.apply(last.left, result));
      waiting.pop();
    }
    return result;
  };
  let value: bigint | undefined;
  for (const token of expression.match(TOKEN) ?? []) {
    const isNumber = token >= '0' && token < ':';
    const operator = isNumber ? undefined : (value === undefined ? PREFIX : INFIX).get(token);
    if (operator) {
      const left = value === undefined ? 0n : settle(value, operator.rank);
      waiting.push({ operator, left });
      value = undefined;
    } else if (isNumber && value === undefined) value = numberOf(token);
    else if (token === ')' && value !== undefined) {
      value = settle(value, 1);
      if (!waiting.pop()) throw invalid('a ")" has no "("');
    } else if (isNumber || token === ')' || INFIX.has(token) || PREFIX.has(token)) {
      const hint = expression.includes('.') ? 'There are only whole numbers.' : undefined;
      throw invalid(`expected ${value === undefined ? 'a number' : 'an operator'} before ${shown(token)}`, hint);
    } else onStray(token);
  }
  if (value === undefined) throw invalid('expected a number at its end', 'Check that its variables are set.');
  value = settle(value, 1);
  if (waiting.length > 0) throw invalid('a "(" has no ")"');
  return value;
}
