// Reads the template of `configure` or `generate`, and gives its result the line endings that were asked for.
import type { Context } from '../../core/context.js';
import { MIB } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { hasRawBytes, textFromBytes } from '../../system/bytes.js';
import { existingTarget } from '../../system/entries.js';
import { readWhole } from '../../system/read-file.js';
import { decodeText } from '../../system/text.js';

interface TemplateOptions {
  readonly content: string | undefined;
  readonly input: Path | undefined;
  readonly newlineStyle: 'UNIX' | 'LF' | 'DOS' | 'WIN32' | 'CRLF' | undefined;
}

export interface Template {
  /** How errors refer to it. */
  readonly name: string;
  readonly text: string;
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
  if (input === undefined) return { name: 'the content', text: content, mode: undefined };
  const [name, file] = [`the template "${input.name}"`, input.place];
  const bytes = await readWhole(file, name, LARGEST_TEMPLATE, context.signal);
  const entry = existingTarget(file, `read ${name}`);
  const text = form === 'decoded' ? decodeTemplate(bytes, name, context) : textFromBytes(bytes);
  return { name, text, mode: entry.type === 'file' ? entry.mode & 0o777 : undefined };
}

/** Takes the ending off each line, changes the line, and ends it in `style`. */
export function rewriteLines(
  text: string,
  style: TemplateOptions['newlineStyle'],
  change: (line: string, index: number) => string = (line) => line,
): string {
  const ending = style === undefined || style === 'UNIX' || style === 'LF' ? '\n' : '\r\n';
  const lines = text.split('\n');
  const isLastFinished = lines.at(-1) === '';
  if (isLastFinished) lines.pop();
  const body = lines.map((line, index) => change(line.endsWith('\r') ? line.slice(0, -1) : line, index)).join(ending);
  return lines.length > 0 && (isLastFinished || style !== undefined) ? body + ending : body;
}
