import { countOf } from '../../../core/format.js';
import { checkItemCount, itemsOf } from '../../../engines/cmake/lists.js';
import { invalid, leadingNumber } from '../../../engines/cmake/values/checks.js';
import type { Handler, Script } from '../interpreter.js';
import { unexpected, usage } from './definition.js';

/** A loop variable, with its value in each round. Undefined leaves it unset. */
interface Column {
  readonly name: string;
  readonly length: number;
  readonly at: (round: number) => string | undefined;
}

const KEYWORDS = ['LISTS', 'ITEMS', 'ZIP_LISTS'];

function columnOf(name: string, items: readonly string[]): Column {
  return { name, length: items.length, at: (round) => items[round] };
}

const LAST_DIGITS = Array.from({ length: 1000 }, (_, number) => String(number).padStart(3, '0'));

/** As `String`, which is several times slower for a number that it has not seen lately. */
function decimal(number: number): string {
  return number < 1000 ? String(number) : String(Math.floor(number / 1000)) + LAST_DIGITS[number % 1000];
}

function range(name: string, words: readonly string[]): Column {
  const numbers =
    words.length > 3 ? [] : words.map((word) => leadingNumber(word, 'a number of RANGE', -(2 ** 31), 2 ** 31 - 1));
  const [start = 0, stop = 0, given = 0] = numbers.length === 1 ? [0, ...numbers] : numbers;
  const step = given || (start > stop ? -1 : 1);
  if ((stop - start) * step < 0) throw invalid(`steps of ${step} do not lead from ${start} to ${stop}`);
  return { name, length: Math.floor((stop - start) / step) + 1, at: (round) => decimal(start + round * step) };
}

const itemsIn = (name: string, { variables }: Script): string[] => itemsOf(variables.get(name) ?? '');

function zipped(names: readonly string[], lists: readonly string[], script: Script): Column[] {
  if (names.length === 0 || lists.includes('LISTS') || lists.includes('ITEMS')) {
    throw usage('foreach(<variable>... IN ZIP_LISTS <list>...)');
  }
  if (names.length > 1 && names.length !== lists.length) {
    throw usage(`one variable or ${lists.length} for ${countOf(lists.length, 'list')}, not ${names.length}`);
  }
  return lists.map((list, index) =>
    columnOf(names.length > 1 ? (names[index] ?? '') : `${names[0]}_${index}`, itemsIn(list, script)),
  );
}

function listed(names: readonly string[], words: readonly string[], script: Script): Column[] {
  const [mode] = words;
  if (mode === undefined) return [];
  if (!KEYWORDS.includes(mode)) throw unexpected(mode, KEYWORDS);
  if (mode === 'ZIP_LISTS')
    return zipped(
      names,
      words.filter((word) => word !== mode),
      script,
    );
  if (names[0] === undefined || names.length > 1 || words.includes('ZIP_LISTS')) {
    throw usage('foreach(<variable> IN [LISTS <list>...] [ITEMS <item>...])');
  }
  const items: string[] = [];
  let areLists = false;
  for (const word of words) {
    if (KEYWORDS.includes(word)) areLists = word === 'LISTS';
    else for (const item of areLists ? itemsIn(word, script) : [word]) checkItemCount(items.push(item));
  }
  return [columnOf(names[0], items)];
}

function columnsOf(args: readonly string[], script: Script): Column[] {
  const [name, second] = args;
  if (name === undefined) throw usage('foreach(<variable> <item>...)');
  const at = args.indexOf('IN');
  if (at >= 0) return listed(args.slice(0, at), args.slice(at + 1), script);
  return [second === 'RANGE' ? range(name, args.slice(2)) : columnOf(name, args.slice(1))];
}

const foreach: Handler = (script, statement) => {
  const { variables } = script;
  const columns = columnsOf(script.expand(statement), script);
  const rounds = columns.reduce((most, { length }) => Math.max(most, length), 0);
  let round = 0;
  const again = (): boolean => {
    if (round === rounds) return false;
    for (const { name, at } of columns) {
      const value = at(round);
      variables.bind(name, value === undefined ? undefined : { value, publication: undefined, exact: undefined });
    }
    round += 1;
    return true;
  };
  const { cleanUps } = script.enter(script.takeBlock(statement), { kind: 'loop', again });
  for (const { name } of columns) {
    const before = variables.binding(name);
    cleanUps.push(() => variables.bind(name, before));
  }
};

export const HANDLERS = { foreach };
