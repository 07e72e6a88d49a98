// Turns a path as it was typed into a place on the disk.

import { homedir } from 'node:os';
import type { Context } from '../../core/context.js';
import type { Path, PathResolver } from '../../core/path.js';
import { realPathOf } from '../calls.js';
import { expandTilde, homeDirectory } from './home.js';
import { locate } from './locate.js';
import { isWithin } from './relative.js';
import { isSameName, slashed, splitPath } from './spelling.js';

type Surroundings = Pick<Context, 'directory' | 'platform' | 'environment'>;

// `/dev/null` counts too, so that one workflow serves all systems.
const WINDOWS_NULL = /^(?:(?:[\\/]{2}\.[\\/])?nul:?|\/dev\/null)$/i;

/** The real path of a directory, or undefined if the system cannot tell. */
export function realDirectory(directory: string): string | undefined {
  try {
    return realPathOf(directory);
  } catch {
    return undefined;
  }
}

/** To look at another computer's share could make Windows wait for it, or sign in there. */
function isOtherShare(absolute: string, directory: string): boolean {
  if (!/^\\\\(?![?.]\\[a-z]:)/i.test(absolute)) return false;
  return !isSameName(splitPath(absolute, 'win32').root, splitPath(directory, 'win32').root, 'win32');
}

/**
 * Spells the start of an absolute path as the working directory is spelled, if it gets there, or above it, by a link,
 * `..`, or on Windows a short name or another letter case. Names can then be compared as text.
 */
function respeller({ directory, platform }: Surroundings): (absolute: string) => string {
  const separator = platform === 'win32' ? '\\' : '/';
  const asPrefix = (name: string): string => (name.endsWith(separator) ? name : name + separator);
  const home = asPrefix(directory);
  const known = new Map<string, string | undefined>();
  return (absolute) => {
    const isInside = absolute.startsWith(home);
    if (isInside && !absolute.startsWith(`..${separator}`, home.length)) return absolute;
    if (isOtherShare(absolute, directory)) return absolute;
    let best = absolute;
    for (
      let end = absolute.indexOf(separator, isInside ? home.length : 1);
      end > 0;
      end = absolute.indexOf(separator, end + 1)
    ) {
      const start = absolute.slice(0, end + 1);
      if (platform === 'win32' && !/[^\\?]/.test(start)) continue;
      if (!known.has(start)) known.set(start, realDirectory(start));
      const real = known.get(start);
      if (real === undefined) continue;
      if (asPrefix(real).startsWith(home)) return asPrefix(real) + absolute.slice(end + 1);
      if (home.startsWith(asPrefix(real))) best = asPrefix(real) + absolute.slice(end + 1);
    }
    return best;
  };
}

/** `~account` counts only before a slash: editors give their backups such names. */
function withHome(name: string, surroundings: Surroundings): string {
  const written = slashed(name, surroundings.platform);
  if (!/^~(?:$|[^/]*\/)/.test(written)) return name;
  const environment = { ...surroundings.environment, HOME: homeDirectory(surroundings) ?? homedir() };
  return expandTilde(written, { ...surroundings, environment });
}

/** `surroundings.directory` is a real path. */
export function pathResolver(surroundings: Surroundings, expandsTilde: boolean): PathResolver {
  const respell = respeller(surroundings);
  return (name) => {
    const expanded = expandsTilde ? withHome(name, surroundings) : name;
    if (surroundings.platform === 'win32' && WINDOWS_NULL.test(name)) return { name, expanded, place: '\\\\.\\NUL' };
    return { name, expanded, place: respell(locate(expanded, surroundings)) };
  };
}

/** As `place`, but a path such as `$PWD`, a link from outside to the working directory or above it, is that directory. */
export function placeOfTree({ place }: Path, { directory, platform }: Surroundings): string {
  const real =
    isWithin(place, directory, platform) || isOtherShare(place, directory) ? undefined : realDirectory(place);
  return real !== undefined && isWithin(directory, real, platform) ? real : place;
}

export function isNullDevice({ name }: Path, platform: string): boolean {
  return platform === 'win32' ? WINDOWS_NULL.test(name) : name === '/dev/null';
}
