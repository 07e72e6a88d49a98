import type { ScriptHook } from '../../core/script-form.js';

/** A lock lasts as long as the function or file that its guard names. */
export const interpret: ScriptHook = async (args, tools) => {
  const call = tools.bind(args);
  const { guard } = tools.check(call);
  await tools.perform(call, {
    rules: { isOutsideFunction: !tools.isInFunction },
    defersTo: guard === 'FUNCTION' ? 'function' : guard === 'FILE' ? 'file' : undefined,
  });
};
