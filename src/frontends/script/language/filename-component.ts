// `get_filename_component`. Its rules are older than those of `cmake_path`: here a leading dot starts an extension.
import type { Context } from '../../../core/context.js';
import { fromByteString, toByteString } from '../../../engines/cmake/byte-string.js';
import { collapsedPath, toCMakeSpelling } from '../../../engines/cmake/convert-path.js';
import { isNotFound } from '../../../engines/cmake/truth.js';
import { entryOf } from '../../../engines/cmake/values/checks.js';
import { realDirectory } from '../../../system/paths/resolve.js';
import { fullPath, slashed } from '../../../system/paths/spelling.js';
import { splitProgram } from './command-line.js';
import { handlersOf, single } from './definition.js';

/** These take and give text. */
type Component = (file: string, context: Context, base: string | undefined) => string;

const directory: Component = (file, context) => {
  const spelled = toCMakeSpelling(file, context);
  const end = spelled.lastIndexOf('/');
  const isRoot = end === 0 || (end === 2 && spelled[1] === ':');
  return spelled.slice(0, isRoot ? end + 1 : Math.max(end, 0));
};

const name: Component = (file, { platform }) => file.slice(slashed(file, platform).lastIndexOf('/') + 1);

function aroundDot(isLast: boolean, side: 'before' | 'after'): Component {
  return (file, context) => {
    const whole = name(file, context, undefined);
    const dot = isLast ? whole.lastIndexOf('.') : whole.indexOf('.');
    const end = dot < 0 ? whole.length : dot;
    return side === 'before' ? whole.slice(0, end) : whole.slice(end);
  };
}

const real: Component = (file, context, base) => {
  const collapsed = collapsedPath(file, context, base);
  return slashed(realDirectory(fullPath(collapsed, context)) ?? collapsed, context.platform);
};

const COMPONENTS: Readonly<Record<string, Component>> = {
  DIRECTORY: directory,
  PATH: directory,
  NAME: name,
  EXT: aroundDot(false, 'after'),
  NAME_WE: aroundDot(false, 'before'),
  LAST_EXT: aroundDot(true, 'after'),
  NAME_WLE: aroundDot(true, 'before'),
  ABSOLUTE: collapsedPath,
  REALPATH: real,
  PROGRAM: (line, context) => splitProgram(line, context)?.program ?? '',
};

const SYNOPSIS = '<variable> <file> <mode> [BASE_DIR <directory>] [PROGRAM_ARGS <variable>] [CACHE]';

const component = single(
  'get_filename_component',
  SYNOPSIS,
  ([output = '', bytes = '', mode = '', ...words], script) => {
    const { variables, context } = script;
    const isCached = words.at(-1) === 'CACHE';
    if (isCached && !isNotFound(variables.get(output) ?? 'NOTFOUND')) return;
    const store = (variable: string, text: string): void =>
      isCached
        ? variables.setCached(variable, toByteString(text), true)
        : variables.publish(variable, toByteString(text));
    const valueOf = (keyword: string): string | undefined => (words[0] === keyword ? words[1] : undefined);
    const [file, base, argumentsName] = [fromByteString(bytes), valueOf('BASE_DIR'), valueOf('PROGRAM_ARGS')];
    store(output, entryOf(COMPONENTS, mode, 'component')(file, context, base && fromByteString(base)));
    const rest = mode === 'PROGRAM' && splitProgram(file, context)?.rest;
    if (argumentsName && rest) store(argumentsName, rest);
  },
);

export const HANDLERS = handlersOf({ get_filename_component: component });
