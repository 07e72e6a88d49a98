// The compressions that a whole file may have. Unlike a stream inside an archive, a file may go on after its end.
import { messageOf } from '../../../core/system-errors.js';
import { type FileRange, readHead, slice } from '../archive-file.js';
import { ByteStream } from '../byte-stream.js';
import { DATA_FOLLOWS } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import { type Layer, USUAL_LZMA } from '../recognise.js';
import { bySevenZip, unzstd } from './decode.js';
import { gunzip } from './gzip.js';
import { unlzip } from './lzip.js';
import type { CodecPool } from './pool.js';
import { bzip2End, judgeRest, OTHER_DATA, withoutFinalZeros, xzEnd } from './stream-end.js';
import { unxz } from './xz.js';

type Decompress = (file: FileRange, settings: ReadSettings) => AsyncIterable<Buffer>;

type Decode = (file: FileRange, pool: CodecPool) => AsyncIterable<Buffer>;

function upToEnd(decode: Decode, magic: string, endOf: (file: FileRange) => number): Decompress {
  return async function* (file, { pool, warn }) {
    const end = endOf(file);
    yield* decode(slice(file, 0, end), pool);
    judgeRest(slice(file, end), magic, warn);
  };
}

/** LZMA has no mark at its end. So that is found by decoding again, without the zeros that the file ends in. */
async function isOnlyPadded(file: FileRange, pool: CodecPool): Promise<boolean> {
  const trimmed = withoutFinalZeros(file);
  if (trimmed.length === file.length) return false;
  const decoded = new ByteStream(bySevenZip('lzma', [trimmed], pool), pool.signal).drain(() => undefined);
  return decoded.then(
    () => true,
    (error: unknown) => messageOf(error) !== DATA_FOLLOWS,
  );
}

async function* unlzma(file: FileRange, { pool, warn }: ReadSettings): AsyncGenerator<Buffer> {
  try {
    yield* bySevenZip('lzma', [file], pool);
  } catch (error) {
    // With an unusual header and data left over, it is more likely no LZMA at all.
    if (messageOf(error) !== DATA_FOLLOWS || readHead(file, 1)[0] !== USUAL_LZMA) throw error;
    if (!(await isOnlyPadded(file, pool))) warn(OTHER_DATA);
  }
}

const LAYERS: Record<Layer, Decompress> = {
  gzip: gunzip,
  bzip2: upToEnd((file, pool) => bySevenZip('bzip2', [file], pool), '425a68', bzip2End),
  xz: upToEnd(unxz, 'fd377a585a00', xzEnd),
  lzma: unlzma,
  lzip: unlzip,
  zstd: (file, { pool, warn }) => unzstd(file, pool, (rest) => judgeRest(rest, '28b52ffd', warn)),
  compress: (file, { pool }) => bySevenZip('z', [file], pool),
};

export function isLayer(kind: string): kind is Layer {
  return kind in LAYERS;
}

export function decompress(layer: Layer, file: FileRange, settings: ReadSettings): AsyncIterable<Buffer> {
  return LAYERS[layer](file, settings);
}
