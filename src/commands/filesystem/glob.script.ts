import { FileStepError } from '../../core/errors.js';
import type { OutputValue } from '../../core/outputs.js';
import type { ScriptHook } from '../../core/script-form.js';
import { mergeMatches } from './glob.js';

/** Patterns, with the options that stand before them. */
interface Group {
  readonly listDirectories?: string;
  readonly relative?: string;
  readonly followSymlinks?: true;
  readonly patterns: string[];
}

function groupsOf(args: readonly string[], isRecursive: boolean): Group[] {
  let group: Group = { patterns: [] };
  const groups = [group];
  const words = args.toReversed();
  const change = (options: Partial<Group>): number => groups.push((group = { ...group, ...options, patterns: [] }));
  const check = (keyword: string, needs: string): void => {
    if (words.length === 0) throw new FileStepError('MISSING_OPTION', `${keyword} needs ${needs} after it`);
  };
  for (let word = words.pop(); word !== undefined; word = words.pop()) {
    if (word === 'LIST_DIRECTORIES') {
      check(word, 'true or false');
      change({ listDirectories: words.pop() || 'false' });
    } else if (word === 'RELATIVE') {
      change({ relative: words.pop() });
      check(word, 'a directory and a pattern');
    } else if (word === 'FOLLOW_SYMLINKS') {
      // GLOB takes the keyword and ignores it.
      if (!isRecursive) continue;
      check(word, 'a pattern');
      change({ followSymlinks: true });
    } else if (word === 'CONFIGURE_DEPENDS') {
      // It asks for nothing here: a script globs anew on every run.
      check(word, 'a pattern');
    } else group.patterns.push(word);
  }
  return groups;
}

function isList(value: OutputValue | undefined): value is readonly string[] {
  return Array.isArray(value);
}

/** An option applies only to the patterns after it, so each group of patterns is a call of its own. */
function interpreter(isRecursive: boolean): ScriptHook {
  return async ([variable, ...args], tools) => {
    if (variable === undefined) throw new FileStepError('MISSING_OPTION', 'a variable for the matches is required');
    const lists: string[][] = [];
    for (const group of groupsOf(args, isRecursive)) {
      const { paths } = await tools.perform({ inputs: { ...group }, variables: {}, catches: false });
      if (isList(paths) && paths.length > 0) lists.push([...paths]);
    }
    tools.set(variable, lists.length > 1 ? mergeMatches(lists) : (lists[0] ?? []));
  };
}

export const interpretGlob = interpreter(false);
export const interpretGlobRecurse = interpreter(true);
