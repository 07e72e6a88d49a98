import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { toCMakePath, toNativePath } from '../../engines/cmake/convert-path.js';
import type { toCmakePath } from './convert-path.command.js';

export function runToCmakePath({ path }: Options<typeof toCmakePath>, context: Context): Outputs<typeof toCmakePath> {
  return { path: toCMakePath(path, context) };
}

export function runToNativePath({ path }: Options<typeof toCmakePath>, context: Context): Outputs<typeof toCmakePath> {
  return { path: toNativePath(path, context.platform) };
}
