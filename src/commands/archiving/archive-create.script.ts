import type { Context } from '../../core/context.js';
import type { ScriptHook } from '../../core/script-form.js';
import { childPath, entryAt } from '../../system/entries.js';
import { namesIn } from '../../system/list-directory.js';
import { interpret as withoutEmptyValues } from './empty-values.script.js';

const LAYOUT_KEYWORDS = ['FILES', 'BASE_DIRECTORY', 'PREFIX', 'EXECUTABLES', 'CHECKSUMS'];
const OTHER_KEYWORD =
  /^(?:OUTPUT|PATHS_FROM|PATTERNS(?:_EXCLUDE)?|FORMAT|COMPRESSION(?:_LEVEL)?|MTIME|THREADS|WORKING_DIRECTORY|REPRODUCIBLE|VERBOSE)$/;

/** CMake does not have those keywords, so among PATHS a file that is called CHECKSUMS has to stay a file. */
function withFilesSpelledOut(args: readonly string[], { resolvePath }: Context): string[] {
  const index = args.lastIndexOf('WORKING_DIRECTORY');
  const directory = resolvePath((index >= 0 && args[index + 1]) || '.').place;
  // The listing tells FILES from files where the system does not.
  const isFile = (word: string): boolean => !!entryAt(childPath(directory, word)) && namesIn(directory).includes(word);
  let isAmongPaths = false;
  return args.map((word) => {
    const isLayoutKeyword = LAYOUT_KEYWORDS.includes(word);
    if (isAmongPaths && isLayoutKeyword && isFile(word)) return childPath(directory, word);
    isAmongPaths = word === 'PATHS' || (isAmongPaths && !isLayoutKeyword && !OTHER_KEYWORD.test(word));
    return word;
  });
}

export const interpret: ScriptHook = (args, tools) =>
  withoutEmptyValues(withFilesSpelledOut(args, tools.context), tools);
