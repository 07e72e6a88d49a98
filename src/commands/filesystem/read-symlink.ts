import type { Options, Outputs } from '../../core/command.js';
import { FileStepError } from '../../core/errors.js';
import { placeOfNamed } from '../../core/path.js';
import { existingEntry, readLink } from '../../system/entries.js';
import type { readSymlink } from './read-symlink.command.js';

export function run({ path }: Options<typeof readSymlink>): Outputs<typeof readSymlink> {
  const link = placeOfNamed(path);
  if (existingEntry(link, `read the link "${path.name}"`).type === 'symlink') return { target: readLink(link) };
  const hint = path.name.endsWith('/') ? 'A final slash names what a link points to.' : 'real-path takes any path.';
  throw new FileStepError('NOT_SYMLINK', `"${path.name}" is not a symbolic link`, { hint });
}
