// How CMake spells paths: with `/` on every system. Nothing here looks at the disk.
import path from 'node:path';
import type { Context } from '../../core/context.js';

export type Place = Pick<Context, 'directory' | 'platform'>;

/** Whether CMake compares names without regard to letter case on this system. */
export function ignoresCase(platform: string): boolean {
  return platform === 'win32' || platform === 'darwin';
}

export function isSameName(left: string, right: string, platform: string): boolean {
  if (!ignoresCase(platform)) return left === right;
  return left.normalize().toLowerCase() === right.normalize().toLowerCase();
}

/** Outside Windows, a backslash is a part of a name and stays. */
export function slashed(native: string, platform: string): string {
  return platform === 'win32' ? native.replaceAll('\\', '/') : native;
}

export function isAbsolute(name: string, platform: string): boolean {
  return (platform === 'win32' ? /^(?:[a-z]:|[\\/])/i : /^\//).test(name);
}

export function withFinalSlash(directory: string): string {
  return directory.endsWith('/') ? directory : `${directory}/`;
}

/** A root keeps its slash. */
export function withoutFinalSlash(name: string, platform: string): string {
  const isSeparator = (character: string): boolean => character === '/' || (platform === 'win32' && character === '\\');
  const shortest = platform === 'win32' && name[1] === ':' ? 3 : 1;
  let end = name.length;
  while (end > shortest && isSeparator(name.charAt(end - 1))) end -= 1;
  return name.slice(0, end);
}

/** Makes a path absolute and tidies nothing: CMake shows `.`, `..` and `//` in results and to rules as written. */
export function fullPath(name: string, { directory, platform }: Place): string {
  if (!isAbsolute(name, platform)) return withFinalSlash(slashed(directory, platform)) + slashed(name, platform);
  // `\a` and `C:a` each lack a part that the working directory gives.
  const [partial] = platform === 'win32' ? (/^(?:[\\/](?![\\/])|[a-z]:(?![\\/]))/i.exec(name) ?? []) : [];
  if (partial === undefined) return slashed(name, platform);
  const start = slashed(path.win32.resolve(directory, partial), platform);
  return withFinalSlash(start) + slashed(name.slice(partial.length), platform);
}

export interface SplitPath {
  /** `/`, `//`, `C:/` or `//server/share/`. */
  readonly root: string;
  readonly names: readonly string[];
}

/** Takes an absolute path apart, and resolves `.` and `..` by the text alone. */
export function splitPath(absolute: string, platform: string): SplitPath {
  const text =
    platform === 'win32'
      ? slashed(absolute, platform).replace(/^\/\/[?.]\/(?:(UNC\/)|(?=[a-z]:))/i, (_, share) => (share ? '//' : ''))
      : absolute;
  const [root = ''] = (platform === 'win32' ? /^(?:[a-z]:|\/\/[^/]+(?:\/+[^/]+)?|\/)/i : /^\/\/?/).exec(text) ?? [];
  const names: string[] = [];
  for (const name of text.slice(root.length).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return { root: withFinalSlash(root.replace(/(?<=[^/])\/+/, '/')), names };
}
