// Reads the template of `configure` or `generate`, and gives its result the line endings that were asked for.
import type { Context } from '../../core/context.js';
import { MIB } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { hasRawBytes, textFromBytes } from '../../system/bytes.js';
import { existingTarget } from '../../system/entries.js';
import { readWhole } from '../../system/read-file.js';
import { byteOrderMark, decodeText } from '../../system/text.js';
import { TextBuilder } from '../cmake/text-builder.js';

interface TemplateOptions {
  readonly content: string | undefined;
  readonly input: Path | undefined;
  readonly newlineStyle: 'UNIX' | 'LF' | 'DOS' | 'WIN32' | 'CRLF' | undefined;
}

export interface Template {
  /** How errors refer to it. */
  readonly name: string;
  readonly text: string;
  /** The byte order mark of UTF-8, if decoding has dropped one. */
  readonly mark: string;
  /** That of the file that it came from. */
  readonly mode: number | undefined;
}

const LARGEST_TEMPLATE = 32 * MIB;

/** Bytes that are not UTF-8 pass through, so a template in a legacy code page stays in it. */
function decodeTemplate(bytes: Buffer, name: string, { log }: Context): string {
  const text = decodeText(bytes, { name, keepRawBytes: true });
  if (hasRawBytes(text)) log.warning(`Bytes of ${name} are not UTF-8. They are kept, but values are put in as UTF-8.`);
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}

export async function loadTemplate(
  { content = '', input }: TemplateOptions,
  context: Context,
  form: 'decoded' | 'as-saved',
): Promise<Template> {
  if (input === undefined) return { name: 'the content', text: content, mark: '', mode: undefined };
  const [name, file] = [`the template "${input.name}"`, input.place];
  const bytes = await readWhole(file, name, LARGEST_TEMPLATE, context.signal);
  const entry = existingTarget(file, `read ${name}`);
  const text = form === 'decoded' ? decodeTemplate(bytes, name, context) : textFromBytes(bytes);
  const mark = form === 'decoded' && byteOrderMark(bytes)?.encoding === 'UTF-8' ? '\ufeff' : '';
  return { name, text, mark, mode: entry.type === 'file' ? entry.mode & 0o777 : undefined };
}

/** Takes the ending off each line, changes the line, and ends it in `style`. */
export function rewriteLines(
  text: string,
  style: TemplateOptions['newlineStyle'],
  change: (line: string, index: number) => string = (line) => line,
): string {
  const ending = style === undefined || style === 'UNIX' || style === 'LF' ? '\n' : '\r\n';
  const rewritten = new TextBuilder();
  for (let [start, index] = [0, 0]; start < text.length; index += 1) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end > start && text[end - 1] === '\r' ? end - 1 : end);
    rewritten.add(change(line, index)).add(found >= 0 || style !== undefined ? ending : '');
    start = end + 1;
  }
  return rewritten.text();
}
