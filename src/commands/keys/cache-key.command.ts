import { ALGORITHMS } from '../../core/algorithms.js';
import { defineCommand } from '../../core/command.js';
import { choice, flag, list, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';

export const cacheKey = defineCommand({
  name: 'cache-key',
  summary: 'Make a cache key from the content of files.',
  details: `By default \`hash\` equals the runner's \`hashFiles()\` for the same patterns. Unlike there, no match is an error,
files outside the workspace count, and a link that leads nowhere is passed over. \`hashFiles()\` takes files in the
order in which the system lists them, so use \`include-names\` for a hash that all systems agree on.`,
  options: {
    patterns: list({ required: true, help: 'Files to hash, in the dialect of @actions/glob: `**` and `!exclusions`.' }),
    prefix: text({ default: '', help: 'What the key starts with.' }),
    algorithm: choice(ALGORITHMS, { default: 'SHA256', lenient: true, help: 'Hash function.' }),
    includeNames: flag({ help: 'Hash the relative names too, sorted by byte, so that a rename changes the key.' }),
    normalizeNewlines: flag({ help: 'Hash CRLF as LF in text files: those with no zero in their first 8,000 bytes.' }),
    followSymlinks: flag({ help: 'Enter symbolic links to directories.' }),
    allowEmpty: flag({ help: 'Succeed when nothing matches. `hash` is then empty.' }),
  },
  outputs: {
    key: output.text('Prefix, system, architecture and hash, joined by `-`: `npm-Linux-X64-9f86d0...`.'),
    hash: output.text('The digest of the files.'),
    restoreKeys: output.text('The key without its hash, as `restore-keys` of actions/cache takes it.'),
    count: output.integer('Number of files hashed.'),
  },
  positionals: ['patterns'],
  script: [{ signature: [{ into: 'key' }], variables: { HASH: 'hash', RESTORE_KEYS: 'restoreKeys', COUNT: 'count' } }],
  example: { patterns: ['**/package-lock.json', '!**/node_modules'], prefix: 'npm' },
  load: () => import('./cache-key.js'),
});
