import { ignoresCase } from '../../system/paths/spelling.js';
import { type Matcher, tailMatcher } from '../cmake/glob-syntax.js';
import { compileRegex } from '../cmake/regex.js';
import type { PlanSettings } from './plan.js';
import type { CopyRule } from './rule.js';

function matcherOf({ kind, expression }: CopyRule, platform: string): Matcher {
  if (kind === 'PATTERN') return tailMatcher(expression, ignoresCase(platform));
  const regex = compileRegex(expression);
  // CMake shows a regex only the lower case of a path there, so scripts are written for that.
  return (file) => regex.test(file) || (ignoresCase(platform) && regex.test(file.toLowerCase()));
}

/** Decides by the rules whether a source is copied, and with what mode. Throws INVALID_PATTERN. */
export function selectByRules(
  rules: readonly CopyRule[],
  filesMatching: boolean,
  platform: string,
): PlanSettings['select'] {
  const compiled = rules.map((rule) => ({ ...rule, matches: matcherOf(rule, platform) }));
  return (file, isDirectory) => {
    const matching = compiled.filter(({ matches }) => matches(file));
    if (matching.some(({ excludes }) => excludes)) return undefined;
    if (matching.length === 0 && filesMatching && !isDirectory) return undefined;
    const modes = matching.flatMap(({ mode }) => mode ?? []);
    return modes.length > 0 ? { mode: modes.reduce((sum, mode) => sum | mode) } : {};
  };
}
