// The kind of option that holds the PATTERN and REGEX rules of a copy.
import { BadValue, type Dialect, type Option } from '../../core/option-type.js';
import { parseItems, parseText } from '../../core/options.js';
import type { CopyRule } from '../../engines/copy/rule.js';
import { parsePermissions } from '../options/permissions.js';

const KEYWORDS = ['PATTERN', 'REGEX', 'EXCLUDE', 'PERMISSIONS'];
const WORD = /\[(=*)\[(.*?)\]\1\](?=\s|$)|"((?:\\.|[^"\\])*)"|((?:\\.|\S)+)/gs;

/** A backslash escapes only itself, a quote and a space, so `\.` and CMake's `\\.` both reach a regex as `\.`. */
function wordsOf(text: string): string[] {
  return [...text.replace(/^\s*#.*$/gm, '').matchAll(WORD)].map(([, , bracketed, quoted, bare]) => {
    if (bare?.startsWith('"')) throw new BadValue({ hint: 'A quote is not closed.' });
    return bracketed ?? (quoted ?? bare ?? '').replace(/\\([\\" ])/g, '$1');
  });
}

/** Words in groups of a keyword and its values. Outside scripts, a keyword's case is free and may be an expression. */
function clausesOf(words: readonly string[], dialect: Dialect): [keyword: string, values: string[]][] {
  const clauses: [string, string[]][] = [];
  for (const word of words) {
    const [open, values] = clauses.at(-1) ?? [];
    const keyword = dialect === 'plain' ? word.toUpperCase() : word;
    const awaitsExpression = (open === 'PATTERN' || open === 'REGEX') && values?.length === 0;
    if (KEYWORDS.includes(keyword) && !(awaitsExpression && keyword !== word)) clauses.push([keyword, []]);
    else if (values && (awaitsExpression || open === 'PERMISSIONS')) values.push(word);
    else throw new BadValue({ item: word, hint: open && 'Put an expression that holds spaces in double quotes.' });
  }
  return clauses;
}

function parseRules(words: readonly string[], dialect: Dialect): CopyRule[] {
  const rules: CopyRule[] = [];
  for (const [keyword, values] of clausesOf(words, dialect)) {
    const [expression] = values;
    if (expression === undefined && keyword !== 'EXCLUDE') {
      // In a script, the value may be a variable that is empty.
      if (dialect === 'plain') throw new BadValue({ hint: `${keyword} needs a value.` });
    } else if (keyword === 'PATTERN' || keyword === 'REGEX') {
      rules.push({ kind: keyword, expression: expression ?? '', excludes: false, mode: undefined });
    } else {
      const rule = rules.pop();
      if (!rule) throw new BadValue({ item: keyword, hint: `${keyword} has to follow a PATTERN or REGEX.` });
      const mode = parsePermissions(values, dialect);
      rules.push(mode === undefined ? { ...rule, excludes: true } : { ...rule, mode: mode | (rule.mode ?? 0) });
    }
  }
  return rules;
}

/** A script passes the words of all rules as one list. Elsewhere, each item is a line. */
export function copyRules(help: string): Option<readonly CopyRule[], string | readonly string[], 'defaulted'> {
  return {
    shape: 'list',
    form: 'rules of the form `PATTERN <glob>` or `REGEX <regex>`, then `EXCLUDE` or `PERMISSIONS <mode>`',
    parse: (input, dialect) =>
      dialect === 'cmake'
        ? parseRules(parseItems(input, parseText), dialect)
        : parseItems(input, (line) => parseRules(wordsOf(parseText(line)), dialect)).flat(),
    default: [],
    help,
  };
}
