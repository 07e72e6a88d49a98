// Writes an archive together with the checksum files beside it, so that they agree however the work ends.
import path from 'node:path';
import { type Algorithm, ALGORITHMS, lowerCaseName } from '../../core/algorithms.js';
import type { Context } from '../../core/context.js';
import { attempt } from '../../core/system-errors.js';
import { bytesFromText } from '../../system/bytes.js';
import { readFileSync, unlinkSync } from '../../system/calls.js';
import { startHash } from '../../system/digest.js';
import { realPath, targetAt } from '../../system/entries.js';
import { readChunks } from '../../system/read-file.js';
import { putBytes, putFile, refuseDirectory } from '../../system/write-file.js';
import { formatEntry } from '../checksums/list.js';

export interface ChecksumFile {
  readonly algorithm: Algorithm;
  readonly place: string;
}

interface Written {
  /** SHA-256. */
  readonly hash: string;
  readonly size: number;
}

export function checksumFilesOf(archive: string, algorithms: readonly Algorithm[]): ChecksumFile[] {
  return [...new Set(algorithms)].map((algorithm) => ({ algorithm, place: `${archive}.${lowerCaseName(algorithm)}` }));
}

/** Reads the file once for all algorithms. */
async function digestsOf(
  file: string,
  algorithms: readonly Algorithm[],
  signal: AbortSignal,
): Promise<{ size: number; hexOf: (algorithm: Algorithm) => string }> {
  const hashes = new Map(algorithms.map((algorithm) => [algorithm, startHash(algorithm)]));
  const size = await readChunks(file, signal, (chunk) => hashes.forEach((hash) => hash.update(chunk)));
  return { size, hexOf: (algorithm) => hashes.get(algorithm)?.copy().digest('hex') ?? '' };
}

/** Returns the way back, which also works after a cancellation. */
async function replace(place: string, content: Buffer, context: Context): Promise<() => Promise<void>> {
  const old = targetAt(place)?.type === 'file' ? attempt(`read "${place}"`, () => readFileSync(place)) : undefined;
  await putBytes(place, content, context);
  const remove = (): void => attempt(`remove "${place}"`, () => unlinkSync(realPath(place)));
  const uncancelled = { platform: context.platform, signal: new AbortController().signal };
  return async () => (old ? putBytes(place, old, uncancelled).catch(remove) : remove());
}

function warnOfOthers(archive: string, checksums: readonly ChecksumFile[], { log, spell }: Context): void {
  const others = ALGORITHMS.filter((algorithm) => checksums.every((written) => written.algorithm !== algorithm));
  for (const { place } of checksumFilesOf(archive, others).filter((other) => targetAt(other.place))) {
    log.warning(`"${place}" is older than the archive. Remove it, or add its algorithm to ${spell('checksums')}.`);
  }
}

/** `create` is as for `putFile`. The archive gets its name last, and until then all can be undone. */
export async function putWithChecksums(
  archive: string,
  checksums: readonly ChecksumFile[],
  context: Context,
  create: (temporary: string) => Promise<void>,
): Promise<Written> {
  for (const { place } of checksums) refuseDirectory(place, targetAt(place), `write "${place}"`);
  const waysBack: (() => Promise<void>)[] = [];
  const written = await putFile(archive, context, async (temporary) => {
    await create(temporary);
    const algorithms = checksums.map(({ algorithm }) => algorithm);
    const { size, hexOf } = await digestsOf(temporary, ['SHA256', ...algorithms], context.signal);
    for (const { algorithm, place } of checksums) {
      const line = formatEntry({ algorithm, hex: hexOf(algorithm) }, path.basename(archive));
      waysBack.push(await replace(place, bytesFromText(line), context));
    }
    return { hash: hexOf('SHA256'), size };
  }).catch(async (error: unknown) => {
    for (const goBack of waysBack.toReversed()) await goBack();
    throw error;
  });
  if (checksums.length > 0) warnOfOthers(archive, checksums, context);
  return written;
}
