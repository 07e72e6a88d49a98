// Turns the paths, patterns and layout of archive-create into the list of what is packed.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { attempt } from '../../core/system-errors.js';
import { lstatSync, realPathOf, statSync } from '../../system/calls.js';
import { entryAt, existingTarget, realPath } from '../../system/entries.js';
import { pathResolver, placeOfTree } from '../../system/paths/resolve.js';
import { noMatch } from '../glob/pattern-advice.js';
import type { Source } from './entry.js';
import { arrange } from './layout/arrange.js';
import { findAdditions, gather } from './layout/gather.js';
import type { FileLine } from './layout/lines.js';
import { type FileTest, listSources, plainName, sourceOf, type Start, walk, withExclusions } from './sources.js';
import type { Format } from './write-archive.js';

export interface Choice {
  readonly paths: readonly Path[];
  readonly patterns: readonly string[];
  readonly patternsExclude: readonly string[];
  readonly files: readonly FileLine[];
  /** Empty for none. */
  readonly prefix: string;
  readonly baseDirectory: Path | undefined;
  readonly format: Format;
  /** The one time that all entries get, if they get one. */
  readonly mtime: number | undefined;
  /** The places of the archive and of what is written beside it. */
  readonly outputs: readonly string[];
}

interface Candidates {
  readonly found: readonly Pick<Path, 'name' | 'place'>[];
  readonly isLeftOut: FileTest;
}

/** What `paths` and `patterns` name. */
interface Named {
  readonly paths: readonly Path[];
  readonly matches: readonly Path[];
  readonly isLeftOut: FileTest;
  /** That of the base directory. */
  readonly context: Context;
}

const leadsOutside = (name: string): boolean => path.isAbsolute(name) || name.split(path.sep)[0] === '..';

/** The context as it would be after `cd`. */
function contextIn({ name, place }: Path, outer: Context): Context {
  if (existingTarget(place, `use the base directory ${quote(name)}`).type !== 'directory') {
    throw new FileStepError('NOT_DIRECTORY', `the base directory ${quote(name)} is a file`);
  }
  const directory = realPath(place);
  return { ...outer, directory, resolvePath: pathResolver({ ...outer, directory }, false) };
}

/** tar keeps a leading `./`, as it does when CMake or GNU tar write it. */
function nameOf({ name: given, place }: Path, { baseDirectory }: Choice, { directory, spell }: Context): string {
  const name = path.relative(directory, place);
  if (leadsOutside(name)) {
    const start = `the ${baseDirectory ? 'base' : 'working'} directory "${directory}"`;
    throw new FileStepError('UNSAFE_ENTRY', `${quote(given)} is outside ${start}`, {
      hint: `Its name in the archive would start with "..". Give it to ${spell('files')}, or set ${spell('baseDirectory')} to a directory above all paths.`,
    });
  }
  return name === '' ? '.' : (/^\.[\\/]/.test(given) ? './' : '') + name.replaceAll(path.sep, '/');
}

/** Knows what is at these places now, under any spelling. */
function placeTest(places: readonly string[]): FileTest {
  const known = places.flatMap((place) => {
    const stats = attempt(`write "${place}"`, () => statSync(place, { throwIfNoEntry: false }));
    return stats ? [{ place, ino: stats.ino }] : [];
  });
  return (file, stats) => known.some(({ place, ino }) => stats.ino === ino && realPathOf(file) === realPathOf(place));
}

function outputTest(outputs: readonly string[]): FileTest {
  const isOutput = placeTest(outputs);
  return (file, stats) => isOutput(file, stats) && stats.isFile();
}

/** The options were resolved in the working directory. */
function startedAtBase({ name, expanded }: Path, { resolvePath, spell }: Context): Path {
  const { place } = resolvePath(expanded);
  if (entryAt(place)) return { name, expanded, place };
  throw new FileStepError('NOT_FOUND', `cannot read ${quote(name)}: no such file or directory`, {
    hint: `Check the path. A relative one starts at ${spell('baseDirectory')}.`,
  });
}

function pathsOf({ paths, baseDirectory }: Choice, context: Context): Path[] {
  return paths
    .filter(({ name }) => name !== '')
    .map((given) => (baseDirectory ? startedAtBase(given, context) : given))
    .map((given) => ({ ...given, place: placeOfTree(given, context) }));
}

async function matchesOf({ patterns }: Choice, context: Context): Promise<Path[]> {
  if (patterns.length === 0) return [];
  const { findMatches } = await import('../glob/find-matches.js');
  const matches = await findMatches(patterns, { followSymlinks: false, warnsOfUnmatched: true }, context);
  const files = matches.map((match) => match.path).filter((file) => path.relative(context.directory, file) !== '');
  if (files.length > 0) return files.map((file) => ({ name: file, expanded: file, place: file }));
  throw noMatch(patterns, context, 'Check the patterns, and that the step which makes the files has run.');
}

