// Carries out the plan of a copy.
import { paced } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { makeDirectories, makeParents, makeSymlink, OWNER_ALL, setMode } from '../../system/changes.js';
import { copyFile, hasSameContent } from '../../system/copy-content.js';
import { type Entry, entryAt, readLink, targetAt } from '../../system/entries.js';
import { putFile } from '../../system/write-file.js';
import type { CopyStep, Route } from './plan.js';

type ItemStep = Extract<CopyStep, { kind: 'file' | 'directory' }>;

const SECOND = 1e6;

export interface CopySettings {
  /** For what the plan gives no mode. */
  readonly fileMode: number | 'source';
  /** With `umask`, a directory that is there keeps its mode. */
  readonly directoryMode: number | 'source' | 'umask';
  /** For the directories that are made above a copied one. */
  readonly parentMode?: number | undefined;
  readonly keepTimes: boolean;
  /** Copy also what seems up to date. */
  readonly always: boolean;
  /** A file with the same time is up to date, whatever it holds. Files from reproducible archives all have one time. */
  readonly trustsTimes?: boolean;
  /** Makes a symbolic link instead of a copy of each file. */
  readonly linkFiles?: { readonly target: (route: Route) => string; readonly orCopy: boolean } | undefined;
  readonly onDone?: (step: CopyStep, wasUpToDate: boolean) => void;
}

/** CMake's own copies, and some file systems, keep whole seconds only. */
function hasSameTime({ modified }: Entry, copy: Entry): boolean {
  return Math.abs(copy.modified - modified) <= 1 || copy.modified === Math.floor(modified / SECOND) * SECOND;
}

/** Each method for a step returns whether there was nothing to do. */
class Copier {
  /** Directories whose own mode would keep us from filling them. */
  readonly lockLater: (readonly [directory: string, mode: number])[] = [];

  constructor(
    private readonly settings: CopySettings,
    private readonly context: Pick<Context, 'platform' | 'signal'>,
  ) {}

  async perform(step: CopyStep): Promise<boolean> {
    if (step.kind === 'same') return true;
    if (step.kind === 'directory') return this.directory(step);
    if (step.kind === 'link') return this.link(step, step.target);
    const { linkFiles } = this.settings;
    if (!linkFiles) return this.file(step);
    // The way to the source starts at the link's directory.
    makeParents(step.to);
    try {
      return await this.link(step, linkFiles.target(step));
    } catch (error) {
      if (linkFiles.orCopy) return this.file(step);
      throw error;
    }
  }

  private directory({ to, source, mode: ruled }: ItemStep): boolean {
    const { directoryMode, parentMode } = this.settings;
    const old = targetAt(to);
    makeDirectories(to, parentMode);
    const wanted = ruled ?? directoryMode;
    if (wanted !== 'umask') {
      const mode = wanted === 'source' ? source.mode : wanted;
      if (old?.mode !== (mode | OWNER_ALL)) setMode(to, mode | OWNER_ALL);
      if ((mode & OWNER_ALL) !== OWNER_ALL) this.lockLater.push([to, mode]);
    }
    return old !== undefined;
  }

  private async file({ from, to, source, mode: ruled }: ItemStep): Promise<boolean> {
    const { fileMode, keepTimes, always } = this.settings;
    const mode = ruled ?? (fileMode === 'source' ? source.mode : fileMode);
    const old = always ? undefined : targetAt(to);
    if (old?.type !== 'file' || !(await this.isUpToDate({ from, to }, source, old))) {
      await copyFile({ from, to, source, mode, keepTimes }, this.context);
      return false;
    }
    // The file behind a link is not ours to change.
    if (old.mode !== mode && entryAt(to)?.type === 'file') setMode(to, mode);
    return true;
  }

  private async isUpToDate({ from, to }: Route, source: Entry, old: Entry): Promise<boolean> {
    if (!hasSameTime(source, old)) return false;
    if (this.settings.trustsTimes) return true;
    return source.size === old.size && hasSameContent(from, to, source.size, this.context.signal);
  }

  private async link({ from, to }: Route, target: string): Promise<boolean> {
    if (!this.settings.always && entryAt(to)?.type === 'symlink' && readLink(to) === target) return true;
    const { platform, signal } = this.context;
    const isToDirectory = platform === 'win32' && targetAt(from)?.type === 'directory';
    await putFile(to, { platform, signal, replacesLink: true, action: `make the link "${to}"` }, (temporary) =>
      makeSymlink(target, temporary, isToDirectory),
    );
    return false;
  }
}

export async function performCopy(
  steps: readonly CopyStep[],
  settings: CopySettings,
  context: Pick<Context, 'platform' | 'signal'>,
): Promise<void> {
  const copier = new Copier(settings, context);
  for await (const step of paced(steps, context.signal)) {
    const wasUpToDate = await copier.perform(step);
    settings.onDone?.(step, wasUpToDate);
  }
  for (const [directory, mode] of copier.lockLater.reverse()) setMode(directory, mode);
}
