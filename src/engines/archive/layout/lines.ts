// Reads what a user has written about the layout of an archive. Nothing here looks at the disk.
import { FileStepError } from '../../../core/errors.js';
import { quote } from '../../../core/format.js';
import { patternLines } from '../../../system/pattern-lines.js';

export interface FileLine {
  readonly written: string;
  /** A name or a pattern. */
  readonly source: string;
  /** The line starts with `!`, and takes `source` out of the lines above it. */
  readonly isExclusion: boolean;
  /** Where in the archive. Empty for the top. */
  readonly destination: string;
  /** `destination` is the folder to land in, and not a new name. */
  readonly isIntoFolder: boolean;
}

const SPACED_ARROW = /(?:^|\s)->(?=\s|$)/;
const ENDS_AS_FOLDER = /(?:^|[\\/])\.?$/;

function faultOf(name: string, parts: readonly string[]): string | undefined {
  if (/^(?:[\\/]|[a-z]:)/i.test(name)) return 'is absolute';
  if (name.includes('\0')) return 'has a zero byte';
  return parts.includes('..') ? 'has ".." in it' : undefined;
}

/** A name for use in an archive. A backslash separates on every system, as it will for those who unpack on Windows. */
export function innerName(written: string, option: string): string {
  const parts = written.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  const fault = faultOf(written, parts);
  if (fault === undefined) return parts.join('/');
  throw new FileStepError('UNSAFE_ENTRY', `the name ${quote(written)} in ${option} ${fault}`, {
    hint: 'A name has to stay inside the archive, as "bin/app" does. Its top is "./".',
  });
}

function parseLine(written: string, option: string): FileLine {
  const parts = written.split(SPACED_ARROW.test(written) ? SPACED_ARROW : '->').map((part) => part.trim());
  const [first = '', name = ''] = parts;
  const isExclusion = first.startsWith('!');
  const source = isExclusion ? first.slice(1).trim() : first;
  if (parts.length > (isExclusion ? 1 : 2) || parts.includes('') || source === '' || source.includes('\0')) {
    const message = `${option} has the line ${quote(written)}: expected SOURCE, SOURCE -> NAME or !PATTERN`;
    const hint = written === '->' ? 'Put quotes around the whole of "SOURCE -> NAME".' : undefined;
    throw new FileStepError('INVALID_OPTION', message, { hint });
  }
  return {
    written,
    source,
    isExclusion,
    destination: innerName(name, option),
    isIntoFolder: ENDS_AS_FOLDER.test(name),
  };
}

export function parseFileLines(items: readonly string[], option: string): FileLine[] {
  return patternLines(items).map((line) => parseLine(line, option));
}
