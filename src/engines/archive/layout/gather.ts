// Turns the lines of a layout into sources.
import path from 'node:path';
import { paced } from '../../../core/cancellation.js';
import type { Context } from '../../../core/context.js';
import { FileStepError } from '../../../core/errors.js';
import { formatNumber, quote } from '../../../core/format.js';
import { statSync } from '../../../system/calls.js';
import { isSame, realPath, targetAt } from '../../../system/entries.js';
import type { Source } from '../entry.js';
import { type FileTest, listSources, plainName, withExclusions } from '../sources.js';
import { FOLDER_MODE } from './arrange.js';
import { findSources, type Found } from './find.js';
import type { FileLine } from './lines.js';

/** A line that adds something, with all that applies to it. */
interface Addition {
  readonly line: FileLine;
  readonly found: readonly Found[];
  readonly isLeftOut: FileTest;
}

/** What one match brings: itself first, then all below it. */
interface Tree {
  readonly sources: readonly Source[];
  readonly isLeftOut: FileTest;
}

export async function findAdditions(lines: readonly FileLine[], base: FileTest, context: Context): Promise<Addition[]> {
  const additions: Addition[] = [];
  let isLeftOut = base;
  // An exclusion holds for the lines above it.
  for await (const line of paced(lines.toReversed(), context.signal)) {
    if (line.isExclusion) isLeftOut = await withExclusions(isLeftOut, [line.source], context);
    else additions.push({ line, isLeftOut, found: await findSources(line, context) });
  }
  return additions.reverse();
}

async function treeOf({ place, name, isContentOnly }: Found, isLeftOut: FileTest, context: Context): Promise<Tree> {
  const start = { place, name: name || '.', withContent: true, followsLink: isContentOnly };
  const sources = await listSources([start], isLeftOut, context);
  const [first] = sources;
  return { sources: first && isContentOnly ? sources.with(0, { ...first, mode: FOLDER_MODE }) : sources, isLeftOut };
}

async function treesOf({ line, found, isLeftOut }: Addition, context: Context): Promise<Tree[]> {
  const trees: Tree[] = [];
  for await (const match of paced(found, context.signal)) {
    const tree = await treeOf(match, isLeftOut, context);
    if (tree.sources.length > 0) trees.push(tree);
  }
  const isContentOnly = found.some((match) => match.isContentOnly);
  const subject = `${quote(line.written)} of ${context.spell('files')}`;
  if (trees.length > 1 && !line.isIntoFolder && !isContentOnly) {
    const message = `${subject} gives one name to ${formatNumber(trees.length)} matches`;
    const hint = `To put them into a folder, write ${quote(`${line.destination}/`)}.`;
    throw new FileStepError('UNSAFE_ENTRY', message, { hint });
  }
  if (trees.every(({ sources }) => sources.length === Number(isContentOnly))) {
    context.log.warning(`${subject} adds no file: what it names is empty, or is left out.`);
  }
  return trees;
}

/** A link that is moved away from its target would lead nowhere. It gives way to that target, as with `cp`. */
async function withoutLooseLink(
  { sources, isLeftOut }: Tree,
  placeByName: ReadonlyMap<string, string>,
  context: Context,
): Promise<readonly Source[]> {
  const [link] = sources;
  if (link?.type !== 'symlink') return sources;
  const target = targetAt(link.path);
  const packed = placeByName.get(path.posix.join(link.name, '..', link.target, '.'));
  if (packed !== undefined && !path.isAbsolute(link.target) && isSame(target, targetAt(packed))) return sources;
  if (!target || isLeftOut(realPath(link.path), statSync(link.path))) {
    context.log.warning(`${quote(link.name)} is a link to ${quote(link.target)}, which is not in the archive.`);
    return sources;
  }
  return listSources([{ place: link.path, name: link.name, withContent: true, followsLink: true }], isLeftOut, context);
}

/** `others` are in the archive already. Names may repeat: `arrange` judges that. */
export async function gather(
  additions: readonly Addition[],
  others: readonly Source[],
  context: Context,
): Promise<Source[]> {
  const byLine: Tree[][] = [];
  for (const addition of additions) byLine.push(await treesOf(addition, context));
  const trees = byLine.flat();
  const all = [...others, ...trees.flatMap(({ sources }) => sources)];
  const placeByName = new Map(all.map((source) => [plainName(source.name), source.path]));
  const gathered: (readonly Source[])[] = [];
  for (const tree of trees) gathered.push(await withoutLooseLink(tree, placeByName, context));
  return gathered.flat();
}
