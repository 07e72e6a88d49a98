// `$<LIST:TRANSFORM,list,ACTION[,SELECTOR]>`.
import { checkArity, entryOf, invalid, mapList, parseInteger } from './definition.js';
import { itemsOf, numbersOf, positionOf } from './list-items.js';
import { lowerCase, matcher, replacer, strip, upperCase } from './text.js';

interface Action {
  readonly count: number;
  readonly prepare: (parameters: readonly string[]) => (item: string) => string;
}

/** Gives the positions to change. One that is given twice is changed twice. */
type Selector = (parameters: readonly string[], items: readonly string[]) => number[];

const ACTIONS: Readonly<Record<string, Action>> = {
  APPEND: { count: 1, prepare: (added) => (item) => item + added.join('') },
  PREPEND: { count: 1, prepare: (added) => (item) => added.join('') + item },
  TOLOWER: { count: 0, prepare: () => lowerCase },
  TOUPPER: { count: 0, prepare: () => upperCase },
  STRIP: { count: 0, prepare: () => strip },
  REPLACE: { count: 2, prepare: ([pattern = '', replacement = '']) => replacer(pattern, replacement) },
};

const SELECTORS: Readonly<Record<string, Selector>> = {
  AT(parameters, items) {
    const indexes = numbersOf(parameters);
    checkArity('AT', [1, Infinity], indexes.length);
    return indexes.map((index) => positionOf(index, items));
  },
  FOR(parameters, items) {
    checkArity('FOR', [2, 3], parameters.length);
    const [from = 0, to = 0, step = 1] = parameters.map(parseInteger);
    const [start, stop] = [positionOf(from, items), positionOf(to, items)];
    if (start > stop) throw invalid(`FOR starts at ${from}, after its end at ${to}`);
    if (step < 1) throw invalid(`the step ${step} is less than 1`);
    return [...items.keys()].filter((index) => index >= start && index <= stop && (index - start) % step === 0);
  },
  REGEX(parameters, items) {
    checkArity('REGEX', [1, 1], parameters.length);
    const matches = matcher(parameters[0] ?? '');
    return items.flatMap((item, index) => (matches(item) ? [index] : []));
  },
};

export function transform([list = '', name = '', ...rest]: readonly string[]): string {
  const items = itemsOf(list);
  if (items.length === 0) return '';
  const { count, prepare } = entryOf(ACTIONS, name, 'action of TRANSFORM');
  checkArity(name, [count, Infinity], rest.length);
  const change = prepare(rest.slice(0, count));
  const [selector, ...parameters] = rest.slice(count);
  if (selector === undefined) return mapList(items, change);
  const turns = items.map(() => 0);
  for (const position of entryOf(SELECTORS, selector, 'selector of TRANSFORM')(parameters, items)) {
    turns[position] = (turns[position] ?? 0) + 1;
  }
  return mapList(items, (item, position) => {
    let changed = item;
    for (let left = turns[position] ?? 0; left > 0; left -= 1) changed = mapList([changed], change);
    return changed;
  });
}
