import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, formatSize, joinWords, quote } from '../../core/format.js';
import { checksumFilesOf, putWithChecksums } from '../../engines/archive/checksum-files.js';
import { type Choice, chooseSources, hasLayout, sourcesOnDemand } from '../../engines/archive/choose-sources.js';
import type { Encoding } from '../../engines/archive/codecs/encode.js';
import { withCodecs } from '../../engines/archive/codecs/pool.js';
import { entryTime } from '../../engines/archive/entry-time.js';
import type { Source } from '../../engines/archive/entry.js';
import { type Kind, kindByExtension } from '../../engines/archive/extensions.js';
import { inJarOrder, isJarName } from '../../engines/archive/layout/jar.js';
import { innerName, parseFileLines } from '../../engines/archive/layout/lines.js';
import { shallowExclusionWatch } from '../../engines/archive/shallow-exclusions.js';
import { contentReader } from '../../engines/archive/sources.js';
import { prefersNoList, reproducibleSources, writeArchive } from '../../engines/archive/write-archive.js';
import type { archiveCreate } from './archive-create.command.js';

type Settings = Options<typeof archiveCreate>;
type Packing = Kind & Omit<Encoding, 'pool'>;

interface Packed {
  count: number;
  /** Only with `verbose`. */
  readonly names: string[];
}

const isContainer = ({ format }: Kind): boolean => format.endsWith('zip');
/** What a program that opens the file sees first. */
const outsideOf = (kind: Kind): string => (isContainer(kind) ? kind.format : kind.compression);

/** How to get what the name promises. Nothing, if a script has asked in so many words for something else. */
function wayTo(
  named: Kind,
  kind: Kind,
  { format, compression, infersKind }: Settings,
  { spell }: Context,
): string | undefined {
  if (infersKind) return 'Set both options, or neither.';
  if (isContainer(named)) return format ? undefined : `Add ${spell('format')} ${named.format}.`;
  return compression || isContainer(kind) ? undefined : `Add ${spell('compression')} ${named.compression}.`;
}

function kindOf(options: Settings, context: Context): Kind {
  const { format, compression, output, infersKind } = options;
  const named = kindByExtension(path.basename(output.name));
  if (infersKind && named && !format && !compression) return named;
  const chosen = compression ?? (format === 'zip' ? 'GZip' : format === '7zip' ? 'LZMA' : 'None');
  const kind: Kind = {
    format: format ?? 'paxr',
    compression: chosen === 'Deflate' ? 'GZip' : chosen === 'LZMA2' ? 'XZ' : chosen,
  };
  const advice = named && outsideOf(named) !== outsideOf(kind) && wayTo(named, kind, options, context);
  if (advice) {
    const actual = `format ${kind.format}${/pax/.test(kind.format) ? ' (tar)' : ''} with compression ${kind.compression}`;
    context.log.warning(`${quote(output.name)} will have ${actual}, which its name does not suggest. ${advice}`);
  }
  return kind;
}

function checkChoice(
  { paths, patterns, files, prefix, format }: Choice,
  { executables }: Settings,
  { spell }: Context,
): void {
  if (!paths.some(({ name }) => name !== '') && patterns.length + files.length === 0) {
    const message = `${joinWords(['paths', 'patterns', 'files'].map(spell), 'or')} is required: expected the files to pack`;
    throw new FileStepError('MISSING_OPTION', message, { hint: 'The path "." packs all of a directory.' });
  }
  if (format === 'raw' && (prefix !== '' || executables.length > 0 || files.some((line) => line.destination !== ''))) {
    const message = `the raw format stores no name or mode, so it takes no ${spell('prefix')}, ${spell('executables')} or "-> NAME"`;
    throw new FileStepError('CONFLICTING_OPTIONS', message, {
      hint: 'Use a tar format, as for .tar.gz rather than .gz.',
    });
  }
}

