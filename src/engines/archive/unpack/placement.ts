// Where an entry goes below the destination, as far as its name tells.
import type { IndexedEntry } from '../entry.js';
import { Allowance, type Limits } from './limits.js';
import { isPlain, partsOf, unsafe } from './names.js';
import type { Selection } from './patterns.js';

const DEEPEST = 1000;

export interface PlacementSettings extends Limits {
  readonly selection: Selection;
  readonly strip: number;
  readonly platform: string;
}

/** The path below the destination, with `/`. Undefined for an entry that is not selected, and empty if it is stripped away. */
export function placement(
  { name, type }: IndexedEntry,
  { selection, strip, platform }: PlacementSettings,
): string | undefined {
  if (!selection.has(name)) return undefined;
  // Taking a name apart is costly, and the entry's own is then kept in memory once.
  if (strip === 0 && name.length <= DEEPEST && isPlain(name, platform)) return name;
  // Some zip programs list the root as "/".
  const parts = name === '/' && type === 'directory' ? [] : partsOf(name, strip, platform);
  if ('fault' in parts) throw unsafe(name, parts.fault);
  if (parts.length > DEEPEST) throw unsafe(name, `is more than ${DEEPEST} directories deep`);
  if (parts.length === 0 && strip === 0 && type !== 'directory') throw unsafe(name, 'would replace the destination');
  return parts.join('/');
}

export function willWrite(entry: IndexedEntry, settings: PlacementSettings): boolean {
  // Without stripping, no file can end up with no name.
  if (settings.strip === 0 && entry.type === 'file') return settings.selection.has(entry.name);
  return Boolean(placement(entry, settings));
}

/** Refuses what can be refused before anything is written. Gives the names of the directories. */
export function checkIndex(index: Iterable<IndexedEntry>, settings: PlacementSettings): Set<string> {
  const allowance = new Allowance(settings);
  const directories = new Set<string>();
  for (const entry of index) {
    const relative = placement(entry, settings);
    if (!relative) continue;
    allowance.addEntry(entry.size);
    if (entry.type === 'directory') directories.add(relative);
  }
  return directories;
}
