// What exclusion patterns leave out of an archive, however a pattern and a file are spelled.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { realDirectory } from '../../system/paths/resolve.js';
import { compilePatterns, MATCHES_DIRECTORY, MATCHES_FILE, type ToolkitPattern } from '../glob/toolkit-patterns.js';
import { meaningfulLines } from './layout/lines.js';
import type { FileTest } from './sources.js';

/** Gives the other names of a file by which a pattern may know it. */
type Respell = (file: string) => string | undefined;

interface Rule {
  readonly isException: boolean;
  readonly covers: (file: string, kind: number) => boolean;
}

const AT_ANY_DEPTH = /^(?:\.[\\/])*\*\*/;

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
function coverage(pattern: ToolkitPattern): Rule['covers'] {
  const coversDirectory = remembered((directory): boolean => covers(directory, MATCHES_DIRECTORY));
  const covers: Rule['covers'] = (file, kind) =>
    (pattern.match(file) & kind) !== 0 || (path.dirname(file) !== file && coversDirectory(path.dirname(file)));
  return covers;
}

/**
 * Inside the start directory a link has a name of its own, as `latest/app` is not `build/app`. Where the pattern or the
 * file is outside, real paths count too. `stem` is the directory that the pattern starts in.
 */
function throughLinks(stem: string, start: string): Respell {
  const realOf = remembered(realDirectory);
  return (file) => {
    const parent = isIn(stem, start) && isIn(file, start) ? undefined : realOf(path.dirname(file));
    return parent && moved(path.join(parent, path.basename(file)), realOf(stem), stem);
  };
}

async function ruleOf(line: string, typedStart: string, context: Context): Promise<Rule[]> {
  const start = context.directory;
  const [, marks = '', text = ''] = /^((?:!\s*)*)(.*)$/s.exec(line) ?? [];
  // A lone "!" goes there as it is, to be refused.
  const { patterns, roots } = await compilePatterns([text.replace(/^#/, './#') || line], context);
  return patterns.map((pattern) => {
    const [root = start] = roots;
    const isExactName = pattern.segments.at(-1) !== '**' && pattern.match(root) !== 0;
    const spellings: Respell[] = [(file) => file, throughLinks(isExactName ? path.dirname(root) : root, start)];
    if (AT_ANY_DEPTH.test(text)) spellings.push((file) => (isIn(file, start) ? undefined : asIfInside(file, start)));
    if (typedStart !== start && !isIn(root, start)) spellings.push((file) => moved(file, start, typedStart));
    const covers = coverage(pattern);
    return {
      isException: marks.replace(/\s/g, '').length % 2 === 1,
      covers: (file, kind) =>
        spellings.some((respell) => {
          const spelled = respell(file);
          return spelled !== undefined && covers(spelled, kind);
        }),
    };
  });
}

/** The last pattern that covers a file decides. `typedStart` is `context.directory` before its links were resolved. */
export async function exclusionTest(
  written: readonly string[],
  context: Context,
  typedStart = context.directory,
): Promise<FileTest> {
  const rules = (await Promise.all(meaningfulLines(written).map((line) => ruleOf(line, typedStart, context)))).flat();
  return (file, stats) => {
    const [absolute, kind] = [path.resolve(file), stats.isDirectory() ? MATCHES_DIRECTORY : MATCHES_FILE];
    return rules.findLast(({ covers }) => covers(absolute, kind))?.isException === false;
  };
}
