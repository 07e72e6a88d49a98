import type { ScriptHook } from '../../core/script-form.js';

/** In CMake's archive calls, an empty value is the same as none, as in `FORMAT "${unset}"`. */
export const interpret: ScriptHook = async (args, tools) => {
  const call = tools.bind(args);
  const inputs = Object.fromEntries(Object.entries(call.inputs).filter(([, value]) => value !== ''));
  await tools.perform({ ...call, inputs });
};
