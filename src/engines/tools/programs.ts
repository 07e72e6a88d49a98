// Finds the programs that `bin` names among unpacked files, and makes them runnable under their names.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { nearestName } from '../../core/names.js';
import { linkOrCopy, makeSymlink, setMode } from '../../system/changes.js';
import { entryAt, existingTarget, isSame, readLink, realPath, targetAt } from '../../system/entries.js';
import { isWithin } from '../../system/paths/relative.js';
import { isSameName, slashed } from '../../system/paths/spelling.js';
import { putFile } from '../../system/write-file.js';
import type { Extracted } from '../archive/extract.js';
import { Selection } from '../archive/unpack/patterns.js';
import { listNames } from './name-list.js';
import type { ProgramLine } from './program-line.js';

/** What Windows runs by its name alone, in the order in which a match is looked for. */
const WINDOWS_ENDINGS = ['.exe', '.com', '.cmd', '.bat'];
const ANY_EXECUTE = 0o111;

const endingOf = (name: string): string | undefined =>
  [...WINDOWS_ENDINGS, '.ps1'].find((ending) => name.toLowerCase().endsWith(ending));

/** On Windows, a name that does not say how it is run takes that from the original, or else is an `.exe`. */
export function runnableName(name: string, original: string, system: string): string {
  return system !== 'win32' || endingOf(name) ? name : name + (endingOf(original) ?? '.exe');
}

/** For all who may read it. */
export function makeExecutable(file: string): void {
  const { mode } = existingTarget(file, `read "${file}"`);
  setMode(file, mode | 0o500 | ((mode & 0o044) >> 2));
}

/** The files of one extraction. What was in the destination before, and what links lead to outside it, is not among them. */
export class UnpackedFiles {
  /** Below the destination, with `/`. */
  private readonly names: readonly string[];
  private readonly destination: string;

  /** `system` is the platform that the programs are for. */
  constructor(
    { paths, destination }: Extracted,
    private readonly system: string,
    private readonly context: Context,
  ) {
    const start = path.join(destination, path.sep).length;
    this.names = paths.map((file) => slashed(file.slice(start), context.platform));
    this.destination = destination;
  }

  /** Returns the absolute path. */
  async provide({ pattern, name }: ProgramLine): Promise<string> {
    const found = this.choose(pattern);
    makeExecutable(this.placeOf(found));
    return name === undefined ? this.placeOf(found) : this.addName(found, runnableName(name, found, this.system));
  }

  private placeOf(name: string): string {
    return path.join(this.destination, name);
  }

  private isFile(name: string): boolean {
    const place = this.placeOf(name);
    if (entryAt(place)?.type !== 'symlink') return entryAt(place)?.type === 'file';
    const { destination, context } = this;
    return targetAt(place)?.type === 'file' && isWithin(realPath(place), realPath(destination), context.platform);
  }

  private isExecutable(name: string): boolean {
    if (this.system === 'win32') return endingOf(name) !== undefined;
    return ((targetAt(this.placeOf(name))?.mode ?? 0) & ANY_EXECUTE) !== 0;
  }

  private matching(pattern: string, partOf: (name: string) => string): string[] {
    const isWindows = this.system === 'win32';
    const fold = (text: string): string => (isWindows ? text.toLowerCase() : text);
    for (const ending of isWindows && !endingOf(pattern) ? [...WINDOWS_ENDINGS, ''] : ['']) {
      const selection = new Selection([fold(pattern + ending)], []);
      const found = this.names.filter((name) => selection.has(fold(partOf(name))) && this.isFile(name));
      if (found.length > 0) return found;
    }
    return [];
  }

  /** A pattern with a slash is tried from the top, and then, unless it starts with `./`, below any folder. */
  private candidates(written: string): string[] {
    const pattern = slashed(written, this.system).replace(/^\*\*\//, '');
    if (!pattern.includes('/')) return this.matching(pattern, (name) => path.posix.basename(name));
    const fromTop = this.matching(pattern, (name) => name);
    return fromTop.length > 0 || pattern.startsWith('./') ? fromTop : this.matching(`*/${pattern}`, (name) => name);
  }

  private choose(pattern: string): string {
    const all = this.candidates(pattern);
    const [first, ...others] = all.length > 1 ? all.filter((name) => this.isExecutable(name)) : all;
    if (first !== undefined && others.length === 0) return first;
    if (all.length === 0) throw this.noMatch(pattern);
    // A link and its target are one program, and the link is the name that it is meant to be run by.
    const isOne = others.every((name) => isSame(targetAt(this.placeOf(name)), targetAt(this.placeOf(first ?? ''))));
    const [link, ...moreLinks] = all.filter((name) => entryAt(this.placeOf(name))?.type === 'symlink');
    if (first !== undefined && isOne && link !== undefined && moreLinks.length === 0 && this.isExecutable(link))
      return link;
    throw new FileStepError('AMBIGUOUS_MATCH', `${all.length} files match ${quote(pattern)}: ${listNames(all)}`, {
      hint: 'Write the path of one of them in bin. One at the top starts with "./".',
    });
  }

  private noMatch(pattern: string): FileStepError {
    const files = this.names.filter((name) => this.isFile(name));
    const programs = files.filter((name) => this.isExecutable(name));
    const shown = programs.length > 0 ? programs : files;
    const nearest = nearestName(
      path.posix.basename(pattern),
      shown.map((name) => path.posix.basename(name)),
    );
    const holds = programs.length > 0 ? `Its programs are ${listNames(shown)}` : `It holds ${listNames(shown)}`;
    return new FileStepError('NO_MATCH', `no file that was unpacked matches ${quote(pattern)}`, {
      hint: `${holds}. ${nearest === undefined ? 'Check bin.' : `Should bin be ${quote(nearest)}?`}`,
    });
  }

  /** The old name stays too, because the program's siblings may call it by that. */
  private async addName(original: string, newName: string): Promise<string> {
    const { context } = this;
    const name = path.posix.join(path.posix.dirname(original), newName);
    const [from, to] = [this.placeOf(original), this.placeOf(name)];
    if (isSame(targetAt(from), targetAt(to))) return to;
    if (this.names.some((other) => isSameName(other, name, context.platform))) {
      const message = `cannot name ${quote(original)} ${quote(newName)}: the archive has another ${quote(name)}`;
      throw new FileStepError('ALREADY_EXISTS', message, {
        hint: 'Choose another name in bin, or leave that entry out with patterns-exclude.',
      });
    }
    await putFile(to, { ...context, replacesLink: true }, (temporary) =>
      entryAt(from)?.type === 'symlink' ? makeSymlink(readLink(from), temporary, false) : linkOrCopy(from, temporary),
    );
    return to;
  }
}
