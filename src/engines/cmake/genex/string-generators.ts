// The operations of `$<STRING:...>` that make new text.
import { ALGORITHMS } from '../../../core/algorithms.js';
import { startHash } from '../../../system/digest.js';
import { fromByteString, toByteString } from '../byte-string.js';
import { formatTime } from '../time-format.js';
import {
  atLeast,
  checkLength,
  define,
  type Definitions,
  entryOf,
  invalid,
  namedValues,
  type Scope,
  shown,
} from './definition.js';
import { lowerCase, upperCase } from './text.js';

const HASHES = Object.fromEntries(ALGORITHMS.map((algorithm) => [algorithm, algorithm]));
const UUID_TYPES = { MD5: { algorithm: 'MD5', version: 3 }, SHA1: { algorithm: 'SHA1', version: 5 } } as const;
// In CMake's order, so that a seed gives the same text.
const ALPHABET = 'qwertyuiopasdfghjklzxcvbnmQWERTYUIOPASDFGHJKLZXCVBNM0123456789';
const LAST_SECOND = 253_402_300_799;

/** CMake ignores what follows the digits. */
function leadingNumber(text: string, what: string, least: number, most: number): number {
  const number = parseInt(text, 10);
  if (number >= least && number <= most) return number;
  throw invalid(`${what} is ${shown(text)}: expected a number from ${least} to ${most}`);
}

function now({ host }: Scope): bigint {
  const fixed = host.environment.SOURCE_DATE_EPOCH;
  if (!fixed) return BigInt(Date.now()) * 1_000_000n;
  if (/^\s*[-+]?\d+$/.test(fixed) && Math.abs(Number(fixed)) <= LAST_SECOND) return BigInt(fixed) * 1_000_000_000n;
  throw invalid(`SOURCE_DATE_EPOCH is ${shown(toByteString(fixed))}: expected the seconds since 1970`);
}

function timestamp(parameters: readonly string[], scope: Scope): string {
  const [format = '', second] = parameters.filter((parameter) => parameter !== 'UTC');
  if (second !== undefined)
    throw invalid(`${shown(second)} is a second format`, 'Write a comma in a format as $<COMMA>.');
  return toByteString(
    formatTime(now(scope), { format: fromByteString(format), utc: parameters.includes('UTC') }, scope.host),
  );
}

function random(parameters: readonly string[], scope: Scope): string {
  const given = namedValues(parameters, ['LENGTH', 'ALPHABET', 'RANDOM_SEED']);
  const length = leadingNumber(given.LENGTH ?? '5', 'LENGTH', 1, 2 ** 31 - 1);
  checkLength(length);
  if (given.RANDOM_SEED !== undefined)
    scope.random.seed(leadingNumber(given.RANDOM_SEED, 'RANDOM_SEED', -(2 ** 31), 2 ** 32 - 1));
  const alphabet = given.ALPHABET || ALPHABET;
  const bytes = Buffer.alloc(length).map(() => alphabet.charCodeAt(scope.random.below(alphabet.length)));
  return Buffer.from(bytes).toString('latin1');
}

function uuid(parameters: readonly string[]): string {
  const {
    NAMESPACE = '',
    TYPE = '',
    NAME = '',
    CASE = 'LOWER',
  } = namedValues(parameters, ['NAMESPACE', 'TYPE', 'NAME', 'CASE']);
  if (!/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(NAMESPACE))
    throw invalid(`the NAMESPACE ${shown(NAMESPACE)} is no UUID`);
  const { algorithm, version } = entryOf(UUID_TYPES, TYPE, 'TYPE of UUID');
  const digest = startHash(algorithm).update(NAMESPACE.replaceAll('-', ''), 'hex').update(NAME, 'latin1').digest();
  digest[6] = (digest.readUInt8(6) & 0x0f) | (version << 4);
  digest[8] = (digest.readUInt8(8) & 0x3f) | 0x80;
  const digits = digest.toString('hex', 0, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  return entryOf({ LOWER: lowerCase, UPPER: upperCase }, CASE, 'CASE of UUID')(digits);
}

function hash([text = '', ...rest]: readonly string[]): string {
  const { ALGORITHM = '' } = namedValues(rest, ['ALGORITHM']);
  return startHash(entryOf(HASHES, ALGORITHM, 'hash algorithm'))
    .update(text, 'latin1')
    .digest('hex');
}

export const STRING_GENERATORS: Definitions = {
  ASCII: define(atLeast(1), (codes) =>
    codes.map((code) => String.fromCharCode(leadingNumber(code, 'a code', 1, 255))).join(''),
  ),
  TIMESTAMP: define([0, 2], timestamp),
  RANDOM: define([0, 3], random),
  UUID: define([2, 4], uuid),
  HASH: define(2, hash),
};
