// Takes the entries of any format through selection, limits and the guard to the disk.
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { checkpoint } from '../../../core/cancellation.js';
import { FileStepError } from '../../../core/errors.js';
import { KIB, quote } from '../../../core/format.js';
import { toFileStepError } from '../../../core/system-errors.js';
import { textFromBytes } from '../../../system/bytes.js';
import { readLink } from '../../../system/entries.js';
import type { Archive, Entry } from '../entry.js';
import { damaged } from '../faults.js';
import { type Guard, lookAt } from './guard.js';
import { HardLinks } from './hard-links.js';
import { Allowance } from './limits.js';
import { unsafe } from './names.js';
import { placement, type PlacementSettings, willWrite } from './placement.js';
import { targetInside } from './stand-ins.js';
import { type TreeSettings, TreeWriter } from './tree-writer.js';

const LONGEST_TARGET = 32 * KIB;
const ENTRIES_A_TURN = 32;

export interface UnpackSettings extends TreeSettings, PlacementSettings {
  readonly signal: AbortSignal;
  readonly warn: (message: string) => void;
  /** Hears how many bytes have been written so far. */
  readonly onProgress: (bytes: number) => void;
}

interface Placed {
  /** Below the destination, with `/`. */
  readonly relative: string;
  readonly entry: Entry;
}

async function linkTarget(entry: Entry): Promise<string> {
  const chunks: Buffer[] = [];
  const isInContent = entry.target === undefined && (entry.size ?? 0) <= LONGEST_TARGET;
  if (isInContent) await entry.read((chunk) => chunks.push(Buffer.from(chunk)));
  const target = entry.target ?? textFromBytes(Buffer.concat(chunks));
  if (target === '' || target.includes('\0')) throw damaged(`the link ${quote(entry.name)} has no valid target`);
  return target;
}

export class Unpacker {
  /** What has been written, below the destination and with `/`. */
  readonly written = new Set<string>();
  bytes = 0;
  private readonly allowance: Allowance;
  private readonly writer: TreeWriter;
  private readonly links = new HardLinks<Placed>();
  /** On Windows, links wait until it is known what they lead to. */
  private readonly lateLinks = new Map<string, Placed>();
  private isAnyStripped = false;
  private sinceTurn = 0;

  constructor(
    private readonly guard: Guard,
    private readonly settings: UnpackSettings,
  ) {
    this.allowance = new Allowance(settings);
    this.writer = new TreeWriter(guard, settings);
  }

  async unpack(archive: Archive): Promise<void> {
    const { settings } = this;
    try {
      for await (const first of archive.entries((listed) => willWrite(listed, settings))) {
        for (const entry of this.runFrom(first)) {
          const placed = this.admit(entry);
          if (placed && !this.writeAtOnce(placed)) await this.write(placed);
        }
        // zlib's threads get their next task only from the event loop.
        if (this.sinceTurn >= ENTRIES_A_TURN) {
          this.sinceTurn = 0;
          settings.onProgress(this.bytes);
          await setImmediate();
        }
        await checkpoint(settings.signal);
      }
      if (this.links.isAnyWaiting) await this.fetchOriginals(archive);
      await this.writeLateLinks();
    } finally {
      this.writer.finishDirectories();
    }
    settings.selection.checkAllMatched();
    if (this.isAnyStripped && this.written.size === 0) {
      const hint = `Lower strip-components. ${settings.selection.describeNames()}`;
      throw new FileStepError('NO_MATCH', `no entry is left after stripping ${settings.strip} from each name`, {
        hint,
      });
    }
  }

  /** The entries that are at hand, until the event loop is due. Parsing them in one go keeps the processor's caches warm. */
  private runFrom(first: Entry): Entry[] {
    const run = [first];
    for (let next: Entry | undefined = first; (this.sinceTurn += 1) < ENTRIES_A_TURN && (next = next.takeNext?.());)
      run.push(next);
    return run;
  }

