// `$<STRING:...>` and its older kin.
import { entryOf, invalid, join, parseInteger, shown } from '../values/checks.js';
import {
  fromCodes,
  hash,
  RANDOM_OPTIONS,
  randomText,
  timestamp,
  uuid,
  UUID_OPTIONS,
} from '../values/text-generators.js';
import {
  allMatches,
  find,
  firstMatch,
  hex,
  identifier,
  lowerCase,
  quoteRegex,
  replacer,
  replaceText,
  strip,
  substring,
  upperCase,
} from '../values/text.js';
import { atLeast, define, type Definition, type Definitions, family, namedValues, type Scope } from './definition.js';

type Search = (text: string, pattern: string) => string;

const changing = (change: (text: string) => string): Definition => define(1, ([text = '']) => change(text));

/** An operation on a text and a pattern, with an option before or after the pattern. The first mode is the default. */
function searching(option: string, modes: Readonly<Record<string, Search>>): Definition {
  return define([2, 3], ([text = '', ...rest]) => {
    const at = rest.length === 2 ? rest.findIndex((word) => word.startsWith(`${option}:`)) : undefined;
    const [mode = ''] = at === undefined ? Object.keys(modes) : rest.splice(Math.max(at, 0), 1);
    return entryOf(modes, mode, 'option here')(text, rest[0] ?? '');
  });
}

const REPLACERS = {
  STRING: (old: string, replacement: string) => (text: string) => replaceText(text, old, replacement),
  REGEX: replacer,
};

function replace(parameters: readonly string[]): string {
  const [mode = '', text = '', old = '', replacement = ''] =
    parameters.length === 4 ? parameters : ['STRING', ...parameters];
  return entryOf(REPLACERS, mode, 'kind of replacement')(old, replacement)(text);
}

function formattedNow(parameters: readonly string[], { host }: Scope): string {
  const [format = '', second] = parameters.filter((parameter) => parameter !== 'UTC');
  if (second === undefined) return timestamp(format, parameters.includes('UTC'), host);
  throw invalid(`${shown(second)} is a second format`, 'Write a comma in a format as $<COMMA>.');
}

function uuidInCase(parameters: readonly string[]): string {
  const given = namedValues(parameters, [...UUID_OPTIONS, 'CASE']);
  return entryOf({ LOWER: lowerCase, UPPER: upperCase }, given.CASE ?? 'LOWER', 'CASE of UUID')(uuid(given));
}

const OPERATIONS: Definitions = {
  LENGTH: changing((text) => String(text.length)),
  SUBSTRING: define(3, ([text = '', from = '', count = '']) =>
    substring(text, parseInteger(from), parseInteger(count)),
  ),
  FIND: searching('FROM', {
    'FROM:BEGIN': (text, part) => find(text, part, false),
    'FROM:END': (text, part) => find(text, part, true),
  }),
  MATCH: searching('SEEK', { 'SEEK:ONCE': firstMatch, 'SEEK:ALL': allMatches }),
  JOIN: define(atLeast(2), ([glue = '', ...texts]) => join(texts, glue)),
  REPLACE: define([3, 4], replace),
  APPEND: define(atLeast(2), (texts) => join(texts, '')),
  PREPEND: define(atLeast(2), ([text = '', ...before]) => join([...before, text], '')),
  TOLOWER: changing(lowerCase),
  TOUPPER: changing(upperCase),
  STRIP: define(2, ([what = '', text = '']) => entryOf({ SPACES: strip }, what, 'thing to strip')(text)),
  QUOTE: define(2, ([what = '', text = '']) => entryOf({ REGEX: quoteRegex }, what, 'kind of quoting')(text)),
  HEX: changing(hex),
  MAKE_C_IDENTIFIER: changing(identifier),
  ASCII: define(atLeast(1), fromCodes),
  TIMESTAMP: define([0, 2], formattedNow),
  RANDOM: define([0, 3], (parameters, { random }) => randomText(namedValues(parameters, RANDOM_OPTIONS), random)),
  UUID: define([2, 4], uuidInCase),
  HASH: define(2, ([text = '', ...rest]) => hash(text, namedValues(rest, ['ALGORITHM']).ALGORITHM ?? '')),
};

export const STRING_EXPRESSIONS: Definitions = {
  STRING: family('STRING', OPERATIONS),
  LOWER_CASE: { ...changing(lowerCase), keepsCommas: true },
  UPPER_CASE: { ...changing(upperCase), keepsCommas: true },
  MAKE_C_IDENTIFIER: { ...changing(identifier), keepsCommas: true },
};
