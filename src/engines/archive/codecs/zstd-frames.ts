// Finds the frames of a zstd file. Node's decoder stops after one, and in some versions takes a part of one for all.
import { type FileRange, readHead, readRange, slice } from '../archive-file.js';
import { damaged, DATA_FOLLOWS } from '../faults.js';

const MAGIC = 0xfd2fb528;
const SINGLE_SEGMENT = 0x20;
const HAS_CHECKSUM = 0x04;
const RUN_LENGTH_BLOCK = 1;

export const WINDOW_OFFSET = 5;

export interface ZstdFrame extends FileRange {
  /** The byte that states the size of the window, if there is one. */
  readonly window: number | undefined;
}

function isZstdMagic(magic: number): boolean {
  return magic === MAGIC || isSkippable(magic);
}

function isSkippable(magic: number): boolean {
  return magic >>> 4 === 0x184d2a5;
}

function frameAt(rest: FileRange, header: Buffer): ZstdFrame {
  const flags = header.readUInt8(4);
  const isSingle = (flags & SINGLE_SEGMENT) !== 0;
  const sizeWidth = [Number(isSingle), 2, 4, 8][flags >>> 6] ?? 0;
  let length = WINDOW_OFFSET + Number(!isSingle) + ([0, 1, 2, 4][flags & 3] ?? 0) + sizeWidth;
  for (let isLast = false; !isLast;) {
    const block = readRange(rest, length, 3).readUIntLE(0, 3);
    isLast = (block & 1) === 1;
    length += 3 + (((block >>> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : block >>> 3);
  }
  const window = isSingle ? undefined : header.readUInt8(WINDOW_OFFSET);
  return { ...slice(rest, 0, length + (flags & HAS_CHECKSUM ? 4 : 0)), window };
}

/** Hears what follows the last frame. */
export type OnRest = (rest: FileRange) => void;

const refuseRest: OnRest = () => {
  throw damaged(DATA_FOLLOWS);
};

export function* zstdFramesOf(file: FileRange, onRest = refuseRest): Generator<ZstdFrame> {
  for (let rest = file; rest.length > 0;) {
    const magic = rest.length < 4 ? 0 : readHead(rest, 4).readUInt32LE();
    if (!isZstdMagic(magic)) return onRest(rest);
    const header = readRange(rest, 0, 8);
    const frame = isSkippable(magic) ? undefined : frameAt(rest, header);
    if (frame) yield frame;
    rest = slice(rest, frame?.length ?? 8 + header.readUInt32LE(4));
  }
}
