// `$<STRING:...>` and its older kin.
import { fromByteString, toByteString } from '../byte-string.js';
import { compileRegex } from '../regex.js';
import {
  atLeast,
  define,
  type Definition,
  type Definitions,
  entryOf,
  family,
  invalid,
  join,
  parseInteger,
} from './definition.js';
import { STRING_GENERATORS } from './string-generators.js';
import { lowerCase, replacer, strip, upperCase } from './text.js';

const identifier = (text: string): string => text.replace(/^(?=\d)|\W/g, '_');
const quoteRegex = (text: string): string => text.replace(/[$()*+.?[\\\]^|]/g, '\\$&');
const changing = (change: (text: string) => string): Definition => define(1, ([text = '']) => change(text));

function substring([text = '', from = '', count = '']: readonly string[]): string {
  const [begin, length] = [parseInteger(from), parseInteger(count)];
  if (begin < 0 || begin > text.length) throw invalid(`the start ${begin} is not from 0 to ${text.length}`);
  if (length < -1) throw invalid(`the length ${length} is less than -1`);
  return text.slice(begin, length < 0 ? undefined : begin + length);
}

/** An operation on a text and a pattern, with an option between them that defaults to the first of `modes`. */
function searching(modes: Readonly<Record<string, (text: string, pattern: string) => string>>): Definition {
  return define([2, 3], ([text = '', ...rest]) => {
    const [mode = '', pattern = ''] = rest.length === 2 ? rest : [Object.keys(modes)[0], ...rest];
    return entryOf(modes, mode, 'option here')(text, pattern);
  });
}

function firstMatch(text: string, pattern: string): string {
  return toByteString(compileRegex(fromByteString(pattern)).exec(fromByteString(text))?.[0] ?? '');
}

function allMatches(text: string, pattern: string): string {
  const matches: string[] = [];
  compileRegex(fromByteString(pattern)).replaceAll(fromByteString(text), ([whole = '']) => {
    matches.push(toByteString(whole));
    return '';
  });
  return join(matches);
}

const REPLACERS = {
  STRING: (old: string, replacement: string) => (text: string) =>
    old === '' ? text : join(text.split(old), replacement),
  REGEX: replacer,
};

function replace(parameters: readonly string[]): string {
  const [mode = '', text = '', old = '', replacement = ''] =
    parameters.length === 4 ? parameters : ['STRING', ...parameters];
  return entryOf(REPLACERS, mode, 'kind of replacement')(old, replacement)(text);
}

const OPERATIONS: Definitions = {
  LENGTH: changing((text) => String(text.length)),
  SUBSTRING: define(3, substring),
  FIND: searching({
    'FROM:BEGIN': (text, part) => String(text.indexOf(part)),
    'FROM:END': (text, part) => String(text.lastIndexOf(part)),
  }),
  MATCH: searching({ 'SEEK:ONCE': firstMatch, 'SEEK:ALL': allMatches }),
  JOIN: define(atLeast(2), ([glue = '', ...texts]) => join(texts, glue)),
  REPLACE: define([3, 4], replace),
  APPEND: define(atLeast(2), (texts) => join(texts, '')),
  PREPEND: define(atLeast(2), ([text = '', ...before]) => join([...before, text], '')),
  TOLOWER: changing(lowerCase),
  TOUPPER: changing(upperCase),
  STRIP: define(2, ([what = '', text = '']) => entryOf({ SPACES: strip }, what, 'thing to strip')(text)),
  QUOTE: define(2, ([what = '', text = '']) => entryOf({ REGEX: quoteRegex }, what, 'kind of quoting')(text)),
  HEX: changing((text) => Buffer.from(text, 'latin1').toString('hex')),
  MAKE_C_IDENTIFIER: changing(identifier),
  ...STRING_GENERATORS,
};

export const STRING_EXPRESSIONS: Definitions = {
  STRING: family('STRING', OPERATIONS),
  LOWER_CASE: { ...changing(lowerCase), keepsCommas: true },
  UPPER_CASE: { ...changing(upperCase), keepsCommas: true },
  MAKE_C_IDENTIFIER: { ...changing(identifier), keepsCommas: true },
};
