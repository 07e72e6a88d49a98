// Extraction as archive-extract and download share it.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, quote } from '../../core/format.js';
import { attempt, toFileStepError } from '../../core/system-errors.js';
import { closeSync, constants, fstatSync, openSync } from '../../system/calls.js';
import { makeDirectories } from '../../system/changes.js';
import { realPath } from '../../system/entries.js';
import { slashed } from '../../system/paths/spelling.js';
import { temporaryRoot } from '../../system/temporary-root.js';
import { withCodecs } from './codecs/pool.js';
import type { Archive } from './entry.js';
import { uncompressedName } from './extensions.js';
import { nameDecoder } from './name-encoding.js';
import { openArchive } from './open.js';
import { Spool } from './spool.js';
import { Guard, type GuardSettings } from './unpack/guard.js';
import { Allowance, DEFAULT_LIMITS, type Limits } from './unpack/limits.js';
import { Selection } from './unpack/patterns.js';
import { checkIndex } from './unpack/placement.js';
import { Unpacker, type UnpackSettings } from './unpack/unpacker.js';

const NAMES_IN_ERROR = 5;

export interface ExtractSettings extends Partial<Limits> {
  /** Absolute, as is `destination`. */
  readonly input: string;
  readonly destination: string;
  /** The archive's name in messages. A compressed file that holds no archive is named after it. */
  readonly name?: string | undefined;
  /** The name for the content of a compressed file that holds no archive, in place of that. */
  readonly bareAs?: string | undefined;
  /** A program is NOT_ARCHIVE even if it ends in an archive. */
  readonly programsAreBare?: boolean;
  readonly stripComponents?: number | undefined;
  readonly patterns?: readonly string[];
  readonly patternsExclude?: readonly string[];
  /** In patterns, also on Windows, where it otherwise separates names. */
  readonly backslashEscapes?: boolean;
  readonly encoding?: string | undefined;
  readonly touch?: boolean;
  readonly verbose?: boolean;
}

export interface ExtractContext extends Pick<Context, 'platform' | 'signal' | 'environment' | 'progress'> {
  readonly log: Pick<Context['log'], 'warning' | 'group'>;
}

export interface Extracted {
  /** Absolute, in the order of the archive. */
  readonly paths: string[];
  readonly destination: string;
  /** How many bytes were written. */
  readonly size: number;
  /** The file was only compressed, and `paths` holds the one file that it became. */
  readonly isBare: boolean;
}

function openInput(input: string, name: string): { descriptor: number; start: number; length: number } {
  // Without waiting, should it be a pipe.
  const flags = constants.O_RDONLY | constants.O_NONBLOCK;
  const descriptor = attempt(`read ${quote(name)}`, () => openSync(input, flags));
  const stats = fstatSync(descriptor);
  if (stats.isFile()) return { descriptor, start: 0, length: stats.size };
  closeSync(descriptor);
  const [code, what] = stats.isDirectory()
    ? (['IS_DIRECTORY', 'a directory'] as const)
    : (['UNSUPPORTED', 'a pipe or device'] as const);
  throw new FileStepError(code, `cannot read ${quote(name)}: it is ${what}`, { hint: 'Name an archive file.' });
}

/** A compressed file with no telling extension must not be replaced by its own content. */
function bareNameOf({ input, destination, name = input }: ExtractSettings, layers: number): string {
  const bare = uncompressedName(path.basename(name), layers);
  return bare === path.basename(input) && path.relative(path.dirname(input), destination) === '' ? `${bare}.out` : bare;
}

async function withArchive<Result>(
  settings: ExtractSettings,
  context: ExtractContext,
  work: (archive: Archive, warn: (message: string) => void) => Promise<Result>,
): Promise<Result> {
  const { input, name = input, encoding, programsAreBare = false } = settings;
  const bareName = (layers: number): string => settings.bareAs ?? bareNameOf(settings, layers);
  const decodeName = encoding === undefined ? undefined : nameDecoder(encoding);
  // An archive may be read twice.
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) context.log.warning(`${name}: ${message}`);
    warned.add(message);
  };
  const spool = new Spool(temporaryRoot(context.environment), new Allowance(limitsOf(settings)));
  const file = openInput(input, name);
  try {
    return await withCodecs(0, context.signal, async (pool) => {
      const archive = await openArchive(file, {
        pool,
        spool,
        decodeName,
        warn,
        name: path.basename(name),
        bareName,
        programsAreBare,
      });
      return work(archive, warn).finally(() => archive.close?.());
    });
  } catch (thrown) {
    const error = toFileStepError(thrown);
    const verb = error.code === 'ARCHIVE_DAMAGED' ? `${quote(name)} is damaged` : `cannot extract ${quote(name)}`;
    throw error.code === 'ABORTED' ? error : error.with({ message: `${verb}: ${error.message}` });
  } finally {
    spool.close();
    closeSync(file.descriptor);
  }
}

