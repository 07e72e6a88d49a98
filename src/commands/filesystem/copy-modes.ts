// The modes and times that the options of `copy` and `install` ask for.
import type { Options } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { parseOption } from '../../core/operation.js';
import { splitList } from '../../engines/cmake/lists.js';
import type { CopySettings } from '../../engines/copy/steps.js';
import { permissions } from '../options/permissions.js';
import type { copy } from './copy.command.js';

const PARENT_MODE = 'CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS';

/** `usesSource` is the default for modes that are not given. */
export function copySettings(options: Options<typeof copy>, usesSource: boolean, { variables }: Context): CopySettings {
  if (options.useSourcePermissions && options.noSourcePermissions) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'use-source-permissions and no-source-permissions are set together');
  }
  const keepsModes = options.useSourcePermissions || (usesSource && !options.noSourcePermissions);
  const parentWords = splitList(variables.get(PARENT_MODE) ?? '');
  return {
    fileMode: options.filePermissions ?? (keepsModes ? 'source' : 0o644),
    directoryMode: options.directoryPermissions ?? (keepsModes ? 'source' : 0o755),
    parentMode: parseOption(PARENT_MODE, permissions({ help: '' }), parentWords, 'cmake'),
    keepTimes: true,
    always: options.always,
    trustsTimes: options.trustsTimes,
  };
}
