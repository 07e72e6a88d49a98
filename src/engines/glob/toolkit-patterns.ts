// Patterns in the dialect of @actions/glob: `**`, `!exclusions`, `#comments`, `~`, and a directory for all below it.
import path from 'node:path';
import * as glob from '@actions/glob';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { messageOf } from '../../core/system-errors.js';
import { pathResolver, placeOfTree } from '../../system/paths/resolve.js';
import { slashed } from '../../system/paths/spelling.js';
import { patternLines } from '../../system/pattern-lines.js';

/** The bits of what `match` returns. */
export const MATCHES_DIRECTORY = 1;
export const MATCHES_FILE = 2;

/** A pattern as @actions/glob has compiled it. The package does not export this type. */
export interface ToolkitPattern {
  readonly negate: boolean;
  readonly segments: readonly string[];
  /** The names before its first wildcard. All that it matches is at or below that path. */
  readonly searchPath: string;
  match(file: string): number;
  partialMatch(directory: string): boolean;
}

export interface CompiledPatterns {
  readonly patterns: readonly ToolkitPattern[];
  /** Each as it was written. */
  readonly lines: readonly string[];
  /** The paths that all matches are at or below, in the order of the patterns. */
  readonly roots: readonly string[];
}

type Place = Pick<Context, 'directory' | 'platform' | 'environment'>;

function escapeLiteral(text: string, platform: string): string {
  return (platform === 'win32' ? text : text.replaceAll('\\', '\\\\')).replace(/[[*?]/g, '[$&]');
}

/** The names at the start of a pattern that are no wildcards. Of one that stays inside, only `./` is of interest. */
function literalStart(pattern: string, mayLeave: boolean): string {
  const form = mayLeave ? /^(?:\/\/\?\/)?(?:[^*?[\\/]*(?:\/|$))*/ : /^(?:\.(?:\/+|$))*/;
  return form.exec(pattern)?.[0] ?? '';
}

/** @actions/glob starts at the process's directory, refuses `..` and knows no links, so each pattern is resolved for it. */
export function absolutePattern(line: string, place: Place, resolvePath = pathResolver(place, true)): string {
  const { platform } = place;
  const paths = platform === 'win32' ? path.win32 : path.posix;
  const [, negation = '', written = ''] = /^((?:!\s*)*)(.*)$/.exec(line) ?? [];
  const pattern = slashed(written, platform);
  if (pattern === '') return line;
  const mayLeave = paths.isAbsolute(pattern) || /^(?:~|(?:\.\/+)*\.\.)(?:\/|$)/.test(pattern);
  const lead = literalStart(pattern, mayLeave);
  const rest = pattern.slice(lead.length);
  const base = paths.resolve(placeOfTree(resolvePath(lead), place));
  // A final slash means directories only.
  const isOpen = rest !== '' || (mayLeave && pattern.endsWith('/'));
  return negation + escapeLiteral(base, platform) + (isOpen && !base.endsWith(paths.sep) ? paths.sep : '') + rest;
}

function isPattern(value: unknown): value is ToolkitPattern {
  return typeof value === 'object' && value !== null && 'partialMatch' in value && 'searchPath' in value;
}

export async function compilePatterns(written: readonly string[], place: Place): Promise<CompiledPatterns> {
  const lines = patternLines(written);
  const resolvePath = pathResolver(place, true);
  const globber = await glob
    .create(lines.map((line) => absolutePattern(line, place, resolvePath)).join('\n'))
    .catch((cause: unknown) => {
      const hint = '"." and ".." may stand only at the start of a relative pattern.';
      throw new FileStepError('INVALID_PATTERN', messageOf(cause), { hint, cause });
    });
  const patterns: unknown = Reflect.get(globber, 'patterns');
  if (!Array.isArray(patterns) || !patterns.every(isPattern)) {
    throw new FileStepError('INTERNAL', 'this version of @actions/glob keeps its patterns elsewhere');
  }
  return { patterns, lines, roots: globber.getSearchPaths() };
}
