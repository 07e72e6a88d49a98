import { defineCommand } from '../../core/command.js';
import { BadValue } from '../../core/option-type.js';
import { flag, integer, list, optionKind, parseText, path, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';
import { DEFAULT_LIMITS } from '../../engines/archive/unpack/limits.js';

const byteCount = optionKind<number, number | string>({
  shape: 'single',
  form: 'a number of bytes, or a size such as `500MB` or `2GiB`',
  parse(input) {
    const written = typeof input === 'number' ? String(input) : parseText(input);
    const [, digits, unit = '', ending = ''] = /^(\d+(?:\.\d+)?) ?(?:([KMGT])(i?B)?|B)?$/i.exec(written) ?? [];
    const factor = (ending.length === 1 ? 1000 : 1024) ** (unit ? 'KMGT'.indexOf(unit.toUpperCase()) + 1 : 0);
    if (digits === undefined) throw new BadValue();
    return Math.ceil(Number(digits) * factor);
  },
});

export const archiveExtract = defineCommand({
  name: 'archive-extract',
  summary: 'Unpack or list an archive.',
  details: `The format is told from the content: tar, zip or 7z, or a file compressed with gzip, bzip2, xz, lzma or zstd.
Nothing is written outside \`destination\`, the umask applies, and files that are already there are replaced. A damaged
archive fails, leaves no half-written file, and sets \`paths\` to what had been written. See [Unpacking](../archives.md).`,
  options: {
    input: path({ required: true, help: 'Archive to read.' }),
    destination: path({ help: 'Directory to unpack into, created if need be. By default the working directory.' }),
    patterns: list({
      allowEmpty: true,
      help: 'Take only these entries. `*` matches `/` too, and a directory stands for its content. Each has to match.',
    }),
    patternsExclude: list({ allowEmpty: true, help: 'Leave out these entries. Written like `patterns`.' }),
    stripComponents: integer({
      default: 0,
      help: 'Drop this many leading parts of each name, after patterns are matched. As in tar, `./` counts as one.',
    }),
    listOnly: flag({ help: 'List the entries and write nothing.' }),
    touch: flag({ help: 'Give files the current time instead of the one in the archive.' }),
    verbose: flag({ help: 'Log the name of each entry.' }),
    encoding: text({ help: 'Encoding of names that are not marked as UTF-8, such as `cp850`, `shift_jis` or `gbk`.' }),
    maxSize: byteCount({
      default: DEFAULT_LIMITS.maxSize,
      help: 'Refuse to write more than this in all; 64 GiB unless set. 0 lifts the limit.',
    }),
    maxEntries: integer({
      default: DEFAULT_LIMITS.maxEntries,
      help: 'Refuse to write or list more entries than this. 0 lifts the limit.',
    }),
  },
  rules: { backslashEscapes: false },
  outputs: {
    paths: output.incidental(
      output.list('Absolute paths of all that was written. With `list-only`, the names in the archive.'),
    ),
    count: output.integer('Number of `paths`.'),
    destination: output.text('Absolute path of the destination.'),
  },
  positionals: ['input', 'destination'],
  script: [{ signature: [], rules: { backslashEscapes: true }, hook: () => import('./empty-values.script.js') }],
  example: { input: 'app.tar.gz', destination: 'app', stripComponents: 1 },
  load: () => import('./archive-extract.js'),
});
