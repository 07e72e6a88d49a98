import { defineCommand } from '../../core/command.js';
import { flag, path } from '../../core/options.js';
import { output } from '../../core/outputs.js';
import { programsOutput, unpackOptions } from '../options/unpack.js';

export const archiveExtract = defineCommand({
  name: 'archive-extract',
  summary: 'Unpack or list an archive.',
  details: `Reads tar, zip, 7z, ar (.deb), cpio, rpm, cab, iso, rar and lha, compressed with gzip, bzip2, xz, lzma, lzip,
zstd or compress (.Z). The content decides, not the name.

Nothing is written outside \`destination\`, the umask applies, and files that are already there are replaced. A damaged
archive fails, leaves no half-written file, and sets \`paths\` to what had been written. See [Unpacking](../archives.md),
and for \`bin\` [Installing tools](../tools.md).`,
  options: {
    input: path({ required: true, help: 'Archive to read.' }),
    destination: path({
      warnsIfEmpty: 'the archive is unpacked into the working directory',
      help: 'Directory to unpack into, created if need be. By default the working directory.',
    }),
    ...unpackOptions,
    listOnly: flag({ help: 'List the entries and write nothing.' }),
    touch: flag({ help: 'Give files the current time instead of the one in the archive.' }),
    verbose: flag({ help: 'Log the name of each entry.' }),
  },
  rules: { backslashEscapes: false },
  outputs: {
    paths: output.incidental(
      output.list('Absolute paths of all that was written. With `list-only`, the names in the archive.'),
    ),
    count: output.integer('Number of `paths`.'),
    destination: output.text('Absolute path of the destination.'),
    programs: output.optional(programsOutput),
  },
  positionals: ['input', 'destination'],
  script: [
    {
      signature: [],
      variables: { PROGRAMS: 'programs' },
      rules: { backslashEscapes: true },
      hook: () => import('./empty-values.script.js'),
    },
  ],
  example: { input: 'app.tar.gz', destination: 'app', stripComponents: 1 },
  load: () => import('./archive-extract.js'),
});
