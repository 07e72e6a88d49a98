import { DOTTED_PARTS, LexicalPath, PATH_PARTS } from '../../../engines/cmake/lexical-path.js';
import { splitAt, splitList } from '../../../engines/cmake/lists.js';
import { onOff } from '../../../engines/cmake/truth.js';
import { entryOf, invalid, join, shown } from '../../../engines/cmake/values/checks.js';
import { hash } from '../../../engines/cmake/values/text-generators.js';
import type { Script } from '../interpreter.js';
import { AS_LIST, AS_TEXT } from '../variables.js';
import { type Builtin, family, form, type Form, handlersOf, sortArguments, unexpected, usage } from './definition.js';

/** What a call has beside its path. `isSet` tells whether its flag, NORMALIZE or LAST_ONLY, is there. */
interface Given {
  readonly inputs: readonly string[];
  readonly isSet: boolean;
  readonly base: string;
}

type Compute = (path: LexicalPath, given: Given, script: Script) => string;

const KEYWORDS = { NORMALIZE: 'none', LAST_ONLY: 'none', BASE_DIRECTORY: 'one', OUTPUT_VARIABLE: 'one' } as const;
const OUTPUT = '[OUTPUT_VARIABLE <variable>]';
const HASH_DIGITS = 16;

const isWindows = ({ context }: Script): boolean => context.platform === 'win32';
const pathOf = (text: string, script: Script): LexicalPath => new LexicalPath(text, isWindows(script));

function pathIn(name: string, script: Script): LexicalPath {
  const text = script.variables.get(name);
  if (text !== undefined) return pathOf(text, script);
  throw invalid(
    `the variable ${shown(name)} is not set`,
    'Give the name of a variable that holds the path, not the path.',
  );
}

function store(name: string | undefined, value: string, { variables }: Script, publication = AS_TEXT): void {
  if (!name) throw usage('the name of a variable for the result');
  variables.publish(name, value, publication);
}

/** The synopsis says which keywords and how many inputs there are. The result goes to `<variable>`, or else back. */
function operation(synopsis: string, compute: Compute, read = pathIn): Form {
  const keywords = Object.fromEntries(Object.entries(KEYWORDS).filter(([word]) => synopsis.includes(`[${word}`)));
  const endsInVariable = synopsis.endsWith('<variable>');
  const inputs = synopsis.includes('...') ? Infinity : Number(synopsis.includes('<input>'));
  return form(`<path-variable> ${synopsis}`, ([name = '', ...words], script) => {
    const { given, rest } = sortArguments(words, keywords, inputs + Number(endsInVariable));
    const output = endsInVariable ? rest.pop() : (given.OUTPUT_VARIABLE?.[0] ?? name);
    const base = given.BASE_DIRECTORY?.[0] ?? script.variables.get('CMAKE_CURRENT_SOURCE_DIR') ?? '';
    const isSet = 'NORMALIZE' in given || 'LAST_ONLY' in given;
    store(output, compute(read(name, script), { inputs: rest, isSet, base }, script), script);
  });
}

const pathOrEmpty: typeof pathIn = (name, script) => pathOf(script.variables.get(name) ?? '', script);

const asking = (question: (path: LexicalPath) => unknown): Form =>
  operation('<variable>', (path) => onOff(Boolean(question(path))));

const get: Builtin = ([name = '', part = '', ...words], script) => {
  const read = entryOf(PATH_PARTS, part, 'part of a path');
  const { given, rest } = sortArguments<string>(words, DOTTED_PARTS.includes(part) ? { LAST_ONLY: 'none' } : {}, 1);
  store(rest[0], read(pathIn(name, script), 'LAST_ONLY' in given), script);
};

const compare: Builtin = ([left = '', relation = '', right = '', output], script) => {
  const wanted = entryOf({ EQUAL: true, NOT_EQUAL: false }, relation, 'relation');
  store(output, onOff(pathOf(left, script).equals(pathOf(right, script)) === wanted), script);
};

