// Pinned downloads in the runner's tool cache. Users' caches hold this layout, so it must never change:
//   <root>/filestep/1.0.0-<algorithm>-<hex>/any/file, and the marker <...>/any.complete
import path from 'node:path';
import * as toolCache from '@actions/tool-cache';
import { type Algorithm, lowerCaseName } from '../../core/algorithms.js';
import type { Context } from '../../core/context.js';
import { messageOf } from '../../core/system-errors.js';
import { chmodSync, lstatSync, rmSync, statSync, writeFileSync } from '../../system/calls.js';
import { makeDirectories, makeTemporaryDirectory } from '../../system/changes.js';
import { moveIntoPlace } from '../../system/move.js';

const TOOL = 'filestep';
const ARCHITECTURE = 'any';
const FILE_NAME = 'file';
const MARKER_FAILED = /^Expected RUNNER_TOOL_CACHE|, open '.*\.complete'$/s;

/**
 * @actions/tool-cache looks its root up in `process.env`, which belongs to the program that uses the library. So the
 * variable is only lent for the synchronous part of a call, during which no other code runs.
 */
function withRoot<Result>(root: string, call: () => Result): Result {
  const { env } = process;
  const own = env.RUNNER_TOOL_CACHE;
  if (own === root) return call();
  env.RUNNER_TOOL_CACHE = root;
  try {
    return call();
  } finally {
    if (own === undefined) delete env.RUNNER_TOOL_CACHE;
    else env.RUNNER_TOOL_CACHE = own;
  }
}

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
    const directory = withRoot(this.root, () => toolCache.find(TOOL, this.version, ARCHITECTURE));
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
      const filled = await this.fill(staging, source);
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

  /** Makes the entry of the tool whose folder is `staging`, and returns its directory. */
  private async fill(staging: string, source: string): Promise<string> {
    const tool = path.relative(this.root, staging);
    const filled = path.join(staging, this.version, ARCHITECTURE);
    try {
      await withRoot(this.root, () => toolCache.cacheFile(source, FILE_NAME, tool, this.version, ARCHITECTURE));
    } catch (error) {
      // For its last step, the marker, `cacheFile` looks up the root again, and now finds the process's own. If that
      // is another or none, the step fails, since no other cache has this tool. The file is whole by then.
      if (!MARKER_FAILED.test(messageOf(error))) throw error;
      writeFileSync(`${filled}.complete`, '');
    }
    return filled;
  }
}
