// Makes files, links and directories at the places that the guard allows.
import fs from 'node:fs';
import path from 'node:path';
import { systemPath } from '../../core/bytes.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { systemCode } from '../../core/system-errors.js';
import { temporaryNameBeside } from '../../core/temporary-name.js';
import type { Entry, IndexedEntry } from '../entry.js';
import { writeAt } from '../output-file.js';
import { type Guard, isMade, lookAt, realPathOf } from './guard.js';

/** No setuid, setgid or sticky bit is ever set. */
const PERMISSIONS = 0o777;
const OWNER_ALL = 0o700;
const LATEST_TIME = 253_402_300_799;
const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EMLINK', 'EXDEV', 'EISDIR'];

export interface TreeSettings {
  readonly platform: string;
  readonly touch: boolean;
  /** Moves a finished file over an old one. */
  readonly rename: (from: string, to: string) => Promise<void>;
}

type Make = (file: string | Buffer) => void;

export class TreeWriter {
  /** Times and modes that have to wait until a directory's content is written. */
  private readonly directories = new Map<string, { mode: number | undefined; time: Date | undefined }>();

  constructor(
    private readonly guard: Guard,
    private readonly settings: TreeSettings,
  ) {}

  /** `onBytes` hears of content before it is written. */
  async file(place: string, entry: Entry, onBytes: (count: number) => void): Promise<void> {
    let descriptor = -1;
    const open: Make = (file) => (descriptor = fs.openSync(file, 'wx', (entry.mode ?? 0o666) & PERMISSIONS));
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
        const time = this.timeOf(entry);
        if (time) fs.futimesSync(descriptor, time, time);
      } finally {
        fs.closeSync(descriptor);
      }
    });
  }

  directory(parts: readonly string[], entry: IndexedEntry): void {
    const wanted = (entry.mode ?? PERMISSIONS) & PERMISSIONS;
    const real = this.guard.directory(parts, entry.name, wanted | OWNER_ALL);
    if (real === this.guard.root) return;
    const now = fs.lstatSync(systemPath(real)).mode & 0o7777;
    // A new directory has had the umask applied. One that was there keeps its mode, and is only opened for the while.
    const final = this.guard.made.has(real) ? now & (wanted | ~PERMISSIONS) : (this.directories.get(real)?.mode ?? now);
    const isClosed = (now & OWNER_ALL) !== OWNER_ALL && this.settings.platform !== 'win32';
    if (isClosed) ifOwner(() => fs.chmodSync(systemPath(real), now | OWNER_ALL));
    this.directories.set(real, { mode: isClosed || final !== now ? final : undefined, time: this.timeOf(entry) });
  }

  async symlink(place: string, entry: IndexedEntry, target: string, onCopy: (size: number) => void): Promise<void> {
    await this.put(place, entry.name, (file) => {
      if (this.settings.platform === 'win32') return this.windowsLink(file, entry.name, target, onCopy);
      fs.symlinkSync(systemPath(target), file);
      const time = this.timeOf(entry);
      if (time) fs.lutimesSync(file, time, time);
    });
  }

  /** `original` is a regular file. Where there are no hard links, it is copied. */
  async hardLink(place: string, name: string, original: string, onCopy: (size: number) => void): Promise<void> {
    if (place === original) return;
    await this.put(place, name, (file) => {
      try {
        fs.linkSync(systemPath(original), file);
      } catch (error) {
        if (!NO_HARD_LINKS.includes(systemCode(error) ?? '')) throw error;
        copy(original, file, onCopy);
      }
    });
  }

  /** The deepest first, because a mode may close the way to what is below. */
  finishDirectories(): void {
    for (const [real, { mode, time }] of [...this.directories].sort(([left], [right]) => right.length - left.length)) {
      // A later entry may have taken its place.
      if (!lookAt(real)?.isDirectory()) continue;
      if (time) ifOwner(() => fs.utimesSync(systemPath(real), time, time));
      if (mode !== undefined && this.settings.platform !== 'win32') ifOwner(() => fs.chmodSync(systemPath(real), mode));
    }
  }

  private timeOf({ mtime }: IndexedEntry): Date | undefined {
    // As a number, Node would take a time before 1970 to mean now.
    return !this.settings.touch && mtime !== undefined && Math.abs(mtime) < LATEST_TIME
      ? new Date(mtime * 1000)
      : undefined;
  }

  /** `make` fails if anything is there, and so follows no link. What is there is replaced only by something whole. */
  private async put(place: string, name: string, make: Make, fill?: () => Promise<void>): Promise<void> {
    let file = place;
    if (!this.isMadeAt(place, make)) {
      this.guard.clear(place, name);
      file = temporaryNameBeside(place);
      make(systemPath(file));
    }
    try {
      await fill?.();
      if (file !== place) await this.settings.rename(file, place);
    } catch (error) {
      fs.rmSync(systemPath(file), { force: true });
      throw error;
    }
    // Renaming a hard link onto another of the same file does nothing.
    if (file !== place && !fill) fs.rmSync(systemPath(file), { force: true });
    this.guard.claim(place);
  }

  private isMadeAt(place: string, make: Make): boolean {
    // Windows creates a new file through a link that leads nowhere, and has other errors for a directory in the way.
    if (this.settings.platform === 'win32' && lookAt(place)) return false;
    return isMade(() => make(systemPath(place)));
  }

  /** Windows has two kinds of link, and lets few users make either. A junction or a copy stands in if it can. */
  private windowsLink(link: string | Buffer, name: string, target: string, onCopy: (size: number) => void): void {
    const resolved = path.resolve(path.dirname(link.toString()), target);
    // A target outside is not even looked at: that could make Windows sign in to another computer.
    const real = this.guard.contains(resolved) && fs.existsSync(resolved) ? realPathOf(resolved) : undefined;
    const isDirectory = real !== undefined && fs.statSync(real).isDirectory();
    try {
      fs.symlinkSync(target, link, isDirectory ? 'dir' : 'file');
    } catch (cause) {
      if (systemCode(cause) !== 'EPERM') throw cause;
      if (real === undefined || !this.guard.contains(real)) {
        const hint = 'Turn on Developer Mode, run as an administrator, or leave the link out with patterns-exclude.';
        throw new FileStepError('PERMISSION_DENIED', `Windows does not allow the link ${quote(name)}`, { hint, cause });
      }
      if (isDirectory) fs.symlinkSync(real, link, 'junction');
      else copy(real, link, onCopy);
    }
  }
}

function copy(original: string, file: string | Buffer, onCopy: (size: number) => void): void {
  onCopy(fs.statSync(systemPath(original)).size);
  fs.copyFileSync(systemPath(original), file, fs.constants.COPYFILE_EXCL);
}

/** Another user's directory may be open to write in, but its time and mode are not ours to set. */
function ifOwner(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (systemCode(error) !== 'EPERM') throw error;
  }
}
