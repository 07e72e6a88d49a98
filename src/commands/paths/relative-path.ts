import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { comparablePath, endOfWay } from '../../engines/cmake/comparable-path.js';
import { relativePath as wayBetween } from '../../system/paths/relative.js';
import type { relativePath } from './relative-path.command.js';

export function run(
  { directory, path, needsAbsolute }: Options<typeof relativePath>,
  context: Context,
): Outputs<typeof relativePath> {
  const from = endOfWay('the directory', directory, needsAbsolute, context);
  const to = endOfWay('the path', path, needsAbsolute, context);
  return { path: wayBetween(comparablePath(from, to, context), comparablePath(to, from, context), context.platform) };
}
