// What all formats have in common.

/** Receives content. A chunk is valid only during the call. A gap between chunks is a hole in a sparse file. */
export type ContentSink = (chunk: Buffer, position: number) => void;

export interface Entry {
  /** As stored, with `/` between its parts. Not yet checked. */
  readonly name: string;
  /** Devices, pipes and sockets are `special`. */
  readonly type: 'file' | 'directory' | 'symlink' | 'hardlink' | 'special';
  readonly mode?: number | undefined;
  /** In seconds. */
  readonly mtime?: number | undefined;
  /** No more than this reaches the sink. Unknown for a bare compressed file. */
  readonly size: number | undefined;
  /** Of a link, unless its content is the target. */
  readonly target?: string | undefined;
  /** Reads and verifies the content. It can be called once, before the next entry is taken. */
  read(sink: ContentSink): Promise<void>;
}

export type IndexedEntry = Omit<Entry, 'read'>;

export interface Archive {
  /** All entries, where the format lists them before any is read. */
  readonly index?: readonly IndexedEntry[];
  /** A compressed file that holds no archive. */
  readonly isBare?: boolean;
  /** Each call starts again. `willRead` lets a reader work ahead. */
  entries(willRead: (entry: IndexedEntry) => boolean): AsyncIterable<Entry>;
  /** Stops reading that has begun before any entry was asked for. */
  close?(): Promise<void>;
}

/** A file, directory or link on its way into an archive. */
export interface Source {
  /** Absolute. */
  readonly path: string;
  /** With `/` between its parts and none at the end. */
  readonly name: string;
  readonly type: 'file' | 'directory' | 'symlink';
  readonly mode: number;
  /** In seconds. */
  readonly mtime: number;
  /** 0 unless it is a file. */
  readonly size: number;
  readonly uid: number;
  readonly gid: number;
  /** Empty unless it is a link. */
  readonly target: string;
}

/** Gives a source's content: a file's bytes or nothing. A chunk is valid only until the next is taken. */
export type ContentOf = (source: Source) => Iterable<Buffer>;

const TYPE_MASK = 0o170000;
const TYPE_BITS = { file: 0o100000, directory: 0o040000, symlink: 0o120000 } as const;

/** Type and permissions in one number, as zip and 7z store them. */
export function unixMode({ type, mode }: Pick<Source, 'type' | 'mode'>): number {
  return TYPE_BITS[type] | mode;
}

export const DOS_READ_ONLY = 0x01;
export const DOS_DIRECTORY = 0x10;

/** Reads the attributes of zip and 7z: those of DOS in the low half, and with `isUnix` a mode in the high half. */
export function readAttributes(
  attributes: number,
  isUnix: boolean,
  isDirectory: boolean,
): Pick<Entry, 'type' | 'mode'> {
  const unix = isUnix ? attributes >>> 16 : 0;
  const bits = unix & TYPE_MASK;
  const mode = unix === 0 ? undefined : unix & 0o7777;
  if (isDirectory || bits === TYPE_BITS.directory || (bits === 0 && attributes & DOS_DIRECTORY)) {
    return { type: 'directory', mode };
  }
  // Whatever else the mode says is a file: zip gives that of a pipe to what it has read from one.
  if (bits === TYPE_BITS.symlink) return { type: 'symlink', mode };
  return { type: 'file', mode: mode ?? (attributes & DOS_READ_ONLY ? 0o444 : undefined) };
}

export function attributesOf(source: Pick<Source, 'type' | 'mode'>): number {
  return unixMode(source) * 0x10000 + (source.type === 'directory' ? DOS_DIRECTORY : 0);
}

const FILETIME_EPOCH = 11_644_473_600;

/** Windows counts in 100 ns from 1601. */
export function secondsFromFileTime(ticks: bigint): number {
  return Number(ticks / 10n - BigInt(FILETIME_EPOCH) * 1_000_000n) / 1e6;
}

export function fileTimeFromSeconds(seconds: number): bigint {
  return (BigInt(Math.floor(seconds * 1e6)) + BigInt(FILETIME_EPOCH) * 1_000_000n) * 10n;
}
