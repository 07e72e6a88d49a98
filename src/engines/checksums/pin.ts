// Reads a digest in the forms that people copy it in. Descriptors import this, so it stays light.
import { type Algorithm, ALGORITHMS, DIGEST_BYTES } from '../../core/algorithms.js';

/** The digest that a file has to have. */
export interface Pin {
  readonly algorithm: Algorithm;
  /** In lower case. */
  readonly hex: string;
}

const plainName = (name: string): string =>
  name
    .toUpperCase()
    .replace(/^SHA2[-_]|^SHA(?=[-_])/, 'SHA')
    .replace(/[-_]/g, '');

/** Takes any spelling: `sha256`, `SHA-256`, `SHA2-256`, `sha3-512`. */
export function algorithmNamed(name: string): Algorithm | undefined {
  return ALGORITHMS.find((algorithm) => plainName(algorithm) === plainName(name));
}

/** Without an algorithm, the length of the digits decides. Undefined if the digits do not fit. */
export function pinOf(digits: string, algorithm?: Algorithm): Pin | undefined {
  const fitting = (algorithm ? [algorithm] : ALGORITHMS).find((name) => DIGEST_BYTES[name] * 2 === digits.length);
  return fitting && /^[\da-f]+$/i.test(digits) ? { algorithm: fitting, hex: digits.toLowerCase() } : undefined;
}

/** Hexadecimal digits, or base64 as in SRI. */
export function encodedPin(value: string, algorithm: Algorithm): Pin | undefined {
  const isBase64 = /^[\w+/-]+={0,2}$/.test(value) && !/^[\da-f]+$/i.test(value);
  return pinOf(isBase64 ? Buffer.from(value, 'base64').toString('hex') : value, algorithm);
}

/** Splits `ALGO=value`, `algo:value` and `algo-value`. */
export function splitPin(text: string): [Algorithm | undefined, string] {
  const [, name = '', value = text] = /^(md5|sha[23]?[-_]?(?:1|224|256|384|512))\s*[=:-]\s*(.*)$/is.exec(text) ?? [];
  return [algorithmNamed(name), value];
}

/** `ALGO=hex`, `algo:hex`, SRI or bare hex. */
export function parsePin(text: string): Pin | undefined {
  const [algorithm, value] = splitPin(text.trim());
  return algorithm ? encodedPin(value, algorithm) : pinOf(value);
}

/** As `expected-hash` takes it. */
export function formatPin({ algorithm, hex }: Pin): string {
  return `${algorithm}=${hex}`;
}
