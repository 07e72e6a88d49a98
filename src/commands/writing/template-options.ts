// The options that `configure` and `generate` share.
import { choice, path, text } from '../../core/options.js';

export const TEMPLATE_OPTIONS = {
  content: text({ verbatim: true, help: 'The template as text. It is never trimmed.' }),
  input: path({ help: 'File that holds the template, instead of `content`; at most 32 MiB.' }),
};

export const NEWLINE_STYLE = choice(['UNIX', 'LF', 'DOS', 'WIN32', 'CRLF'], {
  help: 'End every line, the last one too, with LF (UNIX) or CRLF (DOS, WIN32). If not set, CRLF becomes LF on every system.',
});