  /** Undefined if it is not to be written. */
  private admit(entry: Entry): Placed | undefined {
    const relative = placement(entry, this.settings);
    this.isAnyStripped ||= relative === '' && this.settings.strip > 0;
    this.links.count(entry);
    if (!relative) return void this.links.passOver(entry);
    this.allowance.addEntry(entry.size);
    if (this.links.isAnyWaiting) this.links.supersede(relative);
    if (entry.type !== 'special') return { relative, entry };
    return void this.settings.warn(`${quote(entry.name)} is a device or pipe, and was left out`);
  }

  /** Whether it was a directory, or a new file whose content is at hand. */
  private writeAtOnce({ relative, entry }: Placed): boolean {
    try {
      if (entry.type === 'directory') this.writer.directory(relative, entry);
      else if (!this.writeNewFile(relative, entry)) return false;
    } catch (error) {
      throw toFileStepError(error, `write ${quote(relative)}`);
    }
    this.lateLinks.delete(relative);
    this.written.add(relative);
    return true;
  }

  private writeNewFile(relative: string, entry: Entry): boolean {
    const { content } = entry;
    if (entry.type !== 'file' || !content) return false;
    const place = this.guard.placeOf(relative, entry.name);
    if (!this.writer.newFile(place, entry, content)) return false;
    this.links.placed(entry, place);
    this.bytes += content.length;
    return true;
  }

  private async write({ relative, entry }: Placed, isLate = false): Promise<void> {
    this.lateLinks.delete(relative);
    try {
      if (entry.type === 'symlink' && this.settings.platform === 'win32' && !isLate) {
        return void this.lateLinks.set(relative, { relative, entry: { ...entry, target: await linkTarget(entry) } });
      }
      if (!(await this.writeLeaf({ relative, entry }))) return;
    } catch (error) {
      throw toFileStepError(error, `write ${quote(relative)}`);
    }
    this.written.add(relative);
  }

  /** A link may lead to another, so those go first whose target is there. */
  private async writeLateLinks(): Promise<void> {
    const { guard, lateLinks } = this;
    while (lateLinks.size > 0) {
      const all = [...lateLinks.values()];
      const ready = all.filter(({ relative, entry }) =>
        targetInside(path.join(guard.root, relative), entry.target ?? '', guard),
      );
      for (const link of ready.length > 0 ? ready : all) await this.write(link, true);
      await checkpoint(this.settings.signal);
    }
  }

  /** False if it has to wait. */
  private async writeLeaf({ relative, entry }: Placed): Promise<boolean> {
    const original = entry.type === 'hardlink' ? this.links.originalOf(entry) : undefined;
    if (typeof original === 'number') {
      this.links.wait(relative, { relative, entry }, original);
      return false;
    }
    const place = this.guard.placeOf(relative, entry.name);
    const onCopy = (size: number): void => this.allowance.addBytes(size);
    if (original !== undefined && lookAt(original)?.isFile())
      await this.writer.hardLink(place, entry.name, original, onCopy);
    else if (entry.type === 'file') await this.writer.file(place, entry, (count) => this.countBytes(count, entry));
    else {
      // A hard link to a symbolic link becomes a second one, because some systems would follow the first.
      const target = original ? readLink(original) : await linkTarget(entry);
      await this.writer.symlink(place, entry, target, onCopy);
    }
    this.links.placed(entry, place);
    return true;
  }

  private countBytes(count: number, { size }: Entry): void {
    if (size === undefined) this.allowance.addBytes(count);
    this.settings.onProgress((this.bytes += count));
  }

  /** Reads the archive again, and gives the content that was passed over to the first link that needs it. */
  private async fetchOriginals(archive: Archive): Promise<void> {
    const waiting = this.links.allWaiting();
    let number = 0;
    for await (const entry of archive.entries(() => true)) {
      const [first, ...others] = waiting.get((number += 1)) ?? [];
      if (!first) continue;
      if (entry.type !== 'file' && entry.type !== 'symlink') {
        throw unsafe(first.entry.name, `is a hard link to ${quote(entry.name)}, which is not a file`);
      }
      this.allowance.addBytes(entry.size ?? 0);
      await this.write({ relative: first.relative, entry: { ...entry, name: first.entry.name } });
      for (const { relative, entry: link } of others)
        await this.write({ relative, entry: { ...link, target: first.entry.name } });
    }
  }
}
