import { FileStepError } from '../../core/errors.js';
import type { ScriptHook } from '../../core/script-form.js';

/** `HEX x` and `BASE64 x` are short for `CONTENT_ENCODING hex CONTENT x`. */
export const interpret: ScriptHook = async (args, tools) => {
  // After the path, every keyword has one value.
  const isShorthand = (word: string, index: number): boolean => index % 2 === 1 && ['HEX', 'BASE64'].includes(word);
  if (args.filter(isShorthand).length > 1)
    throw new FileStepError('CONFLICTING_OPTIONS', 'HEX or BASE64 may be given once');
  const call = tools.bind(
    args.flatMap((word, index) => (isShorthand(word, index) ? ['CONTENT_ENCODING', word, 'CONTENT'] : word)),
  );
  if (call.inputs.contentEncoding === undefined && call.inputs.integer === undefined) {
    throw new FileStepError('MISSING_OPTION', 'one of HEX, BASE64 and INTEGER is required');
  }
  await tools.perform(call);
};
