import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { placeOfNamed } from '../../core/path.js';
import { closeSync, openSync } from '../../system/calls.js';
import * as content from '../../system/copy-content.js';
import { existingTarget, isSame, targetAt } from '../../system/entries.js';
import { mayBeHeld } from '../../system/move.js';
import type { copyFile } from './copy-file.command.js';

const TRIES = 30;
const MILLISECONDS_BETWEEN_TRIES = 100;

/** On Windows a virus scanner may hold a new file for a moment. If it never lets go, the copy reports that. */
async function waitUntilReadable(file: string, signal: AbortSignal): Promise<void> {
  for (let tries = 0; tries < TRIES; tries += 1) {
    try {
      return closeSync(openSync(file, 'r'));
    } catch (error) {
      if (!mayBeHeld(error)) return;
      await sleep(MILLISECONDS_BETWEEN_TRIES, undefined, { signal });
    }
  }
}

export async function run(options: Options<typeof copyFile>, context: Context): Promise<Outputs<typeof copyFile>> {
  const [from, to] = [placeOfNamed(options.source), placeOfNamed(options.destination)];
  const action = `copy "${options.source.name}" to "${options.destination.name}"`;
  if (options.inputMayBeRecent && context.platform === 'win32') await waitUntilReadable(from, context.signal);
  const [source, old] = [existingTarget(from, action), targetAt(to)];
  if (source.type === 'directory' || old?.type === 'directory') {
    const culprit = source.type === 'directory' ? 'source' : 'destination';
    const hint = 'Name two files, or use copy, which takes directories.';
    throw new FileStepError('IS_DIRECTORY', `cannot ${action}: the ${culprit} is a directory`, { hint });
  }
  // Replacing a link such as /dev/stdout is never what is meant.
  if (old?.type === 'special' && !isSame(source, old)) {
    throw new FileStepError('ALREADY_EXISTS', `cannot ${action}: the destination is a device, pipe or socket`);
  }
  if (!targetAt(path.dirname(to))) {
    const hint = 'Create it first with make-directory, or use copy, which does.';
    throw new FileStepError('NOT_FOUND', `cannot ${action}: the directory of the destination does not exist`, { hint });
  }
  const mayBeEqual =
    options.onlyIfDifferent && source.type === 'file' && old?.type === 'file' && old.size === source.size;
  const isEqual = mayBeEqual && (await content.hasSameContent(from, to, source.size, context.signal));
  if (!isEqual && !isSame(source, old)) {
    await content.copyFile({ from, to, source, mode: source.mode, keepTimes: false }, context);
  }
  return { path: to };
}
