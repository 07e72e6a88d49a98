import { defineCommand } from '../../core/command.js';
import { flag, path, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';

const SPECIFIERS = `| Specifier | Meaning |
| --- | --- |
| \`%Y\` \`%y\` | Year, in full and in two digits |
| \`%m\` \`%B\` \`%b\` | Month: 01 to 12, \`October\`, \`Oct\` |
| \`%d\` \`%j\` | Day of the month, and of the year (001 to 366) |
| \`%w\` \`%A\` \`%a\` | Day of the week: 0 (Sunday) to 6, \`Friday\`, \`Fri\` |
| \`%U\` \`%V\` | Week of the year: from the first Sunday (00 to 53), and by ISO 8601 (01 to 53) |
| \`%H\` \`%I\` | Hour: 00 to 23, 01 to 12 |
| \`%M\` \`%S\` \`%f\` | Minute, second, microsecond |
| \`%s\` | Seconds since 1970 |
| \`%z\` \`%Z\` | Time zone: \`+0100\`, \`CET\` |
| \`%%\` | A percent sign |`;

export const timestamp = defineCommand({
  name: 'timestamp',
  summary: 'Get the time at which a file was last modified.',
  details: `Symbolic links are followed. Local time obeys \`TZ\`. Other specifiers than these stay as written:\n\n${SPECIFIERS}`,
  options: {
    path: path({ required: true, help: 'File or directory.' }),
    format: text({
      verbatim: 'line',
      help: 'How to write the time; `%Y-%m-%dT%H:%M:%S` if not set, with `Z` added for `utc`.',
    }),
    utc: flag({ help: 'Give the time in UTC instead of local time.' }),
  },
  rules: { knowsAllZones: true },
  outputs: { timestamp: output.text('The time, or empty if the file does not exist.') },
  positionals: ['path', 'format'],
  script: [
    {
      signature: ['path', { into: 'timestamp' }, { optional: 'format' }],
      rules: { knowsAllZones: false },
      hook: () => import('./timestamp.script.js'),
    },
  ],
  example: { path: 'out/app', format: '%Y-%m-%d', utc: true },
  load: () => import('./timestamp.js'),
});
