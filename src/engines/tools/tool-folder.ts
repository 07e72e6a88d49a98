// The folder of one tool. A receipt in it lists what setup made, so that all of that, and nothing else, is replaced.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { MIB, quote } from '../../core/format.js';
import { attempt } from '../../core/system-errors.js';
import { lstatSync, symlinkSync, unlinkSync } from '../../system/calls.js';
import { makeDirectories, makeParents } from '../../system/changes.js';
import { entryAt, lineage, readLink, realPath } from '../../system/entries.js';
import { childrenOf, listDirectory } from '../../system/list-directory.js';
import { parseJson } from '../../system/list-text.js';
import { moveIntoPlace } from '../../system/move.js';
import { isWithin } from '../../system/paths/relative.js';
import { readLimited } from '../../system/read-file.js';
import { removeDirectory } from '../../system/remove-tree.js';
import { temporaryNameBeside } from '../../system/temporary-name.js';
import { putBytes } from '../../system/write-file.js';

const RECEIPT = '.filestep-receipt.json';
const LARGEST_RECEIPT = 256 * MIB;
const DIRECTORY = 'directory';
const LINK = 'symlink';

/** For each name below a folder, parents first, a text that changes when the entry does. */
type Stamps = ReadonlyMap<string, string>;

/** What was installed. Its paths are relative to the folder. */
export interface Contents {
  /** Equal for two installations that give the same files. */
  readonly recipe: string;
  readonly size: number;
  readonly programs: readonly string[];
  readonly directories: readonly string[];
}

interface Receipt extends Contents {
  readonly stamps: Stamps;
}

/** Not by `entryAt`, whose exact numbers are too slow for thousands of files. */
function stampOf(file: string): string {
  const { size, mtimeMs, mode } = attempt(`read "${file}"`, () => lstatSync(file));
  return `${size} ${mtimeMs} ${mode}`;
}

async function stampsOf(root: string, signal: AbortSignal): Promise<Stamps> {
  const stamps = new Map<string, string>();
  const visit = async (folder: string): Promise<void> => {
    for (const child of await childrenOf(path.join(root, folder), signal)) {
      const name = folder === '' ? child.name : folder + path.sep + child.name;
      if (name !== RECEIPT) stamps.set(name, child.type === 'file' ? stampOf(root + path.sep + name) : child.type);
      if (child.type === DIRECTORY) await visit(name);
    }
  };
  await visit('');
  return stamps;
}

const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function readReceipt(folder: string): Receipt | undefined {
  const file = path.join(folder, RECEIPT);
  if (entryAt(file)?.type !== 'file') return undefined;
  const parsed = parseJson(readLimited(file, `"${file}"`, LARGEST_RECEIPT).toString());
  const { recipe, size, programs, directories, stamps }: Record<string, unknown> = { ...(parsed ?? {}) };
  if (typeof recipe !== 'string' || typeof size !== 'number' || !isTextList(programs) || !isTextList(directories))
    return undefined;
  const pairs = Object.entries(stamps ?? {}).map(([name, stamp]) => [name, String(stamp)] as const);
  return { recipe, size, programs, directories, stamps: new Map(pairs) };
}

export class ToolFolder {
  constructor(
    readonly place: string,
    private readonly context: Context,
  ) {}

  /** Throws if something has the name that setup did not make. An empty directory may be taken. */
  receipt(): Receipt | undefined {
    const { place } = this;
    const type = entryAt(place)?.type;
    const receipt = type === DIRECTORY ? readReceipt(place) : undefined;
    if (receipt || type === undefined || (type === DIRECTORY && listDirectory(place).length === 0)) return receipt;
    throw new FileStepError('ALREADY_EXISTS', `"${place}" is in the way, and has no receipt of setup`, {
      hint: 'Move it away, or choose another destination.',
    });
  }

