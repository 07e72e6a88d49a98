import { itemsOf } from '../../../engines/cmake/lists.js';
import { join, parseInteger } from '../../../engines/cmake/values/checks.js';
import { sort, SORT_OPTIONS } from '../../../engines/cmake/values/list-sort.js';
import { readAction, transform } from '../../../engines/cmake/values/list-transform.js';
import * as lists from '../../../engines/cmake/values/list.js';
import { stripExpressions } from '../../../engines/cmake/values/text.js';
import type { Script } from '../interpreter.js';
import { AS_LIST, AS_TEXT } from '../variables.js';
import { type Builtin, family, form, type Form, handlersOf, keywordValues, unexpected, usage } from './definition.js';
import { storeMatch } from './scopes.js';

type Items = readonly string[];

const SCRIPT_ACTIONS = { GENEX_STRIP: { count: 0, prepare: () => stripExpressions } };

// A loop that reads one item of a list in each round splits that list only once.
const lastSplit = new WeakMap<Script, { readonly list: string; readonly items: Items }>();

function itemsIn(name: string, script: Script): Items {
  const list = script.variables.get(name) ?? '';
  let last = lastSplit.get(script);
  if (last?.list !== list) lastSplit.set(script, (last = { list, items: itemsOf(list) }));
  return last.items;
}

/** The result goes to the variable that is named last. */
function reading(synopsis: string, read: (items: Items, args: Items) => string | Items): Form {
  return form(`<list> ${synopsis}<variable>`, ([name = '', ...args], script) => {
    const output = args.pop() ?? '';
    const result = read(itemsIn(name, script), args);
    if (typeof result === 'string') script.variables.publish(output, result);
    else script.variables.publish(output, join(result), AS_LIST);
  });
}

/** A list that is not set stays so, unless the edit gives it items. */
function editing(synopsis: string, edit: (items: Items, args: Items) => Items): Form {
  return form(`<list> ${synopsis}`.trimEnd(), ([name = '', ...args], script) => {
    const { variables } = script;
    const items = edit(itemsIn(name, script), args);
    if (items.length > 0 || variables.get(name) !== undefined) variables.publish(name, join(items), AS_LIST);
  });
}

function adding(add: (list: string, added: Items) => string): Form {
  return form('<list> [<item>...]', (args, { variables }) => {
    const name = args.shift() ?? '';
    if (args.length > 0) variables.publish(name, add(variables.get(name) ?? '', args), AS_LIST);
  });
}

function popping(isFromFront: boolean): Form {
  return form('<list> [<variable>...]', ([name = '', ...outputs], script) => {
    const { variables } = script;
    const items = itemsIn(name, script);
    for (const [index, output] of outputs.entries()) {
      const item = items[isFromFront ? index : items.length - 1 - index];
      if (item === undefined) variables.unset(output);
      else variables.publish(output, item);
    }
    const count = Math.max(outputs.length, 1);
    if (items.length > 0)
      variables.publish(name, join(isFromFront ? items.slice(count) : items.slice(0, -count)), AS_LIST);
  });
}

const get: Builtin = ([name = '', ...indexes], script) => {
  const { variables } = script;
  const output = indexes.pop() ?? '';
  if (variables.get(name) === undefined) return variables.publish(output, 'NOTFOUND');
  const items = lists.itemsAt(itemsIn(name, script), indexes.map(parseInteger));
  variables.publish(output, join(items), items.length > 1 ? AS_LIST : AS_TEXT);
};

const transformList: Builtin = ([name = '', ...words], script) => {
  const { change, rest } = readAction(words, SCRIPT_ACTIONS, (captures) => storeMatch(captures, script));
  const at = rest.indexOf('OUTPUT_VARIABLE', rest[0] === 'REGEX' ? 2 : 0);
  const [, output] = at < 0 ? ['', name] : rest.splice(at, 2);
  if (output === undefined) throw usage('a variable after OUTPUT_VARIABLE');
  const items = script.variables.get(name) === undefined ? undefined : itemsIn(name, script);
  script.variables.publish(output, transform(items, change, rest), AS_LIST);
};

function sorted(items: Items, args: Items): Items {
  const given = keywordValues(args, SORT_OPTIONS);
  if (2 * Object.keys(given).length < args.length) throw usage('each option of SORT at most once');
  return sort(items, given);
}

function filtered(items: Items, [mode = '', keyword = '', pattern = '']: Items): Items {
  if (keyword !== 'REGEX') throw unexpected(keyword, ['REGEX']);
  return lists.filter(items, mode, pattern);
}

const list = family('list(', {
  LENGTH: reading('', (items) => String(items.length)),
  GET: form('<list> <index>... <variable>', get),
  JOIN: reading('<glue> ', (items, [glue = '']) => join(items, glue)),
  SUBLIST: reading('<begin> <length> ', (items, [begin = '', length = '']) =>
    items.length === 0 ? [] : lists.sublist(items, parseInteger(begin), parseInteger(length)),
  ),
  FIND: reading('<value> ', (items, [value = '']) => String(items.indexOf(value))),
  APPEND: adding(lists.append),
  PREPEND: adding(lists.prepend),
  INSERT: editing('<index> <item>...', (items, [index = '', ...added]) =>
    lists.insert(items, parseInteger(index), added),
  ),
  POP_BACK: popping(false),
  POP_FRONT: popping(true),
  FILTER: editing('INCLUDE|EXCLUDE REGEX <regex>', filtered),
  REMOVE_ITEM: editing('[<value>...]', lists.removeItems),
  REMOVE_AT: editing('<index>...', (items, indexes) => lists.removeAt(items, indexes.map(parseInteger))),
  REMOVE_DUPLICATES: editing('', lists.removeDuplicates),
  TRANSFORM: form('<list> <action>... [<selector>...] [OUTPUT_VARIABLE <variable>]', transformList),
  REVERSE: editing('', (items) => items.toReversed()),
  SORT: editing('[COMPARE <method>] [CASE <case>] [ORDER <order>]', sorted),
});

export const HANDLERS = handlersOf({ list });
