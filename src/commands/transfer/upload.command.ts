import { defineCommand } from '../../core/command.js';
import { choice, optionKind, type PairsInput, parseItems, parsePairs, path, text } from '../../core/options.js';
import { urlSecrets } from '../../engines/net/secrets.js';
import { transferOptions, transferOutputs, transferRules, transferScript } from '../options/transfer.js';

/** Unlike variables, fields keep their order and may repeat. */
const fieldList = optionKind<readonly (readonly [string, string])[], PairsInput>({
  shape: 'list',
  form: 'NAME=VALUE pairs',
  parse: (input) => parseItems(input, (item) => [...parsePairs(item)]).flat(),
});

export const upload = defineCommand({
  name: 'upload',
  summary: 'Upload a file.',
  details: `Over HTTP the file is the body of a PUT or POST, or a part of a form, and the server's reply ends \`log\`. A retry sends the whole file again.
[Transfers](../transfers.md) explains retries, credentials and proxies.`,
  options: {
    path: path({ required: true, help: 'File to send.' }),
    url: text({
      required: true,
      secrets: urlSecrets,
      help: 'An https, http, ftp or file URL, with the name to store.',
    }),
    method: choice(['PUT', 'POST'], { lenient: true, help: 'The HTTP method. If not set, PUT, or POST for a form.' }),
    // `run` masks the secrets, since a library call or JSON gives them in other shapes.
    form: fieldList({ default: [], secrets: () => [], help: 'Fields to send before the file, in a multipart POST.' }),
    formFile: text({ help: 'Send a multipart POST, with the file in this field. With `form` alone, it is `file`.' }),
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
