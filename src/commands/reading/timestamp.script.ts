import type { ScriptHook } from '../../core/script-form.js';

/** CMake passes over a format that follows UTC. */
export const interpret: ScriptHook = async (args, tools) => {
  const isMisplaced = args.length === 4 && args[2] === 'UTC';
  if (isMisplaced) tools.context.log.warning('file(TIMESTAMP) ignores what follows UTC. Put the format before it.');
  await tools.perform(tools.bind(isMisplaced ? args.slice(0, 3) : args));
};
