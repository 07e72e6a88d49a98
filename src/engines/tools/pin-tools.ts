// Brings the records of a lock up to date with a list of tools.
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { formatSize } from '../../core/format.js';
import { digestFile } from '../../system/digest.js';
import { formatPin, type Pin } from '../checksums/pin.js';
import { describeSource, Download, type Fetched } from './download.js';
import { refuseImpostor } from './impostor.js';
import { changeSince, lockedUrl, type LockRecord, recordOf, sourceOf } from './lock.js';
import { ANY_PLATFORM } from './platforms.js';
import { together } from './together.js';
import { useOf, type Variant } from './tool.js';

type Findings = Omit<LockRecord, 'tool' | 'platform'>;

export function labelOf({ tool, platform }: Pick<Variant, 'tool' | 'platform'>): string {
  return platform === ANY_PLATFORM ? tool : `${tool} for ${platform}`;
}

/** Why a variant has to be pinned, if it has to. */
export function needOfPin(variant: Variant, records: readonly LockRecord[]): string | undefined {
  const record = recordOf(records, variant);
  return record ? changeSince(record, variant) : 'it is not in the lock';
}

async function sha256Of({ digest, file }: Fetched, { signal }: Context): Promise<Pin> {
  if (digest.algorithm === 'SHA256') return digest;
  return { algorithm: 'SHA256', hex: (await digestFile(file, 'SHA256', signal)).digest.toString('hex') };
}

const urlOf = ({ release, source }: Findings): string | undefined => release?.url ?? source.url;

function checkSameBytes(found: Findings, records: readonly LockRecord[]): void {
  const other = records.find(
    (old) => urlOf(old) === urlOf(found) && old.source.range === found.source.range && old.hash.hex !== found.hash.hex,
  );
  if (!other) return;
  const lines = [`${urlOf(found)} has other bytes than when it was pinned`, `pinned   ${other.hash.hex}`];
  throw new FileStepError('HASH_MISMATCH', [...lines, `received ${found.hash.hex}`].join('\n  '), {
    hint: `If the publisher has replaced the file on purpose, delete "${other.tool}" from the lock and pin again.`,
  });
}

async function examine(variant: Variant, records: readonly LockRecord[], context: Context): Promise<Findings> {
  const use = useOf(variant.settings);
  const job = new Download({ ...variant.settings, path: undefined, skipsCaches: true }, context);
  try {
    const fetched = await job.fetch(use);
    const { file, name, tag, address, size } = fetched;
    if (use !== 'bytes') refuseImpostor(file, name);
    const release = tag !== undefined && address ? { tag, name, url: lockedUrl(address) } : undefined;
    const found = { source: sourceOf(variant), release, hash: await sha256Of(fetched, context), size };
    checkSameBytes(found, records);
    context.log.info(`${name} (${formatSize(size)}) has ${formatPin(found.hash)}`);
    context.report({ subject: labelOf(variant), size, digest: formatPin(found.hash), source: describeSource(fetched) });
    return found;
  } finally {
    job.cleanUp();
  }
}

/** Fetches each, whatever the caches hold. A file that several share is fetched once. */
export function pinAll(
  variants: readonly Variant[],
  records: readonly LockRecord[],
  context: Context,
): Promise<LockRecord[]> {
  const started = new Map<string, Promise<Findings>>();
  const pin = async (variant: Variant, own: Context): Promise<LockRecord> => {
    const key = JSON.stringify(sourceOf(variant));
    const findings = started.get(key) ?? examine(variant, records, own);
    started.set(key, findings);
    return { tool: variant.tool, platform: variant.platform, ...(await findings) };
  };
  const tasks = variants.map((variant) => ({ label: labelOf(variant), run: (own: Context) => pin(variant, own) }));
  return together('pin', tasks, context);
}
