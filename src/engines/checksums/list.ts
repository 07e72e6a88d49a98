// Reads checksum lists as projects publish them, and writes them as sha256sum does.
import { type Algorithm, lowerCaseName } from '../../core/algorithms.js';
import { FileStepError } from '../../core/errors.js';
import { MIB } from '../../core/format.js';
import { bytesFromText, hasRawBytes } from '../../system/bytes.js';
import { decodeText, splitLines } from '../../system/text.js';
import { foreignInName, isForeign } from './foreign-algorithms.js';
import { algorithmNamed, type Pin } from './pin.js';
import { type Flaw, isNoName, type Reading, readLine } from './read-line.js';
import { unwrap } from './unwrap.js';

export type ListEntry = Reading & { readonly line: number };
export type SoundEntry = Exclude<ListEntry, Flaw>;
export type FlawedEntry = Extract<ListEntry, Flaw>;

export interface ChecksumList {
  /** How messages refer to it. */
  readonly label: string;
  /** At least one. */
  readonly entries: readonly ListEntry[];
  /** The numbers of the lines that are neither an entry, a comment nor blank. */
  readonly prose: readonly number[];
}

export const LARGEST_LIST = 64 * MIB;

// Comments, and the header of clear-signed text.
const NO_CONTENT = /^(?:[#;]|\/\/|Hash: (?:SHA|MD5|RIPEMD))/;
const SECTION_TITLE = /^#\s*([\w/-]+)\s+HASH\s*$/i;
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\', n: '\n', r: '\r' };
const ALGORITHM_IN_NAME = /(?<![a-z])(?:md5|sha3[-_]?(?:224|256|384|512)|sha[-_]?(?:1|224|256|384|512))(?!\d)/gi;

/** The algorithm that a name such as `SHA512SUMS` or `tool.zip.sha256` announces. */
export function algorithmInName(fileName: string): Algorithm | undefined {
  return algorithmNamed(fileName.match(ALGORITHM_IN_NAME)?.at(-1) ?? '');
}

/**
 * A name as it was probably meant: trimmed, composed, with `/` for `\`, and in Latin-1 if it is not UTF-8.
 * A wrong guess does no harm, because the digest is checked.
 */
export function likelyName(name: string): string {
  const text = hasRawBytes(name) ? bytesFromText(name).toString('latin1') : name;
  return text.trim().normalize().replaceAll('\\', '/');
}

/** The algorithm of the lines below a comment. Gentoo's lists have titles such as `# SHA512 HASH`. */
function sectionBelow(comment: string, above: string | undefined): string | undefined {
  const [, word] = SECTION_TITLE.exec(comment) ?? [];
  if (word === undefined) return algorithmInName(comment) ? undefined : above;
  // Elsewhere a word that we do not know may be no algorithm: "# File hash".
  return above !== undefined || algorithmNamed(word) || isForeign(word) ? word : undefined;
}

/** Of clear-signed text, only what the signature covers. The other lines become blank, so that numbers stay. */
function signedLines(lines: readonly string[]): readonly string[] {
  const start = lines.findIndex((line) => line.trim() === '-----BEGIN PGP SIGNED MESSAGE-----');
  if (start < 0) return lines;
  const end = lines.findIndex((line, index) => index > start && line.trim() === '-----BEGIN PGP SIGNATURE-----');
  return lines.map((line, index) => (index > start && (end < 0 || index < end) ? line.replace(/^- /, '') : ''));
}

export interface ListSettings {
  readonly label: string;
  /** Of the list itself. It may tell the algorithm. */
  readonly fileName: string;
  /** For digests without a tag, where their length fits. */
  readonly algorithm?: Algorithm | undefined;
}

export function parseChecksumList(bytes: Buffer, { label, fileName, algorithm }: ListSettings): ChecksumList {
  const text = decodeText(bytes, { name: label, keepRawBytes: true });
  const likely = algorithm ?? algorithmInName(fileName);
  const foreign = algorithm ? undefined : foreignInName(fileName);
  const entries: ListEntry[] = [];
  const prose: number[] = [];
  const lines = signedLines(splitLines(text)).flatMap((text, index) =>
    text.trim() ? [{ text, number: index + 1 }] : [],
  );
  let section: string | undefined;
  for (const { text: written, number } of unwrap(lines)) {
    // Lists that were joined may have a byte order mark in the middle, which counts as white space here.
    const line = written.trimStart();
    if (NO_CONTENT.test(line)) {
      section = sectionBelow(line, section);
      continue;
    }
    const isEscaped = line.startsWith('\\');
    const reading = readLine(line.slice(Number(isEscaped)), { tag: section ?? foreign, likely });
    const unescape = (whole: string, letter: string): string => (isEscaped ? ESCAPES[letter] : undefined) ?? whole;
    if (reading) entries.push({ ...reading, name: reading.name?.replace(/\\(.)/g, unescape), line: number });
    else prose.push(number);
  }
  if (entries.length > 0) return { label, entries, prose };
  const problem = /^\s*</.test(text) ? 'is a web page, not a list of checksums' : 'holds no checksum';
  throw new FileStepError('CHECKSUM_LIST', `${label} ${problem}`, {
    hint: 'A line reads "DIGEST  NAME", "SHA256 (NAME) = DIGEST" or just "DIGEST".',
  });
}

/** One line. SHA-3 gets a tag, because its digests are as long as those of SHA-2. */
export function formatEntry({ algorithm, hex }: Pin, file: string): string {
  const name = isNoName(file) ? `./${file}` : file;
  const escaped = name.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  const tag = lowerCaseName(algorithm).toUpperCase();
  const line = algorithm.startsWith('SHA3_') ? `${tag} (${escaped}) = ${hex}` : `${hex}  ${escaped}`;
  return `${escaped === name ? '' : '\\'}${line}\n`;
}
