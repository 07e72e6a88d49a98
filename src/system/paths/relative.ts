import { isSameName, splitPath, type SplitPath } from './spelling.js';

function sharedNames(left: SplitPath, right: SplitPath, platform: string): number {
  const different = left.names.findIndex((name, index) => !isSameName(name, right.names[index] ?? '', platform));
  return different < 0 ? left.names.length : different;
}

/**
 * The way from one absolute path to another, by the text alone. It is empty for equal paths and ends in `/` for an
 * ancestor. No relative path leads to another drive or share, so that gives `target` in full.
 */
export function relativePath(directory: string, target: string, platform: string): string {
  const [from, to] = [splitPath(directory, platform), splitPath(target, platform)];
  const hasSameRoot = isSameName(from.root, to.root, platform);
  if (!hasSameRoot && platform === 'win32') return to.root + to.names.join('/');
  const shared = hasSameRoot ? sharedNames(from, to, platform) : 0;
  return '../'.repeat(from.names.length - shared) + to.names.slice(shared).join('/');
}

/** Whether `inner` is `outer` or below it, by the text alone. Both are absolute. */
export function isWithin(inner: string, outer: string, platform: string): boolean {
  const [below, above] = [splitPath(inner, platform), splitPath(outer, platform)];
  const hasSameRoot = platform !== 'win32' || isSameName(below.root, above.root, platform);
  return hasSameRoot && sharedNames(above, below, platform) === above.names.length;
}

export function isRoot(absolute: string, platform: string): boolean {
  return splitPath(absolute, platform).names.length === 0;
}
