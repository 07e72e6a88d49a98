import { type Matcher, nameMatcher, splitGlob } from '../../engines/cmake/glob-syntax.js';
import { bytesFromText, sortByBytes } from '../../system/bytes.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { messageOf } from '../../core/system-errors.js';
import { type Search, walkGlob, type WalkSettings } from '../../engines/glob/cmake-walk.js';
import { isWithin, relativePath } from '../../system/paths/relative.js';
import { fullPath, ignoresCase, slashed, withFinalSlash } from '../../system/paths/spelling.js';
import { comparablePath } from '../paths/comparable-path.js';
import type { glob, globRecurse } from './glob.command.js';

type Results = Outputs<typeof glob>;

function levelMatcher(level: string, { dialect, platform, log }: Context): Matcher {
  try {
    return nameMatcher(level, ignoresCase(platform));
  } catch (error) {
    if (dialect === 'plain') throw error;
    log.warning(`${messageOf(error)}. It matches nothing.`);
    return () => false;
  }
}

/** The working directory is never read as a pattern, whatever its name holds. */
function searchFor(pattern: string, context: Context): Search {
  // The `?` of `\\?\C:\` is no wildcard.
  const [, device = '', rest = ''] = /^(\/\/\?\/(?=\w:|UNC\/))?(.*)$/s.exec(slashed(pattern, context.platform)) ?? [];
  const { base: written, levels } = splitGlob(rest);
  const base = fullPath(device + written, context);
  return { base, prefix: base, levels: levels.map((level) => levelMatcher(level, context)) };
}

async function find(
  search: Search,
  origin: string | undefined,
  settings: WalkSettings,
  context: Context,
): Promise<string[]> {
  if (origin === undefined) return walkGlob(search, settings, context);
  const { platform } = context;
  const way = relativePath(origin, search.base, platform);
  if (way === '' || !isWithin(origin, search.base, platform)) {
    return walkGlob({ ...search, prefix: way && withFinalSlash(way) }, settings, context);
  }
  // The origin is among what is searched, so the matches have no prefix in common.
  return (await walkGlob(search, settings, context)).map((match) => relativePath(origin, match, platform));
}

/** Joins lists into one that is sorted by byte and has no item twice. */
export function mergeMatches(lists: readonly string[][]): string[] {
  const [only] = lists;
  if (only && lists.length === 1) return sortByBytes(only);
  return sortByBytes(lists.flat()).filter((match, index, sorted) => match !== sorted[index - 1]);
}

/** Users keep this in cache keys, so the bytes that are hashed must never change. */
async function fingerprintOf(paths: readonly string[]): Promise<string> {
  const hash = (await import('../../system/digest.js')).startHash('SHA256');
  for (const match of paths) hash.update(bytesFromText(`${match}\0`));
  return hash.digest('hex');
}

async function list(options: Options<typeof glob>, settings: WalkSettings, context: Context): Promise<Results> {
  const origin = options.relative ? comparablePath('RELATIVE', options.relative, context) : undefined;
  const lists: string[][] = [];
  for (const search of options.patterns.map((pattern) => searchFor(pattern, context))) {
    lists.push(await find(search, origin, settings, context));
  }
  const paths = mergeMatches(lists);
  return { paths, count: paths.length, fingerprint: options.configureDepends ? await fingerprintOf(paths) : undefined };
}

export function runGlob(options: Options<typeof glob>, context: Context): Promise<Results> {
  return list(options, { ...options, recurse: false, followSymlinks: false }, context);
}

export function runGlobRecurse(options: Options<typeof globRecurse>, context: Context): Promise<Results> {
  return list(options, { ...options, recurse: true }, context);
}
