import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, formatSize, quote } from '../../core/format.js';
import { chooseSources } from '../../engines/archive/choose-sources.js';
import { withCodecs } from '../../engines/archive/codecs/pool.js';
import { entryTime } from '../../engines/archive/entry-time.js';
import type { Source } from '../../engines/archive/entry.js';
import { type Kind, kindByExtension } from '../../engines/archive/extensions.js';
import { contentReader } from '../../engines/archive/sources.js';
import { reproducibleSources, writeArchive } from '../../engines/archive/write-archive.js';
import { digestFile, type FileDigest } from '../../system/digest.js';
import { putFile } from '../../system/write-file.js';
import type { archiveCreate } from './archive-create.command.js';

type Settings = Options<typeof archiveCreate>;

function kindOf({ format, compression, output: { name: output }, infersKind }: Settings, { log }: Context): Kind {
  const named = infersKind ? kindByExtension(path.basename(output)) : undefined;
  if (named && !format && !compression) return named;
  const chosen = compression ?? (format === 'zip' ? 'GZip' : format === '7zip' ? 'LZMA' : 'None');
  const kind: Kind = {
    format: format ?? 'paxr',
    compression: chosen === 'Deflate' ? 'GZip' : chosen === 'LZMA2' ? 'XZ' : chosen,
  };
  const outside = (of: Kind): string => (of.format.endsWith('zip') ? of.format : of.compression);
  if (named && outside(named) !== outside(kind)) {
    const actual = `format ${kind.format} with compression ${kind.compression}`;
    log.warning(`${quote(output)} will have ${actual}, which its name does not suggest. Set both options, or neither.`);
  }
  return kind;
}

function checkOptions(options: Settings, { format, compression }: Kind): void {
  const { paths, patterns, compressionLevel } = options;
  if (!paths.some(({ name }) => name !== '') && patterns.length === 0) {
    throw new FileStepError('MISSING_OPTION', 'paths or patterns is required: expected the files to pack');
  }
  if (compression === 'PPMd' && format !== '7zip') {
    throw new FileStepError('CONFLICTING_OPTIONS', `PPMd compression is for the 7zip format only, not ${format}`);
  }
  if (options.compression === 'None' && compressionLevel !== undefined) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'a compression level is set, but the compression is None');
  }
  const highest = compression === 'Zstd' && format !== 'zip' ? 19 : 9;
  if (compressionLevel !== undefined && compressionLevel > highest) {
    const expected = `expected 0 to ${highest} for ${compression} in ${format}`;
    throw new FileStepError('INVALID_OPTION', `the compression level is ${compressionLevel}: ${expected}`);
  }
}

async function pack(
  file: string,
  sources: readonly Source[],
  kind: Kind,
  options: Settings,
  context: Context,
): Promise<FileDigest> {
  const total = sources.reduce((sum, { size }) => sum + size, 0);
  const progress = context.progress({ label: `Packing ${options.output.name}`, total });
  const contentOf = contentReader((bytes) => progress.update(bytes));
  const settings = { ...kind, level: options.compressionLevel ?? 0, isReproducible: options.reproducible, contentOf };
  try {
    await withCodecs(options.threads, context.signal, (pool) => writeArchive(file, sources, { ...settings, pool }));
  } finally {
    progress.end();
  }
  return digestFile(file, 'SHA256', context.signal);
}

export async function run(options: Settings, context: Context): Promise<Outputs<typeof archiveCreate>> {
  const kind = kindOf(options, context);
  checkOptions(options, kind);

  const mtime = entryTime(options.mtime, options.reproducible, context.environment);
  const output = options.output.place;

  // The list is complete before the first byte is written, so the new archive cannot be on it.
  const found = await chooseSources(options, kind.format, output, context);
  const dated = mtime === undefined ? found : found.map((source) => ({ ...source, mtime }));
  const sources = options.reproducible ? reproducibleSources(dated) : dated;
  const { digest, size } = await putFile(output, context, (file) => pack(file, sources, kind, options, context));

  const [hash, entries] = [digest.toString('hex'), countOf(sources.length, 'entry', 'entries')];
  if (options.verbose)
    context.log.group(
      `Entries of ${options.output.name}`,
      sources.map(({ name }) => name),
    );
  context.log.info(`Packed ${entries} into ${options.output.name} (${formatSize(size)})`);
  context.report({ subject: options.output.name, size, digest: hash, source: entries });
  return { path: output, hash, size, count: sources.length };
}
