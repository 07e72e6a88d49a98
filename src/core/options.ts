// The kinds of option that descriptors are written with.
import { joinWords } from './format.js';
import { looseName, suggest } from './names.js';
import {
  BadValue,
  type Dialect,
  type Option,
  type OptionSettings,
  type OptionType,
  type PresenceOf,
} from './option-type.js';
import type { Path, PathResolver } from './path.js';

const TRUE_WORD = /^(?:true|yes|on|y|1)$/i;
const FALSE_WORD = /^(?:false|no|off|n|0|ignore|notfound|.*-notfound)$/i;

export function parseText(input: unknown): string {
  if (typeof input !== 'string') throw new BadValue();
  return input;
}

export function parseBoolean(input: unknown): boolean {
  if (typeof input === 'boolean') return input;
  if (TRUE_WORD.test(parseText(input))) return true;
  if (FALSE_WORD.test(parseText(input))) return false;
  throw new BadValue();
}

function parsePathText(input: unknown, dialect: Dialect): string {
  const value = parseText(input);
  if (value.includes('\0') || (value === '' && dialect === 'plain')) throw new BadValue();
  return value;
}

function parsePath(input: unknown, dialect: Dialect, resolvePath: PathResolver): Path {
  return resolvePath(parsePathText(input, dialect));
}

function parseNumber(input: unknown, syntax: RegExp): number {
  const written = typeof input === 'number' ? String(input) : parseText(input);
  if (!syntax.test(written)) throw new BadValue();
  return Number(written);
}

/** Parses each item of a list. One value counts as a list of one. */
export function parseItems<Item>(input: unknown, parseItem: (item: unknown) => Item): Item[] {
  const items: unknown[] = Array.isArray(input) ? input : [input];
  return items.map((item, index) => {
    try {
      return parseItem(item);
    } catch (error) {
      throw error instanceof BadValue ? new BadValue({ hint: error.hint, item, index }) : error;
    }
  });
}

export function parseChoice<Choice extends string>(
  choices: readonly Choice[],
  input: unknown,
  dialect: Dialect,
): Choice {
  const word = parseText(input);
  const found = choices.find((name) => (dialect === 'cmake' ? name === word : looseName(name) === looseName(word)));
  if (found === undefined) throw new BadValue({ hint: suggest(word, choices) });
  return found;
}

/** Makes a kind of option from a parser. `Input` is what a library caller may pass. */
export function optionKind<Value, Input = Value>(type: OptionType<Value>) {
  return <const Settings extends OptionSettings<Value>>(
    settings: Settings,
  ): Option<Value, Input, PresenceOf<Settings>> => ({
    ...type,
    ...settings,
  });
}

/** Makes a kind of list. A list that is not given is empty; a required one needs an item. */
export function listKind<Item, Input = Item>(form: string, parseItem: OptionType<Item>['parse'], isPath = false) {
  return <const Settings extends OptionSettings<readonly Item[]>>(
    settings: Settings,
  ): Option<readonly Item[], Input | readonly Input[], PresenceOf<Settings, 'defaulted'>> => ({
    shape: 'list',
    form,
    parse: (input, ...reading) => parseItems(input, (item) => parseItem(item, ...reading)),
    isPath,
    default: [],
    ...settings,
  });
}

const BOOLEAN = { form: 'true or false', parse: parseBoolean };

export const text = optionKind({ shape: 'single', form: 'text', parse: parseText });
export const path = optionKind<Path, string>({ shape: 'single', form: 'a path', parse: parsePath, isPath: true });
/** Text in the form of a path that names no place: a new name, or something to convert. */
export const pathText = optionKind({ shape: 'single', form: 'a path', parse: parsePathText });
export const list = listKind('a list of text', parseText);
export const pathList = listKind<Path, string>('a list of paths', parsePath, true);
export const boolean = optionKind({ shape: 'boolean', ...BOOLEAN });
export const seconds = optionKind({
  shape: 'single',
  form: 'a number of seconds',
  parse: (input) => parseNumber(input, /^\+?(?:\d+\.?\d*|\.\d+)$/),
});

/** False unless given. */
export function flag(settings: OptionSettings<boolean>): Option<boolean, boolean, 'defaulted'> {
  return { shape: 'flag', ...BOOLEAN, default: false, ...settings };
}

export function integer<const Settings extends OptionSettings<number> & { min?: number; max?: number }>(
  settings: Settings,
): Option<number, number, PresenceOf<Settings>> {
  const { min = 0, max } = settings;
  const parse = (input: unknown): number => {
    const value = parseNumber(input, /^[-+]?\d+$/);
    if (value < min || value > (max ?? Number.MAX_SAFE_INTEGER)) throw new BadValue();
    return value;
  };
  const range = max === undefined ? `, ${min} or more` : ` from ${min} to ${max}`;
  return { shape: 'single', form: `a whole number${range}`, parse, ...settings };
}

/**
 * One of `choices`, which are spelled as CMake spells them. Case, `_` and `-` are ignored outside scripts, and with
 * `lenient`, which is for options that CMake does not have, in scripts too.
 */
export function choice<
  const Choice extends string,
  const Settings extends OptionSettings<NoInfer<Choice>> & { lenient?: boolean },
>(choices: readonly Choice[], settings: Settings): Option<Choice, Choice | Lowercase<Choice>, PresenceOf<Settings>> {
  const parse = (input: unknown, dialect: Dialect): Choice =>
    parseChoice(choices, input, settings.lenient ? 'plain' : dialect);
  return { shape: 'single', form: joinWords(choices, 'or'), parse, ...settings };
}

function parsePair(item: unknown): [string, string][] {
  if (typeof item === 'object' && item !== null)
    return Object.entries(item).map(([name, value]) => [name, pairValue(value)]);
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(parseText(item)) ?? [];
  if (name === undefined || value === undefined) throw new BadValue();
  return [[name.trim(), value]];
}

/** A JSON array becomes a CMake list. */
function pairValue(value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => pairValue(item).replaceAll(';', '\\;')).join(';');
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : parseText(value);
}

export type PairsInput = Readonly<Record<string, string | number | boolean | readonly string[]>> | readonly string[];

export function parsePairs(input: unknown): Map<string, string> {
  return new Map(parseItems(input, parsePair).flat());
}

/** Names with values. They may hold secrets, so a malformed one is not quoted. */
export function pairs(
  settings: OptionSettings<ReadonlyMap<string, string>>,
): Option<ReadonlyMap<string, string>, PairsInput, 'defaulted'> {
  return {
    shape: 'list',
    form: 'NAME=VALUE pairs',
    parse: parsePairs,
    default: new Map(),
    secrets: () => [],
    ...settings,
  };
}
