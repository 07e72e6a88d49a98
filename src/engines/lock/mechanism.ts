/**
 * One system's way to have the kernel lock a file. The lock belongs to the open file, so it lasts until the last copy
 * of the descriptor is closed, in whichever process that is.
 */
export interface Mechanism {
  /** Resolves to a descriptor that holds the lock, or to undefined if another holds it. */
  take(file: string): Promise<number | undefined>;
  /** As `take`, but waits. Resolves to undefined only after `stop`. */
  wait(file: string, stop: AbortSignal): Promise<number | undefined>;
}
