// Pinned downloads in the runner's tool cache. Users' caches hold this layout, so it must never change:
//   <root>/filestep/1.0.0-<algorithm>-<hex>/any/file, and the marker <...>/any.complete
import path from 'node:path';
import { type Algorithm, lowerCaseName } from '../../core/algorithms.js';
import type { Context } from '../../core/context.js';
import { chmodSync, lstatSync, rmSync, statSync } from '../../system/calls.js';
import { makeDirectories, makeTemporaryDirectory } from '../../system/changes.js';
import { moveIntoPlace } from '../../system/move.js';
import { cacheFileIn, findIn } from './tool-cache-calls.js';

const TOOL = 'filestep';
const ARCHITECTURE = 'any';
const FILE_NAME = 'file';

/** The place of one digest. Whether the file there has that digest is for the caller to check. */
export class ToolCacheEntry {
  private readonly version: string;
  private readonly directory: string;

  constructor(
    private readonly root: string,
    { algorithm, hex }: { readonly algorithm: Algorithm; readonly hex: string },
    private readonly context: Context,
  ) {
    // The tool cache finds only semantic versions, so the digest stands where a pre-release would.
    this.version = `1.0.0-${lowerCaseName(algorithm)}-${hex}`;
    this.directory = path.join(root, TOOL, this.version, ARCHITECTURE);
  }

  find(): string | undefined {
    const directory = findIn(this.root, TOOL, this.version, ARCHITECTURE);
    return directory === '' ? undefined : path.join(directory, FILE_NAME);
  }

  /**
   * `cacheFile` empties and refills an entry with no lock, under the eyes of other jobs. So it fills the entry of
   * a tool that nobody else knows, from which first the file and then the marker are moved in.
   */
  async store(source: string): Promise<void> {
    makeDirectories(path.join(this.root, TOOL));
    const staging = makeTemporaryDirectory(path.join(this.root, TOOL), '.staging-');
    try {
      await cacheFileIn(this.root, source, FILE_NAME, path.relative(this.root, staging), this.version, ARCHITECTURE);
      const filled = path.join(staging, this.version, ARCHITECTURE);
      // The copy has the mode of the user's file, which other users of the cache may not be able to read.
      chmodSync(path.join(filled, FILE_NAME), statSync(`${filled}.complete`).mode);
      makeDirectories(this.directory);
      await moveIntoPlace(path.join(filled, FILE_NAME), path.join(this.directory, FILE_NAME), this.context.platform);
      await moveIntoPlace(`${filled}.complete`, `${this.directory}.complete`, this.context.platform);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }

  /** Tells one file at this place from the next. */
  identity(): bigint | undefined {
    const file = path.join(this.directory, FILE_NAME);
    const isDirectory = lstatSync(this.directory, { throwIfNoEntry: false })?.isDirectory();
    return isDirectory ? lstatSync(file, { bigint: true, throwIfNoEntry: false })?.ino : undefined;
  }

  /** Removes the entry, unless another job has replaced the file that had this `identity`. */
  drop(identity: bigint | undefined): void {
    if (this.identity() !== identity) return;
    for (const part of [`${this.directory}.complete`, this.directory]) rmSync(part, { recursive: true, force: true });
  }
}
