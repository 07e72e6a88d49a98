// How commands reach variables outside the innermost scope, and those that a match sets.
import type { Captures } from '../../../engines/cmake/regex.js';
import { shown } from '../../../engines/cmake/values/checks.js';
import type { Script } from '../interpreter.js';

const MATCH_NAMES = Array.from({ length: 10 }, (_, group) => `CMAKE_MATCH_${group}`);

/** The name in `ENV{name}` or `CACHE{name}`. */
export function nameWithin(domain: 'ENV' | 'CACHE', written: string): string | undefined {
  return written.endsWith('}') && written.startsWith(`${domain}{`) ? written.slice(domain.length + 1, -1) : undefined;
}

export function changeInParent(name: string, { variables, context }: Script, change: () => void): void {
  if (variables.inParent(name, change)) return;
  context.log.warning(`${shown(name)} stays as it is: the top level of a script has no PARENT_SCOPE.`);
}

/** Gives the parent scope these variables as they are here. */
export function propagate(names: readonly string[], script: Script): void {
  const { variables } = script;
  for (const name of names) {
    const own = variables.binding(name);
    changeInParent(name, script, () =>
      own
        ? variables.publish(name, own.value, { form: own.publication?.form ?? 'text' }, own.exact)
        : variables.unset(name),
    );
  }
}

/** Sets `CMAKE_MATCH_<n>` and `CMAKE_MATCH_COUNT` after a search. An empty group leaves its variable unset if it is. */
export function storeMatch(captures: Captures | undefined, { variables }: Script): void {
  const oldCount = variables.get('CMAKE_MATCH_COUNT');
  const stale = oldCount === undefined ? -1 : parseInt(oldCount, 10) || 0;
  let count = captures ? '' : '0';
  const groups = Math.min(Math.max(captures?.length ?? 0, stale + 1), MATCH_NAMES.length);
  for (let group = 0; group < groups; group += 1) {
    const [name = '', text] = [MATCH_NAMES[group], captures?.[group]];
    if (text) count = String(group);
    if (text || (group <= stale && variables.get(name))) variables.set(name, text ?? '');
  }
  if (captures || oldCount !== undefined) variables.set('CMAKE_MATCH_COUNT', count);
}
