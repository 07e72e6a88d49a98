// Finds what the globber of @actions/glob finds, in its order and with its compiled patterns. The walk is our own
// because the globber awaits a stat call for each file, which costs more than hashing the file does.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { attempt, toFileStepError } from '../../core/system-errors.js';
import { lstatSync, realPathOf, type Stats, statSync } from '../../system/calls.js';
import { isAbsence } from '../../system/entries.js';
import { childrenOf, type EntryType, typeOf } from '../../system/list-directory.js';
import { compilePatterns, MATCHES_DIRECTORY, MATCHES_FILE, type ToolkitPattern } from './toolkit-patterns.js';

export interface Match {
  /** Absolute. */
  readonly path: string;
  /** With `followSymlinks`, that of the link's target; a link that leads nowhere is then left out. */
  readonly type: EntryType;
}

export interface MatchSettings {
  readonly followSymlinks: boolean;
}

function typeAt(file: string, stat: (file: string) => Stats): Match['type'] | undefined {
  try {
    return typeOf(stat(file));
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw toFileStepError(error, `read "${file}"`);
  }
}

/** The type of what a link points to, or undefined if it dangles or loops. */
export function targetType(link: string): Match['type'] | undefined {
  return typeAt(link, statSync);
}

async function entriesOf(directory: string, signal: AbortSignal): Promise<Match[]> {
  const prefix = directory.endsWith(path.sep) ? directory : directory + path.sep;
  return (await childrenOf(directory, signal)).map(({ name, type }) => ({ path: prefix + name, type }));
}

/** A pattern, and whether it has matched a directory above, which makes it match everything here. */
interface Rule {
  readonly pattern: ToolkitPattern;
  readonly isInherited: boolean;
  /** Text that a name has to end in, which spares most calls of the matcher. */
  readonly ending: string;
}

function ruleFor(pattern: ToolkitPattern, root: string, platform: string): Rule {
  let isInherited = false;
  for (let current = root; !isInherited && current !== path.dirname(current); current = path.dirname(current)) {
    isInherited = pattern.match(path.dirname(current)) !== 0;
  }
  // On Windows, letter case is ignored.
  const [ending = ''] = platform === 'win32' ? [] : (/[\w.-]*$/.exec(pattern.segments.at(-1) ?? '') ?? []);
  return { pattern, isInherited, ending };
}

function matches({ pattern, isInherited, ending }: Rule, file: string, kind: number): boolean {
  return isInherited || (file.endsWith(ending) && (pattern.match(file) & kind) !== 0);
}

/** The last pattern that matches decides. */
function isSelected(rules: readonly Rule[], file: string, kind: number): boolean {
  return rules.findLast((rule) => matches(rule, file, kind))?.pattern.negate === false;
}

class Walk {
  readonly found: Match[] = [];

  constructor(
    private readonly settings: MatchSettings,
    private readonly signal: AbortSignal,
  ) {}

  /** `chain` holds the real paths of the directories above, so that a link back to one of them ends. */
  async visit(entries: readonly Match[], rules: readonly Rule[], chain: readonly string[]): Promise<void> {
    for (const entry of entries) {
      const type = entry.type === 'symlink' && this.settings.followSymlinks ? targetType(entry.path) : entry.type;
      if (type === 'directory') await this.enter(entry.path, rules, chain);
      else if (type && isSelected(rules, entry.path, MATCHES_FILE)) this.found.push({ path: entry.path, type });
    }
  }

  private async enter(directory: string, outer: readonly Rule[], chain: readonly string[]): Promise<void> {
    const rules = outer.map((rule) =>
      matches(rule, directory, MATCHES_DIRECTORY) ? { ...rule, isInherited: true } : rule,
    );
    // Below a directory that a pattern matches, only the patterns after that one can change the verdict.
    const live = rules.slice(
      Math.max(
        0,
        rules.findLastIndex((rule) => rule.isInherited),
      ),
    );
    if (!live.some(({ pattern, isInherited }) => !pattern.negate && (isInherited || pattern.partialMatch(directory))))
      return;
    const real = this.settings.followSymlinks ? attempt(`read "${directory}"`, () => realPathOf(directory)) : '';
    if (real && chain.includes(real)) return;
    if (isSelected(rules, directory, MATCHES_DIRECTORY)) this.found.push({ path: directory, type: 'directory' });
    await this.visit(await entriesOf(directory, this.signal), live, real ? [...chain, real] : chain);
  }
}

/** Expands patterns of the @actions/glob dialect. A directory stands before its content. */
export async function findMatches(
  written: readonly string[],
  settings: MatchSettings,
  context: Context,
): Promise<Match[]> {
  const { patterns, roots } = await compilePatterns(written, context);
  const walk = new Walk(settings, context.signal);
  for (const root of roots) {
    const type = typeAt(root, lstatSync);
    const rules = patterns.map((pattern) => ruleFor(pattern, root, context.platform));
    if (type) await walk.visit([{ path: root, type }], rules, []);
  }
  return walk.found;
}

/** The files that patterns match, as `hashFiles()` sees them: a link to a file counts, whatever the settings. */
export async function findFiles(
  written: readonly string[],
  settings: MatchSettings,
  context: Context,
): Promise<string[]> {
  const found = await findMatches(written, settings, context);
  return found
    .filter(({ path: file, type }) => (type === 'symlink' ? targetType(file) : type) === 'file')
    .map((match) => match.path);
}