  /** What it holds, if that was made by this recipe and has not changed since. */
  async intact(recipe: string): Promise<Contents | undefined> {
    const receipt = this.receipt();
    if (receipt?.recipe !== recipe) return undefined;
    const present = await stampsOf(this.place, this.context.signal);
    return [...receipt.stamps].every(([name, stamp]) => present.get(name) === stamp) ? receipt : undefined;
  }

  /** `fill` works in a new folder, which then takes this one's place. After a failure the old tool is as it was. */
  async replace<Filled extends Contents>(fill: (staging: string) => Promise<Filled>): Promise<Filled> {
    const staging = temporaryNameBeside(this.place);
    makeDirectories(staging);
    try {
      const filled = await fill(staging);
      const { recipe, size, programs, directories } = filled;
      const stamps = await stampsOf(staging, this.context.signal);
      const receipt = JSON.stringify({ recipe, size, programs, directories, stamps: Object.fromEntries(stamps) });
      await putBytes(path.join(staging, RECEIPT), Buffer.from(receipt), { ...this.context, replacesLink: true });
      this.redirectJunctions(staging, stamps);
      // Another process may have installed the same meanwhile, or do so during the swap.
      if (await this.intact(recipe)) return filled;
      await this.swap(staging, stamps).catch(async (error: unknown) => {
        if (!entryAt(staging) || !(await this.intact(recipe))) throw error;
      });
      return filled;
    } finally {
      await this.discard(staging);
    }
  }

  /** Where Windows allows no links, junctions stand in, and their targets are absolute. */
  private redirectJunctions(staging: string, stamps: Stamps): void {
    if (this.context.platform !== 'win32') return;
    const start = realPath(staging);
    for (const [name] of [...stamps].filter(([, stamp]) => stamp === LINK)) {
      const link = path.join(staging, name);
      const target = readLink(link);
      if (!path.isAbsolute(target) || !isWithin(target, start, 'win32')) continue;
      attempt(`make the link "${link}"`, () => {
        unlinkSync(link);
        symlinkSync(path.join(this.place, path.relative(start, target)), link, 'junction');
      });
    }
  }

  /** What others have put into the folder, such as plug-ins. Throws if the new files leave no room for it. */
  private async additions(fresh: Stamps): Promise<string[]> {
    const made = this.receipt()?.stamps;
    const present = made ? await stampsOf(this.place, this.context.signal) : new Map<string, string>();
    const added = [...present.keys()].filter((name) => !made?.has(name));
    const isTaken = (name: string): boolean =>
      fresh.has(name) && (fresh.get(name) !== DIRECTORY || present.get(name) !== DIRECTORY);
    const blocked = added.find((name) => lineage(name).some(isTaken));
    if (blocked === undefined) return added.filter((name) => !fresh.has(name));
    const message = `${quote(blocked)} in "${this.place}" was not made by setup, and the new version needs its place`;
    throw new FileStepError('ALREADY_EXISTS', message, { hint: 'Move it away.' });
  }

  private async swap(staging: string, fresh: Stamps): Promise<void> {
    const { place, context } = this;
    const move = (from: string, to: string): Promise<void> => moveIntoPlace(from, to, context.platform);
    const additions = await this.additions(fresh);
    if (!entryAt(place)) return move(staging, place);
    const old = temporaryNameBeside(place);
    await move(place, old);
    try {
      await move(staging, place);
    } catch (error) {
      await move(old, place);
      throw error;
    }
    // What is in a directory has moved with it.
    for (const name of additions) {
      if (!entryAt(path.join(old, name))) continue;
      makeParents(path.join(place, name));
      await move(path.join(old, name), path.join(place, name));
    }
    await this.discard(old);
  }

  /** Also after a cancellation. */
  private async discard(folder: string): Promise<void> {
    const onFailure = ({ message }: FileStepError): void => this.context.log.warning(message);
    if (entryAt(folder)) await removeDirectory(folder, { signal: new AbortController().signal, onFailure });
  }
}
