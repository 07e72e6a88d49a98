import type { ScriptHook } from '../../core/script-form.js';
import { childPath, entryAt } from '../../system/entries.js';
import { namesIn } from '../../system/list-directory.js';
import { withoutEmptyValues } from './empty-values.script.js';

/** CMake has no layout keywords, so among paths or patterns a file that is called CHECKSUMS has to stay a file. */
export const interpret: ScriptHook = async (args, tools) => {
  const isFile = (word: string): boolean => {
    const index = args.lastIndexOf('WORKING_DIRECTORY');
    const directory = tools.context.resolvePath((index >= 0 && args[index + 1]) || '.').place;
    // The listing tells FILES from files where the system does not.
    return !!entryAt(childPath(directory, word)) && namesIn(directory).includes(word);
  };
  await tools.perform(withoutEmptyValues(tools.bind(args, isFile)));
};