/** The one file of the raw format has no name in the output, so it may be anywhere, or behind a link. */
function rawSource(groups: readonly Candidates[], { platform }: Context): Source[] {
  const sources = groups.flatMap(({ found, isLeftOut }) =>
    found.flatMap(({ name, place }) => {
      const stats = attempt(`read ${quote(name)}`, () => statSync(place));
      return isLeftOut(place, stats) ? [] : [{ place, name, stats }];
    }),
  );
  if (sources.length > 1 || sources.some(({ stats }) => !stats.isFile())) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'the raw format holds exactly one regular file', {
      hint: 'For a directory or several files, use a tar format: name the output .tar.gz rather than .gz.',
    });
  }
  return sources.map(({ place, name, stats }) => sourceOf(place, name, stats, platform));
}

async function namedBy(choice: Choice, outer: Context): Promise<Named> {
  const { baseDirectory } = choice;
  const context = baseDirectory ? contextIn(baseDirectory, outer) : outer;
  const typedStart = baseDirectory && path.resolve(baseDirectory.place);
  const isLeftOut = await withExclusions(outputTest(choice.outputs), choice.patternsExclude, context, typedStart);
  return { context, isLeftOut, paths: pathsOf(choice, context), matches: await matchesOf(choice, context) };
}

function startsOf({ paths, matches, context }: Named, choice: Choice): Start[] {
  return [...paths, ...matches].map((given, index) => ({
    place: given.place,
    name: nameOf(given, choice, context),
    // The matches already include the content of directories, less what the patterns exclude.
    withContent: index < paths.length,
  }));
}

export function hasLayout({ files, prefix }: Choice): boolean {
  return files.length > 0 || prefix !== '';
}

async function collect(choice: Choice, named: Named): Promise<Source[]> {
  const { paths, matches, isLeftOut, context } = named;
  const additions = await findAdditions(choice.files, isLeftOut, context);
  if (choice.format === 'raw') return rawSource([{ found: [...paths, ...matches], isLeftOut }, ...additions], context);
  const sources = await listSources(startsOf(named, choice), isLeftOut, context);
  if (!hasLayout(choice)) return sources;
  return arrange([...sources, ...(await gather(additions, sources, context))], choice.prefix, context.signal);
}

/** With the names and times that the archive will hold. */
function* finished(sources: Iterable<Source | undefined>, choice: Choice, { spell }: Context): Generator<Source> {
  const keepsDot = choice.format !== 'zip' && choice.format !== '7zip';
  let isEmpty = true;
  for (const source of sources) {
    if (!source) continue;
    isEmpty = false;
    const name = keepsDot ? source.name : plainName(source.name);
    const mtime = choice.mtime ?? source.mtime;
    if (name !== '') yield name === source.name && mtime === source.mtime ? source : { ...source, name, mtime };
  }
  if (!isEmpty) return;
  const hint = `An archive leaves out itself, what ${spell('patternsExclude')} matches, and devices, pipes and sockets.`;
  throw new FileStepError('NO_MATCH', 'nothing is left to pack', { hint });
}

/** The list is complete before the first byte is written, so the new archive cannot be on it. */
export async function chooseSources(choice: Choice, context: Context): Promise<Source[]> {
  return [...finished(await collect(choice, await namedBy(choice, context)), choice, context)];
}

/** The highest of the directories above a file that do not exist. */
function missingAbove(file: string): string | undefined {
  const parent = path.dirname(file);
  return parent === file || entryAt(parent) ? undefined : (missingAbove(parent) ?? parent);
}

/**
 * For a choice with no layout: the same sources, found only as they are taken, which needs no list. By then the archive
 * is being written under the name `temporary`, so that is left out, with the directories that were made for it.
 */
export async function sourcesOnDemand(
  choice: Choice,
  outer: Context,
): Promise<(temporary: string) => Iterable<Source>> {
  const named = await namedBy(choice, outer);
  const starts = startsOf(named, choice);
  // A mistyped path should not be heard of only after all before it has been packed.
  for (const { place, name } of starts.slice(0, named.paths.length))
    attempt(`read ${quote(name)}`, () => lstatSync(place));
  const made = choice.outputs.flatMap((output) => missingAbove(output) ?? []);
  return (temporary) => {
    const [uniqueName, isMade] = [path.basename(temporary), placeTest(made)];
    const isLeftOut: FileTest = (file, stats) =>
      file.endsWith(uniqueName) || isMade(file, stats) || named.isLeftOut(file, stats);
    return finished(walk(starts, isLeftOut, named.context), choice, outer);
  };
}
