import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { existingEntry, readLink } from '../../system/entries.js';
import { locateNamed } from './locate-named.js';
import type { readSymlink } from './read-symlink.command.js';

export function run({ path }: Options<typeof readSymlink>, context: Context): Outputs<typeof readSymlink> {
  const link = locateNamed(path, context);
  if (existingEntry(link, `read the link "${path}"`).type === 'symlink') return { target: readLink(link) };
  const hint = path.endsWith('/') ? 'A final slash names what a link points to.' : 'real-path takes any path.';
  throw new FileStepError('NOT_SYMLINK', `"${path}" is not a symbolic link`, { hint });
}
