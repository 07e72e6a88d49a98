import { defineCommand } from '../../core/command.js';
import { flag, integer, path, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const read = defineCommand({
  name: 'read',
  summary: 'Read a file, or a part of it, as text or as hexadecimal digits.',
  details: [
    'In text, CRLF becomes LF and a CR at the end of the file is dropped. At most 256 MiB are read, or 128 MiB with `hex`.',
    'Outside scripts the text is decoded: a byte order mark is obeyed and dropped, a UTF-8 character that `offset` or ' +
      '`limit` cuts is left out, and bytes that are not valid are an error. A script gets the bytes as they are, ' +
      'unless the call has `ENCODING`.',
  ].join('\n\n'),
  options: {
    path: path({ required: true, help: 'File to read.' }),
    offset: integer({ default: 0, help: 'How many bytes of the file to skip.' }),
    limit: integer({
      min: -1,
      help: 'Most bytes to read; all if not set or -1. Text is counted as UTF-8, without the CRs that are dropped.',
    }),
    hex: flag({ help: 'Give each byte as two lower-case hexadecimal digits.' }),
    encoding: text({
      help: 'Encoding of a file with no byte order mark, such as `utf-16le` or `windows-1252`; UTF-8 if not set.',
    }),
  },
  rules: { decodes: true },
  outputs: { content: output.content('What was read.') },
  positionals: ['path'],
  script: [{ signature: ['path', { into: 'content' }], rules: { decodes: false } }],
  example: { path: 'README.md', limit: 200 },
  load: () => import('./read.js'),
});
