import { FileStepError } from '../core/errors.js';
import { splitLines } from './text.js';

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Reads a list that was written as text: a JSON array, or one item a line, trimmed and without blank lines.
 * Text such as `[ab]*.c` or `[12]` is a pattern, not JSON. A JSON object is one item.
 */
export function parseListText(text: string, name: string): unknown[] {
  const json = /^\s*(?:\[\s*["\]]|\{\s*["}])/.test(text) ? parseJson(text) : undefined;
  if (json !== undefined) return Array.isArray(json) ? json : [json];
  if (/^\s*[[{]\s*"/.test(text)) {
    const hint = 'Mend the JSON, where a backslash is written twice, or put one item on each line.';
    throw new FileStepError('INVALID_OPTION', `${name} starts like JSON, but is not valid JSON`, { hint });
  }
  return splitLines(text)
    .map((line) => line.trim())
    .filter((line) => line !== '');
}
