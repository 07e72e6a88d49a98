// What the main thread and the codec workers say to each other.
import type { ErrorCode } from '../../../core/error-codes.js';
import type { FileRange } from '../archive-file.js';

/** Work that Node's zlib does. */
export type NativeJob =
  | { readonly kind: 'deflate'; readonly level: number; readonly dictionary?: Uint8Array; readonly isLast: boolean }
  | { readonly kind: 'zstd'; readonly level: number };

/** A piece of a file that exists only for the decoder. */
export type Part = Uint8Array | FileRange;

export interface SevenZipEncodeJob {
  readonly kind: '7-zip encode';
  /** Of a `7z`, only the packed stream is given out. */
  readonly type: 'xz' | 'bzip2' | '7z';
  readonly switches: readonly string[];
  readonly size: number;
}

export interface SevenZipDecodeJob {
  readonly kind: '7-zip decode';
  readonly type: 'xz' | 'bzip2' | 'lzma' | 'zstd' | 'z' | 'zip' | '7z' | 'cab' | 'lzh' | 'rar' | 'rar5';
  readonly parts: readonly Part[];
  /** How many bytes of output may wait for the main thread, if that is more than usual. */
  readonly lead?: number;
}

export type Job =
  NativeJob | SevenZipEncodeJob | SevenZipDecodeJob | { readonly kind: 'zstd wasm'; readonly level: number };

export interface Order {
  readonly job: Job;
  /** All the input. Without it, the worker asks for input as it goes. */
  readonly block?: Uint8Array | undefined;
}

export type Reply =
  | { readonly kind: 'output'; readonly bytes: Uint8Array }
  | { readonly kind: 'input wanted' | 'done' }
  | { readonly kind: 'failed'; readonly code: ErrorCode; readonly message: string; readonly hint: string | undefined };

/** The codecs never return to an event loop, so a worker waits for the main thread on shared memory. */
export interface Channel {
  /** Indexed by UNREAD and INPUT_LENGTH. */
  readonly counters: Int32Array;
  readonly input: Uint8Array;
}

/** How many pieces of output the main thread has yet to use. */
export const UNREAD = 0;
/** How many bytes `input` holds: 0 at the end, NOT_YET while the worker waits. */
export const INPUT_LENGTH = 1;
export const NOT_YET = -1;

export interface JobStreams {
  /** The next piece of input, valid until the next call. Empty at the end. */
  readonly read: () => Uint8Array;
  readonly write: (bytes: Uint8Array) => void;
}
