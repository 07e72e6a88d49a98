import { FileStepError } from '../../core/errors.js';
import { keywordCase } from '../../core/names.js';
import type { ScriptHook } from '../../core/script-form.js';
import { checkCombination } from './generate.js';

/** The arguments are checked at once, and the work is done when the script ends. */
export const interpret: ScriptHook = (args, tools) => {
  const call = tools.bind(args);
  if (args[0] !== 'OUTPUT' || !['INPUT', 'CONTENT'].includes(args[2] ?? '')) {
    throw new FileStepError('MISSING_OPTION', 'the call has to start with OUTPUT <file>, then INPUT or CONTENT');
  }
  const empty = ['condition', 'target'].find((name) => call.inputs[name] === '');
  if (empty) throw new FileStepError('INVALID_OPTION', `${keywordCase(empty)} cannot be empty`);
  checkCombination(tools.check(call));
  tools.atEnd(async () => void (await tools.perform(call)));
  return Promise.resolve();
};
