import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { placeOfNamed } from '../../core/path.js';
import { systemCode, toFileStepError } from '../../core/system-errors.js';
import { linkSync, unlinkSync } from '../../system/calls.js';
import { entryAt, existingEntry, leadsTo } from '../../system/entries.js';
import { moveIntoPlace } from '../../system/move.js';
import type { rename } from './rename.command.js';

const HINTS: Readonly<Record<string, string>> = {
  ENOENT: 'Create the directory of the destination first, with make-directory.',
  EXDEV: 'Use copy, then remove-recurse.',
  EISDIR: 'Give the new name in full, not the directory to move it into.',
  EINVAL: 'A directory cannot be moved into itself.',
};

/** Making a hard link fails if the name is taken, so of two jobs that race for it only one wins. */
function movesByLink(from: string, to: string): boolean {
  try {
    linkSync(from, to);
  } catch {
    // The name is taken, or the file system has no hard links.
    return false;
  }
  try {
    unlinkSync(from);
  } catch (error) {
    unlinkSync(to);
    throw error;
  }
  return true;
}

export async function run(options: Options<typeof rename>, context: Context): Promise<Outputs<typeof rename>> {
  const [from, to] = [placeOfNamed(options.source), placeOfNamed(options.destination)];
  const action = `rename "${options.source.name}" to "${options.destination.name}"`;
  const { type } = existingEntry(from, action);
  try {
    if (options.noReplace && type === 'file' && movesByLink(from, to)) return { path: to };
    const old = entryAt(to);
    if (options.noReplace && old) {
      const outputs = { result: 'NO_REPLACE' };
      throw new FileStepError('ALREADY_EXISTS', `cannot ${action}: the destination exists`, { outputs });
    }
    if (type === 'symlink' && old?.type === 'file' && leadsTo(from, to)) {
      throw new FileStepError('PROTECTED_PATH', `cannot ${action}: the link would replace the file that it points to`);
    }
    await moveIntoPlace(from, to, context.platform);
    return { path: to };
  } catch (error) {
    const failure = toFileStepError(error, action);
    throw failure.with({ hint: HINTS[systemCode(error) ?? ''] ?? failure.hint });
  }
}
