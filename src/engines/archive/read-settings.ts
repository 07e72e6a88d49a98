import type { CodecPool } from './codecs/pool.js';

/** What the reader of each format is given. */
export interface ReadSettings {
  readonly pool: CodecPool;
  /** For names whose encoding the archive does not state, if the user has named one. */
  readonly decodeName: ((bytes: Buffer) => string) | undefined;
  readonly warn: (message: string) => void;
}
