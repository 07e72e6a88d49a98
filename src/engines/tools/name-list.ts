import { countOf, joinWords, quote } from '../../core/format.js';

const MOST_NAMES_SHOWN = 40;

/** For an error that shows what there is to choose from. */
export function listNames(names: readonly string[]): string {
  const more = names.length > MOST_NAMES_SHOWN ? [countOf(names.length - MOST_NAMES_SHOWN, 'other')] : [];
  return joinWords([...names.slice(0, MOST_NAMES_SHOWN).map(quote), ...more], 'and') || 'nothing';
}
