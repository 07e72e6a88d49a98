// The vocabulary of 7z headers. Content is stored in folders: each is one compressed stream of several files.

export const SIGNATURE = '377abcaf271c';
export const START_HEADER_LENGTH = 32;

export const ID = {
  end: 0x00,
  header: 0x01,
  archiveProperties: 0x02,
  mainStreams: 0x04,
  files: 0x05,
  packInfo: 0x06,
  unpackInfo: 0x07,
  subStreams: 0x08,
  size: 0x09,
  crc: 0x0a,
  folder: 0x0b,
  unpackSize: 0x0c,
  streamCount: 0x0d,
  emptyStream: 0x0e,
  emptyFile: 0x0f,
  anti: 0x10,
  name: 0x11,
  mtime: 0x14,
  attributes: 0x15,
  encodedHeader: 0x17,
} as const;

export const METHODS = {
  None: '00',
  XZ: '21',
  LZMA: '030101',
  PPMd: '030401',
  GZip: '040108',
  BZip2: '040202',
  Zstd: '04f71101',
  AES: '06f10701',
} as const;

export const CODER_FLAGS = { idLength: 0x0f, hasSeveralStreams: 0x10, hasProperties: 0x20 } as const;
/** In the attributes: their high half is a Unix mode. */
export const HAS_UNIX_MODE = 0x8000;

export interface Folder {
  /** Its coders and how they are connected, as stored. */
  readonly coders: Buffer;
  readonly packedSizes: readonly number[];
  /** What each coder gives out. */
  readonly unpackedSizes: readonly number[];
}
