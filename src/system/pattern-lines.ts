import { splitLines } from './text.js';

/** As @actions/glob reads a list: trimmed, and without blank lines and comments. */
export function patternLines(items: readonly string[]): string[] {
  return items
    .flatMap(splitLines)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}
