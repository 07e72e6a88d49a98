// The operations that make new text.
import { ALGORITHMS } from '../../../core/algorithms.js';
import { FileStepError } from '../../../core/errors.js';
import { formatSize, MIB } from '../../../core/format.js';
import { startHash } from '../../../system/digest.js';
import { fromByteString, toByteString } from '../byte-string.js';
import { formatTime } from '../time-format.js';
import type { ZoneHost } from '../time-zone.js';
import { entryOf, invalid, leadingNumber, shown } from './checks.js';
import type { RandomSource } from './random.js';

export const RANDOM_OPTIONS = ['LENGTH', 'ALPHABET', 'RANDOM_SEED'] as const;
export const UUID_OPTIONS = ['NAMESPACE', 'TYPE', 'NAME'] as const;
type Given<Names extends readonly string[]> = Partial<Record<Names[number], string>>;

const HASHES = Object.fromEntries(ALGORITHMS.map((algorithm) => [algorithm, algorithm]));
const UUID_TYPES = { MD5: { algorithm: 'MD5', version: 3 }, SHA1: { algorithm: 'SHA1', version: 5 } } as const;
// In CMake's order, so that a seed gives the same text.
const ALPHABET = 'qwertyuiopasdfghjklzxcvbnmQWERTYUIOPASDFGHJKLZXCVBNM0123456789';
const LONGEST_RANDOM = 32 * MIB;
const LAST_SECOND = 253_402_300_799;

export function fromCodes(codes: readonly string[]): string {
  return codes.map((code) => String.fromCharCode(leadingNumber(code, 'a code', 1, 255))).join('');
}

function now({ environment }: ZoneHost): bigint {
  const fixed = environment.SOURCE_DATE_EPOCH;
  if (!fixed) return BigInt(Date.now()) * 1_000_000n;
  if (/^\s*[-+]?\d+$/.test(fixed) && Math.abs(Number(fixed)) <= LAST_SECOND) return BigInt(fixed) * 1_000_000_000n;
  throw invalid(`SOURCE_DATE_EPOCH is ${shown(toByteString(fixed))}: expected the seconds since 1970`);
}

export function timestamp(format: string, utc: boolean, host: ZoneHost): string {
  return toByteString(formatTime(now(host), { format: fromByteString(format), utc }, host));
}

export function randomText(given: Given<typeof RANDOM_OPTIONS>, source: RandomSource): string {
  const length = leadingNumber(given.LENGTH ?? '5', 'LENGTH', 1, 2 ** 31 - 1);
  if (length > LONGEST_RANDOM) {
    throw new FileStepError('LIMIT_EXCEEDED', `LENGTH is beyond the limit of ${formatSize(LONGEST_RANDOM)}`);
  }
  if (given.RANDOM_SEED !== undefined)
    source.seed(leadingNumber(given.RANDOM_SEED, 'RANDOM_SEED', -(2 ** 31), 2 ** 32 - 1));
  const alphabet = given.ALPHABET || ALPHABET;
  const bytes = Buffer.alloc(length).map(() => alphabet.charCodeAt(source.below(alphabet.length)));
  return Buffer.from(bytes).toString('latin1');
}

/** In lower case. */
export function uuid({ NAMESPACE = '', TYPE = '', NAME = '' }: Given<typeof UUID_OPTIONS>): string {
  if (!/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(NAMESPACE))
    throw invalid(`the NAMESPACE ${shown(NAMESPACE)} is no UUID`);
  const { algorithm, version } = entryOf(UUID_TYPES, TYPE, 'TYPE of UUID');
  const digest = startHash(algorithm).update(NAMESPACE.replaceAll('-', ''), 'hex').update(NAME, 'latin1').digest();
  digest[6] = (digest.readUInt8(6) & 0x0f) | (version << 4);
  digest[8] = (digest.readUInt8(8) & 0x3f) | 0x80;
  return digest.toString('hex', 0, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export function hash(text: string, algorithm: string): string {
  return startHash(entryOf(HASHES, algorithm, 'hash algorithm'))
    .update(text, 'latin1')
    .digest('hex');
}
