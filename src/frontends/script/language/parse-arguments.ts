import { FileStepError } from '../../../core/errors.js';
import { escapeItem, splitList } from '../../../engines/cmake/lists.js';
import { join, leadingNumber, shown } from '../../../engines/cmake/values/checks.js';
import type { Script } from '../interpreter.js';
import { AS_LIST } from '../variables.js';
import { handlersOf, single, usage } from './definition.js';

const KINDS = ['flag', 'one', 'many'] as const;

interface Keyword {
  readonly name: string;
  readonly kind: (typeof KINDS)[number];
  /** Absent unless the keyword is among the arguments. */
  values?: string[];
}

function keywordsOf(lists: readonly string[], { context }: Script): Map<string, Keyword> {
  const keywords = new Map<string, Keyword>();
  for (const [index, kind] of KINDS.entries()) {
    for (const name of splitList(lists[index] ?? '')) {
      if (keywords.has(name)) context.log.warning(`The keyword ${shown(name)} is declared more than once.`);
      else keywords.set(name, { name, kind });
    }
  }
  return keywords;
}

/** Fills in the keywords. Returns the arguments that belong to none, and the keywords that once had no value. */
function distribute(
  args: readonly string[],
  keywords: ReadonlyMap<string, Keyword>,
): [loose: string[], bare: string[]] {
  const [loose, bare] = [new Array<string>(), new Set<string>()];
  let open: Keyword | undefined;
  for (const [index, word] of args.entries()) {
    const keyword = keywords.get(word);
    if (keyword) {
      keyword.values ??= [];
      open = keyword.kind === 'flag' ? undefined : keyword;
      const next = args[index + 1];
      if (open && (next === undefined || keywords.has(next))) bare.add(word);
    } else if (open?.kind === 'one') [open.values, open] = [[word], undefined];
    else (open?.values ?? loose).push(word);
  }
  return [loose, [...bare].sort()];
}

function argumentsOfFunction(first: string, { variables }: Script): string[] {
  const count = variables.get('ARGC');
  if (count === undefined) throw new FileStepError('INVALID_OPTION', 'PARSE_ARGV is used outside a function');
  const args: string[] = [];
  for (let index = leadingNumber(first, 'the index of PARSE_ARGV', 0, 2 ** 31); index < Number(count); index += 1) {
    const value = variables.get(`ARGV${index}`);
    if (value === undefined) throw new FileStepError('INVALID_OPTION', `ARGV${index} is not set`);
    args.push(value);
  }
  return args;
}

const SYNOPSIS = '<prefix> <options> <one-value-keywords> <multi-value-keywords>';

const parseArguments = single('cmake_parse_arguments', `${SYNOPSIS} [<argument>...]`, (words, script) => {
  const { variables } = script;
  const isExact = words[0] === 'PARSE_ARGV';
  if (isExact && words.length !== 6) throw usage(`cmake_parse_arguments(PARSE_ARGV <index> ${SYNOPSIS})`);
  const [prefix, ...lists] = isExact ? words.slice(2) : words.slice(0, 4);
  const args = isExact
    ? argumentsOfFunction(words[1] ?? '', script)
    : words.slice(4).flatMap((list) => splitList(list));
  const keywords = keywordsOf(lists, script);
  const [loose, bare] = distribute(args, keywords);
  const setList = (name: string, items: readonly string[] = []): void => {
    if (items.length === 0) variables.unset(`${prefix}_${name}`);
    else variables.publish(`${prefix}_${name}`, join(isExact ? items.map(escapeItem) : items), AS_LIST);
  };
  for (const { name, kind, values } of keywords.values()) {
    if (kind === 'many') setList(name, values);
    else if (kind === 'flag') variables.publish(`${prefix}_${name}`, values ? 'TRUE' : 'FALSE');
    else if (values && (isExact || values.length > 0)) variables.publish(`${prefix}_${name}`, values[0] ?? '');
    else variables.unset(`${prefix}_${name}`);
  }
  setList('UNPARSED_ARGUMENTS', loose);
  setList('KEYWORDS_MISSING_VALUES', bare);
});

export const HANDLERS = handlersOf({ cmake_parse_arguments: parseArguments });
