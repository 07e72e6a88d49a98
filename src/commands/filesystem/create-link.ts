import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { placeOfNamed } from '../../core/path.js';
import { attempt, messageOf } from '../../core/system-errors.js';
import { type CopyStep, planCopy } from '../../engines/copy/plan.js';
import { performCopy } from '../../engines/copy/steps.js';
import { linkSync, rmdirSync, unlinkSync } from '../../system/calls.js';
import { makeSymlink } from '../../system/changes.js';
import {
  entryAt,
  existingEntry,
  existingTarget,
  isSame,
  leadsTo,
  lineage,
  linkDestination,
  realPath,
  targetAt,
} from '../../system/entries.js';
import { listDirectory } from '../../system/list-directory.js';
import { withoutFinalSlash } from '../../system/paths/spelling.js';
import { temporaryNameBeside } from '../../system/temporary-name.js';
import { putFile } from '../../system/write-file.js';
import type { createLink } from './create-link.command.js';

type Settings = Options<typeof createLink>;

interface Link {
  /** What the link will lead to. */
  readonly from: string;
  readonly to: string;
  readonly action: string;
}

function replacesItsSource({ from, to }: Link, { source, destination, symbolic }: Settings, context: Context): boolean {
  if (source.name === destination.name || leadsTo(from, to)) return true;
  if (!symbolic || entryAt(to)?.type !== 'file') return false;
  // `a/` leads through `a`, and `sub/a` for `./sub/a` is that file to the user although the link would dangle.
  if (lineage(withoutFinalSlash(from, context.platform)).some((part) => leadsTo(part, to))) return true;
  return !targetAt(from) && leadsTo(source.place, to);
}

/** Refuses what would lose data. A copy is no way out of these. */
function checkHarmless({ from, to, action }: Link, options: Settings, context: Context): void {
  if (replacesItsSource({ from, to, action }, options, context)) {
    const hint = "Give the link another name. The source of a symbolic link starts at the link's directory.";
    throw new FileStepError('PROTECTED_PATH', `cannot ${action}: the link would replace its own source`, { hint });
  }
  const isMerge = options.copyOnError && targetAt(from)?.type === 'directory';
  if (!isMerge && isFullDirectory(to)) throw directoryInTheWay(action);
}

function isFullDirectory(file: string): boolean {
  return entryAt(file)?.type === 'directory' && listDirectory(file).length > 0;
}

function directoryInTheWay(action: string): FileStepError {
  return new FileStepError('ALREADY_EXISTS', `cannot ${action}: the destination is a directory that is not empty`, {
    hint: 'Give the name of the link itself, or remove the directory first with remove-recurse.',
  });
}

async function link(
  { from, to, action }: Link,
  { source, symbolic }: Settings,
  { platform, signal }: Context,
): Promise<void> {
  if (!symbolic && targetAt(from)?.type === 'directory') {
    const hint = 'Make a symbolic link, or allow a copy with copy-on-error.';
    throw new FileStepError('IS_DIRECTORY', `cannot ${action}: a directory can have no hard link`, { hint });
  }
  const old = entryAt(to);
  if (!symbolic && isSame(entryAt(from), old)) return;
  if (isFullDirectory(to)) throw directoryInTheWay(action);
  if (old?.type === 'directory' && !/[\\/]$/.test(to)) attempt(action, () => rmdirSync(to));
  existingTarget(path.dirname(to), action);
  await putFile(to, { action, platform, signal, replacesLink: true }, (temporary) => {
    if (!symbolic) linkSync(from, temporary);
    else makeSymlink(source.expanded, temporary, platform === 'win32' && targetAt(from)?.type === 'directory');
  });
}

async function copyInstead({ from, to, action }: Link, context: Context): Promise<void> {
  const original = realPath(from);
  const planFor = (place: string): Promise<CopyStep[]> =>
    planCopy(
      { from: original, to: place, isContent: false },
      { links: 'follow', select: () => ({}), signal: context.signal },
    );
  const old = entryAt(to)?.type;
  if (targetAt(original)?.type === 'directory' && (old === 'file' || old === 'symlink')) {
    // What is in the way goes only once a trial has shown that the source can be copied.
    await planFor(temporaryNameBeside(to));
    attempt(action, () => unlinkSync(to));
  }
  const steps = await planFor(to);
  await performCopy(steps, { fileMode: 'source', directoryMode: 'umask', keepTimes: false, always: true }, context);
}

/** Where the system will look for a symbolic link's source. Its directory may have yet to be made. */
function symlinkSource(to: string, source: string): string {
  return targetAt(path.dirname(to)) ? linkDestination(to, source) : path.resolve(path.dirname(to), source);
}

export async function run(options: Settings, context: Context): Promise<Outputs<typeof createLink>> {
  const [local, to] = [placeOfNamed(options.source), placeOfNamed(options.destination)];
  const action = `link "${options.destination.name}" to "${options.source.name}"`;
  const from = options.symbolic ? symlinkSource(to, options.source.expanded) : local;
  if (!options.symbolic) existingEntry(from, action);
  checkHarmless({ from, to, action }, options, context);
  try {
    await link({ from, to, action }, options, context);
  } catch (error) {
    // CMake looks for what to copy in the working directory alone, where a symbolic link would not have led.
    const original = options.copyOnError ? [from, local].find((file) => targetAt(file)) : undefined;
    if (original === undefined) throw error;
    checkHarmless({ from: original, to, action }, options, context);
    context.log.info(`Making a copy instead: ${messageOf(error)}`);
    await copyInstead({ from: original, to, action }, context);
  }
  if (options.symbolic && options.advises && !targetAt(to)) {
    context.log.warning(`"${options.destination.name}" leads nowhere for now: there is no "${from}".`);
  }
  return { path: to };
}
