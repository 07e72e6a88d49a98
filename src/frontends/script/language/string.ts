import { FileStepError } from '../../../core/errors.js';
import { ALGORITHMS } from '../../../core/algorithms.js';
import { fromByteString, toByteString } from '../../../engines/cmake/byte-string.js';
import { splitAt } from '../../../engines/cmake/lists.js';
import { lineFiller } from '../../../engines/cmake/template.js';
import { bit } from '../../../engines/cmake/truth.js';
import {
  checkLength,
  concatenate,
  entryOf,
  invalid,
  join,
  parseInteger,
} from '../../../engines/cmake/values/checks.js';
import { compareText, RELATIONS } from '../../../engines/cmake/values/compare.js';
import { RandomSource } from '../../../engines/cmake/values/random.js';
import * as make from '../../../engines/cmake/values/text-generators.js';
import * as texts from '../../../engines/cmake/values/text.js';
import type { Script } from '../interpreter.js';
import { AS_LIST, AS_TEXT } from '../variables.js';
import { family, form, type Form, handlersOf, keywordValues, sortArguments, unexpected } from './definition.js';
import { storeMatch } from './scopes.js';
import { JSON_FORM } from './string-json.js';

/** Gets the arguments without the name of the variable. */
type Compute = (args: string[], script: Script) => string;

const COMPARISONS = { ...RELATIONS, NOTEQUAL: (order: number) => order !== 0 };
const randomSources = new WeakMap<Script, RandomSource>();

/** Puts the result where the synopsis has `<variable>`. */
function computing(synopsis: string, compute: Compute, publication = AS_TEXT): Form {
  const at = synopsis.endsWith('<variable>') ? -1 : synopsis.split(' ').indexOf('<variable>');
  return form(synopsis, (args, script) => {
    const [name = ''] = args.splice(at, 1);
    script.variables.publish(name, compute(args, script), publication);
  });
}

const changing = (change: (text: string) => string): Form =>
  computing('<string> <variable>', ([text = '']) => change(text));

function adding(add: (old: string, added: string) => string): Form {
  return form('<variable> [<input>...]', (args, { variables }) => {
    const name = args.shift() ?? '';
    if (args.length > 0) variables.publish(name, add(variables.get(name) ?? '', join(args, '')));
  });
}

const listenerOf =
  (script: Script): texts.MatchListener =>
  (captures) =>
    storeMatch(captures, script);

function searching(search: typeof texts.firstMatch): Compute {
  return ([pattern = '', ...inputs], script) => search(join(inputs, ''), pattern, listenerOf(script));
}

const regex = family('string(REGEX ', {
  MATCH: computing('<regex> <variable> <input>...', searching(texts.firstMatch)),
  MATCHALL: computing('<regex> <variable> <input>...', searching(texts.allMatches), AS_LIST),
  REPLACE: computing(
    '<regex> <replacement> <variable> <input>...',
    ([pattern = '', replacement = '', ...inputs], script) =>
      texts.replacer(pattern, replacement, listenerOf(script))(join(inputs, '')),
  ),
  QUOTE: computing('<variable> <input>...', (inputs) => texts.quoteRegex(join(inputs, ''))),
});

function hasFlag(word: string | undefined, flag: string): boolean {
  if (word !== undefined && word !== flag) throw unexpected(word, [flag]);
  return word === flag;
}

const repeat: Compute = ([text = '', written = '']) => {
  const count = parseInteger(written);
  if (count < 0) throw invalid(`the count ${count} is less than 0`);
  checkLength(count * text.length);
  return text && text.repeat(count);
};

const configure: Compute = ([template = '', ...words], script) => {
  const { given } = sortArguments(words, { '@ONLY': 'none', ESCAPE_QUOTES: 'none' });
  const fill = lineFiller({
    name: 'the string',
    atOnly: '@ONLY' in given,
    escapeQuotes: 'ESCAPE_QUOTES' in given,
    variable: (name) => script.context.variables.get(name),
    lookUp: (name, domain) => fromByteString(script.lookUp(toByteString(name), domain)),
  });
  return toByteString(join(splitAt(fromByteString(template), '\n', 'the list of its lines').map(fill), '\n'));
};

