// The options that `configure` and `generate` share.
import type { RawInputs } from '../../core/command.js';
import { FileStepError } from '../../core/errors.js';
import { choice, path, text } from '../../core/options.js';

export const TEMPLATE_OPTIONS = {
  content: text({ verbatim: true, help: 'The template as text. It is never trimmed.' }),
  input: path({ help: 'File that holds the template, instead of `content`; at most 32 MiB.' }),
};

export const NEWLINE_STYLE = choice(['UNIX', 'LF', 'DOS', 'WIN32', 'CRLF'], {
  help: 'End every line, the last one too, with LF (UNIX) or CRLF (DOS, WIN32). If not set, CRLF becomes LF on every system.',
});

export function checkOneSource({ content, input }: RawInputs): void {
  if (content === undefined && input === undefined) {
    throw new FileStepError('MISSING_OPTION', 'one of content and input is required');
  }
  if (content !== undefined && input !== undefined) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'content and input exclude each other');
  }
}
