// Reads the file of `paths-from`.
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { joinWords, MIB, quote } from '../../core/format.js';
import { parseOption } from '../../core/operation.js';
import type { Option } from '../../core/option-type.js';
import type { Path } from '../../core/path.js';
import { parseListText } from '../../system/list-text.js';
import { readableOf, readTextFile } from '../../system/read-file.js';

const LARGEST_FILE = 256 * MIB;

/** Of an `outputs-file`: `paths`, or else its only list, since a script names its variables as it likes. */
function listAmong(outputs: object, name: string): unknown {
  const entries: [string, unknown][] = Object.entries(outputs);
  const lists = entries.filter(([, value]) => Array.isArray(value));
  const named = entries.find(([key]) => key === 'paths') ?? entries.find(([key]) => key.toLowerCase() === 'paths');
  const chosen = named ?? (lists.length === 1 ? lists[0] : undefined);
  if (chosen) return chosen[1];
  const found =
    lists.length > 0
      ? `the lists ${joinWords(
          lists.map(([key]) => quote(key)),
          'and',
        )}`
      : 'no list';
  throw new FileStepError('INVALID_OPTION', `${name} holds ${found}: expected one, or one that is called "paths"`, {
    hint: 'In the script that wrote it, call the variable "paths", or unset() the other lists.',
  });
}

/** `option` is the command's `paths`. */
export async function listedPaths(file: Path, option: Option, context: Context): Promise<unknown> {
  const name = `the list "${file.name}"`;
  const text = await readTextFile(readableOf(file), { name, limit: LARGEST_FILE }, context.signal);
  const parsed = parseListText(text, name);
  const listed = parsed.lineNumbers
    ? parsed
    : parsed.flatMap((item) => (typeof item === 'object' && item !== null ? listAmong(item, name) : item));
  return parseOption(name, { ...option, required: false }, listed, 'plain', context.resolvePath);
}
