import path from 'node:path';
import type { Context } from '../../core/context.js';

/**
 * The absolute path that the system would use for a name in the working directory. Unlike `path.resolve`, it keeps a
 * final slash and, but on Windows, `..`: after a symbolic link, that leads to the parent of the link's target.
 * This is for names that data holds, such as a checksum list. What a user types goes through resolve.ts.
 */
export function locate(name: string, { directory, platform }: Pick<Context, 'directory' | 'platform'>): string {
  if (platform === 'win32') return path.win32.resolve(directory, name) + (/[^\\/:][\\/]+$/.test(name) ? '\\' : '');
  const joined = name.startsWith('/') ? name : `${directory}/${name}`;
  return joined.replace(/\/(?:\.?\/)+/g, '/');
}
