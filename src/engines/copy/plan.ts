// Lists all that a copy will do before any of it is done, so that a copy never meets its own results.
import path from 'node:path';
import { paced } from '../../core/cancellation.js';
import { FileStepError } from '../../core/errors.js';
import {
  childPath,
  type Entry,
  entryAt,
  existingEntry,
  existingTarget,
  isSame,
  lineage,
  linkDestination,
  readLink,
  realPath,
  targetAt,
} from '../../system/entries.js';
import { listDirectory } from '../../system/list-directory.js';

export interface Route {
  readonly from: string;
  readonly to: string;
}

interface Item extends Route {
  readonly source: Entry;
  /** The mode that `select` gave. */
  readonly mode: number | undefined;
}

export type CopyStep =
  | (Item & { readonly kind: 'file' | 'directory' })
  | (Route & { readonly kind: 'link'; readonly target: string })
  /** The destination is the source by another name. */
  | (Route & { readonly kind: 'same'; readonly source: Entry });

export interface Selection {
  readonly mode?: number | undefined;
}

export interface PlanSettings {
  /** A symbolic link is copied as it is, or with all that it leads to beside it, or is replaced by what it leads to. */
  readonly links: 'keep' | 'chain' | 'follow';
  /** Undefined leaves the path out. */
  readonly select: (from: string, isDirectory: boolean) => Selection | undefined;
  readonly signal: AbortSignal;
}

interface Visit extends Route {
  /** The identities of the source directories above. */
  readonly above: readonly string[];
  /** A link at `from` is followed whatever the settings. */
  readonly isContent?: boolean;
}

/** The directory that is at `to` or, if it has yet to be made, the nearest above it. */
function nearestDirectory(to: string): string {
  return lineage(to).find((place) => targetAt(place)?.type === 'directory') ?? to;
}

class Planner {
  readonly steps: CopyStep[] = [];
  readonly queue: Visit[] = [];

  constructor(private readonly settings: PlanSettings) {}

  visit(visit: Visit): void {
    const { links, select } = this.settings;
    const entry = entryAt(visit.from);
    const target = entry?.type === 'symlink' ? targetAt(visit.from) : entry;
    const selection = select(visit.from, target?.type === 'directory');
    if (!selection) return;
    const action = `copy "${visit.from}"`;
    if (target && isSame(target, targetAt(visit.to))) this.steps.push({ ...visit, kind: 'same', source: target });
    else if (visit.isContent || links === 'follow' || entry?.type !== 'symlink') {
      this.addItem(visit, target ?? existingTarget(visit.from, action), selection);
    } else if (links === 'keep' || (target && visit.above.includes(target.identity))) {
      this.steps.push({ ...visit, kind: 'link', target: readLink(visit.from) });
    } else this.addChain(visit, target ?? existingTarget(visit.from, action), selection);
  }

  /** Each link gets the bare name of the next as its target, and all land in one directory. */
  private addChain(visit: Visit, source: Entry, selection: Selection): void {
    let { from, to } = visit;
    while (existingEntry(from, `copy "${from}"`).type === 'symlink') {
      const written = linkDestination(from, readLink(from).replace(/(?<=[^/])\/+$/, ''));
      const next = /^\.{1,2}$/.test(path.basename(written)) ? realPath(written) : written;
      const target = path.basename(next);
      if (target !== path.basename(to)) this.steps.push({ kind: 'link', from, to, target });
      [from, to] = [next, childPath(path.dirname(to), target)];
      if (isSame(source, targetAt(to))) return void this.steps.push({ kind: 'same', from, to, source });
    }
    this.addItem({ ...visit, from, to }, source, selection);
  }

  private addItem({ from, to, above }: Visit, source: Entry, { mode }: Selection): void {
    if (source.type === 'file') return void this.steps.push({ kind: 'file', from, to, source, mode });
    if (source.type !== 'directory') {
      const hint = 'Leave it out, with a rule such as PATTERN *.sock EXCLUDE.';
      throw new FileStepError('UNSUPPORTED', `cannot copy "${from}": it is a device, pipe or socket`, { hint });
    }
    if (above.includes(source.identity)) {
      throw new FileStepError('IO_ERROR', `cannot copy "${from}": symbolic links form a loop`);
    }
    this.steps.push({ kind: 'directory', from, to, source, mode });
    const inner = [...above, source.identity];
    for (const { name } of listDirectory(from)) {
      this.queue.push({ from: childPath(from, name), to: childPath(to, name), above: inner });
    }
  }
}

/** Refuses a copy that would write over what it reads, or that would take in its own results when it is repeated. */
function checkNotIntoItself({ from, to }: Route, steps: readonly CopyStep[], { select }: PlanSettings): void {
  if (!steps.some(({ kind }) => kind === 'directory')) return;
  const nearest = nearestDirectory(to);
  const home = targetAt(nearest);
  const copied = steps.find((step) => step.kind === 'directory' && isSame(step.source, home));
  if (!copied) return;
  const unmade = path.relative(nearest, to).split(path.sep).filter(Boolean);
  const ways = unmade.map((_, index) => childPath(copied.from, unmade.slice(0, index + 1).join('/')));
  if (unmade[0] === '..' || ways.some((way) => !select(way, true))) return;
  throw new FileStepError('PROTECTED_PATH', `cannot copy "${from}" into itself, to "${to}"`, {
    hint: `Choose a destination outside it, or add the rule PATTERN ${path.basename(ways[0] ?? copied.from)} EXCLUDE.`,
  });
}

/**
 * The steps that copy `from` to `to`, level by level. In that order a copy into a directory above its source reads
 * each file before it can replace it. With `isContent`, `from` is a directory or a link to one.
 */
export async function planCopy(
  route: Route & { readonly isContent: boolean },
  settings: PlanSettings,
): Promise<CopyStep[]> {
  const planner = new Planner(settings);
  planner.queue.push({ ...route, above: [] });
  for await (const visit of paced(planner.queue, settings.signal)) {
    planner.visit(visit);
  }
  checkNotIntoItself(route, planner.steps, settings);
  return planner.steps;
}
