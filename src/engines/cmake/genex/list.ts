// `$<LIST:...>` and its older kin.
import { splitList } from '../lists.js';
import {
  atLeast,
  bit,
  define,
  type Definition,
  type Definitions,
  entryOf,
  family,
  invalid,
  join,
  parseInteger,
} from './definition.js';
import { itemsOf, numbersOf, positionOf } from './list-items.js';
import { sort } from './list-sort.js';
import { transform } from './list-transform.js';
import { matcher } from './text.js';

type Edit = (items: string[], parameters: readonly string[]) => readonly string[];

/** An operation that makes a list of a list. */
function editing(arity: Parameters<typeof define>[0], edit: Edit): Definition {
  return define(arity, ([list = '', ...parameters]) => join(edit(itemsOf(list), parameters)));
}

const get: Edit = (items, indexes) => {
  if (items.length === 0) throw invalid('the list is empty');
  return numbersOf(indexes).map((index) => items[positionOf(index, items)] ?? '');
};

const sublist: Edit = (items, parameters) => {
  if (items.length === 0) return [];
  const [begin = 0, length = 0] = parameters.map(parseInteger);
  if (begin < 0) throw invalid(`the start ${begin} is less than 0`);
  if (length < -1) throw invalid(`the length ${length} is less than -1`);
  return items.slice(positionOf(begin, items), length < 0 ? undefined : begin + length);
};

const insert: Edit = (items, [index = '', ...added]) => {
  const position = positionOf(parseInteger(index), items, items.length);
  return [...items.slice(0, position), ...added, ...items.slice(position)];
};

const removeItems: Edit = (items, values) => {
  const unwanted = new Set(values.flatMap((value) => splitList(value)));
  return items.filter((item) => !unwanted.has(item));
};

const removeAt: Edit = (items, indexes) => {
  const unwanted = new Set(numbersOf(indexes).map((index) => positionOf(index, items)));
  return items.filter((_, position) => !unwanted.has(position));
};

const filter: Edit = (items, [mode = '', pattern = '']) => {
  const keepsMatches = entryOf({ INCLUDE: true, EXCLUDE: false }, mode, 'mode of FILTER');
  const matches = matcher(pattern);
  return items.filter((item) => matches(item) === keepsMatches);
};

const FILTER = editing(3, filter);
const REMOVE_DUPLICATES = editing(1, (items) => [...new Set(items)]);

const OPERATIONS: Definitions = {
  LENGTH: define(1, ([list = '']) => String(itemsOf(list).length)),
  GET: editing(atLeast(2), get),
  SUBLIST: editing(3, sublist),
  FIND: define(2, ([list = '', value = '']) => String(itemsOf(list).indexOf(value))),
  JOIN: define(2, ([list = '', glue = '']) => join(itemsOf(list), glue)),
  APPEND: define(atLeast(2), ([list = '', ...added]) => join(list === '' ? added : [list, ...added])),
  PREPEND: define(atLeast(2), ([list = '', ...added]) => join(list === '' ? added : [...added, list])),
  INSERT: editing(atLeast(3), insert),
  POP_BACK: editing(1, (items) => items.slice(0, -1)),
  POP_FRONT: editing(1, (items) => items.slice(1)),
  REMOVE_ITEM: editing(atLeast(2), removeItems),
  REMOVE_AT: editing(atLeast(2), removeAt),
  REMOVE_DUPLICATES,
  FILTER,
  TRANSFORM: define(atLeast(2), transform),
  REVERSE: editing(1, (items) => items.reverse()),
  SORT: editing(atLeast(1), sort),
};

export const LIST_EXPRESSIONS: Definitions = {
  LIST: family('LIST', OPERATIONS),
  IN_LIST: define(2, ([value = '', list = '']) => bit(splitList(list, true).includes(value))),
  JOIN: define(2, ([list = '', glue = '']) => join(splitList(list), glue), { keepsCommas: true }),
  REMOVE_DUPLICATES,
  FILTER,
};
