// What exclusion patterns leave out of an archive, however a pattern and a file are spelled.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { quote } from '../../core/format.js';
import { realDirectory } from '../../system/paths/resolve.js';
import { patternHint } from '../glob/pattern-advice.js';
import { compilePatterns, MATCHES_DIRECTORY, MATCHES_FILE, type ToolkitPattern } from '../glob/toolkit-patterns.js';
import type { FileTest } from './sources.js';

/** Gives another name by which a pattern may know a file, if there is one. */
type Respell = (file: string) => string | undefined;

type Covers = (file: string, kind: number) => boolean;

const AT_ANY_DEPTH = /^[!\s]*(?:\.[\\/])*\*\*/;

function remembered<Value>(compute: (directory: string) => Value): (directory: string) => Value {
  const known = new Map<string, { value: Value }>();
  return (directory) => {
    const found = known.get(directory) ?? { value: compute(directory) };
    known.set(directory, found);
    return found.value;
  };
}

function isIn(file: string, directory: string): boolean {
  return file === directory || file.startsWith(directory.endsWith(path.sep) ? directory : directory + path.sep);
}

/** The name of a file in `from`, if that directory were `to`. */
function moved(file: string, from: string | undefined, to: string): string | undefined {
  return from !== undefined && isIn(file, from) ? path.join(to, file.slice(from.length)) : undefined;
}

/** `../lib/a` as `lib/a`. The directories that it shares with `start` do not count, as they do not for a file inside. */
function asIfInside(file: string, start: string): string {
  const way = path.relative(start, file);
  const names = way.slice(path.parse(way).root.length).split(path.sep);
  return path.join(start, ...names.filter((name) => name !== '..'));
}

/** Whether a pattern matches a file or a directory above it. */
function coverage(pattern: ToolkitPattern): Covers {
  const coversDirectory = remembered((directory): boolean => covers(directory, MATCHES_DIRECTORY));
  const covers: Covers = (file, kind) =>
    (pattern.match(file) & kind) !== 0 || (path.dirname(file) !== file && coversDirectory(path.dirname(file)));
  return covers;
}

function spellingsFor(pattern: ToolkitPattern, line: string, start: string, typedStart: string): Respell[] {
  const root = pattern.searchPath;
  // A link that is excluded by its exact name does not take its target with it.
  const stem = pattern.segments.at(-1) !== '**' && pattern.match(root) !== 0 ? path.dirname(root) : root;
  const realOf = remembered(realDirectory);
  const asInPattern: Respell = (file) => moved(file, realOf(stem), stem);
  const throughLinks: Respell = (file) => {
    // While both are inside, a link has a name of its own: `latest/app` is not `build/app`.
    const parent = isIn(stem, start) && isIn(file, start) ? undefined : realOf(path.dirname(file));
    return parent && asInPattern(path.join(parent, path.basename(file)));
  };
  const asTyped = (file: string): string => moved(file, start, typedStart) ?? file;
  const spellings: Respell[] = [(file) => file, throughLinks];
  if (AT_ANY_DEPTH.test(line)) spellings.push((file) => (isIn(file, start) ? undefined : asIfInside(file, start)));
  if (typedStart !== start && !isIn(root, start)) spellings.push(asTyped, (file) => asInPattern(asTyped(file)));
  return spellings;
}

function inAnySpelling(covers: Covers, spellings: readonly Respell[]): Covers {
  return (file, kind) =>
    spellings.some((respell) => {
      const spelled = respell(file);
      return spelled !== undefined && covers(spelled, kind);
    });
}

/** The last pattern that covers a file decides. `typedStart` is `context.directory` before its links were resolved. */
export async function exclusionTest(
  written: readonly string[],
  context: Context,
  typedStart = context.directory,
): Promise<FileTest> {
  const { patterns, lines } = await compilePatterns(written, context);
  for (const line of lines) {
    const hint = patternHint(line);
    if (hint) context.log.warning(`The pattern ${quote(line)} may leave out less than it is meant to. ${hint}`);
  }
  const rules = patterns.map((pattern, index) => ({
    isException: pattern.negate,
    covers: inAnySpelling(coverage(pattern), spellingsFor(pattern, lines[index] ?? '', context.directory, typedStart)),
  }));
  return (file, stats) => {
    const [absolute, kind] = [path.resolve(file), stats.isDirectory() ? MATCHES_DIRECTORY : MATCHES_FILE];
    return rules.findLast(({ covers }) => covers(absolute, kind))?.isException === false;
  };
}
