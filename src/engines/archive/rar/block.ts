import type { FileRange } from '../archive-file.js';
import { unsupported } from '../faults.js';
import type { Member } from '../members.js';
import type { ReadSettings } from '../read-settings.js';

/** A header with the data that follows it. */
export interface Block {
  readonly kind: 'main' | 'file' | 'end' | 'other';
  readonly length: number;
  readonly isSolid?: boolean;
  readonly member?: Member;
}

/** RAR 5 has nothing but its name in common with the versions before. */
export interface RarVersion {
  readonly signature: Buffer;
  readonly endBlock: Buffer;
  /** Old programs write none. */
  readonly needsEndBlock: boolean;
  /** `head` follows the signature. */
  startsWithHeader(head: Buffer): boolean;
  /** `rest` starts with the block. */
  readBlock(rest: FileRange, settings: ReadSettings): Block;
}

export const oneVolume = (): Error => unsupported('it is one volume of several');
