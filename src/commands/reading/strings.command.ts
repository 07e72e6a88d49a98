import { defineCommand } from '../../core/command.js';
import { flag, integer, path, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const strings = defineCommand({
  name: 'strings',
  summary: 'List the lines of a text file, or the text in a binary one.',
  details: [
    'A string ends at a newline or at a byte that is not text. Empty lines count. A carriage return alone ends a line too, but scripts ignore it. ' +
      'Lengths are in bytes of UTF-8. The file may have any size; the result is limited to 256 MiB and ten million strings.',
    "`regex` is in CMake's dialect: `^ $ . [ ] [^ ] * + ? | ( )`, with `\\` to make the next character literal. It " +
      'matches bytes and has no `\\d`, `\\w` or `{n}`. In a script, the last match sets `CMAKE_MATCH_<n>` and ' +
      '`CMAKE_MATCH_COUNT`.',
    'Outside scripts all valid characters are text, and a byte order mark decides the encoding. In a script only ' +
      'ASCII is, unless the file has the mark of UTF-8 or the call has `ENCODING UTF-8`.',
  ].join('\n\n'),
  options: {
    path: path({ required: true, help: 'File to read.' }),
    regex: text({ verbatim: 'line', help: 'Keep only the strings in which this regular expression finds a match.' }),
    lengthMinimum: integer({ help: 'Leave out shorter strings. With 1, empty lines are left out.' }),
    lengthMaximum: integer({ help: 'Cut longer strings into pieces of this length. 0 means no limit.' }),
    limitCount: integer({ help: 'Stop after this many strings. 0 means no limit.' }),
    limitInput: integer({ help: 'Read only this many bytes of the file.' }),
    limitOutput: integer({ help: 'Stop before the strings, each counted with one byte more, reach this size.' }),
    newlineConsume: flag({ help: 'Keep newlines inside the strings instead of ending a string at each.' }),
    noHexConversion: flag({
      help: 'Read an Intel Hex or Motorola S-record file as text, not the data that it stands for.',
    }),
    encoding: text({
      help: 'UTF-8, UTF-16LE, UTF-16BE, UTF-32LE or UTF-32BE. Outside scripts also others, such as `windows-1252`.',
    }),
  },
  rules: { decodes: true },
  outputs: {
    strings: output.list('The strings, in the order of the file.'),
    count: output.integer('How many there are.'),
    matches: output.list('The last match of `regex`, then each of its groups. Empty if nothing matched.'),
  },
  positionals: ['path'],
  script: [
    { signature: ['path', { into: 'strings' }], rules: { decodes: false }, hook: () => import('./strings.script.js') },
  ],
  example: { path: 'src/main.c', regex: '^#include [<"](.*)[>"]' },
  load: () => import('./strings.js'),
});
