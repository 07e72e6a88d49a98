import type { Context } from '../../core/context.js';
import { keywordCase } from '../../core/names.js';
import type { ScriptHook } from '../../core/script-form.js';
import { childPath, entryAt } from '../../system/entries.js';
import { namesIn } from '../../system/list-directory.js';
import { archiveCreate } from './archive-create.command.js';
import { interpret as withoutEmptyValues } from './empty-values.script.js';

const LAYOUT_KEYWORDS = ['FILES', 'BASE_DIRECTORY', 'PREFIX', 'EXECUTABLES', 'CHECKSUMS'];
const KEYWORDS = archiveCreate.script.flatMap(({ keywords = [] }) => keywords.map(keywordCase));

/** CMake has no layout keywords, so among PATHS a file that is called CHECKSUMS has to stay a file. */
function withFilesSpelledOut(args: readonly string[], { resolvePath }: Context): string[] {
  const index = args.lastIndexOf('WORKING_DIRECTORY');
  const directory = resolvePath((index >= 0 && args[index + 1]) || '.').place;
  // The listing tells FILES from files where the system does not.
  const isFile = (word: string): boolean => !!entryAt(childPath(directory, word)) && namesIn(directory).includes(word);
  let isAmongPaths = false;
  return args.map((word) => {
    if (isAmongPaths && LAYOUT_KEYWORDS.includes(word) && isFile(word)) return childPath(directory, word);
    if (KEYWORDS.includes(word)) isAmongPaths = word === 'PATHS';
    return word;
  });
}

export const interpret: ScriptHook = (args, tools) =>
  withoutEmptyValues(withFilesSpelledOut(args, tools.context), tools);
