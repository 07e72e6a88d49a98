import { toFileStepError } from '../../core/system-errors.js';
import { namesIn } from '../../system/list-directory.js';
import { type PeFile, readPe } from './pe.js';
import { directoryOf, type Search, type Surroundings } from './search.js';

function systemDirectories({ platform, environment }: Surroundings): string[] {
  if (platform !== 'win32') return [];
  const root = Object.entries(environment).find(([name]) => name.toLowerCase() === 'systemroot')?.[1] ?? 'C:/Windows';
  const windows = root.replaceAll('\\', '/');
  return [`${windows}/system32`, windows];
}

class PeSearch {
  /** The names in each directory, by their lower case: the host's file system may mind case where Windows does not. */
  private readonly listings = new Map<string, ReadonlyMap<string, readonly string[]>>();
  private readonly directories: readonly string[];

  constructor(private readonly search: Search) {
    this.directories = [...systemDirectories(search.context), ...search.request.directories];
  }

  async scan(path: string, user?: PeFile): Promise<void> {
    const { search } = this;
    const pe = search.read(path, 'windows+pe', readPe);
    if (user && user.bits !== pe.bits)
      search.warnOnce(`"${path}" has ${pe.bits} bits, but a file of ${user.bits} needs it.`);
    for (const name of pe.needed) {
      await search.breathe();
      const lower = name.toLowerCase();
      if (!search.wantsName(lower)) continue;
      const found = this.find(name, [directoryOf(path), ...this.directories]);
      if (found === undefined) search.unresolved.add(name);
      else if (search.wantsFile(found, `${directoryOf(found)}/${lower}`) && search.add(name, found, lower)) {
        await this.scan(found, pe);
      }
    }
  }

  private find(name: string, directories: readonly string[]): string | undefined {
    for (const directory of directories) {
      const spellings = this.listing(directory).get(name.toLowerCase()) ?? [];
      const path = spellings.map((spelling) => `${directory}/${spelling}`).find((file) => this.search.isFile(file));
      if (path !== undefined) return this.search.tidy(path);
    }
    return undefined;
  }

  private listing(directory: string): ReadonlyMap<string, readonly string[]> {
    const known = this.listings.get(directory);
    if (known) return known;
    const listing = new Map<string, string[]>();
    for (const name of this.namesIn(directory)) {
      listing.set(name.toLowerCase(), [...(listing.get(name.toLowerCase()) ?? []), name]);
    }
    this.listings.set(directory, listing);
    return listing;
  }

  /** Sorted so that lower case, which is all that CMake finds on such a host, comes first. */
  private namesIn(directory: string): string[] {
    if (!this.search.isDirectory(directory)) return [];
    try {
      return namesIn(this.search.request.locate(directory)).reverse();
    } catch (error) {
      this.search.warnOnce(`${toFileStepError(error, `list "${directory}"`).message}. It is passed over.`);
      return [];
    }
  }
}

export async function searchPe(search: Search): Promise<void> {
  const peSearch = new PeSearch(search);
  for (const root of search.roots) await peSearch.scan(root);
}
