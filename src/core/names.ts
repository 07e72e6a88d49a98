/** `expectedHash` as the Action and the CLI spell it: `expected-hash`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** `expectedHash` or `glob-recurse` as a script spells it: `EXPECTED_HASH`, `GLOB_RECURSE`. */
export function keywordCase(name: string): string {
  return kebabCase(name).replaceAll('-', '_').toUpperCase();
}

/** What is left of a name when letter case, `_` and `-` are ignored. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

/** Edits between two words, a swap of neighbours counting as one. */
function editDistance(left: string, right: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let row = 1; row <= left.length; row += 1) {
    const current = [row];
    for (let column = 1; column <= right.length; column += 1) {
      const swapped = left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      current[column] = Math.min(
        (previous[column] ?? Infinity) + 1,
        (current[column - 1] ?? Infinity) + 1,
        (previous[column - 1] ?? Infinity) + Number(left[row - 1] !== right[column - 1]),
        swapped ? (older[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[right.length] ?? 0;
}

const LONGEST_NAME = 64;

/** The candidate that `name` is most likely a slip or a part of, if any is close. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const wanted = looseName(name).slice(0, LONGEST_NAME);
  const allowed = Math.max(1, Math.ceil(wanted.length / 3));
  const ranked = candidates
    .map((candidate) => ({ candidate, loose: looseName(candidate) }))
    .map((entry) => ({ ...entry, distance: editDistance(wanted, entry.loose) }))
    .sort((left, right) => left.distance - right.distance);
  const overlaps = (loose: string): boolean =>
    Math.min(wanted.length, loose.length) >= 3 && (loose.includes(wanted) || wanted.includes(loose));
  return (ranked.find(({ distance }) => distance <= allowed) ?? ranked.find(({ loose }) => overlaps(loose)))?.candidate;
}

/** "Did you mean ...?", or else the fallback. */
export function suggest(name: string, candidates: readonly string[], fallback?: string): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? fallback : `Did you mean "${nearest}"?`;
}
