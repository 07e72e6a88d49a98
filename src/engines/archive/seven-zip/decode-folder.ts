import { type FileRange, rangeChunks, slice } from '../archive-file.js';
import { ByteStream, type Chunks } from '../byte-stream.js';
import { bySevenZip, unzstd } from '../codecs/decode.js';
import type { ReadSettings } from '../read-settings.js';
import { ID, METHODS } from './format.js';
import { type StoredFolder, sum } from './header-reader.js';
import { encode, folderInfo, startHeader } from './header-writer.js';

const COPY_CODER = Buffer.from(`01${METHODS.None}`, 'hex');

/** `body` is all that follows the start header. */
export async function decodeFolder(
  body: FileRange,
  folder: StoredFolder,
  { pool, spool }: ReadSettings,
): Promise<Chunks> {
  const { offset, packedSizes, steps } = folder;
  const whole = slice(body, offset, sum(packedSizes));
  const methods = steps.map(({ method }) => method).join();
  if (methods === METHODS.None) return rangeChunks(whole);
  if (methods === METHODS.Zstd) return unzstd(whole, pool);
  const packed = packedSizes.map((size, index) => slice(whole, sum(packedSizes.slice(0, index)), size));
  let { coders } = folder;
  // 7-Zip has the filters but no Zstd for 7z. So that is undone first, and its coder becomes one that only copies.
  for (const { method, start, end, packedIndex } of steps.toReversed()) {
    const stream = packed[packedIndex];
    if (method !== METHODS.Zstd || !stream) continue;
    packed[packedIndex] = await spool.add(new ByteStream(unzstd(stream, pool), pool.signal));
    coders = Buffer.concat([coders.subarray(0, start), COPY_CODER, coders.subarray(end)]);
  }
  // 7-Zip is shown an archive that has this folder as its only file.
  const shown = { ...folder, coders, packedSizes: packed.map(({ length }) => length) };
  const header = encode([ID.header, [ID.mainStreams, folderInfo(shown, 0), ID.end], [ID.files, 1, ID.end], ID.end]);
  return bySevenZip('7z', [startHeader(header, sum(shown.packedSizes)), ...packed, header], pool);
}
