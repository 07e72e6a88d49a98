// The places where a pinned download is kept for later. None of their failures fails the download.
import type { Context } from '../../core/context.js';
import { toFileStepError } from '../../core/system-errors.js';
import { statSync } from '../../system/calls.js';
import { readChunks } from '../../system/read-file.js';
import type { Pin } from '../checksums/pin.js';
import type { ServiceSettings } from '../store/cache-service.js';
import type { HashingSink } from './hashing-sink.js';

export interface Cache {
  readonly source: 'tool-cache' | 'cache';
  /** How warnings refer to it. */
  readonly name: string;
  /** If it has the pinned file: gives that to the sink, and returns its path. */
  restore(sink: HashingSink): Promise<string | undefined>;
  /** Only after `restore` has found nothing. `file` is no symbolic link. */
  save(file: string): Promise<void>;
}

/** Gives a file to the sink if it has the pinned digest. Otherwise the sink is left empty. */
export async function takeIfPinned(file: string, pin: Pin, sink: HashingSink, signal: AbortSignal): Promise<boolean> {
  try {
    if (!statSync(file).isFile()) return false;
    await readChunks(file, signal, (chunk) => sink.write(chunk));
    if (sink.hex === pin.hex) return true;
  } catch (error) {
    if (toFileStepError(error).fatal) throw error;
  }
  sink.reset();
  return false;
}

/** Turns a failure of a cache into a warning. */
export async function tolerating<Result>(
  cache: Cache,
  { log }: Context,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (thrown) {
    const error = toFileStepError(thrown);
    if (error.fatal) throw error;
    log.warning(`Going on without ${cache.name}: ${error.message}`);
    return undefined;
  }
}

export async function openToolCache(root: string, pin: Pin, context: Context): Promise<Cache> {
  const { ToolCacheEntry } = await import('../store/tool-cache.js');
  const entry = new ToolCacheEntry(root, pin, context);
  return {
    source: 'tool-cache',
    name: `the tool cache "${root}"`,
    async restore(sink) {
      const file = entry.find();
      if (file === undefined) return undefined;
      const identity = entry.identity();
      if (await takeIfPinned(file, pin, sink, context.signal)) return file;
      context.log.warning(`The entry "${file}" of the tool cache is damaged, so it is dropped.`);
      entry.drop(identity);
      return undefined;
    },
    save: (file) => entry.store(file),
  };
}

export async function openCacheService(settings: ServiceSettings, pin: Pin, context: Context): Promise<Cache> {
  const { CacheService, cacheKeys } = await import('../store/cache-service.js');
  const service = new CacheService(settings, context);
  let freeKey: string | undefined;
  return {
    source: 'cache',
    name: 'the cache service',
    async restore(sink) {
      const overdue = service.startClock();
      const damaged: string[] = [];
      for (const key of cacheKeys(pin)) {
        const restored = await service.restore(key, overdue);
        if (typeof restored === 'object' && (await takeIfPinned(restored.file, pin, sink, context.signal))) {
          return restored.file;
        }
        if (restored === 'miss') {
          freeKey = key;
          break;
        }
        damaged.push(key);
      }
      for (const key of damaged)
        context.log.warning(`The entry ${key} of the cache service is damaged, so it is not used.`);
      return undefined;
    },
    async save(file) {
      if (freeKey === undefined) return;
      await service.save(freeKey, file);
    },
  };
}
