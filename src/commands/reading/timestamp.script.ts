import { FileStepError } from '../../core/errors.js';
import type { ScriptHook } from '../../core/script-form.js';

/** CMake passes over a format that follows UTC. */
export const interpret: ScriptHook = async (args, tools) => {
  if (args.length > 4) {
    const hint = 'The call is file(TIMESTAMP <path> <variable> [<format>] [UTC])';
    throw new FileStepError('UNKNOWN_OPTION', 'too many arguments', { hint });
  }
  const isMisplaced = args.length === 4 && args[2] === 'UTC';
  if (isMisplaced) tools.context.log.warning('file(TIMESTAMP) ignores what follows UTC. Put the format before it.');
  await tools.perform(tools.bind(isMisplaced ? args.slice(0, 3) : args));
};
