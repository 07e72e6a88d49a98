import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { locate } from '../../system/paths/locate.js';

/** A script may pass an empty name, from a variable that is not set. It must not stand for the working directory. */
export function checkNamed(name: string): string {
  if (name !== '') return name;
  throw new FileStepError('NOT_FOUND', 'a path is empty', { hint: 'Check that its variable is set.' });
}

export function locateNamed(name: string, context: Context): string {
  return locate(checkNamed(name), context);
}
