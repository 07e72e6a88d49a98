// Decides a condition. Any word may come from a variable, so there is no grammar to parse ahead. As in CMake, each
// kind of operator in turn is replaced by its result, from left to right, until one word is left.
import { isFalse, isTrueWord } from '../../../engines/cmake/truth.js';
import { invalid, shown } from '../../../engines/cmake/values/checks.js';
import { expandersOf } from '../arguments.js';
import type { Script } from '../interpreter.js';
import type { Statement } from '../statements.js';
import { COMPARISONS, QUESTIONS, readNumber, type Word } from './condition-operators.js';

/** If an operator of its kind applies at `words[at]`, it gives the result and the number of words that it replaces. */
type Rule = (
  words: readonly Word[],
  at: number,
  script: Script,
) => readonly [result: boolean, count: number] | undefined;

const TRUE: Word = { text: '1', bare: '' };
const FALSE: Word = { text: '0', bare: '' };
const MOST_WORDS_SHOWN = 20;

function isTrue(word: Word, { variables }: Script): boolean {
  if (word === TRUE || word === FALSE) return word === TRUE;
  const { text, bare } = word;
  if (isTrueWord(text)) return true;
  if (isFalse(text)) return false;
  const number = readNumber(text);
  if (number?.length === text.length) return number.value !== 0;
  return bare !== '' && !isFalse(variables.get(bare) ?? '');
}

const question: Rule = (words, at, script) => {
  const operand = words[at + 1];
  const ask = operand && QUESTIONS.get(words[at]?.bare ?? '');
  return ask && [ask(operand.text, script), 2];
};

const comparison: Rule = (words, at, script) => {
  const [left, operator, right] = [words[at], words[at + 1], words[at + 2]];
  if (!left || !operator) return undefined;
  // What was to be matched has vanished, being an empty variable.
  if (left.bare === 'MATCHES') return [false, 2];
  const compare = right && COMPARISONS.get(operator.bare);
  return compare && [compare(left, right, script), 3];
};

const negation: Rule = (words, at, script) => {
  const operand = words[at + 1];
  return operand && words[at]?.bare === 'NOT' ? [!isTrue(operand, script), 2] : undefined;
};

const junction: Rule = (words, at, script) => {
  const [left, operator, right] = [words[at], words[at + 1]?.bare, words[at + 2]];
  if (!left || !right) return undefined;
  if (operator === 'AND') return [isTrue(left, script) && isTrue(right, script), 3];
  return operator === 'OR' ? [isTrue(left, script) || isTrue(right, script), 3] : undefined;
};

const RULES = [question, comparison, negation, junction];

/** One pass, in place. Returns whether it has replaced anything. */
function reduce(words: Word[], rule: Rule, script: Script): boolean {
  let kept = 0;
  for (let at = 0; at < words.length; kept += 1) {
    const applied = rule(words, at, script);
    words[kept] = applied ? (applied[0] ? TRUE : FALSE) : (words[at] ?? FALSE);
    at += applied ? applied[1] : 1;
  }
  const hasReplaced = kept < words.length;
  while (kept < words.length) words.pop();
  return hasReplaced;
}

/** For words without parentheses. Undefined if they do not come down to one. */
function decide(words: Word[], script: Script): boolean | undefined {
  for (const rule of RULES) while (words.length > 1 && reduce(words, rule, script));
  return words.length > 1 ? undefined : isTrue(words[0] ?? FALSE, script);
}

function wordsOf(statement: Statement, script: Script): Word[] {
  const values: string[] = [];
  const words: Word[] = [];
  expandersOf(statement).forEach((expander, index) => {
    expander(script.lookUp, values);
    const isBare = statement.args[index]?.kind === 'unquoted';
    for (let at = words.length; at < values.length; at += 1) {
      const text = values[at] ?? '';
      words.push({ text, bare: isBare ? text : '' });
    }
  });
  return words;
}

function malformed(words: readonly Word[], { name }: Statement, problem: string): Error {
  const listed = words.slice(0, MOST_WORDS_SHOWN).map(({ text }) => shown(text));
  const hint = 'Operators are in upper case. Put a variable that may be empty or a list in quotes.';
  return invalid(`${problem}: ${listed.join(' ')}`, hint).with({ command: `${name}()` });
}

export function holds(statement: Statement, script: Script): boolean {
  const all = wordsOf(statement, script);
  const outer: Word[][] = [];
  let words: Word[] = [];
  const decideWords = (): boolean => {
    const result = decide(words, script);
    if (result === undefined) throw malformed(all, statement, 'these words are no condition');
    return result;
  };
  for (const word of all) {
    if (word.bare === '(') {
      outer.push(words);
      words = [];
    } else if (word.bare === ')' && outer.length > 0) {
      const result = decideWords() ? TRUE : FALSE;
      (words = outer.pop() ?? []).push(result);
    } else words.push(word);
  }
  if (outer.length > 0) throw malformed(all, statement, 'a "(" has no ")"');
  return decideWords();
}
