// Reads one line of a checksum list. What looks like an entry but cannot be used is never taken for prose.
import type { Algorithm } from '../../core/algorithms.js';
import { pickColumn } from './columns.js';
import { isForeign } from './foreign-algorithms.js';
import { algorithmNamed, encodedPin, parsePin, type Pin, pinOf } from './pin.js';

/** Why an entry cannot be used. It is `doubtful` if it has several digests whose algorithms cannot be told. */
export type Flaw = { readonly flaw: 'damaged' | 'doubtful' } | { readonly flaw: 'foreign'; readonly tag: string };

/** `name` is as written, and absent for a bare digest. */
export type Reading = (Pin | Flaw) & { readonly name: string | undefined };

/** What is known of the algorithm of digests that have no tag. */
export interface Presumption {
  /** Holds for all of them. */
  readonly tag: string | undefined;
  /** Holds where the length fits. */
  readonly likely: Algorithm | undefined;
}

const DAMAGED = { flaw: 'damaged' } as const;
const TAGGED = /^([\w/-]{0,24}) *\((.*)\) ?= ?(\S+(?: +[\da-f]+)*)\s*$/is;
const POWERSHELL_ROW = /^(MD5|SHA\d+|RIPEMD160) +([\da-f]{32,}(?:\.\.\.|…)?) +(.*?)\s*$/i;
const DIGEST_FIRST = /^(\S+)(?:(?: [ *]|\t\*?| )(.*))?$/s;
// sha256sum calls the standard input "-".
const NO_NAME = /^\s*(?:-\s*)?$/;
const MOSTLY_HEX = /^[\da-f]{12,}$|^(?=\w{32,}$).*[\da-f]{12}/i;
const LONG_HEX = /^[\da-f]{32,}$/i;
const COLUMN = /^(?:[\da-f]{8,}|\w{32,})$/i;
const HAS_EXTENSION = /\.[a-z\d]*[a-z][a-z\d]*$/i;

export const isNoName = (name: string): boolean => NO_NAME.test(name);

/** Whether these are digits in groups, as gpg and certutil write them. They may be damaged. */
export function isGrouped(text: string): boolean {
  if (!/^(?:[\da-f]{2}|[\da-f]{4}|[\da-f]{8})(?:\s+\w{1,9})+$/i.test(text)) return false;
  const digits = text.replace(/\s/g, '');
  // Not a date.
  return /[\da-f]{12}/i.test(digits) && (digits.length >= 32 || /[a-f]/i.test(digits));
}

/** The label ends in the last `:` or `=`, if there is one. */
export function splitAtLabel(line: string): { label: string; tail: string } {
  const end = Math.max(line.lastIndexOf(':'), line.lastIndexOf('=')) + 1;
  return { label: line.slice(0, end), tail: line.slice(end).trim() };
}

function digestOf(value: string, { tag, likely }: Presumption): Pin | Flaw {
  // `openssl dgst -c` puts colons between the bytes.
  const digits = value.replace(/[\s:]/g, '');
  if (tag === undefined) return (likely && pinOf(digits, likely)) ?? pinOf(digits) ?? DAMAGED;
  const algorithm = algorithmNamed(tag);
  if (algorithm) return encodedPin(digits, algorithm) ?? DAMAGED;
  // SHA265 is no other algorithm, but a typo.
  return /^sha-?\d+$/i.test(tag) ? DAMAGED : { flaw: 'foreign', tag };
}

function reading(name: string | undefined, value: string, presumption: Presumption, tag?: string): Reading {
  const digest = digestOf(value, tag ? { tag, likely: undefined } : presumption);
  return { ...digest, name: name === undefined || isNoName(name) ? undefined : name };
}

/** Splits a line into the digests at its end and what stands before them. */
function splitAtDigests(line: string): [head: string, digests: string[]] {
  const { label, tail } = splitAtLabel(line);
  if (isGrouped(tail)) return [label, [tail]];
  const words = tail.split(/\s+/);
  // Without a label, the first word is the name.
  const digests = words.slice(words.findLastIndex((word, at) => (at === 0 && !label) || !COLUMN.test(word)) + 1);
  const head = digests.reduceRight((rest, digits) => rest.slice(0, -digits.length).trimEnd(), line.trimEnd());
  return [head, digests];
}

/** `NAME: HEX`, `NAME:HEX`, `NAME HEX`, `ALGO: HEX`, gpg's `NAME: ALGO = GROUPS`, bare groups, and columns. */
function readNameFirst(line: string, presumption: Presumption): Reading | undefined {
  const [head, digests] = splitAtDigests(line);
  const [value, ...others] = digests;
  if (value === undefined) return undefined;
  const label = head.replace(/[:=]$/, '').trimEnd();
  const afterName = label.lastIndexOf(':') + 1;
  const word = label.slice(afterName).trim();
  const tag = algorithmNamed(word) || isForeign(word) ? word : undefined;
  const name = tag === undefined ? label : label.slice(0, Math.max(0, afterName - 1));

  if (others.length > 0) {
    if (!digests.some((digits) => LONG_HEX.test(digits))) return undefined;
    const picked = pickColumn(digests, presumption.likely);
    return { ...(typeof picked === 'string' ? { flaw: picked } : picked), name: label };
  }
  // A sentence may end in a commit's id, and a file's name may be followed by its size.
  const isFileName = HAS_EXTENSION.test(name);
  const isWhole = LONG_HEX.test(value) && (isFileName || !/\s/.test(name) || line.trimEnd().endsWith(`:${value}`));
  const isDamaged = (isFileName || tag !== undefined) && MOSTLY_HEX.test(value) && /[a-f]/i.test(value);
  const isEntry = isGrouped(value) || ((isWhole || isDamaged) && (tag !== undefined || !head.endsWith('=')));
  return isEntry ? reading(name, value, presumption, tag) : undefined;
}

/** Undefined for prose. */
export function readLine(line: string, presumption: Presumption): Reading | undefined {
  const [, tag, taggedName, value] = TAGGED.exec(line) ?? [];
  if (value !== undefined) return reading(taggedName, value, presumption, tag);
  const [, column, digits, path] = POWERSHELL_ROW.exec(line) ?? [];
  if (digits !== undefined) return reading(path, digits, presumption, column);

  const [, first = '', rest] = DIGEST_FIRST.exec(line) ?? [];
  // `sha256:HEX` says its algorithm itself.
  const stated = /^[\da-f]+$/i.test(first) ? undefined : parsePin(first);
  if (stated) return reading(rest, stated.hex, presumption, stated.algorithm);
  if (pinOf(first)) return reading(rest, first, presumption);
  return readNameFirst(line, presumption) ?? (MOSTLY_HEX.test(first) ? reading(rest, first, presumption) : undefined);
}