const convert: Builtin = ([input = '', direction = '', ...words], script) => {
  const { given, rest } = sortArguments(words, { NORMALIZE: 'none' }, 1);
  const [normalizes, separator] = ['NORMALIZE' in given, isWindows(script) ? ';' : ':'];
  if (direction === 'TO_CMAKE_PATH_LIST') {
    const paths = input === '' ? [] : splitAt(input, separator);
    store(rest[0], join(paths.map((text) => pathOf(text, script).inCMakeStyle(normalizes))), script, AS_LIST);
  } else if (direction === 'TO_NATIVE_PATH_LIST') {
    store(
      rest[0],
      join(
        splitList(input).map((text) => pathOf(text, script).inNativeStyle(normalizes)),
        separator,
      ),
      script,
    );
  } else throw unexpected(direction, ['TO_CMAKE_PATH_LIST', 'TO_NATIVE_PATH_LIST']);
};

const set: Compute = (_, { inputs: [input], isSet }, script) => {
  if (input === undefined) throw usage('a path beside NORMALIZE');
  return pathOf(input, script).inCMakeStyle(isSet);
};

const cmakePath = family('cmake_path(', {
  GET: form('<path-variable> <part> [LAST_ONLY] <variable>', get),
  ...Object.fromEntries(
    Object.entries(PATH_PARTS).map(([name, read]) => [`HAS_${name}`, asking((path) => read(path, false))]),
  ),
  IS_ABSOLUTE: asking((path) => path.isAbsolute),
  IS_RELATIVE: asking((path) => !path.isAbsolute),
  IS_PREFIX: operation('<input> [NORMALIZE] <variable>', (path, { inputs: [whole = ''], isSet }, script) =>
    onOff(path.normalIf(isSet).isPrefixOf(pathOf(whole, script).normalIf(isSet))),
  ),
  COMPARE: form('<input> EQUAL|NOT_EQUAL <input> <variable>', compare),
  SET: operation('[NORMALIZE] <input>', set, pathOrEmpty),
  APPEND: operation(`[<input>...] ${OUTPUT}`, (path, { inputs }) => path.appendAll(inputs), pathOrEmpty),
  APPEND_STRING: operation(
    `[<input>...] ${OUTPUT}`,
    (path, { inputs }, script) => pathOf(join([path.text, ...inputs], ''), script).text,
  ),
  REMOVE_FILENAME: operation(OUTPUT, (path) => path.withoutFileName),
  REPLACE_FILENAME: operation(`[<input>] ${OUTPUT}`, (path, { inputs: [name = ''] }) => path.withFileName(name)),
  REMOVE_EXTENSION: operation(`[LAST_ONLY] ${OUTPUT}`, (path, { isSet }) => path.withExtension('', isSet)),
  REPLACE_EXTENSION: operation(`[LAST_ONLY] [<input>] ${OUTPUT}`, (path, { inputs: [added = ''], isSet }) =>
    path.withExtension(added, isSet),
  ),
  NORMAL_PATH: operation(OUTPUT, (path) => path.normal().text),
  RELATIVE_PATH: operation(`[BASE_DIRECTORY <base>] ${OUTPUT}`, (path, { base }, script) =>
    path.relativeTo(pathOf(base, script)),
  ),
  ABSOLUTE_PATH: operation(`[BASE_DIRECTORY <base>] [NORMALIZE] ${OUTPUT}`, (path, { base, isSet }) =>
    path.absoluteFrom(base, isSet),
  ),
  NATIVE_PATH: operation('[NORMALIZE] <variable>', (path, { isSet }) => path.inNativeStyle(isSet)),
  CONVERT: form('<input> TO_CMAKE_PATH_LIST|TO_NATIVE_PATH_LIST <variable> [NORMALIZE]', convert),
  HASH: operation('<variable>', (path) => hash(path.normal().text, 'SHA256').slice(0, HASH_DIGITS)),
});

export const HANDLERS = handlersOf({ cmake_path: cmakePath });
