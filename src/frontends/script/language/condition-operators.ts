import { fromByteString } from '../../../engines/cmake/byte-string.js';
import { LexicalPath } from '../../../engines/cmake/lexical-path.js';
import { splitList } from '../../../engines/cmake/lists.js';
import { compileByteRegex } from '../../../engines/cmake/regex.js';
import { compareText, compareVersions, RELATIONS } from '../../../engines/cmake/values/compare.js';
import { mayAccess, visibleEntry } from '../../../system/access.js';
import { entryAt } from '../../../system/entries.js';
import { locate } from '../../../system/paths/locate.js';
import { withoutFinalSlash } from '../../../system/paths/spelling.js';
import type { Script } from '../interpreter.js';
import { LAST_POLICY } from '../predefined.js';
import { nameWithin, storeMatch } from './scopes.js';

export interface Word {
  readonly text: string;
  /** The text again, or nothing if it was in quotes or brackets: then it is neither an operator nor a variable. */
  readonly bare: string;
}

type Question = (operand: string, script: Script) => boolean;
type Comparison = (left: Word, right: Word, script: Script) => boolean;

const NUMBER =
  /^[ \t-\r]*([-+]?)(?:0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?|(?!0x)((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|(inf(?:inity)?)|nan)/i;

/** The number that a text starts with, as C reads it, and the length of that start. */
export function readNumber(text: string): { value: number; length: number } | undefined {
  if (/^\d+$/.test(text)) return { value: Number(text), length: text.length };
  const [written, sign, whole, fraction = '', power = '0', decimal, infinity] = NUMBER.exec(text) ?? [];
  if (written === undefined) return undefined;
  const size =
    whole === undefined
      ? Number(infinity ? Infinity : decimal)
      : parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length);
  return { value: sign === '-' ? -size : size, length: written.length };
}

function compareNumbers(left: string, right: string): number {
  const [first, second] = [readNumber(left)?.value ?? NaN, readNumber(right)?.value ?? NaN];
  return first === second ? 0 : first - second;
}

/** An empty name is nowhere. */
const placeOf = (name: string, { context }: Script): string => name && locate(fromByteString(name), context);

function access(how: Parameters<typeof mayAccess>[1]): Question {
  return (name, script) => mayAccess(placeOf(name, script), how);
}

const isDefined: Question = (name, script) => {
  const [environmentName, cacheName] = [nameWithin('ENV', name), nameWithin('CACHE', name)];
  if (environmentName) return script.environmentValue(environmentName) !== undefined;
  return (cacheName ? script.variables.cached(cacheName) : script.variables.get(name)) !== undefined;
};

export const QUESTIONS: ReadonlyMap<string, Question> = new Map<string, Question>([
  ['EXISTS', access('read')],
  ['IS_READABLE', access('read')],
  ['IS_WRITABLE', access('write')],
  ['IS_EXECUTABLE', access('execute')],
  [
    'IS_DIRECTORY',
    (name, script) =>
      visibleEntry(placeOf(withoutFinalSlash(name, script.context.platform), script))?.type === 'directory',
  ],
  ['IS_SYMLINK', (name, script) => visibleEntry(placeOf(name, script), entryAt)?.type === 'symlink'],
  ['IS_ABSOLUTE', (name, { context }) => (context.platform === 'win32' ? /^(?:[\\/]|.:)/s : /^[/~]/).test(name)],
  ['COMMAND', (name, { commands }) => commands.has(name.toLowerCase())],
  ['POLICY', (name) => /^CMP\d{4}$/.test(name) && Number(name.slice(3)) <= LAST_POLICY],
  ['TARGET', () => false],
  ['TEST', () => false],
  ['DEFINED', isDefined],
]);

function valueOf({ text, bare }: Word, { variables }: Script): string {
  return bare === '' ? text : (variables.get(bare) ?? text);
}

function relations(prefix: string, compare: (left: string, right: string) => number): [string, Comparison][] {
  return Object.entries(RELATIONS).map(([name, holds]) => [
    prefix + name,
    (left, right, script) => holds(compare(valueOf(left, script), valueOf(right, script))),
  ]);
}

const matches: Comparison = (left, pattern, script) => {
  const [text, regex] = [valueOf(left, script), compileByteRegex(pattern.text)];
  const captures = regex.test(text) ? regex.exec(text) : undefined;
  storeMatch(captures, script);
  return captures !== undefined;
};

const isInList: Comparison = (item, name, script) => {
  const list = script.variables.get(name.text);
  return list !== undefined && splitList(list, true).includes(valueOf(item, script));
};

/** True also if the times are equal, or a file is missing. */
const isNewer: Comparison = (left, right, script) => {
  const [first, second] = [left, right].map(({ text }) => visibleEntry(placeOf(text, script))?.modified);
  return first === undefined || second === undefined || first >= second;
};

const isSamePath: Comparison = (left, right, script) => {
  const pathOf = (word: Word): LexicalPath =>
    new LexicalPath(valueOf(word, script), script.context.platform === 'win32');
  return pathOf(left).equals(pathOf(right));
};

export const COMPARISONS: ReadonlyMap<string, Comparison> = new Map([
  ...relations('', compareNumbers),
  ...relations('STR', compareText),
  ...relations('VERSION_', compareVersions),
  ['MATCHES', matches],
  ['IN_LIST', isInList],
  ['IS_NEWER_THAN', isNewer],
  ['PATH_EQUAL', isSamePath],
]);
