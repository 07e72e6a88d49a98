import { type Algorithm } from '../../core/algorithms.js';
/** The digest that a file has to have. */
export interface Pin {
    readonly algorithm: Algorithm;
    /** In lower case. */
    readonly hex: string;
}
/** Takes any spelling: `sha256`, `SHA-256`, `SHA2-256`, `sha3-512`. */
export declare function algorithmNamed(name: string): Algorithm | undefined;
/** Without an algorithm, the length of the digits decides. Undefined if the digits do not fit. */
export declare function pinOf(digits: string, algorithm?: Algorithm): Pin | undefined;
/** Hexadecimal digits, or base64 as in SRI. */
export declare function encodedPin(value: string, algorithm: Algorithm): Pin | undefined;
/** Splits `ALGO=value`, `algo:value` and `algo-value`. */
export declare function splitPin(text: string): [Algorithm | undefined, string];
/** `ALGO=hex`, `algo:hex`, SRI or bare hex. */
export declare function parsePin(text: string): Pin | undefined;
/** As `expected-hash` takes it. */
export declare function formatPin({ algorithm, hex }: Pin): string;
