// Installs the tools of a list side by side, each verified by its pin.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { joinWords } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { makeDirectories } from '../../system/changes.js';
import { startHash } from '../../system/digest.js';
import { removeEmpty } from '../../system/write-file.js';
import { type Extract, withExtractors } from '../archive/extractors.js';
import { formatPin, type Pin } from '../checksums/pin.js';
import { describeDeed, describeSource, Download, type Fetched, isPinned } from './download.js';
import { install } from './install-tool.js';
import { changeSince, LOCK_NAME, type LockRecord, recordOf, sourceOf, staleLock } from './lock.js';
import { keysFor } from './platforms.js';
import { type Task, together } from './together.js';
import { type Contents, ToolFolder } from './tool-folder.js';
import { type Tool, type ToolSettings, useOf, type Variant } from './tool.js';

export interface SetupSettings {
  readonly platform: string;
  /** Absolute. */
  readonly destination: string;
  /** Undefined if the tools come from no file, so that there can be no lock. */
  readonly records: readonly LockRecord[] | undefined;
}

export interface InstalledTool {
  readonly name: string;
  readonly version: string | undefined;
  readonly tag: string | undefined;
  /** Absolute, as are `programs` and `directories`. */
  readonly directory: string;
  readonly programs: string[];
  readonly directories: string[];
  readonly digest: Pin;
  readonly source: Fetched['source'];
}

interface Plan {
  readonly variant: Variant;
  readonly record: LockRecord | undefined;
  /** Those of the variant, pinned by the record. */
  readonly settings: ToolSettings;
  readonly folder: string;
  /** As `process.platform`, as far as programs differ by it. */
  readonly system: string;
  readonly extract: Extract;
}

type Delivery = Contents & Pick<Fetched, 'source' | 'mirror' | 'digest' | 'tag'>;

/** Finds all that can be found wrong without a request. */
function planOf(
  tool: Tool,
  { platform, destination, records }: SetupSettings,
  context: Context,
): Omit<Plan, 'extract'> {
  const [variant] = keysFor(platform).flatMap((key) => tool.variants.filter((listed) => listed.platform === key));
  if (!variant) {
    const listed = tool.variants.map((other) => other.platform);
    throw new FileStepError(
      'UNSUPPORTED',
      `its entry lacks the platform ${platform}, and has ${joinWords(listed, 'and')}`,
      {
        hint: 'Add it to platforms, or leave the tool out with names.',
        location: tool.location,
      },
    );
  }
  const { settings: own, location } = variant;
  const record = recordOf(records ?? [], variant);
  const change = record && changeSince(record, variant);
  if (change) throw staleLock(`${LOCK_NAME} is stale: ${change}`, location);
  if (!record && !isPinned(own) && own.requirePin) {
    if (records?.length) throw staleLock(`${LOCK_NAME} is stale: the tool is not pinned for ${platform}`, location);
    const ways = records ? 'Run "filestep pin", or give' : 'Give';
    const hint = `${ways} the entry an expected-hash or a checksum-file. require-pin: false does without.`;
    throw new FileStepError('NOT_PINNED', 'it is not pinned', { hint, location });
  }
  const folder = path.join(destination, tool.name);
  new ToolFolder(folder, context).receipt();
  const settings = record
    ? { ...own, expectedHash: record.hash, expectedMd5: undefined, checksumFile: undefined }
    : own;
  return { variant, record, settings, folder, system: platform.startsWith('windows') ? 'win32' : 'linux' };
}

function recipeOf({ variant, settings, system, record }: Plan, digest: Pin): string {
  const { bin, patterns, patternsExclude, stripComponents, encoding, permissions } = settings;
  const names = [settings.path, settings.extractTo, ...settings.addToPath].map((given) => given?.name);
  const layout = [system, bin, patterns, patternsExclude, stripComponents, encoding, permissions, names];
  const all = [sourceOf(variant), record?.release, formatPin(digest), layout];
  return startHash('SHA256').update(JSON.stringify(all)).digest('hex');
}

