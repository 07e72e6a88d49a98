// `$<PATH:...>`, PATH_EQUAL and SHELL_PATH.
import { LexicalPath } from '../lexical-path.js';
import { splitList } from '../lists.js';
import {
  type Arity,
  atLeast,
  bit,
  checkArity,
  define,
  type Definition,
  type Definitions,
  family,
  invalid,
  join,
  mapList,
  type Scope,
  shown,
} from './definition.js';

/** `isSet` tells whether the operation's option, NORMALIZE or LAST_ONLY, is given. */
type Change = (path: LexicalPath, others: readonly LexicalPath[], isSet: boolean, scope: Scope) => string;

const isWindows = ({ host }: Scope): boolean => host.platform === 'win32';
const pathOf = (text: string, scope: Scope): LexicalPath => new LexicalPath(text, isWindows(scope));
const normalIf = (isSet: boolean, path: LexicalPath): LexicalPath => (isSet ? path.normal() : path);
const native = (text: string, scope: Scope): string => (isWindows(scope) ? text.replaceAll('/', '\\') : text);
const appendAll = (path: LexicalPath, others: readonly LexicalPath[]): LexicalPath =>
  others.reduce((joined, other) => joined.append(other), path);

/** Lets `option` stand before the parameters. */
function withOption(
  option: string | undefined,
  arity: Arity,
  run: (parameters: readonly string[], isSet: boolean, scope: Scope) => string,
): Definition {
  return define(atLeast(1), (all, scope) => {
    const isSet = all[0] === option;
    const parameters = all.slice(Number(isSet));
    checkArity('it', arity, parameters.length);
    return run(parameters, isSet, scope);
  });
}

/** An operation on each path of a list, with `extra` more parameters. */
function forEach(extra: number | Arity, change: Change, option?: string): Definition {
  const [least, most] = typeof extra === 'number' ? [extra, extra] : extra;
  return withOption(option, [least + 1, most + 1], ([list = '', ...rest], isSet, scope) => {
    const others = rest.map((text) => pathOf(text, scope));
    return mapList(splitList(list), (text) => change(pathOf(text, scope), others, isSet, scope));
  });
}

function asking(question: (path: LexicalPath) => unknown): Definition {
  return define(1, ([text = ''], scope) => bit(Boolean(question(pathOf(text, scope)))));
}

function part(name: string, read: (path: LexicalPath, lastOnly: boolean) => string, option?: string): Definitions {
  return {
    [`HAS_${name}`]: asking((path) => read(path, false)),
    [`GET_${name}`]: forEach(0, (path, _, lastOnly) => read(path, lastOnly), option),
  };
}

function withoutLongMarker(path: LexicalPath, scope: Scope): LexicalPath {
  if (!isWindows(scope)) return path;
  return pathOf(path.text.replace(/^\/\/\?\/UNC\//, '//').replace(/^\/\/\?\//, ''), scope);
}

const OPERATIONS: Definitions = {
  ...part('ROOT_NAME', (path) => path.rootName),
  ...part('ROOT_DIRECTORY', (path) => path.rootDirectory),
  ...part('ROOT_PATH', (path) => path.rootPath),
  ...part('FILENAME', (path) => path.fileName),
  ...part('EXTENSION', (path, lastOnly) => path.extension(lastOnly), 'LAST_ONLY'),
  ...part('STEM', (path, lastOnly) => path.stem(lastOnly), 'LAST_ONLY'),
  ...part('RELATIVE_PART', (path) => path.relativePart),
  ...part('PARENT_PATH', (path) => path.parentPath),
  IS_ABSOLUTE: asking((path) => path.isAbsolute),
  IS_RELATIVE: asking((path) => !path.isAbsolute),
  IS_PREFIX: withOption('NORMALIZE', [2, 2], ([prefix = '', whole = ''], isSet, scope) =>
    bit(normalIf(isSet, pathOf(prefix, scope)).isPrefixOf(normalIf(isSet, pathOf(whole, scope)))),
  ),
  CMAKE_PATH: forEach(0, (path, _, isSet, scope) => normalIf(isSet, withoutLongMarker(path, scope)).tidy, 'NORMALIZE'),
  NATIVE_PATH: forEach(0, (path, _, isSet, scope) => native(normalIf(isSet, path).text, scope), 'NORMALIZE'),
  APPEND: forEach(atLeast(0), (path, others) => (others.length === 0 ? path.text : appendAll(path, others).tidy)),
  REMOVE_FILENAME: forEach(0, (path) => path.withoutFileName),
  REPLACE_FILENAME: forEach(1, (path, name, _, scope) =>
    path.fileName === '' ? path.text : appendAll(pathOf(path.withoutFileName, scope), name).text,
  ),
  REMOVE_EXTENSION: forEach(0, (path, _, lastOnly) => path.withExtension('', lastOnly), 'LAST_ONLY'),
  REPLACE_EXTENSION: forEach(
    1,
    (path, [added], lastOnly) => path.withExtension(added?.text ?? '', lastOnly),
    'LAST_ONLY',
  ),
  NORMAL_PATH: forEach(0, (path) => path.normal().text),
  RELATIVE_PATH: forEach(1, (path, [base = path]) => path.relativeTo(base)),
  ABSOLUTE_PATH: forEach(
    1,
    (path, [base = path], isSet) =>
      path.isAbsolute ? normalIf(isSet, path).text : normalIf(isSet, base.append(path)).tidy,
    'NORMALIZE',
  ),
};

function shellPath([list = '']: readonly string[], scope: Scope): string {
  const paths = splitList(list);
  const absolute = isWindows(scope) ? /^(?:[\\/]|.:)/ : /^[/~]/;
  const relative = paths.length === 0 ? '' : paths.find((path) => !absolute.test(path));
  if (relative !== undefined) throw invalid(`${shown(relative)} is not an absolute path`);
  return native(join(paths, isWindows(scope) ? ';' : ':'), scope);
}

export const PATH_EXPRESSIONS: Definitions = {
  PATH: family('PATH', OPERATIONS),
  PATH_EQUAL: define(2, ([left = '', right = ''], scope) => bit(pathOf(left, scope).equals(pathOf(right, scope)))),
  SHELL_PATH: define(1, shellPath),
};
