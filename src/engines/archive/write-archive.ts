import { compareBytes } from '../../system/bytes.js';
import { closeSync, openSync } from '../../system/calls.js';
import { type Encoding, FILE_ENCODERS, type Input } from './codecs/encode.js';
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

function streamOf(sources: readonly Source[], format: TarFormat | 'raw', contentOf: ContentOf): Input {
  if (format !== 'raw')
    return { chunks: tarChunks(sources, format, contentOf), size: estimateTarSize(sources, format) };
  const [only] = sources;
  return only ? { chunks: contentOf(only), size: only.size } : { chunks: [], size: 0 };
}

/** Creates `file`, which must not exist. */
export async function writeArchive(
  file: string,
  sources: readonly Source[],
  { format, contentOf, ...encoding }: Encoding & { readonly format: Format; readonly contentOf: ContentOf },
): Promise<void> {
  const descriptor = openSync(file, 'wx');
  try {
    const output = new OutputFile(descriptor);
    if (format === 'zip') await (await import('./zip/write.js')).writeZip(sources, output, encoding, contentOf);
    else if (format === '7zip') {
      await (await import('./seven-zip/write.js')).writeSevenZip(sources, output, encoding, contentOf);
    } else {
      const encode = FILE_ENCODERS[encoding.compression];
      if (!encode) throw new Error(`${encoding.compression} is for 7zip only`);
      await output.writeAll(encode(streamOf(sources, format, contentOf), encoding));
    }
    output.flush();
  } finally {
    closeSync(descriptor);
  }
}
