// What to tell of patterns that add nothing, or that do not mean what they seem to.
import type { Context, Log } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, quote } from '../../core/format.js';

const MOST_WARNINGS = 10;

export const BRACES = /\{[^{}]*,[^{}]*\}/;
export const ADVICE_ON_BRACES = 'Braces are not expanded: write a pattern for each alternative.';

/** For the habits from other dialects that @actions/glob takes literally. */
export function patternHint(pattern: string): string | undefined {
  if (BRACES.test(pattern)) return ADVICE_ON_BRACES;
  if (/\*\*[^*/\\]/.test(pattern))
    return '** goes into directories only as a name of its own: write **/*.js, not **.js.';
  return undefined;
}

export function noMatch(patterns: readonly string[], { directory }: Context, advice: string): FileStepError {
  const hint = [...new Set(patterns.flatMap((pattern) => patternHint(pattern) ?? [])), advice].join(' ');
  return new FileStepError('NO_MATCH', `no file in "${directory}" matches ${patterns.map(quote).join(', ')}`, { hint });
}

/** An exclusion that matches nothing is ordinary, and so is any such pattern unless `expectsMatches`. */
export function warnOfPatterns(
  patterns: readonly { readonly line: string; readonly hasMatched: boolean }[],
  expectsMatches: boolean,
  log: Log,
): void {
  const warnings = patterns.flatMap(({ line, hasMatched }) => {
    const hint = patternHint(line);
    if (hasMatched)
      return hint?.startsWith('**') ? `The pattern ${quote(line)} may match less than it is meant to. ${hint}` : [];
    const isExpected = expectsMatches && !line.startsWith('!');
    return hint || isExpected ? `The pattern ${quote(line)} matches nothing.${hint ? ` ${hint}` : ''}` : [];
  });
  for (const warning of warnings.slice(0, MOST_WARNINGS)) log.warning(warning);
  if (warnings.length > MOST_WARNINGS)
    log.warning(`So it is with ${countOf(warnings.length - MOST_WARNINGS, 'more pattern')}.`);
}
