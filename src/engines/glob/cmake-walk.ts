// Walks directories as CMake's GLOB and GLOB_RECURSE do.
import { throwIfAborted } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { messageOf } from '../../core/system-errors.js';
import { isAbsence, targetAt } from '../../system/entries.js';
import { type Child, childrenOf } from '../../system/list-directory.js';

type Matcher = (name: string) => boolean;

export interface WalkSettings {
  /** The last level applies at any depth, and to files only. */
  readonly recurse: boolean;
  readonly listDirectories: boolean;
  readonly followSymlinks: boolean;
}

export interface Search {
  /** Absolute, with a final slash. */
  readonly base: string;
  /** What stands for `base` in the results. */
  readonly prefix: string;
  readonly levels: readonly Matcher[];
}

class GlobWalk {
  readonly found: string[] = [];
  /** The directories from which a link was followed to get here. Leaving one of them twice would be a cycle. */
  private readonly departures = new Set<string | undefined>();

  constructor(
    private readonly settings: WalkSettings,
    private readonly context: Pick<Context, 'log' | 'signal'>,
  ) {}

  async search({ base, prefix, levels: [matches, ...deeper] }: Search): Promise<void> {
    if (!matches) return;
    if (deeper.length === 0 && this.settings.recurse) return this.descend(base, prefix, matches);
    for (const child of await this.list(base)) {
      const { name } = child;
      if (!matches(name)) continue;
      if (deeper.length === 0) {
        if (this.settings.listDirectories || !isDirectory(base, child)) this.add(prefix, name);
      } else if (isDirectory(base, child)) {
        await this.search({ base: `${base}${name}/`, prefix: `${prefix}${name}/`, levels: deeper });
      }
    }
  }

  private async descend(base: string, prefix: string, matches: Matcher): Promise<void> {
    for (const child of await this.list(base)) {
      if (child.type === 'directory') await this.enter(base, prefix, child.name, matches);
      else if (this.settings.followSymlinks && isDirectory(base, child))
        await this.follow(base, prefix, child.name, matches);
      else if (matches(child.name)) this.add(prefix, child.name);
    }
  }

  private enter(base: string, prefix: string, name: string, matches: Matcher): Promise<void> {
    if (this.settings.listDirectories) this.add(prefix, name);
    return this.descend(`${base}${name}/`, `${prefix}${name}/`, matches);
  }

  private async follow(base: string, prefix: string, name: string, matches: Matcher): Promise<void> {
    const here = targetAt(base)?.identity;
    if (this.departures.has(here)) return this.context.log.warning(`"${base}${name}" is left out: links form a cycle.`);
    this.departures.add(here);
    await this.enter(base, prefix, name, matches);
    this.departures.delete(here);
  }

  /** `+` would keep both parts alive beside the whole, which doubles the memory of a long list. */
  private add(prefix: string, name: string): void {
    this.found.push([prefix, name].join(''));
  }

  private async list(directory: string): Promise<Child[]> {
    try {
      return await childrenOf(directory, this.context.signal);
    } catch (error) {
      throwIfAborted(this.context.signal);
      if (!isAbsence(error)) this.context.log.warning(`${messageOf(error)}. Its content is left out.`);
      return [];
    }
  }
}

/** A link whose target may not be looked at counts as a file. */
function isDirectory(base: string, { name, type }: Child): boolean {
  try {
    return (type === 'symlink' ? targetAt(base + name)?.type : type) === 'directory';
  } catch {
    return false;
  }
}

/** The matches, in no particular order. A directory that cannot be listed is a warning. */
export async function walkGlob(
  search: Search,
  settings: WalkSettings,
  context: Pick<Context, 'log' | 'signal'>,
): Promise<string[]> {
  const walk = new GlobWalk(settings, context);
  await walk.search(search);
  return walk.found;
}
