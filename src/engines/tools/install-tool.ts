// Turns a file into a tool: unpacks it, or takes it for the program itself, and finds what belongs on the PATH.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { toFileStepError } from '../../core/system-errors.js';
import { unlinkSync } from '../../system/calls.js';
import { copyAnnounced } from '../../system/changes.js';
import { existingTarget, targetAt } from '../../system/entries.js';
import { namesIn } from '../../system/list-directory.js';
import { putFile } from '../../system/write-file.js';
import { kindByExtension, uncompressedName } from '../archive/extensions.js';
import { extractArchive, type Extracted, type ExtractSettings } from '../archive/extract.js';
import type { Extract } from '../archive/extractors.js';
import { impostorAt, refuseImpostor } from './impostor.js';
import { listNames } from './name-list.js';
import { isPlainName, type ProgramLine } from './program-line.js';
import { makeExecutable, runnableName, UnpackedFiles } from './programs.js';

/** A file of such a name is no program, even if it cannot be unpacked. */
const OTHER_PACKAGE = /\.(?:tar\.\w+|br|cab|deb|dmg|iso|lz[4o]?|msix?|pkg|rar|rpm|snap)$/i;
const ONE_NAME = 'If it is the program itself, set bin to the one name that it is to have.';

/** How an archive is laid out on the disk, whichever archive it is and wherever it goes. */
export interface Layout extends Pick<
  ExtractSettings,
  'patterns' | 'patternsExclude' | 'stripComponents' | 'encoding' | 'maxSize' | 'maxEntries'
> {
  readonly bin: readonly ProgramLine[];
  readonly addToPath: readonly Path[];
}

export interface InstallSettings extends ExtractSettings, Layout {
  readonly name: string;
  /** The platform that the programs are for, if it is not this one. */
  readonly system?: string;
  /** In place of extracting on this thread. */
  readonly extract?: Extract;
}

export interface Installed extends Extracted {
  /** Absolute. */
  readonly programs: string[];
  /** For the PATH, the foremost first. */
  readonly directories: string[];
}

/** The name of the file if it turns out to be the program itself. That takes one line of `bin`, with a name. */
function bareNameOf(
  { bin: [line, ...others], name, patterns = [] }: InstallSettings,
  system: string,
): string | undefined {
  const wanted = line?.name ?? line?.pattern;
  const fits = wanted !== undefined && isPlainName(wanted) && others.length + patterns.length === 0;
  return fits ? runnableName(wanted, uncompressedName(name), system) : undefined;
}

async function copyProgram(settings: InstallSettings, bareName: string, context: Context): Promise<Extracted> {
  const destination = path.resolve(settings.destination);
  const file = path.join(destination, bareName);
  // Never a hard link: the input may be an entry of the tool cache.
  await putFile(file, { ...context, replacesLink: true }, (temporary) => copyAnnounced(settings.input, temporary));
  return { paths: [file], destination, size: existingTarget(file, `read "${file}"`).size, isBare: true };
}

async function unpack(settings: InstallSettings, bareName: string | undefined, context: Context): Promise<Extracted> {
  const { input, name, extract = extractArchive } = settings;
  const promisesArchive = kindByExtension(name) !== undefined || OTHER_PACKAGE.test(name);
  // Many a program has a zip at its end. It is taken for a self-extracting archive only if the settings say so.
  const programsAreBare = bareName !== undefined && !settings.stripComponents && !promisesArchive;
  try {
    return await extract({ ...settings, programsAreBare, bareAs: bareName }, context);
  } catch (thrown) {
    const error = toFileStepError(thrown);
    if (error.code !== 'NOT_ARCHIVE' || promisesArchive || impostorAt(input, name)) throw error;
    if (bareName !== undefined) return copyProgram(settings, bareName, context);
    throw error.with({ hint: [error.hint, ONE_NAME].join(' ').trim() });
  }
}

function bareProgram(file: string, { name }: InstallSettings, bareName: string | undefined): string {
  try {
    if (bareName === undefined) {
      throw new FileStepError('NOT_ARCHIVE', `${quote(name)} is one compressed file, not an archive`, {
        hint: ONE_NAME,
      });
    }
    refuseImpostor(file, name);
  } catch (error) {
    unlinkSync(file);
    throw error;
  }
  makeExecutable(file);
  return file;
}

function checkDirectory({ name: written, expanded }: Path, destination: string): string {
  const directory = path.resolve(destination, expanded);
  const found = targetAt(directory);
  if (found?.type === 'directory') return directory;
  const problem = found ? `it is a file in "${destination}"` : `there is no such directory in "${destination}"`;
  const advice = found ? 'For a program, use bin.' : 'Check add-to-path and strip-components.';
  throw new FileStepError(
    found ? 'NOT_DIRECTORY' : 'NOT_FOUND',
    `cannot add ${quote(written)} to the PATH: ${problem}`,
    {
      hint: `That holds ${listNames(namesIn(destination))}. ${advice}`,
    },
  );
}

/** It does not change the PATH: see `putOnPath`. */
export async function install(settings: InstallSettings, context: Context): Promise<Installed> {
  const { bin, addToPath, system = context.platform } = settings;
  const bareName = bareNameOf(settings, system);
  const extracted = await unpack(settings, bareName, context);
  const programs: string[] = [];
  if (bin.length > 0 && extracted.isBare) {
    programs.push(...extracted.paths.map((file) => bareProgram(file, settings, bareName)));
  } else if (bin.length > 0) {
    const files = new UnpackedFiles(extracted, system, context);
    for (const line of bin) programs.push(await files.provide(line));
  }
  const directories = [
    ...programs.map((program) => path.dirname(program)),
    ...addToPath.map((written) => checkDirectory(written, extracted.destination)),
  ];
  return { ...extracted, programs, directories };
}

export function putOnPath(directories: readonly string[], { addPath }: Context): void {
  // Each goes to the front of the PATH, so the first has to go last.
  for (const directory of [...new Set(directories)].reverse()) addPath(directory);
}
