import { readMachO } from './mach-o.js';
import { directoryOf, type Search } from './search.js';

/** What the three prefixes of a name stand for. */
interface Places {
  readonly executable: string | undefined;
  readonly loader: string;
  readonly rpaths: readonly string[];
}

/** Since macOS 11, these are in the loader's cache and not on disk. */
const SYSTEM_LIBRARY = /^\/(?:usr\/lib|System\/Library)\//;

function replacePrefix(name: string, { executable, loader }: Places): string | undefined {
  const [prefix = '', kind] = /^@(loader|executable)_path(?=\/)/.exec(name) ?? [];
  if (kind === undefined) return name;
  const directory = kind === 'loader' ? loader : executable;
  return directory && directory + name.slice(prefix.length);
}

function candidates(name: string, places: Places): string[] {
  const names = name.startsWith('@rpath/') ? places.rpaths.map((rpath) => rpath + name.slice('@rpath'.length)) : [name];
  // Any other name depends on the directory in which the program is started.
  return names.filter((each) => /^[/@]/.test(each)).flatMap((each) => replacePrefix(each, places) ?? []);
}

async function scan(search: Search, path: string, above: Omit<Places, 'loader'>): Promise<void> {
  const { needed, rpaths } = search.read(path, 'macos+macho', readMachO);
  const places = { ...above, loader: directoryOf(path), rpaths: [...new Set([...rpaths, ...above.rpaths])] };
  for (const name of needed) {
    await search.breathe();
    if (!search.wantsName(name)) continue;
    const found = candidates(name, places)
      .map((candidate) => search.tidy(candidate))
      .find((candidate) => search.isFile(candidate));
    if (found === undefined) {
      if (!SYSTEM_LIBRARY.test(name)) search.unresolved.add(name);
    } else if (search.wantsFile(found) && search.add(found.slice(found.lastIndexOf('/') + 1), found)) {
      await scan(search, found, places);
    }
  }
}

export async function searchMachO(search: Search): Promise<void> {
  const { executables, libraries, bundleExecutable } = search.request;
  for (const path of executables) await scan(search, path, { executable: directoryOf(path), rpaths: [] });
  const executable = bundleExecutable && directoryOf(bundleExecutable);
  for (const path of libraries) await scan(search, path, { executable, rpaths: [] });
}
