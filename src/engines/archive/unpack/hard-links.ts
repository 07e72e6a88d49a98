// What hard links lead to. That can be only an earlier entry of the archive, never what was on the disk.
import { quote } from '../../../core/format.js';
import type { IndexedEntry } from '../entry.js';
import { partsOf, unsafe } from './names.js';

/** Where an entry was written, or if it was passed over, its number in the archive, from 1. */
type Whereabouts = string | number;

/** A stored name as hard links refer to it. */
function keyOf(name: string): string {
  return name.includes('./') || name.includes('//') ? name.replace(/^(?:\.\/+)+|(\/)(?:\.?\/)+/g, '$1') : name;
}

export class HardLinks<Link extends { readonly entry: IndexedEntry }> {
  private readonly known = new Map<string, Whereabouts>();
  /** Links to entries that were passed over, by where they will go. */
  private readonly waiting = new Map<string, { link: Link; original: number }>();
  private number = 0;

  get isAnyWaiting(): boolean {
    return this.waiting.size > 0;
  }

  /** Hears of each entry in turn. */
  count({ name, isRestated }: IndexedEntry): void {
    this.number += 1;
    if (isRestated && !this.known.has(keyOf(name))) {
      throw unsafe(name, 'gets content from a hard link, but is not an earlier file of the archive');
    }
  }

  passOver({ name, type, target = '' }: IndexedEntry): void {
    this.known.set(keyOf(name), (type === 'hardlink' && this.known.get(keyOf(target))) || this.number);
  }

  placed({ name }: IndexedEntry, place: string): void {
    this.known.set(keyOf(name), place);
  }

  originalOf({ name, target = '' }: IndexedEntry): Whereabouts {
    const original = 'fault' in partsOf(target, 0, 'linux') ? undefined : this.known.get(keyOf(target));
    if (original !== undefined) return original;
    throw unsafe(name, `is a hard link to ${quote(target)}, which is not an earlier file of the archive`);
  }

  wait(path: string, link: Link, original: number): void {
    this.waiting.set(path, { link, original });
    this.known.set(keyOf(link.entry.name), original);
  }

  /** A later entry goes to `path`. */
  supersede(path: string): void {
    this.waiting.delete(path);
  }

  /** By the number of the entry that they wait for. */
  allWaiting(): Map<number, Link[]> {
    const groups = new Map<number, Link[]>();
    for (const { link, original } of this.waiting.values()) {
      const group = groups.get(original) ?? [];
      group.push(link);
      groups.set(original, group);
    }
    return groups;
  }
}
