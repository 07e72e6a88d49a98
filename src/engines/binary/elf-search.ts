import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { type ElfFile, readElf, readElfArchitecture } from './elf.js';
import { loaderDirectories } from './loader-directories.js';
import { platformOf } from './platforms.js';
import { directoryOf, type Search } from './search.js';

interface Pending {
  readonly path: string;
  readonly elf: ElfFile;
  /** The RPATH entries of the files that led here, the root's first. */
  readonly inherited: readonly string[];
}

const ORIGIN = /\$ORIGIN(?!\w)|\$\{ORIGIN\}/g;

function commonArchitecture(search: Search): string | undefined {
  const [first, ...others] = search.roots.map((path) => ({
    path,
    architecture: search.read(path, 'linux+elf', readElfArchitecture),
  }));
  const odd = others.find(({ architecture }) => architecture !== first?.architecture);
  if (!first || !odd) return first?.architecture;
  const lines = [first, odd].map(({ path, architecture }) => `  ${path}: ${architecture}`);
  throw new FileStepError('UNSUPPORTED', ['the files are of different architectures', ...lines].join('\n'), {
    hint: 'Make one call for each architecture.',
  });
}

class ElfSearch {
  private readonly architecture: string | undefined;

  constructor(private readonly search: Search) {
    this.architecture = commonArchitecture(search);
  }

  /** Breadth first, and each name once, as the loader goes. */
  async scan(root: string): Promise<void> {
    const { search } = this;
    const elf = search.open(root, readElf);
    const hasLoader = !['win32', 'darwin'].includes(search.context.platform);
    const system = hasLoader ? loaderDirectories(elf) : [];
    const loaded = new Set<string>();
    const queue: Pending[] = [{ path: root, elf, inherited: [] }];
    for (const { path, elf, inherited } of queue) {
      const rpath = this.directoriesOf(elf.rpath, path);
      const own = elf.runpath ? this.directoriesOf(elf.runpath, path) : [...rpath, ...inherited];
      const directories = [...new Set([...own, ...system])].filter((directory) => search.isDirectory(directory));
      for (const name of elf.needed) {
        await search.breathe();
        if (loaded.has(name) || !search.wantsName(name)) continue;
        const found = this.resolve(name, directories, path);
        if (found === undefined) continue;
        loaded.add(name);
        if (!search.wantsFile(found) || !search.add(name, found)) continue;
        queue.push({ path: found, elf: search.open(found, readElf), inherited: [...inherited, ...rpath] });
      }
    }
  }

  private directoriesOf(entries: readonly string[], file: string): string[] {
    return entries.map((entry) => entry.replace(ORIGIN, () => directoryOf(file)));
  }

  private resolve(name: string, directories: readonly string[], user: string): string | undefined {
    if (name.includes('/')) {
      throw new FileStepError('UNSUPPORTED', `"${user}" needs ${quote(name)}, which is a path and not a name`, {
        hint: 'Give that library a SONAME and link again, or leave it out with a pre-exclude regex.',
      });
    }
    const findIn = (places: readonly string[]): string | undefined =>
      places.map((directory) => `${directory}/${name}`).find((path) => this.fits(path));
    const usual = findIn(directories);
    if (usual !== undefined) return this.search.tidy(usual);
    const extra = findIn(this.search.request.directories);
    if (extra === undefined) this.search.unresolved.add(name);
    else
      this.search.warnOnce(`Dependency ${name} found in search directory ${directoryOf(extra)}, which no RPATH names.`);
    return extra;
  }

  /** A linker script or a library of another architecture may have the same name. */
  private fits(path: string): boolean {
    if (!this.search.isFile(path)) return false;
    try {
      return this.search.open(
        path,
        (file) => platformOf(file) === 'linux+elf' && readElfArchitecture(file) === this.architecture,
      );
    } catch (thrown) {
      const error = toFileStepError(thrown);
      if (error.code !== 'PERMISSION_DENIED') throw error;
      this.search.warnOnce(`${error.message}. It is passed over.`);
      return false;
    }
  }
}

export async function searchElf(search: Search): Promise<void> {
  const elfSearch = new ElfSearch(search);
  for (const root of search.roots) await elfSearch.scan(root);
}
