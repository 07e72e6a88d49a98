import { searchElf } from './elf-search.js';
import { searchMachO } from './mach-o-search.js';
import { searchPe } from './pe-search.js';
import { type Platform, requirePlatform } from './platforms.js';
import { type Dependencies, type Request, Search, type Surroundings } from './search.js';

const SEARCHES: Readonly<Record<Platform, (search: Search) => Promise<void>>> = {
  'linux+elf': searchElf,
  'windows+pe': searchPe,
  'macos+macho': searchMachO,
};

/** Finds all libraries that the files need, directly or not. Unless a platform is given, the first file decides it. */
export async function findDependencies(request: Request, context: Surroundings): Promise<Dependencies> {
  const search = new Search(request, context);
  const [first] = search.roots;
  if (first !== undefined) await SEARCHES[request.platform ?? search.open(first, requirePlatform)](search);
  return search.findings();
}
