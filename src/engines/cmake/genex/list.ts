// `$<LIST:...>` and its older kin.
import { itemsOf, splitList } from '../lists.js';
import { bit } from '../truth.js';
import { invalid, join, parseInteger } from '../values/checks.js';
import { sort, SORT_OPTIONS } from '../values/list-sort.js';
import { numbersOf, readAction, transform } from '../values/list-transform.js';
import {
  append,
  filter,
  insert,
  itemsAt,
  prepend,
  removeAt,
  removeDuplicates,
  removeItems,
  sublist,
} from '../values/list.js';
import { atLeast, define, type Definition, type Definitions, family, namedValues } from './definition.js';

type Edit = (items: string[], parameters: readonly string[]) => readonly string[];

/** An operation that makes a list of a list. */
function editing(arity: Parameters<typeof define>[0], edit: Edit): Definition {
  return define(arity, ([list = '', ...parameters]) => join(edit(itemsOf(list), parameters)));
}

const sorted: Edit = (items, parameters) => {
  const given = namedValues(parameters, SORT_OPTIONS);
  if (Object.keys(given).length < parameters.length) throw invalid('an option of SORT is given twice');
  return sort(items, given);
};

function transformed([list = '', ...words]: readonly string[]): string {
  if (list === '') return '';
  const { change, rest } = readAction(words);
  return transform(itemsOf(list), change, rest);
}

const FILTER = editing(3, (items, [mode = '', pattern = '']) => filter(items, mode, pattern));
const REMOVE_DUPLICATES = editing(1, removeDuplicates);

const OPERATIONS: Definitions = {
  LENGTH: define(1, ([list = '']) => String(itemsOf(list).length)),
  GET: editing(atLeast(2), (items, indexes) => itemsAt(items, numbersOf(indexes))),
  SUBLIST: editing(3, (items, [begin = '', length = '']) =>
    items.length === 0 ? [] : sublist(items, parseInteger(begin), parseInteger(length)),
  ),
  FIND: define(2, ([list = '', value = '']) => String(itemsOf(list).indexOf(value))),
  JOIN: define(2, ([list = '', glue = '']) => join(itemsOf(list), glue)),
  APPEND: define(atLeast(2), ([list = '', ...added]) => append(list, added)),
  PREPEND: define(atLeast(2), ([list = '', ...added]) => prepend(list, added)),
  INSERT: editing(atLeast(3), (items, [index = '', ...added]) => insert(items, parseInteger(index), added)),
  POP_BACK: editing(1, (items) => items.slice(0, -1)),
  POP_FRONT: editing(1, (items) => items.slice(1)),
  REMOVE_ITEM: editing(atLeast(2), (items, lists) =>
    removeItems(
      items,
      lists.flatMap((list) => splitList(list)),
    ),
  ),
  REMOVE_AT: editing(atLeast(2), (items, indexes) => removeAt(items, numbersOf(indexes))),
  REMOVE_DUPLICATES,
  FILTER,
  TRANSFORM: define(atLeast(2), transformed),
  REVERSE: editing(1, (items) => items.reverse()),
  SORT: editing(atLeast(1), sorted),
};

export const LIST_EXPRESSIONS: Definitions = {
  LIST: family('LIST', OPERATIONS),
  IN_LIST: define(2, ([value = '', list = '']) => bit(splitList(list, true).includes(value))),
  JOIN: define(2, ([list = '', glue = '']) => join(splitList(list), glue), { keepsCommas: true }),
  REMOVE_DUPLICATES,
  FILTER,
};
