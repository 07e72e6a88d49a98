// Patterns in the dialect of @actions/glob: `**`, `!exclusions`, `#comments`, `~`, and a directory for all below it.
import path from 'node:path';
import * as glob from '@actions/glob';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { messageOf } from '../../core/system-errors.js';
import { splitLines } from '../../system/text.js';

/** The bits of what `match` returns. */
export const MATCHES_DIRECTORY = 1;
export const MATCHES_FILE = 2;

/** A pattern as @actions/glob has compiled it. The package does not export this type. */
export interface ToolkitPattern {
  readonly negate: boolean;
  readonly segments: readonly string[];
  match(file: string): number;
  partialMatch(directory: string): boolean;
}

export interface CompiledPatterns {
  readonly patterns: readonly ToolkitPattern[];
  /** The paths that all matches are at or below, in the order of the patterns. */
  readonly roots: readonly string[];
}

type Place = Pick<Context, 'directory' | 'platform' | 'environment'>;

function escapeLiteral(text: string, platform: string): string {
  return (platform === 'win32' ? text : text.replaceAll('\\', '\\\\')).replace(/[[*?]/g, '[$&]');
}

/** @actions/glob starts at the process's directory and refuses `..`, so each pattern is made absolute for it. */
export function absolutePattern(line: string, { directory, platform, environment }: Place): string {
  const paths = platform === 'win32' ? path.win32 : path.posix;
  const [, negation = '', written = ''] = /^((?:!\s*)*)(.*)$/.exec(line) ?? [];
  const pattern = platform === 'win32' ? written.replaceAll('\\', '/') : written;
  if (pattern === '' || paths.isAbsolute(pattern)) return line;
  const home = platform === 'win32' ? environment.USERPROFILE : environment.HOME;
  const [lead = ''] = /^(?:~(?:\/+|$))?(?:\.\.?(?:\/+|$))*/.exec(pattern) ?? [];
  if (lead.startsWith('~') && !home) return line;
  const base = paths.resolve(
    directory,
    lead.replace(/^~/, () => home ?? ''),
  );
  const rest = pattern.slice(lead.length);
  return negation + escapeLiteral(base, platform) + (rest && !base.endsWith(paths.sep) ? paths.sep : '') + rest;
}

function isPattern(value: unknown): value is ToolkitPattern {
  return typeof value === 'object' && value !== null && 'partialMatch' in value && 'segments' in value;
}

export async function compilePatterns(written: readonly string[], place: Place): Promise<CompiledPatterns> {
  const lines = written
    .flatMap(splitLines)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  const globber = await glob
    .create(lines.map((line) => absolutePattern(line, place)).join('\n'))
    .catch((cause: unknown) => {
      const hint = '"." and ".." may stand only at the start of a relative pattern.';
      throw new FileStepError('INVALID_PATTERN', messageOf(cause), { hint, cause });
    });
  const patterns: unknown = Reflect.get(globber, 'patterns');
  if (!Array.isArray(patterns) || !patterns.every(isPattern)) {
    throw new FileStepError('INTERNAL', 'this version of @actions/glob keeps its patterns elsewhere');
  }
  return { patterns, roots: globber.getSearchPaths() };
}
