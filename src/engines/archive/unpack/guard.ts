// The half of the guard that looks at the disk. Every path that it gives out is inside the destination and has only
// real directories above it, so nothing is written through a symbolic link.
import path from 'node:path';
import { FileStepError } from '../../../core/errors.js';
import { quote } from '../../../core/format.js';
import { systemCode } from '../../../core/system-errors.js';
import { lstatSync, mkdirSync, realPathOf, rmdirSync, type Stats, unlinkSync } from '../../../system/calls.js';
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

export class Guard {
  /** The directories that this extraction has created. */
  readonly made = new Set<string>();
  /** The real path of each directory that has been checked, by its parts joined with `/`. */
  private readonly checked = new Map<string, string>();
  private readonly claimed = new Set<string>();
  /** The first of the claimed paths that fold alike. It is filled only once something is found in an entry's way. */
  private readonly firstSpelling = new Map<string, string>();
  private unfolded: string[] = [];

  /** `root` is the real path of the destination. */
  constructor(readonly root: string) {}

  contains(file: string): boolean {
    return file === this.root || file.startsWith(this.below(this.root, ''));
  }

  /** Where the entry `name` goes. The directories above it are made. */
  placeOf(parts: readonly string[], name: string): string {
    return this.below(this.directory(parts.slice(0, -1), name), parts.at(-1) ?? '');
  }

  /** The real path of a directory, which is made if need be. */
  directory(parts: readonly string[], name: string, mode = 0o777): string {
    if (parts.length === 0) return this.root;
    const key = parts.join('/');
    const real = this.checked.get(key) ?? this.enter(this.placeOf(parts, name), name, mode);
    this.checked.set(key, real);
    return real;
  }

  claim(file: string): void {
    this.claimed.add(file);
    this.unfolded.push(file);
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
  }

  private below(directory: string, name: string): string {
    return directory.endsWith(path.sep) ? directory + name : directory + path.sep + name;
  }

  private enter(directory: string, name: string, mode: number): string {
    if (!isMade(() => mkdirSync(directory, mode))) {
      const old = lookAt(directory);
      if (old?.isDirectory()) return directory;
      this.refuseCollision(directory, name);
      if (old?.isSymbolicLink()) return this.follow(directory, name);
      unlinkSync(directory);
      mkdirSync(directory, mode);
    }
    this.made.add(directory);
    this.claim(directory);
    return directory;
  }

  private follow(link: string, name: string): string {
    let real: string | undefined;
    try {
      real = realPathOf(link);
    } catch {
      // A link that leads nowhere is refused like one that leads outside.
    }
    if (real !== undefined && this.contains(real) && lookAt(real)?.isDirectory()) return real;
    const through = `the symbolic link ${quote(path.relative(this.root, link))}`;
    throw unsafe(name, `would be written through ${through}, which leads to no directory inside the destination`);
  }

  /** Something is at `file`. If that is an earlier entry under another spelling, one of the two would be lost. */
  private refuseCollision(file: string, name: string): void {
    if (this.claimed.has(file)) return;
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
