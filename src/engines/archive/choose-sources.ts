// Turns the paths, patterns and layout of archive-create into the list of what is packed.
import path from 'node:path';
import { paced } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { attempt } from '../../core/system-errors.js';
import { realPathOf, statSync } from '../../system/calls.js';
import { entryAt, existingTarget, realPath } from '../../system/entries.js';
import { pathResolver, placeOfTree } from '../../system/paths/resolve.js';
import { noMatch } from '../glob/pattern-advice.js';
import type { Source } from './entry.js';
import { arrange } from './layout/arrange.js';
import { findAdditions, gather } from './layout/gather.js';
import type { FileLine } from './layout/lines.js';
import { type FileTest, plainName, SourceList, sourceOf, withExclusions } from './sources.js';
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
  /** The places of the archive and of what is written beside it. */
  readonly outputs: readonly string[];
}

interface Candidates {
  readonly found: readonly Pick<Path, 'name' | 'place'>[];
  readonly isLeftOut: FileTest;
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

function outputTest(outputs: readonly string[]): FileTest {
  const olds = outputs.map((output) => ({
    output,
    ino: attempt(`write "${output}"`, () => statSync(output, { throwIfNoEntry: false }))?.ino,
  }));
  return (file, stats) =>
    olds.some(({ output, ino }) => stats.ino === ino && stats.isFile() && realPathOf(file) === realPathOf(output));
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

async function collect(choice: Choice, context: Context): Promise<Source[]> {
  const { files, prefix, baseDirectory } = choice;
  const typedStart = baseDirectory && path.resolve(baseDirectory.place);
  const isLeftOut = await withExclusions(outputTest(choice.outputs), choice.patternsExclude, context, typedStart);
  const paths = pathsOf(choice, context);
  const named = [...paths, ...(await matchesOf(choice, context))];
  const additions = await findAdditions(files, isLeftOut, context);
  if (choice.format === 'raw') return rawSource([{ found: named, isLeftOut }, ...additions], context);

  const list = new SourceList(isLeftOut, context);
  for await (const [index, given] of paced(named.entries(), context.signal)) {
    // The matches already include the content of directories, less what the patterns exclude.
    await list.add(given.place, nameOf(given, choice, context), { withContent: index < paths.length });
  }
  if (files.length === 0 && prefix === '') return list.sources;
  return arrange([...list.sources, ...(await gather(additions, list.sources, context))], prefix, context.signal);
}

export async function chooseSources(choice: Choice, context: Context): Promise<Source[]> {
  const { baseDirectory, format } = choice;
  const sources = await collect(choice, baseDirectory ? contextIn(baseDirectory, context) : context);
  if (sources.length === 0) {
    const hint = `An archive leaves out itself, what ${context.spell('patternsExclude')} matches, and devices, pipes and sockets.`;
    throw new FileStepError('NO_MATCH', 'nothing is left to pack', { hint });
  }
  if (format !== 'zip' && format !== '7zip') return sources;
  return sources.map((source) => ({ ...source, name: plainName(source.name) })).filter(({ name }) => name !== '');
}
