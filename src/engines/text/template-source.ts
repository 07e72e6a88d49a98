// Reads the template of `configure` or `generate`, and gives its result the line endings that were asked for.
import { statSync } from 'node:fs';
import { hasRawBytes, systemPath, textFromBytes } from '../../system/bytes.js';
import type { Options, RawInputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { MIB } from '../../core/format.js';
import { attempt } from '../../core/system-errors.js';
import { decodeText, readLimited } from '../../system/text.js';
import { locate } from '../../system/paths/locate.js';
import type { configure } from '../../commands/writing/configure.command.js';

type TemplateOptions = Pick<Options<typeof configure>, 'content' | 'input' | 'newlineStyle'>;

export interface Template {
  /** How errors refer to it. */
  readonly name: string;
  readonly text: string;
  /** That of the file that it came from. */
  readonly mode: number | undefined;
}

const LARGEST_TEMPLATE = 32 * MIB;

export function checkOneSource({ content, input }: RawInputs): void {
  if (content === undefined && input === undefined) {
    throw new FileStepError('MISSING_OPTION', 'one of content and input is required');
  }
  if (content !== undefined && input !== undefined) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'content and input exclude each other');
  }
}

/** Bytes that are not UTF-8 pass through, so a template in a legacy code page stays in it. */
function decodeTemplate(bytes: Buffer, name: string, { log }: Context): string {
  const text = decodeText(bytes, { name, keepRawBytes: true });
  if (hasRawBytes(text)) log.warning(`Bytes of ${name} are not UTF-8. They are kept, but values are put in as UTF-8.`);
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}

export function loadTemplate(
  { content = '', input }: TemplateOptions,
  context: Context,
  form: 'decoded' | 'as-saved',
): Template {
  if (input === undefined) return { name: 'the content', text: content, mode: undefined };
  const [name, file] = [`the template "${input}"`, locate(input, context)];
  const bytes = readLimited(file, name, LARGEST_TEMPLATE);
  const stats = attempt(`read ${name}`, () => statSync(systemPath(file)));
  const text = form === 'decoded' ? decodeTemplate(bytes, name, context) : textFromBytes(bytes);
  return { name, text, mode: stats.isFile() ? stats.mode & 0o777 : undefined };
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
