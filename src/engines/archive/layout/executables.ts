// Sets modes by the names in an archive, in the same way on every system.
import type { Context } from '../../../core/context.js';
import { countOf, quote } from '../../../core/format.js';
import { patternLines } from '../../../system/pattern-lines.js';
import { patternHint } from '../../glob/pattern-advice.js';
import type { Source } from '../entry.js';
import { plainName } from '../sources.js';
import { literalPattern, nameMatcher } from './name-matcher.js';

interface Settings {
  readonly executables: readonly string[];
  readonly prefix: string;
  /** No other file may be executable, because Windows could not know that it is. */
  readonly isComplete: boolean;
}

const [PROGRAM_MODE, RUN_BITS, OWNER_RUN] = [0o755, 0o111, 0o100];
const MOST_SHOWN = 5;
const WHERE_NAMES_START = 'It is held against the names in the archive, where **/NAME finds one at any depth.';

/** The first reading that matches counts, so that `app` is the program `app/app` before it is the whole prefix `app`. */
function matchesOf(written: string, prefix: string, entries: readonly Source[]): Source[] {
  const pattern = written.replace(/^(?:\.?[\\/])+/, '');
  const inPrefix = prefix === '' ? pattern : `${literalPattern(prefix)}/${pattern}`;
  const readings = [pattern, inPrefix, `${pattern}.exe`, `${inPrefix}.exe`, `${inPrefix}/**`, `${pattern}/**`];
  for (const reading of new Set(readings)) {
    const matcher = nameMatcher(reading);
    const matches = entries.filter(({ name }) => matcher.match(plainName(name)));
    if (matches.length > 0) return matches;
  }
  return [];
}

function programsAmong(
  files: readonly Source[],
  { executables, prefix }: Settings,
  { log, spell }: Context,
): Set<Source> {
  const programs = new Set<Source>();
  for (const line of patternLines(executables)) {
    const isException = line.startsWith('!');
    const matches = matchesOf(line.replace(/^!\s*/, ''), prefix, files);
    for (const file of matches) programs[isException ? 'delete' : 'add'](file);
    const hint = patternHint(line);
    const subject = `The pattern ${quote(line)} of ${spell('executables')}`;
    if (matches.length === 0 && !isException) log.warning(`${subject} matches no file. ${hint ?? WHERE_NAMES_START}`);
    else if (hint) log.warning(`${subject} may match less than it is meant to. ${hint}`);
  }
  return programs;
}

function warnOfLostBits(others: readonly Source[], { log, spell, platform }: Context): void {
  const names = others.filter(({ mode }) => mode & OWNER_RUN).map(({ name }) => quote(name));
  if (names.length === 0 || platform === 'win32') return;
  const shown = [...names.slice(0, MOST_SHOWN), ...(names.length > MOST_SHOWN ? ['...'] : [])].join(', ');
  log.warning(
    `${countOf(names.length, 'file is', 'files are')} executable on the disk, but not in the archive: ${shown}. ` +
      `With ${spell('reproducible')}, only what ${spell('executables')} matches is executable.`,
  );
}

export function withExecutables(sources: readonly Source[], settings: Settings, context: Context): Source[] {
  const files = sources.filter(({ type }) => type === 'file');
  const programs = programsAmong(files, settings, context);
  const others = new Set(settings.isComplete ? files.filter((file) => !programs.has(file)) : []);
  warnOfLostBits([...others], context);
  return sources.map((source) => {
    if (programs.has(source)) return { ...source, mode: PROGRAM_MODE };
    return others.has(source) ? { ...source, mode: source.mode & ~RUN_BITS } : source;
  });
}
