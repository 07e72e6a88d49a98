import { DIGEST_BYTES } from '../../core/algorithms.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, joinWords, quote } from '../../core/format.js';
import { flawError, isAboutOneFile, sortOut } from './entries.js';
import { type ChecksumList, likelyName, type ListEntry, type SoundEntry } from './list.js';
import type { Pin } from './pin.js';

const MOST_NAMES_SHOWN = 10;

function partsOf(name: string): string[] {
  return likelyName(name)
    .split('/')
    .filter((part) => part !== '' && part !== '.');
}

/** 0 for another file. Most for a name that is the end of `wanted`, then by how many folders agree. */
function fit(name: readonly string[], wanted: readonly string[]): number {
  const firstOther = name.toReversed().findIndex((part, index) => part !== wanted.at(-1 - index));
  return firstOther < 0 ? name.length * 2 : Math.max(0, firstOther * 2 - 1);
}

function bestFits(
  entries: readonly ListEntry[],
  path: string,
  fold: (text: string) => string = (text) => text,
): ListEntry[] {
  const wanted = partsOf(fold(path));
  const fits = entries.map(({ name = '' }) => fit(partsOf(fold(name)), wanted));
  const best = fits.reduce((most, value) => Math.max(most, value), 1);
  return entries.filter((_, index) => fits[index] === best);
}

function noEntry({ label, entries }: ChecksumList, paths: readonly string[]): FileStepError {
  const wanted = [...new Set(paths.flatMap((path) => partsOf(path).slice(-1)))].map(quote);
  const names = [...new Set(entries.flatMap(({ name }) => name ?? []))];
  const more = names.length > MOST_NAMES_SHOWN ? [countOf(names.length - MOST_NAMES_SHOWN, 'other')] : [];
  return new FileStepError('CHECKSUM_LIST', `${label} has no entry for ${joinWords(wanted, 'or') || 'this URL'}`, {
    hint: `It lists ${joinWords([...names.slice(0, MOST_NAMES_SHOWN).map(quote), ...more], 'and')}.`,
  });
}

/** The entries for the file that is known by these paths, which are tried in order. */
export function entriesFor({ entries }: ChecksumList, paths: readonly string[]): readonly ListEntry[] | undefined {
  const candidates = [
    ...paths.map((path) => bestFits(entries, path)),
    ...paths.map((path) => bestFits(entries, path, (text) => text.toLowerCase())),
  ];
  return candidates.find((group) => group.length > 0);
}

/** The digest of that file, or of the only one that the list is about. Of several, the longest. */
export function pickEntry(list: ChecksumList, paths: readonly string[]): Pin {
  const { entries, label } = list;
  const { sound, flawed } = sortOut(entriesFor(list, paths) ?? (isAboutOneFile(list) ? entries : []));
  if (flawed[0]) throw flawError(flawed[0], label);
  const byAlgorithm = new Map<string, SoundEntry>();
  for (const entry of sound) {
    const first = byAlgorithm.get(entry.algorithm) ?? entry;
    byAlgorithm.set(entry.algorithm, first);
    if (first.hex === entry.hex) continue;
    const names = [...new Set([first.name, entry.name])].flatMap((name) => (name === undefined ? [] : [quote(name)]));
    const message = `lines ${first.line} and ${entry.line} of ${label} disagree on ${names.join(' and ') || 'the digest'}`;
    throw new FileStepError('CHECKSUM_LIST', message, { hint: 'Give the right digest as expected-hash instead.' });
  }
  const [longest] = [...byAlgorithm.values()].sort((a, b) => DIGEST_BYTES[b.algorithm] - DIGEST_BYTES[a.algorithm]);
  if (!longest) throw noEntry(list, paths);
  return { algorithm: longest.algorithm, hex: longest.hex };
}
