import { compareBytes } from '../../system/bytes.js';
import { closeSync, openSync } from '../../system/calls.js';
import type { Chunks } from './byte-stream.js';
import { type Encoding, FILE_ENCODERS } from './codecs/encode.js';
import { suitsZstdThreads, zstdOnThreads } from './codecs/zstd-threads.js';
import type { ContentOf, Source } from './entry.js';
import { OutputFile } from './output-file.js';
import { estimateTarSize, tarChunks, type TarFormat } from './tar/write.js';

export type Format = TarFormat | 'raw' | 'zip' | '7zip';

/** Leaves nothing of a source but its name, its content and whether its owner may run it. */
export function reproducibleSources(sources: readonly Source[]): Source[] {
  const modeOf = ({ type, mode }: Source): number =>
    type === 'symlink' ? 0o777 : type === 'directory' || mode & 0o100 ? 0o755 : 0o644;
  // With the lowest character for the separator, a directory is followed at once by its content, as tar expects.
  const keyOf = ({ name }: Source): string => name.replaceAll('/', '\0');
  return sources
    .map((source) => ({ key: keyOf(source), source: { ...source, mode: modeOf(source), uid: 0, gid: 0 } }))
    .sort((left, right) => compareBytes(left.key, right.key))
    .map(({ source }) => source);
}

/** Whether to write entries as they are found: zstd is so fast that it would wait for the list, and zip keeps one of its own. */
export function prefersNoList(format: Format, encoding: Omit<Encoding, 'pool'>): boolean {
  return format === 'zip' || (format !== '7zip' && format !== 'raw' && suitsZstdThreads(encoding));
}

function* contents(sources: Iterable<Source>, contentOf: ContentOf): Generator<Buffer> {
  for (const source of sources) yield* contentOf(source);
}

function streamOf(
  sources: Iterable<Source>,
  format: TarFormat | 'raw',
  encoding: Encoding,
  contentOf: ContentOf,
): Chunks {
  const chunksOf = (entries: Iterable<Source>): Iterable<Buffer> =>
    format === 'raw' ? contents(entries, contentOf) : tarChunks(entries, format, contentOf);
  if (suitsZstdThreads(encoding)) return zstdOnThreads(chunksOf(sources), encoding);
  const encode = FILE_ENCODERS[encoding.compression];
  if (!encode) throw new Error(`${encoding.compression} is for 7zip only`);
  const list = [...sources];
  const size = format === 'raw' ? (list[0]?.size ?? 0) : estimateTarSize(list, format);
  return encode({ chunks: chunksOf(list), size }, encoding);
}

/** Creates `file`, which must not exist. */
export async function writeArchive(
  file: string,
  sources: Iterable<Source>,
  { format, contentOf, ...encoding }: Encoding & { readonly format: Format; readonly contentOf: ContentOf },
): Promise<void> {
  const descriptor = openSync(file, 'wx');
  try {
    const output = new OutputFile(descriptor);
    if (format === 'zip') await (await import('./zip/write.js')).writeZip(sources, output, encoding, contentOf);
    else if (format === '7zip') {
      await (await import('./seven-zip/write.js')).writeSevenZip([...sources], output, encoding, contentOf);
    } else await output.writeAll(streamOf(sources, format, encoding, contentOf));
    output.flush();
  } finally {
    closeSync(descriptor);
  }
}