const random: Compute = (words, script) => {
  const source = randomSources.get(script) ?? new RandomSource();
  randomSources.set(script, source);
  return make.randomText(keywordValues(words, make.RANDOM_OPTIONS), source);
};

const timestamp: Compute = (words, { context }) => {
  const format = words[0] === 'UTC' ? '' : (words.shift() ?? '');
  return make.timestamp(format, hasFlag(words[0], 'UTC'), context);
};

const uuid: Compute = (words) => {
  // All other keywords have one value, so only at an even index is this the flag.
  const at = words.findIndex((word, index) => word === 'UPPER' && index % 2 === 0);
  const digits = make.uuid(keywordValues(at < 0 ? words : words.toSpliced(at, 1), make.UUID_OPTIONS));
  return at < 0 ? digits : texts.upperCase(digits);
};

const find = computing('<string> <substring> <variable> [REVERSE]', ([text = '', part = '', flag]) =>
  texts.find(text, part, hasFlag(flag, 'REVERSE')),
);

const string = family('string(', {
  FIND: form(find.synopsis, (args, script) => {
    if (args[2] === 'REVERSE') throw new FileStepError('MISSING_OPTION', 'a variable has to stand before REVERSE');
    return find.run(args, script);
  }),
  REPLACE: computing('<old> <new> <variable> <input>...', ([old = '', replacement = '', ...inputs]) =>
    texts.replaceText(join(inputs, ''), old, replacement),
  ),
  REGEX: form('MATCH|MATCHALL|REPLACE|QUOTE ...', regex),
  APPEND: adding(concatenate),
  PREPEND: adding((old, added) => concatenate(added, old)),
  CONCAT: computing('<variable> [<input>...]', (inputs) => join(inputs, '')),
  JOIN: computing('<glue> <variable> [<input>...]', ([glue = '', ...inputs]) => join(inputs, glue)),
  TOLOWER: changing(texts.lowerCase),
  TOUPPER: changing(texts.upperCase),
  LENGTH: changing((text) => String(text.length)),
  // CMake reads as much of these numbers as it can.
  SUBSTRING: computing('<string> <begin> <length> <variable>', ([text = '', begin = '', length = '']) =>
    texts.substring(text, parseInt(begin, 10) || 0, parseInt(length, 10) || 0),
  ),
  STRIP: changing(texts.strip),
  GENEX_STRIP: changing(texts.stripExpressions),
  REPEAT: computing('<string> <count> <variable>', repeat),
  COMPARE: computing('<relation> <string> <string> <variable>', ([relation = '', left = '', right = '']) =>
    bit(entryOf(COMPARISONS, relation, 'relation')(compareText(left, right))),
  ),
  ...Object.fromEntries(
    ALGORITHMS.map((algorithm) => [
      algorithm,
      computing('<variable> <input>', ([text = '']) => make.hash(text, algorithm)),
    ]),
  ),
  ASCII: computing('<code>... <variable>', make.fromCodes),
  HEX: changing(texts.hex),
  CONFIGURE: computing('<string> <variable> [@ONLY] [ESCAPE_QUOTES]', configure),
  MAKE_C_IDENTIFIER: changing(texts.identifier),
  RANDOM: computing('[LENGTH <length>] [ALPHABET <alphabet>] [RANDOM_SEED <seed>] <variable>', random),
  TIMESTAMP: computing('<variable> [<format>] [UTC]', timestamp),
  UUID: computing('<variable> NAMESPACE <uuid> [NAME <name>] TYPE MD5|SHA1 [UPPER]', uuid),
  JSON: JSON_FORM,
});

export const HANDLERS = handlersOf({ string });
