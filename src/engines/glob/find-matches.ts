// Finds what the globber of @actions/glob finds, in its order and with its compiled patterns. The walk is our own
// because the globber awaits a stat call for each file, which costs more than hashing the file does.
import path from 'node:path';
import { paced } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { entryAt, lineage, realPath, targetAt } from '../../system/entries.js';
import { childrenOf, type EntryType } from '../../system/list-directory.js';
import { warnOfPatterns } from './pattern-advice.js';
import { compilePatterns, MATCHES_DIRECTORY, MATCHES_FILE, type ToolkitPattern } from './toolkit-patterns.js';

export interface Match {
  /** Absolute. */
  readonly path: string;
  /** With `followSymlinks`, that of the link's target; a link that leads nowhere is then left out. */
  readonly type: EntryType;
}

export interface MatchSettings {
  readonly followSymlinks: boolean;
  /** As `hashFiles()` sees them: a link to a file counts, whatever `followSymlinks` says. */
  readonly filesOnly?: boolean;
  /** Warn of each pattern that matches nothing, if others do. That none does is the caller's to report. */
  readonly warnsOfUnmatched?: boolean;
}

interface Rule {
  readonly pattern: ToolkitPattern;
  /** Its place among the patterns. */
  readonly order: number;
  /** It has matched a directory above, which makes it match everything here. */
  readonly isInherited: boolean;
  /** Text that a name has to end in, which spares most calls of the matcher. */
  readonly ending: string;
}

function matches({ pattern, isInherited, ending }: Rule, file: string, kind: number): boolean {
  return isInherited || (file.endsWith(ending) && (pattern.match(file) & kind) !== 0);
}

function inheriting(rules: readonly Rule[], directory: string): Rule[] {
  return rules.map((rule) => (matches(rule, directory, MATCHES_DIRECTORY) ? { ...rule, isInherited: true } : rule));
}

/** A pattern is tried only at and below the path that it starts with, so many patterns cost no more each than one. */
class Walk {
  readonly found: Match[] = [];
  readonly matched = new Set<number>();
  private readonly byStart = new Map<string, Rule[]>();
  /** Of those paths. To look every file up would take as long as to match it. */
  private readonly startLengths = new Set<number>();
  /** For each directory that leads to where a pattern starts, the order of the last such pattern. */
  private readonly waypoints = new Map<string, number>();

  constructor(
    patterns: readonly ToolkitPattern[],
    private readonly settings: MatchSettings,
    private readonly context: Context,
  ) {
    for (const [order, pattern] of patterns.entries()) {
      // On Windows, letter case is ignored.
      const [ending = ''] = context.platform === 'win32' ? [] : (/[\w.-]*$/.exec(pattern.segments.at(-1) ?? '') ?? []);
      const start = this.keyOf(pattern.searchPath);
      this.byStart.set(start, [...(this.byStart.get(start) ?? []), { pattern, order, isInherited: false, ending }]);
      this.startLengths.add(start.length);
      if (!pattern.negate) for (const directory of lineage(start)) this.waypoints.set(directory, order);
    }
  }

  async search(root: string): Promise<void> {
    const type = entryAt(root)?.type;
    const above = lineage(root).slice(1);
    const rules = above.reduceRight<readonly Rule[]>(
      (outer, directory) => inheriting(this.rulesAt(directory, outer), directory),
      [],
    );
    if (type) await this.visit([{ path: root, type }], rules, []);
  }

  private keyOf(file: string): string {
    return this.context.platform === 'win32' ? file.toUpperCase() : file;
  }

  private rulesAt(file: string, outer: readonly Rule[]): readonly Rule[] {
    const key = this.keyOf(file);
    const starting = this.startLengths.has(key.length) && this.byStart.get(key);
    return starting ? [...outer, ...starting].sort((left, right) => left.order - right.order) : outer;
  }

  /** `chain` holds the real paths of the directories above, so that a link back to one of them ends. */
  private async visit(entries: readonly Match[], outer: readonly Rule[], chain: readonly string[]): Promise<void> {
    for (const { path: file, type: listed } of entries) {
      const rules = this.rulesAt(file, outer);
      const type = listed === 'symlink' && this.settings.followSymlinks ? targetAt(file)?.type : listed;
      if (type === 'directory') await this.enter(file, rules, chain);
      else if (type) this.select({ path: file, type }, rules, MATCHES_FILE);
    }
  }

  /** The last pattern that matches decides. */
  private select(match: Match, rules: readonly Rule[], kind: number): void {
    const decisive = rules.findLast((rule) => matches(rule, match.path, kind));
    if (!decisive) return;
    if (decisive.pattern.negate) this.matched.add(decisive.order);
    else if (!this.settings.filesOnly || (match.type === 'symlink' ? targetAt(match.path) : match)?.type === 'file')
      this.found.push(match);
    else return;
    for (const rule of rules)
      if (!this.matched.has(rule.order) && matches(rule, match.path, kind)) this.matched.add(rule.order);
  }

  private async enter(directory: string, outer: readonly Rule[], chain: readonly string[]): Promise<void> {
    const rules = inheriting(outer, directory);
    // Below a directory that a pattern matches, only the patterns after that one can change the verdict.
    const last = rules.findLast((rule) => rule.isInherited);
    const isLive = ({ order }: Pick<Rule, 'order'>): boolean => order >= (last?.order ?? 0);
    const mayAdd = (rule: Rule): boolean =>
      isLive(rule) && !rule.pattern.negate && (rule.isInherited || rule.pattern.partialMatch(directory));
    if (last?.pattern.negate) this.matched.add(last.order);
    if (!rules.some(mayAdd) && !isLive({ order: this.waypoints.get(this.keyOf(directory)) ?? -1 })) return;
    const real = this.settings.followSymlinks ? realPath(directory) : '';
    if (real && chain.includes(real)) return;
    this.select({ path: directory, type: 'directory' }, rules, MATCHES_DIRECTORY);
    const prefix = directory.endsWith(path.sep) ? directory : directory + path.sep;
    const entries = (await childrenOf(directory, this.context.signal)).map(({ name, type }) => ({
      path: prefix + name,
      type,
    }));
    const kept = rules.filter((rule) => isLive(rule) || !this.matched.has(rule.order));
    await this.visit(entries, kept, real ? [...chain, real] : chain);
  }
}

/** Expands patterns of the @actions/glob dialect. A directory stands before its content. */
export async function findMatches(
  written: readonly string[],
  settings: MatchSettings,
  context: Context,
): Promise<Match[]> {
  const { patterns, lines, roots } = await compilePatterns(written, context);
  const walk = new Walk(patterns, settings, context);
  for await (const root of paced(roots, context.signal)) await walk.search(root);
  if (walk.found.length > 0 || !settings.warnsOfUnmatched) {
    const tried = lines.map((line, order) => ({ line, hasMatched: walk.matched.has(order) }));
    warnOfPatterns(tried, settings.warnsOfUnmatched ?? false, context.log);
  }
  return walk.found;
}

export async function findFiles(
  written: readonly string[],
  settings: MatchSettings,
  context: Context,
): Promise<string[]> {
  return (await findMatches(written, { ...settings, filesOnly: true }, context)).map((match) => match.path);
}
