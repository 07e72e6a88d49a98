// Reads the file of `paths-from`.
import type { Context } from '../../core/context.js';
import { MIB } from '../../core/format.js';
import { parseOption } from '../../core/operation.js';
import type { Option } from '../../core/option-type.js';
import type { Path } from '../../core/path.js';
import { parseListText } from '../../system/list-text.js';
import { readableOf, readTextFile } from '../../system/read-file.js';

const LARGEST_FILE = 256 * MIB;

/** `option` is the command's `paths`. */
export async function listedPaths(file: Path, option: Option, context: Context): Promise<unknown> {
  const name = `the list "${file.name}"`;
  const text = await readTextFile(readableOf(file), { name, limit: LARGEST_FILE }, context.signal);
  const listed = parseListText(text, name).flatMap((item): unknown =>
    typeof item === 'object' && item !== null && 'paths' in item ? item.paths : item,
  );
  return parseOption(`an item of ${name}`, { ...option, required: false }, listed, 'plain', context.resolvePath);
}
