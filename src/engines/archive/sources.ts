// Finds and reads what goes into an archive.
import path from 'node:path';
import { checkpoint } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { MIB, quote } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { closeSync, lstatSync, openSync, readSync, type Stats, statSync } from '../../system/calls.js';
import { readLink } from '../../system/entries.js';
import { namesIn } from '../../system/list-directory.js';
import type { ContentOf, Source } from './entry.js';

export type FileTest = (file: string, stats: Stats) => boolean;

/** A place at which listing starts, with its name in the archive. */
export interface Start {
  readonly place: string;
  readonly name: string;
  readonly withContent: boolean;
  /** If the file itself is a link. Those below it are never followed. */
  readonly followsLink?: boolean;
}

/** What `isLeftOut` leaves out, and what the patterns do. The matcher loads only if there are any. */
export async function withExclusions(
  isLeftOut: FileTest,
  patterns: readonly string[],
  context: Context,
  typedStart?: string,
): Promise<FileTest> {
  if (patterns.length === 0) return isLeftOut;
  const isExcluded = await (await import('./exclusions.js')).exclusionTest(patterns, context, typedStart);
  return (file, stats) => isLeftOut(file, stats) || isExcluded(file, stats);
}

/** Windows has no modes, so programs are known by their names. */
function modeOf(file: string, stats: Stats, platform: string): number {
  if (platform !== 'win32') return stats.mode & 0o7777;
  if (!stats.isFile()) return 0o755;
  return (/\.(?:exe|com|bat|cmd)$/i.test(file) ? 0o555 : 0o444) | (stats.mode & 0o200);
}

export function sourceOf(file: string, name: string, stats: Stats, platform: string): Source {
  const type = stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'symlink';
  const target = type === 'symlink' ? readLink(file) : '';
  return {
    path: file,
    name,
    type,
    mode: modeOf(file, stats, platform),
    mtime: stats.mtimeMs / 1000,
    size: type === 'file' ? stats.size : 0,
    uid: stats.uid,
    gid: stats.gid,
    target: platform === 'win32' ? target.replaceAll('\\', '/') : target,
  };
}

/** A name without the `./` that tar keeps. */
export function plainName(name: string): string {
  return name === '.' ? '' : name.replace(/^\.\//, '');
}

type WalkContext = Pick<Context, 'platform' | 'signal' | 'log'>;

function sourceAt(start: Start, isLeftOut: FileTest, { log, platform }: WalkContext): Source | undefined {
  const { place, name } = start;
  try {
    const stats = start.followsLink ? statSync(place) : lstatSync(place);
    if (isLeftOut(place, stats)) return undefined;
    if (stats.isFile() || stats.isDirectory() || stats.isSymbolicLink()) return sourceOf(place, name, stats, platform);
    return void log.warning(`${quote(name)} is a device, pipe or socket, and was left out`);
  } catch (error) {
    throw toFileStepError(error, `read ${quote(name)}`);
  }
}

/**
 * Gives each directory and then its content, and no name twice. A directory that is left out is not entered. What is
 * left out comes as `undefined`, so that the caller can pause.
 */
export function* walk(
  starts: readonly Start[],
  isLeftOut: FileTest,
  context: WalkContext,
): Generator<Source | undefined> {
  const seen = new Set<string>();
  for (const start of starts) {
    const waiting = [start];
    for (let next; (next = waiting.pop());) {
      const source = sourceAt(next, isLeftOut, context);
      yield seen.size > 0 && seen.has(plainName(next.name)) ? undefined : source;
      // A tree has no name twice, so those of the last one need no memory.
      if (source && start !== starts.at(-1)) seen.add(plainName(next.name));
      if (source?.type !== 'directory' || !next.withContent) continue;
      const directory = next.place.endsWith(path.sep) ? next.place : next.place + path.sep;
      const folder = `${next.name}/`;
      for (const child of namesIn(next.place).reverse()) {
        waiting.push({ place: directory + child, name: folder + child, withContent: true });
      }
    }
  }
}

export async function listSources(
  starts: readonly Start[],
  isLeftOut: FileTest,
  context: WalkContext,
): Promise<Source[]> {
  const sources: Source[] = [];
  for (const source of walk(starts, isLeftOut, context)) {
    if (source) sources.push(source);
    // With `paced`, the promises for each name would cost as much as asking the system about it.
    const pause = checkpoint(context.signal);
    if (pause) await pause;
  }
  return sources;
}

function changed({ name }: Source): FileStepError {
  const hint = 'Let whatever writes to it finish first, or leave it out with patterns-exclude.';
  return new FileStepError('FILE_CHANGED', `${quote(name)} changed its size while it was read`, { hint });
}

/** `onProgress` hears how many bytes have been read so far. One file at a time can be read. */
export function contentReader(onProgress: (bytes: number) => void): ContentOf {
  const buffer = Buffer.allocUnsafeSlow(MIB);
  let total = 0;
  return function* (source) {
    if (source.type !== 'file') return;
    let descriptor: number | undefined;
    try {
      descriptor = openSync(source.path, 'r');
      for (let left = source.size, isAtEnd = false; !isAtEnd;) {
        // Asking for one byte too many shows whether the file has grown.
        const wanted = Math.min(buffer.length, left + 1);
        const length = readSync(descriptor, buffer, 0, wanted, null);
        if (length > left || (length === 0 && left > 0)) throw changed(source);
        left -= length;
        isAtEnd = left === 0 && length < wanted;
        onProgress((total += length));
        yield buffer.subarray(0, length);
      }
    } catch (error) {
      throw toFileStepError(error, `read ${quote(source.name)}`);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  };
}
