import type { Options, Outputs } from '../../core/command.js';
import { FileStepError } from '../../core/errors.js';
import { existingTarget } from '../../system/entries.js';
import type { size } from './size.command.js';

export function run({ path: { name, place } }: Options<typeof size>): Outputs<typeof size> {
  const entry = existingTarget(place, `measure "${name}"`);
  if (entry.type !== 'directory') return { size: entry.size };
  throw new FileStepError('IS_DIRECTORY', `cannot measure "${name}": it is a directory`, { hint: 'Name a file.' });
}
