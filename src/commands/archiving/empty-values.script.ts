import type { BoundCall, ScriptHook } from '../../core/script-form.js';

/** In CMake's archive calls, an empty value is the same as none, as in `FORMAT "${unset}"`. */
export function withoutEmptyValues(call: BoundCall): BoundCall {
  return { ...call, inputs: Object.fromEntries(Object.entries(call.inputs).filter(([, value]) => value !== '')) };
}

/** For ARCHIVE_EXTRACT. An archive may hold an entry called BIN, so among the patterns that word is one of them. */
export const interpret: ScriptHook = async (args, tools) => {
  const isPattern = (word: string, list: string): boolean => {
    tools.context.log.warning(`${word} is taken for one of the ${list}. As a keyword, it has to stand before ${list}.`);
    return true;
  };
  await tools.perform(withoutEmptyValues(tools.bind(args, isPattern)));
};
