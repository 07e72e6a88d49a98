// Where an entry goes below the destination, as far as its name tells.
import type { IndexedEntry } from '../entry.js';
import { Allowance, type Limits } from './limits.js';
import { partsOf, unsafe } from './names.js';
import type { Selection } from './patterns.js';

const DEEPEST = 1000;

export interface PlacementSettings extends Limits {
  readonly selection: Selection;
  readonly strip: number;
  readonly platform: string;
}

/** Undefined for an entry that is not selected, and no parts for one that is stripped away. */
export function placement(
  { name, type }: IndexedEntry,
  { selection, strip, platform }: PlacementSettings,
): string[] | undefined {
  if (!selection.has(name)) return undefined;
  // Some zip programs list the root as "/".
  const parts = name === '/' && type === 'directory' ? [] : partsOf(name, strip, platform);
  if ('fault' in parts) throw unsafe(name, parts.fault);
  if (parts.length > DEEPEST) throw unsafe(name, `is more than ${DEEPEST} directories deep`);
  if (parts.length === 0 && strip === 0 && type !== 'directory') throw unsafe(name, 'would replace the destination');
  return parts;
}

export function willWrite(entry: IndexedEntry, settings: PlacementSettings): boolean {
  // Taking a name apart is costly, and without stripping no file can end up with none.
  if (settings.strip === 0 && entry.type === 'file') return settings.selection.has(entry.name);
  return Boolean(placement(entry, settings)?.length);
}

/** Most often that is the entry's own name, which is then kept in memory once. */
export function nameOf(parts: readonly string[], { name }: IndexedEntry): string {
  const joined = parts.join('/');
  return joined === name ? name : joined;
}

/** Refuses what can be refused before anything is written. Gives the names of the directories. */
export function checkIndex(index: Iterable<IndexedEntry>, settings: PlacementSettings): Set<string> {
  const allowance = new Allowance(settings);
  const directories = new Set<string>();
  for (const entry of index) {
    const parts = placement(entry, settings);
    if (!parts?.length) continue;
    allowance.addEntry(entry.size);
    if (entry.type === 'directory') directories.add(parts.join('/'));
  }
  return directories;
}
