// `$<PATH:...>`, PATH_EQUAL and SHELL_PATH.
import { DOTTED_PARTS, LexicalPath, PATH_PARTS } from '../lexical-path.js';
import { splitList } from '../lists.js';
import { bit } from '../truth.js';
import { invalid, join, mapList, shown } from '../values/checks.js';
import {
  type Arity,
  atLeast,
  checkArity,
  define,
  type Definition,
  type Definitions,
  family,
  type Scope,
} from './definition.js';

/** `isSet` tells whether the operation's option, NORMALIZE or LAST_ONLY, is given. */
type Change = (path: LexicalPath, others: readonly string[], isSet: boolean, scope: Scope) => string;

const isWindows = ({ host }: Scope): boolean => host.platform === 'win32';
const pathOf = (text: string, scope: Scope): LexicalPath => new LexicalPath(text, isWindows(scope));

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
  return withOption(option, [least + 1, most + 1], ([list = '', ...others], isSet, scope) =>
    mapList(splitList(list), (text) => change(pathOf(text, scope), others, isSet, scope)),
  );
}

function asking(question: (path: LexicalPath) => unknown): Definition {
  return define(1, ([text = ''], scope) => bit(Boolean(question(pathOf(text, scope)))));
}

const PARTS = Object.entries(PATH_PARTS).flatMap(([name, read]): [string, Definition][] => {
  const option = DOTTED_PARTS.includes(name) ? 'LAST_ONLY' : undefined;
  return [
    [`HAS_${name}`, asking((path) => read(path, false))],
    [`GET_${name}`, forEach(0, (path, _, lastOnly) => read(path, lastOnly), option)],
  ];
});

const OPERATIONS: Definitions = {
  ...Object.fromEntries(PARTS),
  IS_ABSOLUTE: asking((path) => path.isAbsolute),
  IS_RELATIVE: asking((path) => !path.isAbsolute),
  IS_PREFIX: withOption('NORMALIZE', [2, 2], ([prefix = '', whole = ''], isSet, scope) =>
    bit(pathOf(prefix, scope).normalIf(isSet).isPrefixOf(pathOf(whole, scope).normalIf(isSet))),
  ),
  CMAKE_PATH: forEach(0, (path, _, isSet) => path.inCMakeStyle(isSet), 'NORMALIZE'),
  NATIVE_PATH: forEach(0, (path, _, isSet) => path.inNativeStyle(isSet), 'NORMALIZE'),
  APPEND: forEach(atLeast(0), (path, others) => path.appendAll(others)),
  REMOVE_FILENAME: forEach(0, (path) => path.withoutFileName),
  REPLACE_FILENAME: forEach(1, (path, [name = '']) => path.withFileName(name)),
  REMOVE_EXTENSION: forEach(0, (path, _, lastOnly) => path.withExtension('', lastOnly), 'LAST_ONLY'),
  REPLACE_EXTENSION: forEach(1, (path, [added = ''], lastOnly) => path.withExtension(added, lastOnly), 'LAST_ONLY'),
  NORMAL_PATH: forEach(0, (path) => path.normal().text),
  RELATIVE_PATH: forEach(1, (path, [base = ''], _, scope) => path.relativeTo(pathOf(base, scope))),
  ABSOLUTE_PATH: forEach(1, (path, [base = ''], isSet) => path.absoluteFrom(base, isSet), 'NORMALIZE'),
};

function shellPath([list = '']: readonly string[], scope: Scope): string {
  const paths = splitList(list);
  const absolute = isWindows(scope) ? /^(?:[\\/]|.:)/ : /^[/~]/;
  const relative = paths.length === 0 ? '' : paths.find((path) => !absolute.test(path));
  if (relative !== undefined) throw invalid(`${shown(relative)} is not an absolute path`);
  return pathOf(join(paths, isWindows(scope) ? ';' : ':'), scope).inNativeStyle(false);
}

export const PATH_EXPRESSIONS: Definitions = {
  PATH: family('PATH', OPERATIONS),
  PATH_EQUAL: define(2, ([left = '', right = ''], scope) => bit(pathOf(left, scope).equals(pathOf(right, scope)))),
  SHELL_PATH: define(1, shellPath),
};
