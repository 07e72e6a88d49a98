// Reads checksum lists as projects publish them, and writes them as sha256sum does.
import { type Algorithm, lowerCaseName } from '../../core/algorithms.js';
import { FileStepError } from '../../core/errors.js';
import { MIB } from '../../core/format.js';
import { bytesFromText, hasRawBytes } from '../../system/bytes.js';
import { decodeText, splitLines } from '../../system/text.js';
import { algorithmNamed, encodedPin, parsePin, type Pin, pinOf } from './pin.js';

export interface ListEntry extends Pin {
  /** As written. Absent for a bare digest. */
  readonly name: string | undefined;
  readonly line: number;
}

export interface ChecksumList {
  /** How messages refer to it. */
  readonly label: string;
  readonly entries: readonly ListEntry[];
  /** Lines that look like an entry, but whose digest is damaged or of an unknown algorithm. */
  readonly unreadable: readonly { readonly line: number; readonly name: string | undefined }[];
  /** The numbers of the lines that are neither an entry, a comment nor blank. */
  readonly prose: readonly number[];
}

interface Reading {
  readonly pin: Pin | undefined;
  readonly name: string | undefined;
}

export const LARGEST_LIST = 64 * MIB;

const TAGGED = /^([\w/-]+) ?\((.*)\) ?= ?(\S+)\s*$/s;
const POWERSHELL_ROW = /^(MD5|SHA\d+) +([\da-f]{32,}) +(.*?)\s*$/i;
const DIGEST_FIRST = /^(\S+)(?:(?: [ *]|\t\*?| )(.*))?$/s;
// sha256sum calls the standard input "-".
const NO_NAME = /^\s*(?:-\s*)?$/;
// Blank lines, comments, and the header of clear-signed text.
const NO_CONTENT = /^(?:$|[#;]|\/\/|Hash: (?:SHA|MD5|RIPEMD))/;
const NAME_FIRST = /^(\S+?):?\s+([\da-f]{32,})\s*$/i;
const MOSTLY_HEX = /^[\da-f]{12,}$|^(?=\w{32,}$).*[\da-f]{12}/i;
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

/** Undefined for prose. */
function readLine(line: string, likely: Algorithm | undefined): Reading | undefined {
  const untagged = (digits: string): Pin | undefined => (likely && pinOf(digits, likely)) ?? parsePin(digits);
  const [, tag, taggedName, value = ''] = TAGGED.exec(line) ?? [];
  if (tag !== undefined) {
    const algorithm = algorithmNamed(tag);
    return { pin: algorithm && encodedPin(value, algorithm), name: taggedName };
  }
  const [, column, digits = '', path] = POWERSHELL_ROW.exec(line) ?? [];
  if (column !== undefined) return { pin: parsePin(`${column}=${digits}`), name: path };

  const [, first = '', rest] = DIGEST_FIRST.exec(line) ?? [];
  const entry = { pin: untagged(first), name: NO_NAME.test(rest ?? '') ? undefined : rest };
  if (entry.pin) return entry;
  const [, name, last] = NAME_FIRST.exec(line) ?? [];
  if (name === undefined || last === undefined) return MOSTLY_HEX.test(first) ? entry : undefined;
  const labelled = algorithmNamed(name);
  return labelled ? { pin: pinOf(last, labelled), name: undefined } : { pin: untagged(last), name };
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
  const entries: ListEntry[] = [];
  const unreadable: ChecksumList['unreadable'][number][] = [];
  const prose: number[] = [];
  for (const [index, written] of signedLines(splitLines(text)).entries()) {
    // Lists that were joined may have a byte order mark in the middle, which counts as white space here.
    const line = written.trimStart();
    const isEscaped = line.startsWith('\\');
    if (NO_CONTENT.test(line)) continue;
    const reading = readLine(line.slice(Number(isEscaped)), likely);
    if (!reading) {
      prose.push(index + 1);
      continue;
    }
    const unescape = (whole: string, letter: string): string => (isEscaped ? ESCAPES[letter] : undefined) ?? whole;
    const place = { name: reading.name?.replace(/\\(.)/g, unescape), line: index + 1 };
    if (reading.pin) entries.push({ ...reading.pin, ...place });
    else unreadable.push(place);
  }
  if (entries.length > 0 || unreadable.length > 0) return { label, entries, unreadable, prose };
  const problem = /^\s*</.test(text) ? 'is a web page, not a list of checksums' : 'holds no checksum';
  throw new FileStepError('CHECKSUM_LIST', `${label} ${problem}`, {
    hint: 'A line reads "DIGEST  NAME", "SHA256 (NAME) = DIGEST" or just "DIGEST".',
  });
}

/** One line. SHA-3 gets a tag, because its digests are as long as those of SHA-2. */
export function formatEntry({ algorithm, hex }: Pin, file: string): string {
  const name = NO_NAME.test(file) ? `./${file}` : file;
  const escaped = name.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  const tag = lowerCaseName(algorithm).toUpperCase();
  const line = algorithm.startsWith('SHA3_') ? `${tag} (${escaped}) = ${hex}` : `${hex}  ${escaped}`;
  return `${escaped === name ? '' : '\\'}${line}\n`;
}
