// CMake's patterns for entries: `*` and `?` match `/` too, and a directory stands for all below it.
import { FileStepError } from '../../../core/errors.js';
import { joinWords, quote } from '../../../core/format.js';

/** Any run of characters, or a test for one. */
type Token = '*' | ((character: string) => boolean);

const NAMES_IN_HINT = 3;
const TOKEN = /\[([!^]?)((?:\\.|[^\]\\])*)\]|\\(.)|./gsu;
const SET_ITEM = /\\?(.)(?:-\\?(.))?/gsu;

function setTest(items: string, isNegated: boolean): Token {
  const ranges = [...items.matchAll(SET_ITEM)].map(([, first = '', last = first]) => [first, last] as const);
  return (character) => ranges.some(([first, last]) => first <= character && character <= last) !== isNegated;
}

/** Doubled and final slashes and `./` mean nothing. */
function tidy(name: string): string {
  return name
    .split('/')
    .filter((part, index) => part !== '.' && (part !== '' || index === 0))
    .join('/');
}

function compile(pattern: string): Token[] {
  return [...tidy(pattern.replace(/^\^/, '')).matchAll(TOKEN)].map(([text, negation, items, escaped]): Token => {
    if (items !== undefined) return setTest(items, negation !== '');
    if (text === '*') return text;
    return text === '?' ? () => true : (character) => character === (escaped ?? text);
  });
}

/** Goes back only to the last `*`, so no name can make it slow. */
function matches(tokens: readonly Token[], name: readonly string[]): boolean {
  let [next, at, afterStar, starEnd] = [0, 0, -1, 0];
  for (;;) {
    const [token, character] = [tokens[next], name[at]];
    if (token === undefined && (character === undefined || character === '/' || next === 0)) return true;
    if (token === '*') [next, afterStar, starEnd] = [next + 1, next + 1, at];
    else if (token && character !== undefined && token(character)) [next, at] = [next + 1, at + 1];
    else if (afterStar < 0 || starEnd >= name.length) return false;
    else [next, at, starEnd] = [afterStar, starEnd + 1, starEnd + 1];
  }
}

export class Selection {
  private readonly included: readonly (readonly [string, Token[]])[];
  private readonly excluded: readonly Token[][];
  private readonly unmatched: Set<string>;
  private readonly firstNames = new Set<string>();

  constructor(patterns: readonly string[], exclusions: readonly string[]) {
    this.included = patterns.map((pattern) => [pattern, compile(pattern)]);
    this.excluded = exclusions.filter(Boolean).map(compile);
    this.unmatched = new Set(patterns);
  }

  has(name: string): boolean {
    if (this.firstNames.size < NAMES_IN_HINT) this.firstNames.add(name);
    if (this.included.length + this.excluded.length === 0) return true;
    const characters = [...tidy(name)];
    const hits = this.included.filter(([, tokens]) => matches(tokens, characters));
    for (const [pattern] of hits) this.unmatched.delete(pattern);
    const isIncluded = hits.length > 0 || this.included.length === 0;
    return isIncluded && !this.excluded.some((tokens) => matches(tokens, characters));
  }

  /** A sentence for a hint. */
  describeNames(): string {
    const names = [...this.firstNames].map(quote);
    return names.length === 0 ? 'The archive is empty.' : `The archive starts with ${names.join(', ')}.`;
  }

  /** For when `has` has seen all names. */
  checkAllMatched(): void {
    if (this.unmatched.size === 0) return;
    throw new FileStepError('NO_MATCH', `no entry matches ${joinWords([...this.unmatched].map(quote), 'or')}`, {
      hint: `Patterns start at the top of the archive, before anything is stripped. ${this.describeNames()}`,
    });
  }
}
