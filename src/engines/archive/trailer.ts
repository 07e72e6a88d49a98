import { MIB } from '../../core/format.js';
import { type ByteStream, isAllZero } from './byte-stream.js';
import { damaged } from './faults.js';
import type { ReadSettings } from './read-settings.js';

const LONGEST_TRAILER = 1024 * MIB;

/** Reads what follows the end marker of an archive, because the checksum of its compression comes last. */
export async function readTrailer(stream: ByteStream, format: string, { warn }: ReadSettings): Promise<void> {
  const start = stream.position;
  let hasMore = false;
  await stream.drain((chunk, position) => {
    hasMore ||= !isAllZero(chunk);
    if (position - start > LONGEST_TRAILER) throw damaged(`far too much data follows the end of the ${format} archive`);
  });
  if (hasMore) warn(`data after the end of the ${format} archive was ignored`);
}

/** Some programs write no end marker. An archive that is cut between two entries looks the same. */
export function warnOfMissingEnd(format: string, { warn }: ReadSettings): void {
  warn(`the ${format} archive has no end marker: if it was cut short, entries are missing`);
}
