import type { CodecPool } from './codecs/pool.js';
import type { Spool } from './spool.js';

/** What the reader of each format is given. */
export interface ReadSettings {
  readonly pool: CodecPool;
  readonly spool: Spool;
  /** For names whose encoding the archive does not state, if the user has named one. */
  readonly decodeName: ((bytes: Buffer) => string) | undefined;
  /** Of the file, without its directory. */
  readonly name: string;
  /** What to call content that has no name, and was compressed this many times. */
  readonly bareName: (layers: number) => string;
  readonly warn: (message: string) => void;
}
