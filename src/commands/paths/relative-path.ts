import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { relativePath as wayBetween } from '../../system/paths/relative.js';
import { comparablePath } from './comparable-path.js';
import type { relativePath } from './relative-path.command.js';

export function run({ directory, path }: Options<typeof relativePath>, context: Context): Outputs<typeof relativePath> {
  const [from, to] = [comparablePath('the directory', directory, context), comparablePath('the path', path, context)];
  return { path: wayBetween(from, to, context.platform) };
}
