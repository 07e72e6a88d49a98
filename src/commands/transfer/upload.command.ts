import { defineCommand } from '../../core/command.js';
import { path, text } from '../../core/options.js';
import { urlSecrets } from '../../engines/net/secrets.js';
import { transferOptions, transferOutputs, transferRules, transferScript } from '../options/transfer.js';

export const upload = defineCommand({
  name: 'upload',
  summary: 'Upload a file.',
  details: `Over HTTP the file is the body of a PUT, and the server's reply ends \`log\`. A retry sends the whole file again.
[Transfers](../transfers.md) explains retries, credentials and proxies.`,
  options: {
    path: path({ required: true, help: 'File to send.' }),
    url: text({
      required: true,
      secrets: urlSecrets,
      help: 'An https, http, ftp or file URL, with the name to store.',
    }),
    ...transferOptions,
    // Servers often check or move a large file before they reply.
    inactivityTimeout: { ...transferOptions.inactivityTimeout, default: 300 },
  },
  rules: transferRules,
  outputs: transferOutputs,
  positionals: ['path', 'url'],
  script: [{ ...transferScript, signature: ['path', 'url'], hook: () => import('./transfer.script.js') }],
  example: { path: 'app.tar.gz', url: 'https://example.com/releases/app.tar.gz' },
  load: () => import('./upload.js'),
});
