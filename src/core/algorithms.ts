/** CMake's names. Where two have the same length, the one that a bare digest is taken for stands first. */
export const ALGORITHMS = [
  'MD5',
  'SHA1',
  'SHA224',
  'SHA256',
  'SHA384',
  'SHA512',
  'SHA3_224',
  'SHA3_256',
  'SHA3_384',
  'SHA3_512',
] as const;

export type Algorithm = (typeof ALGORITHMS)[number];

export const DIGEST_BYTES: Readonly<Record<Algorithm, number>> = {
  MD5: 16,
  SHA1: 20,
  SHA224: 28,
  SHA256: 32,
  SHA384: 48,
  SHA512: 64,
  SHA3_224: 28,
  SHA3_256: 32,
  SHA3_384: 48,
  SHA3_512: 64,
};

/** The name in an SRI string, and that of the algorithm's own command: `sha256`, `sha3-512`. */
export function lowerCaseName(algorithm: Algorithm): string {
  return algorithm.toLowerCase().replace('_', '-');
}