/** With a lock, only an asset that is not public needs the API. */
async function fetchTool(
  { settings, record }: Plan,
  fetch: (route: ToolSettings) => Promise<Fetched>,
): Promise<Fetched> {
  if (!record?.release) return fetch(settings);
  const { url, tag, name } = record.release;
  try {
    return { ...(await fetch({ ...settings, repository: undefined, tag: undefined, url: [url] })), name, tag };
  } catch (error) {
    const { code } = toFileStepError(error);
    // A private server may answer with its login page.
    const mayBePrivate = code === 'HTTP_ERROR' || (code === 'HASH_MISMATCH' && settings.token !== undefined);
    if (!mayBePrivate) throw error;
    return fetch({ ...settings, tag, asset: name });
  }
}

async function fill(staging: string, plan: Plan, context: Context): Promise<Delivery> {
  const { settings, system, extract } = plan;
  const saveAs = settings.path && { ...settings.path, place: path.join(staging, settings.path.name) };
  const jobs: Download[] = [];
  const fetch = (route: ToolSettings): Promise<Fetched> => {
    const job = new Download({ ...route, path: saveAs }, context);
    jobs.push(job);
    return job.fetch(useOf(settings));
  };
  try {
    const fetched = await fetchTool(plan, fetch);
    const { name } = fetched;
    const verdict = isPinned(settings) ? `and verified its ${fetched.digest.algorithm}` : 'which is not pinned';
    context.log.info(`${describeDeed(fetched, name)}, ${verdict}`);
    const destination = settings.extractTo && path.join(staging, settings.extractTo.name);
    const { programs = [], directories = [] } = destination
      ? await install({ ...settings, input: fetched.file, name, destination, system, extract }, context)
      : {};
    const relative = (place: string): string => path.relative(staging, place);
    const contents = { programs: programs.map(relative), directories: directories.map(relative) };
    return { ...fetched, ...contents, recipe: recipeOf(plan, fetched.digest) };
  } catch (thrown) {
    const error = toFileStepError(thrown);
    // The entries that it goes on to list are about to be removed.
    throw error.outputs?.paths ? error.with({ message: error.message.replace(/\n.*$/, '') }) : error;
  } finally {
    for (const job of jobs) job.cleanUp();
  }
}

async function deliver(plan: Plan, context: Context): Promise<Delivery> {
  const folder = new ToolFolder(plan.folder, context);
  const digest = plan.settings.expectedHash ?? plan.settings.expectedMd5;
  const kept = digest && (await folder.intact(recipeOf(plan, digest)));
  if (kept) return { ...kept, digest, source: 'existing' };
  return folder.replace((staging) => fill(staging, plan, context));
}

async function setUp(plan: Plan, context: Context): Promise<InstalledTool> {
  const { variant, record, folder } = plan;
  const subject = [variant.tool, variant.version].join(' ').trim();
  const delivery = await deliver(plan, context).catch((error: unknown) => {
    context.report({ subject, source: `failed: ${toFileStepError(error).code}` });
    throw error;
  });
  const { digest, source, size } = delivery;
  const absolute = (name: string): string => path.join(folder, name);
  const programs = delivery.programs.map(absolute);
  context.log.info(`${source === 'existing' ? 'Kept' : 'Installed'} ${joinWords(programs, 'and') || folder}`);
  context.report({ subject, size, digest: formatPin(digest), source: describeSource(delivery) });
  return {
    name: variant.tool,
    version: variant.version,
    tag: record?.release?.tag ?? delivery.tag ?? variant.settings.tag,
    directory: folder,
    programs,
    directories: delivery.directories.map(absolute),
    digest,
    source,
  };
}

/** Each tool is unpacked as soon as it has arrived, while the others are still fetched. */
export async function setUpAll(
  tools: readonly Tool[],
  settings: SetupSettings,
  context: Context,
): Promise<InstalledTool[]> {
  const planning = tools.map((tool) => ({ label: tool.name, run: (own: Context) => planOf(tool, settings, own) }));
  const plans = await together('install', planning, context);
  const tasks = (extract: Extract): Task<InstalledTool>[] =>
    plans.map((plan) => ({ label: plan.variant.tool, run: (own) => setUp({ ...plan, extract }, own) }));
  const made = makeDirectories(settings.destination);
  try {
    return await withExtractors((extract) => together('install', tasks(extract), context));
  } catch (error) {
    removeEmpty(made);
    throw error;
  }
}