function checkCompression(options: Settings, { format, compression }: Kind): void {
  const { compressionLevel } = options;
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

/** The entries as they are written: with their modes and times, in their order. */
async function listOf(choice: Choice, options: Settings, context: Context): Promise<readonly Source[]> {
  const { executables, reproducible } = options;
  let sources = await chooseSources(choice, context);
  if (executables.length > 0) {
    const { withExecutables } = await import('../../engines/archive/layout/executables.js');
    sources = withExecutables(sources, { executables, prefix: choice.prefix, isComplete: reproducible }, context);
  }
  if (reproducible) sources = reproducibleSources(sources);
  return choice.format === 'zip' ? inJarOrder(sources, options.output.name) : sources;
}

interface Entries {
  readonly of: (temporary: string) => Iterable<Source>;
  /** The size of their content, if that is known beforehand. */
  readonly total?: number;
}

async function entriesOf(choice: Choice, packing: Packing, options: Settings, context: Context): Promise<Entries> {
  const { executables, reproducible, output } = options;
  const needsList = hasLayout(choice) || executables.length > 0 || reproducible || isJarName(output.name);
  if (!needsList && prefersNoList(choice.format, packing)) return { of: await sourcesOnDemand(choice, context) };
  const list = await listOf(choice, options, context);
  return { of: () => list, total: list.reduce((sum, { size }) => sum + size, 0) };
}

function* watched(sources: Iterable<Source>, watch: (source: Source) => void): Generator<Source> {
  for (const source of sources) {
    watch(source);
    yield source;
  }
}

async function pack(
  file: string,
  entries: Entries,
  packing: Packing,
  options: Settings,
  context: Context,
): Promise<Packed> {
  const warnOfExclusions = await shallowExclusionWatch(options.patternsExclude, context);
  const packed: Packed = { count: 0, names: [] };
  const sources = watched(entries.of(file), (source) => {
    packed.count += 1;
    if (options.verbose) packed.names.push(source.name);
    warnOfExclusions?.(source);
  });
  const progress = context.progress({ label: `Packing ${options.output.name}`, total: entries.total });
  const contentOf = contentReader((bytes) => progress.update(bytes));
  try {
    await withCodecs(options.threads, context.signal, (pool) =>
      writeArchive(file, sources, { ...packing, contentOf, pool }),
    );
    return packed;
  } finally {
    progress.end();
  }
}

export async function run(options: Settings, context: Context): Promise<Outputs<typeof archiveCreate>> {
  const { output } = options;
  const kind = kindOf(options, context);
  const checksums = checksumFilesOf(output.place, options.checksums);
  const checksumFiles = checksums.map(({ place }) => place);
  const choice: Choice = {
    ...options,
    format: kind.format,
    files: parseFileLines(options.files, context.spell('files')),
    prefix: innerName(options.prefix ?? '', context.spell('prefix')),
    mtime: entryTime(options.mtime, options.reproducible, context.environment),
    outputs: [output.place, ...checksumFiles],
  };
  checkChoice(choice, options, context);
  checkCompression(options, kind);

  const packing = { ...kind, level: options.compressionLevel ?? 0, isReproducible: options.reproducible };
  const chosen = await entriesOf(choice, packing, options, context);
  let packed: Packed = { count: 0, names: [] };
  const { hash, size } = await putWithChecksums(output.place, checksums, context, async (file) => {
    packed = await pack(file, chosen, packing, options, context);
  });

  const entries = countOf(packed.count, 'entry', 'entries');
  if (options.verbose) context.log.group(`Entries of ${output.name}`, packed.names);
  context.log.info(`Packed ${entries} into ${output.name} (${formatSize(size)})`);
  context.report({ subject: output.name, size, digest: hash, source: entries });
  const written = checksumFiles.length > 0 ? checksumFiles : undefined;
  return { path: output.place, hash, size, count: packed.count, checksumFiles: written };
}
