import { paced } from '../../core/cancellation.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { placeOfNamed } from '../../core/path.js';
import { setMode } from '../../system/changes.js';
import { childPath, existingTarget } from '../../system/entries.js';
import { listDirectory } from '../../system/list-directory.js';
import type { chmod } from './chmod.command.js';

type Settings = Options<typeof chmod>;

interface Change {
  readonly fileMode: number | undefined;
  readonly directoryMode: number | undefined;
  readonly signal: AbortSignal;
}

const OWNER_MAY_LIST = 0o500;

function checkModes({ permissions, filePermissions, directoryPermissions }: Settings): void {
  const given = [permissions, filePermissions, directoryPermissions].filter((mode) => mode !== undefined);
  const hint = 'Give one or two of permissions, file-permissions and directory-permissions.';
  if (given.length === 0) throw new FileStepError('MISSING_OPTION', 'no permissions are given', { hint });
  if (given.length === 3) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'with modes for files and directories, the general one has no use', {
      hint,
    });
  }
}

async function changeDirectory(directory: string, change: Change): Promise<void> {
  const { fileMode, directoryMode, signal } = change;
  // The old mode and the new one may each keep us out, so the directory is open for as long as we are in it.
  if (directoryMode !== undefined) setMode(directory, directoryMode | OWNER_MAY_LIST);
  for await (const { name, type } of paced(listDirectory(directory), signal)) {
    if (type === 'directory') await changeDirectory(childPath(directory, name), change);
    else if (type !== 'symlink' && fileMode !== undefined) setMode(childPath(directory, name), fileMode);
  }
  if (directoryMode !== undefined && (directoryMode & OWNER_MAY_LIST) !== OWNER_MAY_LIST)
    setMode(directory, directoryMode);
}

async function changeAll(options: Settings, recurse: boolean, context: Context): Promise<Outputs<typeof chmod>> {
  checkModes(options);
  const {
    permissions,
    filePermissions: fileMode = permissions,
    directoryPermissions: directoryMode = permissions,
  } = options;
  for await (const given of paced(options.paths, context.signal)) {
    const file = placeOfNamed(given);
    const isDirectory = existingTarget(file, `set the mode of "${given.name}"`).type === 'directory';
    const mode = isDirectory ? directoryMode : fileMode;
    if (isDirectory && recurse) await changeDirectory(file, { fileMode, directoryMode, signal: context.signal });
    else if (mode !== undefined) setMode(file, mode);
  }
  return {};
}

export function runChmod(options: Settings, context: Context): Promise<Outputs<typeof chmod>> {
  return changeAll(options, false, context);
}

export function runChmodRecurse(options: Settings, context: Context): Promise<Outputs<typeof chmod>> {
  return changeAll(options, true, context);
}
