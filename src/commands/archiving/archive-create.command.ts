import { type Algorithm, ALGORITHMS, lowerCaseName } from '../../core/algorithms.js';
import { defineCommand } from '../../core/command.js';
import { joinWords } from '../../core/format.js';
import { choice, flag, integer, list, listKind, parseChoice, path, pathList, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';

const algorithmList = listKind<Algorithm, Algorithm | Lowercase<Algorithm>>(
  `a list of ${joinWords(ALGORITHMS.map(lowerCaseName), 'or')}`,
  (item) => parseChoice(ALGORITHMS, item, 'plain'),
);

export const archiveCreate = defineCommand({
  name: 'archive-create',
  summary: 'Pack files into a tar, zip or 7z archive, or compress one file.',
  details: `Modes, times, symbolic links and empty directories are kept. \`paths\` and \`patterns\` keep their names, which are
relative to the working directory or \`base-directory\`, and may not lead outside it. \`files\` takes sources from anywhere
and gives them new places. The archive and its checksums appear whole or not at all, and it never contains them or itself.

If neither \`format\` nor \`compression\` is set, both follow from the extension of \`output\`: \`.tar\`, \`.tar.gz\`,
\`.tar.bz2\`, \`.tar.xz\`, \`.tar.lzma\`, \`.tar.zst\`, their short forms such as \`.tgz\`, \`.zip\`, \`.7z\`, and for one
compressed file \`.gz\`, \`.bz2\`, \`.xz\`, \`.lzma\` and \`.zst\`. In scripts, as in CMake, the extension selects nothing, and a
misleading one draws a warning.
See [Packing](../packing.md).`,
  options: {
    output: path({ required: true, help: 'Archive to write. Missing parents are created.' }),
    paths: pathList({
      help: 'Files and directories to pack, by their exact names. Set this, `patterns`, `files` or several.',
    }),
    patterns: list({ help: 'More to pack, in the dialect of @actions/glob: `**` and `!exclusions`.' }),
    files: list({
      help: 'More to pack, as `SOURCE` or `SOURCE -> NAME`. A source is a name or a pattern. It lands at the top under its base name, in the folder `NAME/`, or as `NAME`. `folder/` gives only its content.',
    }),
    patternsExclude: list({
      help: 'What to leave out of `paths`, `patterns` and `files`, by its name on the disk, in the dialect of `patterns`: `**/*.o`.',
    }),
    baseDirectory: path({
      warnsIfEmpty: 'names start at the working directory',
      help: 'Where `paths`, `patterns`, `files` and `patterns-exclude` start, as with `tar -C`. `output` is not affected.',
    }),
    prefix: text({ help: 'A top folder for all entries.' }),
    executables: list({
      help: 'Patterns of names in the archive that get mode 755: `**/bin/*`. With `reproducible`, all other files get 644.',
    }),
    checksums: algorithmList({
      help: 'Algorithms. Each writes a file such as `OUTPUT.sha256`, which `sha256sum -c` accepts in that folder.',
    }),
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
    checksumFiles: output.optional(output.list('With `checksums`: the absolute paths of those files.')),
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
        'files',
        'patternsExclude',
        'baseDirectory',
        'prefix',
        'executables',
        'checksums',
        'format',
        'compression',
        'compressionLevel',
        'mtime',
        'threads',
        'workingDirectory',
        'reproducible',
        'verbose',
      ],
      hook: () => import('./archive-create.script.js'),
    },
  ],
  example: { output: 'app.tar.zst', paths: ['out', 'LICENSE'], reproducible: true },
  load: () => import('./archive-create.js'),
});
