import { closeSync, openSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { systemPath } from '../../system/bytes.js';
import { throwIfAborted } from '../../core/cancellation.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { systemCode } from '../../core/system-errors.js';
import * as content from '../../system/copy-content.js';
import { existingTarget, isSame, targetAt } from '../../system/entries.js';
import type { copyFile } from './copy-file.command.js';
import { locateNamed } from './locate-named.js';

const TRIES = 30;
const MILLISECONDS_BETWEEN_TRIES = 100;

/** On Windows a virus scanner may hold a new file for a moment. If it never lets go, the copy reports that. */
async function waitUntilReadable(file: string, signal: AbortSignal): Promise<void> {
  for (let tries = 0; tries < TRIES; tries += 1) {
    try {
      return closeSync(openSync(systemPath(file), 'r'));
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(systemCode(error) ?? '')) return;
      await sleep(MILLISECONDS_BETWEEN_TRIES, undefined, { signal });
    }
  }
}

export async function run(options: Options<typeof copyFile>, context: Context): Promise<Outputs<typeof copyFile>> {
  const [from, to] = [locateNamed(options.source, context), locateNamed(options.destination, context)];
  const action = `copy "${options.source}" to "${options.destination}"`;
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
  // A file that cannot be read counts as different.
  const isEqual =
    mayBeEqual && (await content.hasSameContent(from, to, source.size, context.signal).catch(() => false));
  throwIfAborted(context.signal);
  if (!isEqual && !isSame(source, old)) {
    await content.copyFile({ from, to, source, mode: source.mode, keepTimes: false }, context);
  }
  return { path: to };
}
