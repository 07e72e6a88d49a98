// Holds patterns against names, with no look at the disk.
import { escape, Minimatch, type MinimatchOptions } from 'minimatch';

/** That of @actions/glob, but for what it does otherwise on Windows. */
const DIALECT: MinimatchOptions = {
  dot: true,
  nobrace: true,
  noext: true,
  nocomment: true,
  nonegate: true,
  platform: 'linux',
  windowsPathsNoEscape: true,
};

export function nameMatcher(pattern: string, ignoresCase = false): Minimatch {
  return new Minimatch(pattern, { ...DIALECT, nocase: ignoresCase });
}

/** The pattern that matches just this name. */
export function literalPattern(name: string): string {
  return escape(name, DIALECT);
}
