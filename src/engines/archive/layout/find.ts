// Finds what one line of a layout names, and says where it lands.
import path from 'node:path';
import type { Context } from '../../../core/context.js';
import { FileStepError } from '../../../core/errors.js';
import { quote } from '../../../core/format.js';
import { childPath, entryAt, existingTarget } from '../../../system/entries.js';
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
function placeOf(name: string, context: Context): string {
  const { place } = pathResolver(context, true)(name);
  // Exclusions go by the text, which does not tell where `..` leads after a link.
  return place.replace(/^.*\/\.\.(?=\/|$)/s, (way) => realDirectory(way) ?? way);
}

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

async function placesOf(source: string, context: Context): Promise<string[]> {
  const place = withoutFinalSlash(placeOf(source, context), context.platform);
  // A name that exists is no pattern, as `[id].js` is none.
  return !source.includes('*') && entryAt(place) ? [place] : topMatches(source, context);
}

const asWindowsProgram = (found: Found): Found => ({ ...found, name: found.name.replace(/(?<!\.exe)$/i, '.exe') });

export async function findSources(line: FileLine, context: Context): Promise<Found[]> {
  const { platform, directory } = context;
  const source = slashed(line.source, platform);
  const isContentOnly = CONTENT_ONLY.test(source);
  const places = await placesOf(source, context);
  if (places.length > 0) return places.map((place) => landing(place, line, isContentOnly));
  // This lets one line name a program for every system.
  const programs = platform === 'win32' && !isContentOnly ? await placesOf(`${source}.exe`, context) : [];
  if (programs.length > 0) return programs.map((place) => asWindowsProgram(landing(place, line, false)));
  const message = `nothing matches ${quote(line.source)} of ${context.spell('files')}, starting at "${directory}"`;
  throw new FileStepError('NO_MATCH', message, {
    hint: patternHint(source) ?? 'Check the line, and that the step which makes the file has run.',
  });
}
