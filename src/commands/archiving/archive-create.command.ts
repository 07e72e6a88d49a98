import { defineCommand } from '../../core/command.js';
import { choice, flag, integer, list, path, pathList, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const archiveCreate = defineCommand({
  name: 'archive-create',
  summary: 'Pack files into a tar, zip or 7z archive, or compress one file.',
  details: `Modes, times, symbolic links and empty directories are kept. Names are relative to the working directory, and a
path outside it is an error. The archive appears whole or not at all, and never contains itself.

If neither \`format\` nor \`compression\` is set, both follow from the extension of \`output\`: \`.tar\`, \`.tar.gz\`,
\`.tar.bz2\`, \`.tar.xz\`, \`.tar.lzma\`, \`.tar.zst\`, their short forms such as \`.tgz\`, \`.zip\`, \`.7z\`, and for one
compressed file \`.gz\`, \`.bz2\`, \`.xz\`, \`.lzma\` and \`.zst\`. In scripts, as in CMake, the extension means nothing.
See [Packing](../packing.md).`,
  options: {
    output: path({ required: true, help: 'Archive to write. Missing parents are created.' }),
    paths: pathList({ help: 'Files and directories to pack, by their exact names. Set this, `patterns` or both.' }),
    patterns: list({ help: 'More to pack, in the dialect of @actions/glob: `**` and `!exclusions`.' }),
    patternsExclude: list({ help: 'What to leave out of `paths` and `patterns`, in the same dialect: `**/*.o`.' }),
    format: choice(['paxr', 'pax', 'gnutar', 'zip', '7zip', 'raw'], {
      help: '`paxr`, the default, is POSIX tar with extended headers only where needed. `raw` is one file alone.',
    }),
    compression: choice(['None', 'GZip', 'Deflate', 'BZip2', 'XZ', 'LZMA2', 'LZMA', 'Zstd', 'PPMd'], {
      help: 'By default Deflate for zip, LZMA for 7zip, and else None. Deflate is GZip, LZMA2 is XZ. PPMd is for 7zip.',
    }),
    compressionLevel: integer({
      max: 19,
      help: 'From 1, the fastest, to 9, or to 19 for Zstd outside zip. 0 is the usual level of the compression.',
    }),
    mtime: text({
      help: 'Time to record for all entries: `2024-05-01 12:00:00 UTC`, or `@` and seconds. By default `SOURCE_DATE_EPOCH`, if that is set.',
    }),
    threads: integer({
      default: 0,
      help: 'How many threads compress; 0 is one for each core. The bytes stay the same.',
    }),
    reproducible: flag({
      help: 'Make the bytes depend only on names, content and executable bits. Times are `mtime`, or 1980-01-01.',
    }),
    verbose: flag({ help: 'Log the name of each entry.' }),
  },
  rules: { infersKind: true },
  outputs: {
    path: output.text('Absolute path of the archive.'),
    hash: output.text('Its SHA-256 digest.'),
    size: output.integer('Its size in bytes.'),
    count: output.integer('Number of entries, directories included.'),
  },
  positionals: ['output', 'paths'],
  script: [
    {
      signature: [],
      rules: { infersKind: false },
      keywords: [
        'output',
        'paths',
        'patterns',
        'patternsExclude',
        'format',
        'compression',
        'compressionLevel',
        'mtime',
        'threads',
        'workingDirectory',
        'reproducible',
        'verbose',
      ],
      hook: () => import('./empty-values.script.js'),
    },
  ],
  example: { output: 'app.tar.zst', paths: ['out', 'LICENSE'], reproducible: true },
  load: () => import('./archive-create.js'),
});
