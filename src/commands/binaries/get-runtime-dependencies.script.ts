import type { Outputs } from '../../core/command.js';
import { FileStepError } from '../../core/errors.js';
import type { ScriptHook } from '../../core/script-form.js';
import { sortByBytes } from '../../system/bytes.js';
import type { getRuntimeDependencies } from './get-runtime-dependencies.command.js';
import { describeConflicts, describeUnresolved } from './problems.js';

/** What was not found, or found twice, is an error unless the call names a variable for it. */
export const interpret: ScriptHook = async (args, tools) => {
  const call = tools.bind(args);
  // These are the outputs of that very command.
  const found = (await tools.perform({ ...call, variables: {} })) as Outputs<typeof getRuntimeDependencies>;
  const { resolved, unresolved, conflicts: prefix } = call.variables;
  const clashing = sortByBytes(Object.keys(found.conflicts));
  if (!prefix && clashing.length > 0) {
    throw new FileStepError('CONFLICTING_DEPENDENCY', describeConflicts(found.conflicts), {
      hint: 'Exclude all but one with a POST_EXCLUDE filter, or add CONFLICTING_DEPENDENCIES_PREFIX.',
    });
  }
  if (!unresolved && found.unresolved.length > 0) {
    throw new FileStepError('UNRESOLVED_DEPENDENCY', describeUnresolved(found.unresolved), {
      hint: 'Add DIRECTORIES to look in, PRE_EXCLUDE_REGEXES, or UNRESOLVED_DEPENDENCIES_VAR.',
    });
  }
  if (resolved) tools.set(resolved, found.resolved);
  if (unresolved) tools.set(unresolved, found.unresolved);
  if (!prefix) return;
  for (const [name, paths] of Object.entries(found.conflicts)) tools.set(`${prefix}_${name}`, paths);
  tools.set(`${prefix}_FILENAMES`, clashing);
};
