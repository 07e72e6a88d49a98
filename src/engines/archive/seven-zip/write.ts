// Writes a solid 7z: the content of all files as one stream, then a header that says how to divide it.
import { crc32 } from 'node:zlib';
import { FileStepError } from '../../../core/errors.js';
import { KIB, quote } from '../../../core/format.js';
import { bytesFromText, hasRawBytes } from '../../../system/bytes.js';
import { littleEndian } from '../byte-stream.js';
import {
  bzip2Stream,
  type Compression,
  deflate,
  type Encoder,
  type Encoding,
  type Input,
  levelOf,
  lzma,
  lzma2,
  lzmaProperties,
  lzmaSettings,
  ppmd,
  ppmdSettings,
  stored,
  zstdFrame,
} from '../codecs/encode.js';
import { Tally } from '../codecs/tally.js';
import { attributesOf, type ContentOf, fileTimeFromSeconds, type Source } from '../entry.js';
import type { OutputFile } from '../output-file.js';
import { type Folder, HAS_UNIX_MODE, ID, METHODS, START_HEADER_LENGTH } from './format.js';
import {
  ALL_DEFINED,
  bitVector,
  checksums,
  encode,
  folderInfo,
  INLINE,
  type Piece,
  property,
  singleCoder,
  startHeader,
} from './header-writer.js';

const SHORTEST_COMPRESSED_HEADER = KIB;

const ENCODERS: Readonly<Record<Compression, Encoder>> = {
  None: stored,
  GZip: deflate,
  BZip2: bzip2Stream,
  LZMA: lzma,
  XZ: lzma2,
  Zstd: zstdFrame,
  PPMd: ppmd,
};

function coderProperties(size: number, encoding: Encoding): Buffer {
  switch (encoding.compression) {
    case 'LZMA':
      return lzmaProperties(size, encoding);
    case 'XZ':
      return Buffer.of(2 * (Math.log2(lzmaSettings(size, encoding).dictionary) - 12));
    case 'PPMd': {
      const { order, memory } = ppmdSettings(size, encoding);
      return littleEndian([1, order], [4, memory]);
    }
    case 'Zstd':
      // The version of zstd, the level, and two reserved bytes.
      return Buffer.of(1, 5, levelOf(encoding), 0, 0);
    default:
      return Buffer.alloc(0);
  }
}

async function writeFolder(input: Input, output: OutputFile, encoding: Encoding): Promise<Folder> {
  const packedSize = await output.writeAll(ENCODERS[encoding.compression](input, encoding));
  const coders = singleCoder(METHODS[encoding.compression], coderProperties(input.size, encoding));
  return { coders, packedSizes: [packedSize], unpackedSizes: [input.size] };
}

/** A link's target is stored as its content. */
function storedSize({ size, target }: Source): number {
  return size + bytesFromText(target).length;
}

function filesInfo(sources: readonly Source[]): Piece {
  const empty = sources.filter((source) => storedSize(source) === 0);
  const emptiness = [
    property(ID.emptyStream, bitVector(sources.map((source) => storedSize(source) === 0))),
    property(ID.emptyFile, bitVector(empty.map(({ type }) => type !== 'directory'))),
  ];
  const times = Buffer.alloc(8 * sources.length);
  sources.forEach(({ mtime }, index) => times.writeBigUInt64LE(fileTimeFromSeconds(mtime), 8 * index));
  const attributes = sources.map((source) => littleEndian([4, attributesOf(source) + HAS_UNIX_MODE]));
  return [
    [ID.files, sources.length, empty.length > 0 ? emptiness : []],
    property(ID.name, [INLINE, Buffer.from(sources.map(({ name }) => `${name}\0`).join(''), 'utf16le')]),
    property(ID.mtime, [ALL_DEFINED, INLINE, times]),
    property(ID.attributes, [ALL_DEFINED, INLINE, attributes]),
    ID.end,
  ];
}

async function writeContent(
  sources: Source[],
  output: OutputFile,
  encoding: Encoding,
  contentOf: ContentOf,
): Promise<Piece> {
  if (sources.length === 0) return [];
  const crcs: number[] = [];
  function* chunks(): Generator<Buffer> {
    for (const source of sources) {
      const tally = new Tally();
      yield* tally.of(source.type === 'symlink' ? [bytesFromText(source.target)] : contentOf(source));
      crcs.push(tally.crc);
    }
  }
  const sizes = sources.map(storedSize);
  const folder = await writeFolder(
    { chunks: chunks(), size: sizes.reduce((sum, size) => sum + size) },
    output,
    encoding,
  );
  // The last size follows from the others.
  const division = sizes.length > 1 ? [ID.streamCount, sizes.length, ID.size, sizes.slice(0, -1)] : [];
  return [ID.mainStreams, folderInfo(folder, 0), [ID.subStreams, division, checksums(crcs), ID.end], ID.end];
}

export async function writeSevenZip(
  sources: readonly Source[],
  output: OutputFile,
  encoding: Encoding,
  contentOf: ContentOf,
): Promise<void> {
  const misfit = sources.find(({ name }) => hasRawBytes(name));
  if (misfit) {
    const hint = 'Rename it, or use a tar format.';
    throw new FileStepError('UNSUPPORTED', `7zip cannot store the name ${quote(misfit.name)}: it is not UTF-8`, {
      hint,
    });
  }
  output.write(Buffer.alloc(START_HEADER_LENGTH));
  const offset = (): number => output.position - START_HEADER_LENGTH;
  const streams = await writeContent(sources.filter(storedSize), output, encoding, contentOf);
  let header = encode([ID.header, streams, filesInfo(sources), ID.end]);
  if (header.length >= SHORTEST_COMPRESSED_HEADER && encoding.compression !== 'None') {
    const start = offset();
    const input = { chunks: [header], size: header.length };
    const folder = await writeFolder(input, output, { ...encoding, compression: 'LZMA', level: 5 });
    header = encode([ID.encodedHeader, folderInfo(folder, start, crc32(header)), ID.end]);
  }
  output.overwrite(startHeader(header, offset()), 0);
  output.write(header);
}
