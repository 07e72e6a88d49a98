// Turns the paths and patterns of archive-create into the list of what is packed.
import path from 'node:path';
import { paced } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { attempt } from '../../core/system-errors.js';
import { realPathOf, type Stats, statSync } from '../../system/calls.js';
import { placeOfTree } from '../../system/paths/resolve.js';
import type { Source } from './entry.js';
import { plainName, SourceList, sourceOf } from './sources.js';
import type { Format } from './write-archive.js';

interface Settings {
  readonly paths: readonly Path[];
  readonly patterns: readonly string[];
  readonly patternsExclude: readonly string[];
}

type Test = (file: string, stats: Stats) => boolean;

const leadsOutside = (name: string): boolean => path.isAbsolute(name) || name.split(path.sep)[0] === '..';

/** Relative to the working directory. tar keeps a leading `./`, as it does when CMake or GNU tar write it. */
function nameOf({ name: given, place }: Path, { directory }: Context): string {
  const name = path.relative(directory, place);
  if (leadsOutside(name)) {
    throw new FileStepError('UNSAFE_ENTRY', `${quote(given)} is outside the working directory "${directory}"`, {
      hint: 'Its name in the archive would start with "..". Set working-directory to a directory above all paths.',
    });
  }
  return name === '' ? '.' : (/^\.[\\/]/.test(given) ? './' : '') + name.replaceAll(path.sep, '/');
}

function outputTest(output: string): Test {
  const old = attempt(`write "${output}"`, () => statSync(output, { throwIfNoEntry: false }));
  return (file, stats) => stats.ino === old?.ino && stats.isFile() && realPathOf(file) === realPathOf(output);
}

async function exclusionTest(exclusions: readonly string[], context: Context): Promise<Test> {
  if (exclusions.length === 0) return () => false;
  const { compilePatterns, MATCHES_DIRECTORY, MATCHES_FILE } = await import('../glob/toolkit-patterns.js');
  const { patterns } = await compilePatterns(exclusions, context);
  const verdicts = new Map<string, number>();
  /** The index of the last pattern that matches the file or a directory above it. */
  function lastMatch(file: string, kind: number): number {
    const parent = path.dirname(file);
    if (parent !== file && !verdicts.has(parent)) verdicts.set(parent, lastMatch(parent, MATCHES_DIRECTORY));
    return Math.max(
      verdicts.get(parent) ?? -1,
      patterns.findLastIndex((pattern) => pattern.match(file) & kind),
    );
  }
  return (file, stats) =>
    patterns[lastMatch(path.resolve(file), stats.isDirectory() ? MATCHES_DIRECTORY : MATCHES_FILE)]?.negate === false;
}

async function matchesOf({ patterns }: Settings, context: Context): Promise<Path[]> {
  if (patterns.length === 0) return [];
  const { findMatches } = await import('../glob/find-matches.js');
  const matches = await findMatches(patterns, { followSymlinks: false }, context);
  const files = matches.map((match) => match.path).filter((file) => path.relative(context.directory, file) !== '');
  if (files.length > 0) return files.map((file) => ({ name: file, expanded: file, place: file }));
  throw new FileStepError('NO_MATCH', `nothing in "${context.directory}" matches ${patterns.map(quote).join(', ')}`, {
    hint: 'Check the patterns, and that the step which makes the files has run.',
  });
}

/** The one file of the raw format has no name in the output, so it may be anywhere, or behind a link. */
function rawSource(files: readonly Path[], isLeftOut: Test, context: Context): Source[] {
  const sources = files.flatMap(({ name: given, place: file }) => {
    const stats = attempt(`read ${quote(given)}`, () => statSync(file));
    return isLeftOut(file, stats) ? [] : [{ file, given, stats }];
  });
  if (sources.length > 1 || sources.some(({ stats }) => !stats.isFile())) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'the raw format holds exactly one regular file', {
      hint: 'For a directory or several files, use a tar format: name the output .tar.gz rather than .gz.',
    });
  }
  return sources.map(({ file, given, stats }) => sourceOf(file, given, stats, context.platform));
}

async function walk(
  paths: readonly Path[],
  matches: readonly Path[],
  isLeftOut: Test,
  context: Context,
): Promise<Source[]> {
  const { platform, signal } = context;
  const list = new SourceList({ platform, signal, isLeftOut, warn: (message) => context.log.warning(message) });
  for await (const [index, given] of paced([...paths, ...matches].entries(), signal)) {
    // The matches already include the content of directories, less what the patterns exclude.
    await list.add(given.place, nameOf(given, context), index < paths.length);
  }
  return list.sources;
}

export async function chooseSources(
  options: Settings,
  format: Format,
  output: string,
  context: Context,
): Promise<Source[]> {
  const [isOutput, isExcluded] = [outputTest(output), await exclusionTest(options.patternsExclude, context)];
  const isLeftOut: Test = (file, stats) => isOutput(file, stats) || isExcluded(file, stats);
  const named = options.paths.filter(({ name }) => name !== '');
  const paths = named.map((given) => ({ ...given, place: placeOfTree(given, context) }));
  const matches = await matchesOf(options, context);
  const sources =
    format === 'raw'
      ? rawSource([...paths, ...matches], isLeftOut, context)
      : await walk(paths, matches, isLeftOut, context);
  if (sources.length === 0) {
    const hint = 'An archive leaves out itself, what patterns-exclude matches, and devices, pipes and sockets.';
    throw new FileStepError('NO_MATCH', 'nothing is left to pack', { hint });
  }
  if (format !== 'zip' && format !== '7zip') return sources;
  return sources.map((source) => ({ ...source, name: plainName(source.name) })).filter(({ name }) => name !== '');
}
