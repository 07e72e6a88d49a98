// Makes files, links and directories at the places that the guard allows.
import * as fs from '../../../system/calls.js';
import { writeAt } from '../../../system/calls.js';
import { linkOrCopy, type OnCopy, OWNER_ALL } from '../../../system/changes.js';
import { moveIntoPlace } from '../../../system/move.js';
import { temporaryNameBeside } from '../../../system/temporary-name.js';
import type { Entry, IndexedEntry } from '../entry.js';
import { type Guard, ifOwner, isMade, lookAt } from './guard.js';
import { windowsLink } from './stand-ins.js';

/** No setuid, setgid or sticky bit is ever set. */
const PERMISSIONS = 0o777;
const LATEST_TIME = 253_402_300_799;

export interface TreeSettings {
  readonly platform: string;
  readonly touch: boolean;
}

type Time = Date | number;
type Make = (file: string) => void;

function create(file: string, { mode = 0o666 }: IndexedEntry): number {
  return fs.openSync(file, 'wx', mode & PERMISSIONS);
}

export class TreeWriter {
  /** Times and modes that have to wait until a directory's content is written. */
  private readonly directories = new Map<string, { mode: number | undefined; time: Time | undefined }>();
  /** Where one name was taken the next most likely is too, and a failed call is costly. */
  private wasNameFree = true;

  constructor(
    private readonly guard: Guard,
    private readonly settings: TreeSettings,
  ) {}

  /** The usual case, without any waiting. False if it has done nothing, and `file` has to. */
  newFile(place: string, entry: IndexedEntry, content: Buffer): boolean {
    let descriptor = -1;
    if (!this.wasNameFree || !this.isMadeAt(place, (file) => (descriptor = create(file, entry)))) return false;
    try {
      try {
        writeAt(descriptor, content, 0);
        this.setTime(descriptor, entry);
      } finally {
        fs.closeSync(descriptor);
      }
    } catch (error) {
      fs.rmSync(place, { force: true });
      throw error;
    }
    this.guard.claim(place);
    return true;
  }

  /** `onBytes` hears of content before it is written. */
  async file(place: string, entry: Entry, onBytes: (count: number) => void): Promise<void> {
    let descriptor = -1;
    const open: Make = (file) => (descriptor = create(file, entry));
    await this.put(place, entry.name, open, async () => {
      try {
        let end = 0;
        await entry.read((chunk, position) => {
          onBytes(chunk.length);
          writeAt(descriptor, chunk, position);
          end = position + chunk.length;
        });
        // A sparse file may end in a hole.
        if (end < (entry.size ?? 0)) fs.ftruncateSync(descriptor, entry.size);
        this.setTime(descriptor, entry);
      } finally {
        fs.closeSync(descriptor);
      }
    });
  }

  directory(relative: string, entry: IndexedEntry): void {
    const wanted = (entry.mode ?? PERMISSIONS) & PERMISSIONS;
    const real = this.guard.ownDirectory(relative, entry.name, wanted | OWNER_ALL);
    const time = this.timeOf(entry);
    const madeWith = this.guard.made.get(real);
    if (madeWith === wanted) return void this.directories.set(real, { mode: undefined, time });
    if (madeWith !== undefined) {
      // It has had the umask applied.
      const now = fs.lstatSync(real).mode & 0o7777;
      const mode = now & (wanted | ~PERMISSIONS);
      return void this.directories.set(real, { mode: mode === now ? undefined : mode, time });
    }
    // As in CMake, one that was there keeps its mode, and its time moves on if anything is written into it.
    if (time) ifOwner(() => fs.utimesSync(real, time, time));
  }

  async symlink(place: string, entry: IndexedEntry, target: string, onCopy: OnCopy): Promise<void> {
    await this.put(place, entry.name, (file) => {
      if (this.settings.platform === 'win32')
        return windowsLink(file, { name: entry.name, target }, this.guard, onCopy);
      fs.symlinkSync(target, file);
      const time = this.timeOf(entry);
      if (time) fs.lutimesSync(file, time, time);
    });
  }

  /** `original` is a regular file. Where there are no hard links, it is copied. */
  async hardLink(place: string, name: string, original: string, onCopy: OnCopy): Promise<void> {
    if (place === original) return;
    await this.put(place, name, (file) => linkOrCopy(original, file, onCopy));
  }

  /** The deepest first, because a mode may close the way to what is below. */
  finishDirectories(): void {
    for (const [real, mode] of this.guard.opened) {
      if (!this.directories.has(real)) this.directories.set(real, { mode, time: undefined });
    }
    for (const [real, { mode, time }] of [...this.directories].sort(([left], [right]) => right.length - left.length)) {
      // A later entry may have taken its place.
      if (this.guard.hasRemovedDirectory && !lookAt(real)?.isDirectory()) continue;
      if (time) ifOwner(() => fs.utimesSync(real, time, time));
      if (mode !== undefined && this.settings.platform !== 'win32') ifOwner(() => fs.chmodSync(real, mode));
    }
  }

  private setTime(descriptor: number, entry: IndexedEntry): void {
    const time = this.timeOf(entry);
    if (time) fs.futimesSync(descriptor, time, time);
  }

  private timeOf({ mtime }: IndexedEntry): Time | undefined {
    if (this.settings.touch || mtime === undefined || !(Math.abs(mtime) < LATEST_TIME)) return undefined;
    // As a number, Node would take a time before 1970 to mean now. A Date has only milliseconds.
    if (mtime <= 0) return new Date(mtime * 1000);
    // Node rounds down to the microsecond, which the nearest number may be just short of.
    const microseconds = (mtime % 1) * 1e6;
    return microseconds < Math.round(microseconds) ? mtime * (1 + Number.EPSILON) : mtime;
  }

  /** `make` fails if anything is there, and so follows no link. What is there is replaced only by something whole. */
  private async put(place: string, name: string, make: Make, fill?: () => Promise<void>): Promise<void> {
    let file = place;
    if (!this.isMadeAt(place, make)) {
      this.guard.clear(place, name);
      file = temporaryNameBeside(place);
      make(file);
    }
    try {
      await fill?.();
      if (file !== place) await moveIntoPlace(file, place, this.settings.platform);
    } catch (error) {
      fs.rmSync(file, { force: true });
      throw error;
    }
    // Renaming a hard link onto another of the same file does nothing.
    if (file !== place && !fill) fs.rmSync(file, { force: true });
    this.guard.claim(place);
  }

  private isMadeAt(place: string, make: Make): boolean {
    // Windows creates a new file through a link that leads nowhere, and has other errors for a directory in the way.
    const isTaken = this.settings.platform === 'win32' && lookAt(place) !== undefined;
    return (this.wasNameFree = !isTaken && isMade(() => make(place)));
  }
}
