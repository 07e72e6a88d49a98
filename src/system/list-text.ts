import { FileStepError } from '../core/errors.js';
import type { WrittenList } from '../core/option-type.js';
import { splitLines } from './text.js';

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** As `parseJson`, but a number is the text that it was written as, so that the version 1.10 does not become 1.1. */
export function parseJsonAsWritten(text: string): unknown {
  const quoted = (token: string): string => (token.startsWith('"') ? token : `"${token}"`);
  return parseJson(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, quoted));
}

/**
 * Reads a list that was written as text: a JSON array, or one item a line, trimmed and without blank lines.
 * Text such as `[ab]*.c` or `[12]` is a pattern, not JSON. A JSON object is one item.
 */
export function parseListText(text: string, name: string): WrittenList {
  const json = /^\s*(?:\[\s*["\]]|\{\s*["}])/.test(text) ? parseJsonAsWritten(text) : undefined;
  if (json !== undefined) return [json].flat();
  if (/^\s*[[{]\s*"/.test(text)) {
    const hint = 'Mend the JSON, where a backslash is written twice, or put one item on each line.';
    throw new FileStepError('INVALID_OPTION', `${name} starts like JSON, but is not valid JSON`, { hint });
  }
  const lines = splitLines(text).map((line) => line.trim());
  const lineNumbers = lines.flatMap((line, index) => (line ? index + 1 : []));
  return Object.assign(lines.filter(Boolean), { lineNumbers });
}
