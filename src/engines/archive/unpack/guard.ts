// The half of the guard that looks at the disk. Every path that it gives out is inside the destination and has only
// real directories above it, so nothing is written through a symbolic link.
import path from 'node:path';
import { FileStepError } from '../../../core/errors.js';
import { quote } from '../../../core/format.js';
import { systemCode } from '../../../core/system-errors.js';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  realPathOf,
  rmdirSync,
  type Stats,
  unlinkSync,
} from '../../../system/calls.js';
import { OWNER_ALL } from '../../../system/changes.js';
import { listDirectory, namesIn } from '../../../system/list-directory.js';
import { folded, unsafe } from './names.js';

export function lookAt(file: string): Stats | undefined {
  return lstatSync(file, { throwIfNoEntry: false });
}

/** Whether `make` could, rather than finding something in its place. */
export function isMade(make: () => void): boolean {
  try {
    make();
    return true;
  } catch (error) {
    if (systemCode(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Another user's directory may be open to write in, but its time and mode are not ours to set. */
export function ifOwner(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (systemCode(error) !== 'EPERM') throw error;
  }
}

export interface GuardSettings {
  readonly platform: string;
  readonly warn: (message: string) => void;
  /** The names that the archive has as directories, as far as is known. A link of that name gives way. */
  readonly declared: ReadonlySet<string>;
}

export class Guard {
  /** The directories that this extraction has created, with the modes that it asked for. */
  readonly made = new Map<string, number>();
  /** The directories that were there but closed to their owner, with the modes that they have to get back. */
  readonly opened = new Map<string, number>();
  hasRemovedDirectory = false;
  /** The links that something has been written through. */
  private readonly followed = new Set<string>();
  /** The real path of each directory that has been checked, by its path below the destination. */
  private readonly checked = new Map<string, string>();
  /** Paths are only noted, until something is found in an entry's way. */
  private newlyClaimed: string[] = [];
  private readonly claimed = new Set<string>();
  /** One of the claimed paths that fold alike. It is filled only once what is in the way proves not to be claimed. */
  private readonly firstSpelling = new Map<string, string>();
  private unfolded: string[] = [];

  /** `root` is the real path of the destination. */
  constructor(
    readonly root: string,
    private readonly settings: GuardSettings,
  ) {}

  contains(file: string): boolean {
    return file === this.root || file.startsWith(this.below(this.root, ''));
  }

  /** Where the entry `name` goes, whose path below the destination is `relative`. The directories above it are made. */
  placeOf(relative: string, name: string): string {
    const slash = relative.lastIndexOf('/');
    return this.below(
      slash < 0 ? this.root : this.directory(relative.slice(0, slash), name),
      relative.slice(slash + 1),
    );
  }

  /** The real path of an entry that is a directory. It replaces a link, which an earlier version may have left. */
  ownDirectory(relative: string, name: string, mode: number): string {
    const place = this.placeOf(relative, name);
    if (this.followed.has(place) && lookAt(place)?.isSymbolicLink()) {
      throw unsafe(name, 'is a directory, but earlier entries were written through the symbolic link in its place');
    }
    const real = this.enter(place, name, mode, true);
    this.checked.set(relative, real);
    return real;
  }

  claim(file: string): void {
    this.newlyClaimed.push(file);
  }

  /** Prepares for a file or link to replace what is at `file`. A directory gives way only if it is empty. */
  clear(file: string, name: string): void {
    this.refuseCollision(file, name);
    const old = lookAt(file);
    if (old?.isFile()) return;
    this.checked.clear();
    if (!old?.isDirectory()) return;
    if (listDirectory(file).length > 0) {
      const message = `the entry ${quote(name)} would replace the directory "${file}" and its content`;
      throw new FileStepError('ALREADY_EXISTS', message, { hint: 'Remove it first, or choose another destination.' });
    }
    rmdirSync(file);
    this.hasRemovedDirectory = true;
  }

  /** The real path of a directory above an entry, which is made if need be. */
  private directory(relative: string, name: string): string {
    const known = this.checked.get(relative);
    if (known !== undefined) return known;
    const real = this.enter(this.placeOf(relative, name), name, 0o777, this.settings.declared.has(relative));
    this.checked.set(relative, real);
    return real;
  }

  private below(directory: string, name: string): string {
    return directory.endsWith(path.sep) ? directory + name : directory + path.sep + name;
  }

  private enter(directory: string, name: string, mode: number, isDeclared: boolean): string {
    if (!isMade(() => mkdirSync(directory, mode))) {
      const old = lookAt(directory);
      if (old?.isDirectory()) return this.open(directory, old);
      this.refuseCollision(directory, name);
      if (old?.isSymbolicLink() && !isDeclared) return this.follow(directory, name);
      unlinkSync(directory);
      mkdirSync(directory, mode);
    }
    this.made.set(directory, mode);
    this.claim(directory);
    return directory;
  }

  /** An earlier run may have left it read-only, and its own entry may come after those inside it. */
  private open(directory: string, { mode }: Stats): string {
    if ((mode & OWNER_ALL) === OWNER_ALL || this.settings.platform === 'win32') return directory;
    ifOwner(() => chmodSync(directory, mode | OWNER_ALL));
    this.opened.set(directory, mode & 0o7777);
    return directory;
  }

  private follow(link: string, name: string): string {
    this.followed.add(link);
    let real: string | undefined;
    try {
      real = realPathOf(link);
    } catch {
      // A link that leads nowhere is refused like one that leads outside.
    }
    const through = `the symbolic link ${quote(path.relative(this.root, link))}`;
    if (real === undefined || !this.contains(real) || !lookAt(real)?.isDirectory()) {
      throw unsafe(name, `would be written through ${through}, which leads to no directory inside the destination`);
    }
    // An earlier version may have left it, and then the files go to that version's directory.
    if (!this.isClaimed(link)) this.settings.warn(`entries are written through ${through}, which was already there`);
    return real;
  }

  private isClaimed(file: string): boolean {
    for (const claimed of this.newlyClaimed) {
      this.claimed.add(claimed);
      this.unfolded.push(claimed);
    }
    this.newlyClaimed = [];
    return this.claimed.has(file);
  }

  /** Something is at `file`. If that is an earlier entry under another spelling, one of the two would be lost. */
  private refuseCollision(file: string, name: string): void {
    if (this.isClaimed(file)) return;
    for (const claimed of this.unfolded) this.firstSpelling.set(folded(claimed), claimed);
    this.unfolded = [];
    const other = this.firstSpelling.get(folded(file));
    if (other === undefined || this.areApart(file, other)) return;
    const earlier = quote(path.relative(this.root, other));
    throw unsafe(name, `would replace ${earlier}: this file system does not tell their letter case or accents apart`);
  }

  /** Whether the directory where the two paths part lists both spellings. */
  private areApart(file: string, other: string): boolean {
    const [parts, otherParts] = [file.split(path.sep), other.split(path.sep)];
    const fork = parts.findIndex((part, index) => part !== otherParts[index]);
    const parent = parts.slice(0, fork).join(path.sep) + path.sep;
    const listed = namesIn(parent);
    return [parts[fork], otherParts[fork]].every((part) => part !== undefined && listed.includes(part));
  }
}
