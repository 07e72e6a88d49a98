// What the cache client and its parent agree on.

/** The service finds an entry by key and paths. A fixed relative path gives a hit on any machine and system. */
export const ENTRY_FILE = 'file';
/** The folder of a call's workspace that holds the file. */
export const ENTRY_DIRECTORY = 'entry';

export type ClientOutcome = 'done' | 'not-done' | 'unavailable';

export type ClientMessage =
  | { readonly kind: 'note' | 'warning' | 'secret'; readonly text: string }
  | { readonly kind: 'end'; readonly outcome: ClientOutcome };
