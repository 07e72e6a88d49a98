// Which entries of a list count, for `download` and `checksums-verify` alike.
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { ChecksumList, FlawedEntry, ListEntry, SoundEntry } from './list.js';

const HOLDS_DIGEST = /(?:^|[\s:])[\da-f]{32,}(?:[\s:]|$)/i;

/**
 * Takes the entries of one file. Those of algorithms that we lack do not matter if another is sound. A damaged one
 * always does, or else damage to a strong digest would leave the check to a weak one.
 */
export function sortOut(entries: readonly ListEntry[]): { sound: SoundEntry[]; flawed: FlawedEntry[] } {
  const sound = entries.filter((entry) => 'hex' in entry);
  const flawed = entries.filter((entry) => 'flaw' in entry);
  const damaged = flawed.filter(({ flaw }) => flaw === 'damaged');
  return { sound, flawed: sound.length > 0 || damaged.length > 0 ? damaged : flawed };
}

/** Such a list serves whatever it calls the file, unless that name may itself be the digest that is meant. */
export function isAboutOneFile({ entries }: ChecksumList): boolean {
  const name = entries[0]?.name;
  return entries.every((entry) => entry.name === name) && !HOLDS_DIGEST.test(name ?? '');
}

export function flawError(entry: FlawedEntry, label: string): FileStepError {
  const place = `line ${entry.line} of ${label}`;
  if (entry.flaw === 'foreign') {
    const message = `${place} is of an algorithm that is not supported: ${quote(entry.tag)}`;
    return new FileStepError('CHECKSUM_LIST', message, { hint: 'Use a list of SHA-2, SHA-3, SHA-1 or MD5 digests.' });
  }
  if (entry.flaw === 'doubtful') {
    const message = `${place} has a column for each algorithm, and their lengths do not tell which is which`;
    return new FileStepError('CHECKSUM_LIST', message, {
      hint: 'Use a list that names them, as in "SHA256 (NAME) = DIGEST".',
    });
  }
  return new FileStepError('CHECKSUM_LIST', `the digest on ${place} is damaged, or of an unknown algorithm`);
}
