import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { messageOf } from '../../core/system-errors.js';
import { comparablePath, endOfWay } from '../../engines/cmake/comparable-path.js';
import { type Matcher, nameMatcher, splitGlob } from '../../engines/cmake/glob-syntax.js';
import { type Search, walkGlob, type WalkSettings } from '../../engines/glob/cmake-walk.js';
import { ADVICE_ON_BRACES, BRACES } from '../../engines/glob/pattern-advice.js';
import { bytesFromText, sortByBytes } from '../../system/bytes.js';
import { isWithin, relativePath } from '../../system/paths/relative.js';
import { fullPath, ignoresCase, slashed, withFinalSlash } from '../../system/paths/spelling.js';
import type { glob, globRecurse } from './glob.command.js';

type Settings = Options<typeof glob>;
type Results = Outputs<typeof glob>;

function levelMatcher(level: string, { failsOnBadPattern }: Settings, { platform, log }: Context): Matcher {
  try {
    return nameMatcher(level, ignoresCase(platform));
  } catch (error) {
    if (failsOnBadPattern) throw error;
    log.warning(`${messageOf(error)}. It matches nothing.`);
    return () => false;
  }
}

/** Neither the working directory nor the home directory is read as a pattern, whatever its name holds. */
function splitPattern(
  { name, expanded }: Path,
  options: Settings,
  context: Context,
): { start: string; levels: Matcher[] } {
  const pattern = slashed(name === '~' ? expanded : name, context.platform);
  // The `?` of `\\?\C:\` is no wildcard.
  const [, device = '', rest = ''] = /^(\/\/\?\/(?=\w:|UNC\/))?(.*)$/s.exec(pattern) ?? [];
  const { base, levels } = splitGlob(rest);
  return {
    start: context.resolvePath(device + base).expanded,
    levels: levels.map((level) => levelMatcher(level, options, context)),
  };
}

async function find(
  { start, levels }: ReturnType<typeof splitPattern>,
  relative: string | undefined,
  settings: WalkSettings,
  context: Context,
): Promise<string[]> {
  const base =
    relative === undefined ? fullPath(start, context) : withFinalSlash(comparablePath(start, relative, context));
  const search: Search = { base, prefix: base, levels };
  if (relative === undefined) return walkGlob(search, settings, context);
  const origin = comparablePath(relative, start, context);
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

/** So that the next command does not take a file of such a name for the home directory or a stream. */
function asLiteral(match: string): string {
  return /^(?:~$|~[^/]*\/|-$)/.test(match) ? `./${match}` : match;
}

const OTHER_DIALECTS: readonly (readonly [RegExp, string])[] = [
  [/\*\*/, '** is * here. glob-recurse with src/*.c finds the files at every depth of src.'],
  [BRACES, ADVICE_ON_BRACES],
  [/^!/, 'There are no exclusions: ! is a part of the name.'],
];

function warnOfOtherDialects(patterns: readonly Path[], { log }: Context): void {
  for (const [sign, advice] of OTHER_DIALECTS) {
    const { name } = patterns.find((pattern) => sign.test(pattern.name)) ?? {};
    if (name !== undefined) log.warning(`The pattern ${quote(name)} is read as CMake reads it. ${advice}`);
  }
}

async function list(options: Settings, settings: WalkSettings, context: Context): Promise<Results> {
  const origin = options.relative?.name
    ? endOfWay('RELATIVE', options.relative, options.needsAbsolute, context)
    : undefined;
  if (options.advises) warnOfOtherDialects(options.patterns, context);
  const lists: string[][] = [];
  for (const search of options.patterns.map((pattern) => splitPattern(pattern, options, context))) {
    lists.push(await find(search, origin, settings, context));
  }
  const paths = mergeMatches(lists);
  const fingerprint = options.configureDepends ? await fingerprintOf(paths) : undefined;
  return {
    paths: origin && options.marksLiteralNames ? paths.map(asLiteral) : paths,
    count: paths.length,
    fingerprint,
  };
}

export function runGlob(options: Options<typeof glob>, context: Context): Promise<Results> {
  return list(options, { ...options, recurse: false, followSymlinks: false }, context);
}

export function runGlobRecurse(options: Options<typeof globRecurse>, context: Context): Promise<Results> {
  return list(options, { ...options, recurse: true }, context);
}
