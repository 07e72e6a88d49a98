// What the three platforms share in one search: the request, the filters and the findings.
import { checkpoint } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { compareBytes, sortByBytes } from '../../system/bytes.js';
import { type BigIntStats, statSync } from '../../system/calls.js';
import { type BinaryFile, withBinaryFile } from './binary-file.js';
import { type Platform, requirePlatform } from './platforms.js';

export interface Filter {
  readonly matches: (text: string) => boolean;
  readonly files: readonly string[];
}

/** Paths have forward slashes. Those that are reported are built from these, so they may be relative too. */
export interface Request {
  readonly platform: Platform | undefined;
  readonly executables: readonly string[];
  /** With the modules, which are treated alike. */
  readonly libraries: readonly string[];
  readonly directories: readonly string[];
  readonly bundleExecutable: string | undefined;
  readonly preInclude: Filter['matches'];
  readonly preExclude: Filter['matches'];
  readonly postInclude: Filter;
  readonly postExclude: Filter;
  /** It wins over `postInclude`. */
  readonly alwaysExclude: Filter;
  /** Makes a path absolute. */
  readonly locate: (path: string) => string;
}

export interface Dependencies {
  /** Sorted by the libraries' names. */
  readonly resolved: string[];
  readonly unresolved: string[];
  readonly conflicts: Record<string, string[]>;
}

export type Surroundings = Pick<Context, 'platform' | 'environment' | 'log' | 'signal'>;

interface Library {
  readonly name: string;
  readonly paths: Set<string>;
  readonly identities: Set<string | undefined>;
}

export function directoryOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash < 0 ? '.' : path.slice(0, slash) || '/';
}

export class Search {
  readonly unresolved = new Set<string>();
  private readonly libraries = new Map<string, Library>();
  private readonly statistics = new Map<string, BigIntStats | undefined>();
  private readonly warnings = new Set<string>();

  constructor(
    readonly request: Request,
    readonly context: Surroundings,
  ) {}

  get roots(): string[] {
    return [...this.request.executables, ...this.request.libraries];
  }

  open<Result>(path: string, parse: (file: BinaryFile) => Result): Result {
    return withBinaryFile(path, this.request.locate(path), parse);
  }

  /** As `open`, for a file that has to be of this platform. */
  read<Result>(path: string, platform: Platform, parse: (file: BinaryFile) => Result): Result {
    return this.open(path, (file) => {
      requirePlatform(file, platform);
      return parse(file);
    });
  }

  /** Drops doubled slashes, but for those that start a Windows share. `..` stays: a link may stand before it. */
  tidy(path: string): string {
    return path.replace(this.context.platform === 'win32' ? /(?<!^)\/{2,}/g : /\/{2,}/g, '/');
  }

  isFile(path: string): boolean {
    return this.stat(path)?.isFile() ?? false;
  }

  isDirectory(path: string): boolean {
    return this.stat(path)?.isDirectory() ?? false;
  }

  /** Keeps a long search cancellable. */
  async breathe(): Promise<void> {
    await checkpoint(this.context.signal);
  }

  warnOnce(message: string): void {
    if (!this.warnings.has(message)) this.context.log.warning(message);
    this.warnings.add(message);
  }

  wantsName(name: string): boolean {
    return this.request.preInclude(name) || !this.request.preExclude(name);
  }

  /** `spelling` is what regular expressions see. */
  wantsFile(path: string, spelling = path): boolean {
    const selects = ({ matches, files }: Filter): boolean =>
      matches(spelling) || files.some((file) => this.identity(file) === this.identity(path));
    const { alwaysExclude, postInclude, postExclude } = this.request;
    return !selects(alwaysExclude) && (selects(postInclude) || !selects(postExclude));
  }

  /** Returns whether the file is new under this name, and so has yet to be read. Names with one `key` are one name. */
  add(name: string, path: string, key = name): boolean {
    const library = this.libraries.get(key) ?? { name, paths: new Set(), identities: new Set() };
    const isNew = !library.identities.has(this.identity(path));
    this.libraries.set(key, library);
    library.paths.add(path);
    library.identities.add(this.identity(path));
    return isNew;
  }

  findings(): Dependencies {
    const libraries = [...this.libraries.values()]
      .sort((left, right) => compareBytes(left.name, right.name))
      .map(({ name, paths, identities }) => ({ name, paths: sortByBytes([...paths]), clashes: identities.size > 1 }));
    return {
      resolved: libraries.flatMap(({ paths, clashes }) => (clashes ? [] : paths.slice(0, 1))),
      unresolved: sortByBytes([...this.unresolved]),
      conflicts: Object.fromEntries(libraries.filter(({ clashes }) => clashes).map(({ name, paths }) => [name, paths])),
    };
  }

  /** The same for all paths to one file. */
  private identity(path: string): string | undefined {
    const stats = this.stat(path);
    return stats && `${stats.dev}:${stats.ino}`;
  }

  private stat(path: string): BigIntStats | undefined {
    if (this.statistics.has(path)) return this.statistics.get(path);
    let stats: BigIntStats | undefined;
    try {
      stats = statSync(this.request.locate(path), { bigint: true, throwIfNoEntry: false });
    } catch {
      // A loader passes over a place that it cannot reach, whatever the reason.
    }
    this.statistics.set(path, stats);
    return stats;
  }
}
