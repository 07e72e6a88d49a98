import { countOf } from '../../../core/format.js';
import { splitList } from '../lists.js';
import { compileByteRegex } from '../regex.js';
import { entryOf, invalid, mapList, parseInteger } from './checks.js';
import { positionOf } from './list.js';
import { lowerCase, type MatchListener, replacer, strip, upperCase } from './text.js';

type Change = (item: string) => string;

interface Action {
  readonly count: number;
  readonly prepare: (parameters: readonly string[], listener?: MatchListener) => Change;
}

/** Checks its parameters, and returns a function that gives the positions of the chosen items. */
type Selector = (parameters: readonly string[]) => (items: readonly string[]) => number[];

const ACTIONS: Readonly<Record<string, Action>> = {
  APPEND: { count: 1, prepare: (added) => (item) => item + added.join('') },
  PREPEND: { count: 1, prepare: (added) => (item) => added.join('') + item },
  TOLOWER: { count: 0, prepare: () => lowerCase },
  TOUPPER: { count: 0, prepare: () => upperCase },
  STRIP: { count: 0, prepare: () => strip },
  REPLACE: { count: 2, prepare: ([pattern = '', text = ''], listener) => replacer(pattern, text, listener) },
};

const SELECTORS: Readonly<Record<string, Selector>> = {
  AT(parameters) {
    const indexes = numbersOf(parameters);
    if (indexes.length === 0) throw invalid('AT takes at least 1 index');
    return (items) => indexes.map((index) => positionOf(index, items));
  },
  FOR(parameters) {
    if (parameters.length < 2 || parameters.length > 3) throw invalid('FOR takes a start, an end and perhaps a step');
    const [from = 0, to = 0, step = 1] = parameters.map(parseInteger);
    if (step < 1) throw invalid(`the step ${step} is less than 1`);
    return (items) => {
      const [start, stop] = [positionOf(from, items), positionOf(to, items)];
      if (start > stop) throw invalid(`FOR starts at ${from}, after its end at ${to}`);
      return [...items.keys()].filter((index) => index >= start && index <= stop && (index - start) % step === 0);
    };
  },
  REGEX([pattern, ...extra]) {
    if (pattern === undefined || extra.length > 0) throw invalid('REGEX takes 1 regular expression');
    const regex = compileByteRegex(pattern);
    return (items) => items.flatMap((item, index) => (regex.test(item) ? [index] : []));
  },
};

/** Each parameter may itself be a list of numbers. */
export function numbersOf(parameters: readonly string[]): number[] {
  return parameters.flatMap((parameter) => splitList(parameter)).map(parseInteger);
}

/** Reads the action that the words start with. `more` has the actions that only the caller knows. */
export function readAction(
  [name = '', ...words]: readonly string[],
  more: Readonly<Record<string, Action>> = {},
  listener?: MatchListener,
): { change: Change; rest: string[] } {
  const { count, prepare } = entryOf({ ...ACTIONS, ...more }, name, 'action of TRANSFORM');
  if (words.length < count) throw invalid(`${name} takes ${countOf(count, 'value')}, not ${words.length}`);
  return { change: prepare(words.slice(0, count), listener), rest: words.slice(count) };
}

/** Changes the items that a selector chooses, or all without one. No index is wrong for a list that is not set. */
export function transform(items: readonly string[] | undefined, change: Change, selection: readonly string[]): string {
  const [selector, ...parameters] = selection;
  if (selector === undefined) return mapList(items ?? [], change);
  const select = entryOf(SELECTORS, selector, 'selector of TRANSFORM')(parameters);
  if (!items) return '';
  const turns = items.map(() => 0);
  for (const position of select(items)) {
    turns[position] = (turns[position] ?? 0) + 1;
  }
  return mapList(items, (item, position) => {
    let changed = item;
    for (let left = turns[position] ?? 0; left > 0; left -= 1) changed = mapList([changed], change);
    return changed;
  });
}
