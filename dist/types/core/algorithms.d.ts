/** CMake's names. Where two have the same length, the one that a bare digest is taken for stands first. */
export declare const ALGORITHMS: readonly ["MD5", "SHA1", "SHA224", "SHA256", "SHA384", "SHA512", "SHA3_224", "SHA3_256", "SHA3_384", "SHA3_512"];
export type Algorithm = (typeof ALGORITHMS)[number];
export declare const DIGEST_BYTES: Readonly<Record<Algorithm, number>>;
/** The name in an SRI string, and that of the algorithm's own command: `sha256`, `sha3-512`. */
export declare function lowerCaseName(algorithm: Algorithm): string;
