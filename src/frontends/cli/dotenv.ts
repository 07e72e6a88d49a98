import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { MIB, quote } from '../../core/format.js';
import { outputText } from '../../core/outputs.js';
import { targetAt } from '../../system/entries.js';
import { readTextFile } from '../../system/read-file.js';
import { splitLines } from '../../system/text.js';
import { inOrderOfRank, type NamedOutputs } from '../host/outputs-file.js';

/**
 * The lines of the dotenv file with these outputs added or replaced. GitLab reads values as they stand and knows no
 * quotes or line breaks, so a value of several lines is written as a JSON string.
 */
export async function mergeDotenv(
  file: string,
  outputs: NamedOutputs,
  prefix: string,
  context: Context,
): Promise<string> {
  const entries = new Map<string, string>();
  const keyOf = (name: string): string => prefix + name.toUpperCase().replace(/[^A-Z\d]/g, '_');
  for (const [name, value] of inOrderOfRank(outputs, keyOf, context)) {
    const key = keyOf(name);
    if (!/^\w+$/.test(key)) {
      throw new FileStepError('INVALID_OPTION', `${quote(key)} is not a valid name for the dotenv file`);
    }
    const text = outputText(value);
    entries.set(key, /[\r\n]/.test(text) ? JSON.stringify(text) : text);
  }
  const earlier =
    targetAt(file)?.type === 'file'
      ? splitLines(await readTextFile(file, { name: `"${file}"`, limit: 16 * MIB }, context.signal))
      : [];
  const kept = earlier.filter((line) => line !== '' && !entries.has(line.split('=')[0] ?? ''));
  return [...kept, ...[...entries].map(([key, text]) => `${key}=${text}`), ''].join('\n');
}
