import path from 'node:path';
import { paced } from '../../core/cancellation.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { countOf } from '../../core/format.js';
import type { Operation } from '../../core/operation.js';
import type { Path } from '../../core/path.js';
import { toFileStepError } from '../../core/system-errors.js';
import { childPath, entryAt, realPath, targetAt } from '../../system/entries.js';
import { slashed, withoutFinalSlash } from '../../system/paths/spelling.js';
import { removalGuard } from '../../system/removal-guard.js';
import { emptyDirectory, type RemovalSettings, removeDirectory, removeFile } from '../../system/remove-tree.js';
import type { remove } from './remove.command.js';

type Settings = Options<typeof remove>;
type Results = Outputs<typeof remove>;

interface Removal {
  /** No link is among its parents, so that one removal cannot redirect the next. */
  readonly target: string;
  readonly perform: (target: string, settings: RemovalSettings) => Promise<boolean> | boolean;
}

const NAME_WHAT_IS_INSIDE = 'Nothing was removed. Name what is inside it instead, for example with the paths of glob.';
const NAME_IT_DIRECTLY = 'Nothing was removed. If you mean that directory, give its own path.';

function withoutEmpty(paths: readonly Path[], { log }: Context): Path[] {
  const named = paths.filter(({ name }) => name !== '');
  if (named.length < paths.length) log.warning('An empty path is ignored.');
  return named;
}

/** Lets `work` remove what it can, then reports what it could not. */
async function removing(
  { failsOnLeftovers }: Settings,
  context: Context,
  work: (settings: RemovalSettings) => Promise<void>,
): Promise<Results> {
  let first: FileStepError | undefined;
  let others = -1;
  const onFailure = (error: FileStepError): void => {
    first ??= error;
    others += 1;
  };
  await work({ signal: context.signal, onFailure });
  if (!first) return {};
  const message = first.message + (others > 0 ? `, and ${countOf(others, 'other path')} could not be removed` : '');
  if (failsOnLeftovers) throw first.with({ message });
  context.log.warning(message);
  return {};
}

export function runRemove(options: Settings, context: Context): Promise<Results> {
  return removing(options, context, async (settings) => {
    const directories: string[] = [];
    for await (const { name, place: file } of paced(withoutEmpty(options.paths, context), context.signal)) {
      try {
        const entry = entryAt(file);
        if (entry?.type === 'directory') directories.push(name);
        else if (entry) removeFile(file, settings);
      } catch (error) {
        settings.onFailure(toFileStepError(error));
      }
    }
    if (directories.length > 0 && options.advises) {
      const count = countOf(directories.length, 'directory', 'directories');
      context.log.warning(`Left ${count} alone, starting with "${directories[0]}". Use remove-recurse for those.`);
    }
  });
}

function refusal(name: string, objection: string, hint: string): FileStepError {
  return new FileStepError('PROTECTED_PATH', `will not remove "${name}": ${objection}`, { hint });
}

/** Finds what a name stands for, and throws if that may not be removed. Changes nothing. */
function planRemoval(
  { name, place: written }: Path,
  guard: ReturnType<typeof removalGuard>,
  context: Context,
): Removal | undefined {
  const file = withoutFinalSlash(written, context.platform);
  const entry = entryAt(file);
  if (!entry || (file !== written && targetAt(file)?.type !== 'directory')) return undefined;
  const isDirectory = entry.type === 'directory';
  const target = isDirectory ? realPath(file) : childPath(realPath(path.dirname(file)), path.basename(file));
  const objection = isDirectory || entry.type === 'symlink' ? guard(target, entry) : undefined;
  if (objection) throw refusal(name, objection, NAME_WHAT_IS_INSIDE);

  const ending = slashed(name, context.platform).split('/').filter(Boolean);
  if (ending.findLast((part) => part !== '.') === '..') throw refusal(name, 'it ends in ".."', NAME_IT_DIRECTLY);
  if (ending.at(-1) !== '.') return { target, perform: isDirectory ? removeDirectory : removeFile };
  if (entryAt(file.replace(/\/\.$/, ''))?.type === 'directory' && isDirectory)
    return { target, perform: emptyDirectory };
  throw refusal(name, 'it is what a symbolic link points to', NAME_IT_DIRECTLY);
}

export async function runRemoveRecurse(
  options: Settings & Pick<Operation['values'], 'workingDirectory'>,
  context: Context,
): Promise<Results> {
  const guard = removalGuard(context, options.workingDirectory?.place);
  const removals: Removal[] = [];
  for await (const given of paced(withoutEmpty(options.paths, context), context.signal)) {
    const removal = planRemoval(given, guard, context);
    if (removal) removals.push(removal);
  }
  return removing(options, context, async (settings) => {
    for await (const { target, perform } of paced(removals, context.signal)) {
      await perform(target, settings);
    }
  });
}
