import { ALGORITHMS } from '../../core/algorithms.js';
import { defineCommand } from '../../core/command.js';
import { choice, flag, list, path } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const checksumsCreate = defineCommand({
  name: 'checksums-create',
  summary: 'Write a list of the checksums of files.',
  details: `\`sha256sum -c\` and its like accept the list. Names are relative to the working directory, use \`/\` and are sorted
by byte. The list never names itself, and no match is an error.`,
  options: {
    patterns: list({ required: true, help: 'Files to list, in the dialect of @actions/glob: `**` and `!exclusions`.' }),
    output: path({
      required: true,
      stream: 'output',
      help: 'The list to write. Missing parents are created. In the CLI, `-` is standard output.',
    }),
    algorithm: choice(ALGORITHMS, {
      lenient: true,
      help: 'Hash function. If not set, the one in the name of `output` (`SHA512SUMS`, `app.md5`), or else SHA256.',
    }),
    followSymlinks: flag({ help: 'Enter symbolic links to directories.' }),
  },
  outputs: { path: output.text('Absolute path of the list.'), count: output.integer('Number of files listed.') },
  positionals: ['patterns'],
  script: [{ signature: [], variables: { COUNT: 'count' } }],
  example: { patterns: ['out/*'], output: 'SHA256SUMS' },
  load: () => import('./checksums-create.js'),
});

export const checksumsVerify = defineCommand({
  name: 'checksums-verify',
  summary: 'Check files against a list of checksums.',
  details: `Every entry is checked, and the error names each file that differs, is missing or cannot be read. Names are relative
to the working directory. A bare digest stands for the file that the list is named after: \`app.zip\` for
\`app.zip.sha256\`. [Checksum lists](../checksums.md) shows the forms that a list may have.`,
  options: {
    checksumFile: path({
      required: true,
      stream: 'input',
      help: 'The checksum list. In the CLI, `-` is standard input.',
    }),
    ignoreMissing: flag({ help: 'Pass over listed files that do not exist. At least one has to.' }),
    algorithm: choice(ALGORITHMS, {
      lenient: true,
      help: "Hash function of the entries that name none. If not set, the list's name or the digest's length tells.",
    }),
  },
  outputs: {
    count: output.integer('Number of files checked.'),
    failed: output.incidental(output.list('The names of those that failed, as the list has them.')),
  },
  positionals: ['checksumFile'],
  script: [
    {
      signature: ['checksumFile'],
      variables: { COUNT: 'count', FAILED: 'failed', RESULT: 'result' },
      catches: 'RESULT',
    },
  ],
  example: { checksumFile: 'SHA256SUMS' },
  load: () => import('./checksums-verify.js'),
});