function limitsOf({
  maxSize = DEFAULT_LIMITS.maxSize,
  maxEntries = DEFAULT_LIMITS.maxEntries,
}: ExtractSettings): Limits {
  return { maxSize, maxEntries };
}

function selectionOf(
  { patterns = [], patternsExclude = [], backslashEscapes }: ExtractSettings,
  platform: string,
): Selection {
  const spell = (pattern: string): string => (backslashEscapes ? pattern : slashed(pattern, platform));
  return new Selection(patterns.map(spell), patternsExclude.map(spell));
}

/** The selected names as the archive has them, those of directories with a final slash. */
export function listArchive(settings: ExtractSettings, context: ExtractContext): Promise<string[]> {
  return withArchive(settings, context, async (archive) => {
    const [selection, allowance] = [selectionOf(settings, context.platform), new Allowance(limitsOf(settings))];
    const names: string[] = [];
    for await (const { name, type, isRestated } of archive.index ?? archive.entries(() => false)) {
      if (isRestated || !selection.has(name)) continue;
      allowance.addEntry();
      names.push(type === 'directory' && !name.endsWith('/') ? `${name}/` : name);
    }
    selection.checkAllMatched();
    return names;
  });
}

function guardOf(destination: string, settings: GuardSettings): Guard {
  makeDirectories(destination);
  return new Guard(realPath(destination), settings);
}

function withWritten(error: FileStepError, names: readonly string[], { paths, destination }: Extracted): FileStepError {
  const more = names.length > NAMES_IN_ERROR ? ', ...' : '';
  const listed = `${names.slice(0, NAMES_IN_ERROR).map(quote).join(', ')}${more}`;
  const summary =
    names.length === 0
      ? 'No entry had been written.'
      : `${countOf(names.length, 'entry', 'entries')} had been written to "${destination}": ${listed}`;
  return error.with({ message: `${error.message}\n${summary}`, outputs: { paths, count: paths.length, destination } });
}

function resultOf({ written, bytes }: Unpacker, given: string, real: string): Omit<Extracted, 'isBare'> {
  // After a symbolic link, ".." cannot be resolved by looking at the path.
  const destination = /[\\/]\.\.(?:[\\/]|$)/.test(given) ? real : path.resolve(given);
  const prefix = path.join(destination, path.sep);
  const paths = Array.from(written, (name) => prefix + (path.sep === '/' ? name : name.replaceAll('/', path.sep)));
  return { paths, destination, size: bytes };
}

export function extractArchive(settings: ExtractSettings, context: ExtractContext): Promise<Extracted> {
  const { platform, signal } = context;
  const { input, name = input } = settings;
  return withArchive(settings, context, async (archive, warn) => {
    const progress = context.progress({ label: `Extracting ${name}` });
    const unpacking: UnpackSettings = {
      ...limitsOf(settings),
      selection: selectionOf(settings, context.platform),
      strip: archive.isBare ? 0 : (settings.stripComponents ?? 0),
      touch: settings.touch ?? false,
      platform,
      signal,
      warn,
      onProgress: (bytes) => progress.update(bytes),
    };
    const declared = checkIndex(archive.index ?? [], unpacking);
    const guard = guardOf(settings.destination, { platform, warn, declared });
    const unpacker = new Unpacker(guard, unpacking);
    const result = (): Extracted => ({
      ...resultOf(unpacker, settings.destination, guard.root),
      isBare: archive.isBare ?? false,
    });
    try {
      await unpacker.unpack(archive);
      return result();
    } catch (error) {
      throw withWritten(toFileStepError(error), [...unpacker.written], result());
    } finally {
      progress.end();
      if (settings.verbose) context.log.group(`Entries of ${name}`, [...unpacker.written]);
    }
  });
}
