// Finds what one line of a layout names, and says where it lands.
import path from 'node:path';
import type { Context } from '../../../core/context.js';
import { FileStepError } from '../../../core/errors.js';
import { quote } from '../../../core/format.js';
import { childPath, entryAt, existingTarget, targetAt } from '../../../system/entries.js';
import { pathResolver, realDirectory } from '../../../system/paths/resolve.js';
import { slashed, withoutFinalSlash } from '../../../system/paths/spelling.js';
import { patternHint } from '../../glob/pattern-advice.js';
import type { FileLine } from './lines.js';

export interface Found {
  /** Absolute. */
  readonly place: string;
  /** In the archive. Empty for a folder whose content lands at the top. */
  readonly name: string;
  /** A folder that gives only what it holds. */
  readonly isContentOnly: boolean;
}

const FOLDERS_BEFORE_WILDCARD = /^(?:\/\/\?\/)?(?:[^*?[\\/]*\/)*/;
const CONTENT_ONLY = /(?:^|\/)\.{0,2}$/;

/** As in any pattern, `~` counts in scripts too. */
const placeOf = (name: string, context: Context): string => pathResolver(context, true)(name).place;

/** The matches that are not inside another. A link on the way to the first wildcard is followed, as a shell does. */
async function topMatches(pattern: string, context: Context): Promise<string[]> {
  const [lead = ''] = FOLDERS_BEFORE_WILDCARD.exec(pattern) ?? [];
  const start = placeOf(lead, context);
  const directory = realDirectory(start);
  if (directory === undefined || lead === pattern) return [];
  const { findMatches } = await import('../../glob/find-matches.js');
  const rest = `./${pattern.slice(lead.length)}`;
  const matches = await findMatches([rest], { followSymlinks: false }, { ...context, directory });
  const names = new Set(matches.map((match) => path.relative(directory, match.path)).filter((name) => name !== ''));
  return [...names].filter((name) => !names.has(path.dirname(name))).map((name) => childPath(start, name));
}

function landing(place: string, line: FileLine, isContentOnly: boolean): Found {
  if (isContentOnly && existingTarget(place, `read ${quote(line.source)}`).type !== 'directory') {
    const hint = 'A final slash stands for the content of a folder.';
    throw new FileStepError('NOT_DIRECTORY', `${quote(line.source)} is not a folder`, { hint });
  }
  const keepsName = line.isIntoFolder && !isContentOnly;
  const name = keepsName ? path.posix.join(line.destination, path.basename(place)) : line.destination;
  return { place, name, isContentOnly };
}

/** Lets one line name a program for every system. */
function windowsProgram(place: string, line: FileLine): Found | undefined {
  if (targetAt(`${place}.exe`)?.type !== 'file') return undefined;
  const found = landing(`${place}.exe`, line, false);
  return { ...found, name: found.name.replace(/(?<!\.exe)$/i, '.exe') };
}

export async function findSources(line: FileLine, context: Context): Promise<Found[]> {
  const { platform, directory } = context;
  const source = slashed(line.source, platform);
  const isContentOnly = CONTENT_ONLY.test(source);
  // A name that exists is no pattern, as `[id].js` is none.
  if (!source.includes('*')) {
    const place = withoutFinalSlash(placeOf(source, context), platform);
    if (entryAt(place)) return [landing(place, line, isContentOnly)];
    const program = platform === 'win32' && !isContentOnly && windowsProgram(place, line);
    if (program) return [program];
  }
  const places = await topMatches(source, context);
  if (places.length > 0) return places.map((place) => landing(place, line, isContentOnly));
  const message = `nothing matches ${quote(line.source)} of ${context.spell('files')}, starting at "${directory}"`;
  throw new FileStepError('NO_MATCH', message, {
    hint: patternHint(source) ?? 'Check the line, and that the step which makes the file has run.',
  });
}
