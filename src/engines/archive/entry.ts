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
  /** It has been given before, and comes again because a later hard link to it brought other content. */
  readonly isRestated?: boolean;
  /** All that `read` would give, if that is in memory already. It is valid until the next entry is taken. */
  readonly content?: Buffer | undefined;
  /** Takes the next entry if that needs no waiting, so that it is not given again. Awaiting costs more than parsing. */
  readonly takeNext?: (() => Entry | undefined) | undefined;
  /** Reads and verifies the content. It can be called once, before the next entry is taken. */
  read(sink: ContentSink): Promise<void>;
}

export type IndexedEntry = Omit<Entry, 'read' | 'content' | 'takeNext'>;

export const LONGEST_NAME = 0xffff;

export function withoutContent(entry: IndexedEntry): Entry {
  return { ...entry, read: () => Promise.resolve() };
}

export function withContent(
  { name, type, mode, mtime }: Omit<IndexedEntry, 'size'>,
  content: Buffer,
  takeNext: Entry['takeNext'],
): Entry {
  const read = (sink: ContentSink): Promise<void> => Promise.resolve().then(() => sink(content, 0));
  return { name, type, mode, mtime, size: content.length, content, read, takeNext };
}

export interface Archive {
  /** All entries, where the format lists them before any is read. It can be gone through again and again. */
  readonly index?: Iterable<IndexedEntry>;
  /** A compressed file that holds no archive. */
  readonly isBare?: boolean;
  /** How much of the file it takes up, for the formats that are looked for behind a program. */
  readonly length?: number;
  /** Each call starts again. `willRead` lets a reader work ahead. */
  entries(willRead: (entry: IndexedEntry) => boolean): AsyncIterable<Entry> | Iterable<Entry>;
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

const TYPES_BY_BITS: Readonly<Record<number, Entry['type']>> = {
  [TYPE_BITS.file]: 'file',
  [TYPE_BITS.directory]: 'directory',
  [TYPE_BITS.symlink]: 'symlink',
  ...Object.fromEntries([0o010000, 0o020000, 0o060000, 0o140000].map((bits) => [bits, 'special'] as const)),
};

export function typeOfMode(mode: number): Entry['type'] | undefined {
  return TYPES_BY_BITS[mode & TYPE_MASK];
}

type Kind = Pick<Entry, 'type' | 'mode'>;

/** What an entry is, by its mode of Unix if it has one, and else by its attributes of DOS. */
export function kindOf(unix: number | undefined, dos: number, isDirectory: boolean): Kind {
  const type = unix ? typeOfMode(unix) : undefined;
  const mode = unix ? unix & 0o7777 : undefined;
  // The mode comes first, as lha stores a link as a directory.
  if (type === 'directory' || type === 'symlink') return { type, mode };
  // With the mode of a file, nobody could enter it.
  if (isDirectory) return { type: 'directory', mode: mode === undefined ? mode : mode | 0o111 };
  return { type: type ?? 'file', mode: mode ?? (dos & DOS_READ_ONLY ? 0o444 : undefined) };
}

/** Reads the attributes of zip and 7z: those of DOS in the low half, and with `isUnix` a mode in the high half. */
export function readAttributes(attributes: number, isUnix: boolean, isDirectory: boolean): Kind {
  const unix = isUnix ? attributes >>> 16 : 0;
  const isMarked = (unix & TYPE_MASK) === 0 && (attributes & DOS_DIRECTORY) !== 0;
  const { type, mode } = kindOf(unix, attributes, isDirectory || isMarked);
  if (isDirectory) return { type: 'directory', mode };
  // zip gives the mode of a pipe to what it has read from one.
  return { type: type === 'special' ? 'file' : type, mode };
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
