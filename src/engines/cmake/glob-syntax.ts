// CMake's wildcards: `*`, `?` for one byte, and `[...]`, negated by `!` or `^`. A backslash escapes nothing.
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { compileRegex } from './regex.js';

export type Matcher = (text: string) => boolean;

// A `]` that comes first is a member, and a `[` that is never closed is a plain character.
const TOKEN = /\*+|\?|\[(?:[!^]|(?![!^]))[^][^\]]*\]|[^\w/\u0080-\uffff]/g;
const PLAIN_ENDING = /^\*([^*?[\ud800-\udfff]*)$/;
const MOST_STARS_TO_BACKTRACK = 3;

function tokenAsRegex(token: string): string {
  if (token.startsWith('*')) return '[^/]*';
  if (token === '?') return '[^/]';
  return token.length > 1 ? token.replace(/^\[!/, '[^') : `\\${token}`;
}

function compile(pattern: string, start: string): Matcher {
  try {
    const regex = compileRegex(`${start}${pattern.replace(TOKEN, tokenAsRegex)}$`);
    // `test` is faster, but may try every way to share a name among the stars.
    const hasManyStars = pattern.split(/\*+/).length - 1 > MOST_STARS_TO_BACKTRACK;
    return hasManyStars ? (text) => regex.exec(text) !== undefined : (text) => regex.test(text);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.split(': ').at(-1) : String(cause);
    throw new FileStepError('INVALID_PATTERN', `the pattern ${quote(pattern)} cannot be compiled: ${reason}`, {
      cause,
    });
  }
}

function foldingCase(pattern: string, ignoreCase: boolean, build: (pattern: string) => Matcher): Matcher {
  if (!ignoreCase) return build(pattern);
  const matches = build(pattern.toLowerCase());
  return (text) => matches(text.toLowerCase());
}

/** Matches a whole name, which holds no `/`. Throws INVALID_PATTERN. */
export function nameMatcher(pattern: string, ignoreCase: boolean): Matcher {
  return foldingCase(pattern, ignoreCase, (folded) => {
    const [, ending] = PLAIN_ENDING.exec(folded) ?? [];
    return ending === undefined ? compile(folded, '^') : (name) => name.endsWith(ending);
  });
}

/** Matches the last components of a path, each as a whole. Throws INVALID_PATTERN. */
export function tailMatcher(pattern: string, ignoreCase: boolean): Matcher {
  return foldingCase(pattern, ignoreCase, (folded) => compile(folded, '/'));
}

export interface SplitGlob {
  /** The directories before the first wildcard, as written and with their final slash. May be empty. */
  readonly base: string;
  /** A pattern for each level below `base`. */
  readonly levels: readonly string[];
}

export function splitGlob(pattern: string): SplitGlob {
  const wildcard = pattern.search(/(?<!\\)[*?[]/);
  const start = pattern.lastIndexOf('/', wildcard < 0 ? Infinity : wildcard) + 1;
  return { base: pattern.slice(0, start), levels: pattern.slice(start).split('/').filter(Boolean) };
}
