// `separate_arguments`. It takes a command line apart, as text, and starts nothing.
import type { Context } from '../../../core/context.js';
import { fromByteString, toByteString } from '../../../engines/cmake/byte-string.js';
import { collapsedPath } from '../../../engines/cmake/convert-path.js';
import { escapeItem } from '../../../engines/cmake/lists.js';
import { join } from '../../../engines/cmake/values/checks.js';
import { replaceText } from '../../../engines/cmake/values/text.js';
import { mayAccess, visibleEntry } from '../../../system/access.js';
import { variableValue } from '../../../system/environment.js';
import { AS_LIST } from '../variables.js';
import { handlersOf, single, sortArguments, usage } from './definition.js';

/** A word of a line, and how its quotes and backslashes are taken out. */
const STYLES = {
  unix: {
    word: /(?:\\.?|"(?:\\.?|[^"\\])*"?|'(?:\\.?|[^'\\])*'?|[^ \t-\r"'\\])+/gs,
    unquote: (word: string): string =>
      word.replace(
        /\\(.?)|"((?:\\.?|[^"\\])*)"?|'((?:\\.?|[^'\\])*)'?/gs,
        (_, escaped?: string, double?: string, single?: string) =>
          escaped ?? (double ?? single ?? '').replace(/\\(.?)/gs, '$1'),
      ),
  },
  windows: {
    word: /(?:\\[\\"]?|"(?:\\[\\"]?|[^"\\])*"?|[^ \t-\r"\\])+/g,
    unquote: (word: string): string =>
      word.replace(/(\\*)"/g, (_, { length }: string) => '\\'.repeat(length >> 1) + (length % 2 === 1 ? '"' : '')),
  },
};

function findProgram(name: string, context: Context): string | undefined {
  const isWindows = context.platform === 'win32';
  const directories = variableValue('PATH', context)?.split(isWindows ? ';' : ':') ?? [];
  const names = isWindows && !/\.\w{3}$/.test(name) ? [`${name}.com`, `${name}.exe`, name] : [name];
  return [context.directory, ...directories]
    .map((directory) => collapsedPath(directory, context))
    .flatMap((directory) => names.map((candidate) => collapsedPath(candidate, context, directory)))
    .find((file) => visibleEntry(file)?.type === 'file' && mayAccess(file, 'execute'));
}

/** The path of the program that a line starts with, and the rest of the line. A whole line may be a program's name. */
export function splitProgram(line: string, context: Context): { program: string; rest: string } | undefined {
  const whole = findProgram(line, context);
  if (whole !== undefined) return { program: whole, rest: '' };
  const [first] = line.matchAll(STYLES.unix.word);
  const program = first && findProgram(STYLES.unix.unquote(first[0]), context);
  return first && program !== undefined ? { program, rest: line.slice(first.index + first[0].length) } : undefined;
}

const KEYWORDS = {
  UNIX_COMMAND: 'none',
  WINDOWS_COMMAND: 'none',
  NATIVE_COMMAND: 'none',
  PROGRAM: 'none',
  SEPARATE_ARGS: 'none',
} as const;

function itemsOfLine(words: readonly string[], context: Context): string[] {
  const { given, rest } = sortArguments(words, KEYWORDS, 1);
  const modes = Object.keys(given).filter((keyword) => keyword.endsWith('_COMMAND'));
  if (modes.length !== 1) throw usage('one of UNIX_COMMAND, WINDOWS_COMMAND and NATIVE_COMMAND');
  if (given.SEPARATE_ARGS && !given.PROGRAM) throw usage('PROGRAM beside SEPARATE_ARGS');
  const line = fromByteString(rest[0] ?? '');
  if (given.PROGRAM && !given.SEPARATE_ARGS) {
    const found = splitProgram(line, context);
    return found ? [found.program, found.rest] : [];
  }
  const { word, unquote } =
    STYLES[given.WINDOWS_COMMAND || (given.NATIVE_COMMAND && context.platform === 'win32') ? 'windows' : 'unix'];
  const items = (line.match(word) ?? []).map(unquote);
  if (!given.PROGRAM) return items;
  const program = findProgram(items[0] ?? '', context);
  return program === undefined ? [] : items.with(0, program);
}

const separate = single(
  'separate_arguments',
  '<variable> [<mode> PROGRAM SEPARATE_ARGS <line>]',
  ([name = '', ...words], script) => {
    const { variables, context } = script;
    const old = variables.get(name);
    if (words.length > 0)
      variables.publish(name, toByteString(join(itemsOfLine(words, context).map(escapeItem))), AS_LIST);
    else if (old !== undefined) variables.publish(name, replaceText(old, ' ', ';'), AS_LIST);
  },
);

export const HANDLERS = handlersOf({ separate_arguments: separate });
