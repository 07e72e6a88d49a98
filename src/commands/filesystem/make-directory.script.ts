import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { ScriptHook } from '../../core/script-form.js';

/** RESULT has to end the call, and a backslash separates names on every system. */
export const interpret: ScriptHook = async (args, tools) => {
  const end = args.includes('RESULT') ? args.indexOf('RESULT') : args.length;
  const stray = args[end + 2];
  if (stray !== undefined) {
    const hint = 'Put RESULT and its variable last.';
    throw new FileStepError('UNKNOWN_OPTION', `unexpected argument ${quote(stray)}`, { hint });
  }
  await tools.perform(tools.bind(args.map((word, index) => (index < end ? word.replaceAll('\\', '/') : word))));
};
