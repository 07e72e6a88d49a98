import { defineCommand } from '../../core/command.js';
import { BadValue } from '../../core/option-type.js';
import { boolean, flag, list, optionKind, parseText, path, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';
import { PLATFORM_FORM, platformNamed, suggestPlatform } from '../../engines/tools/platforms.js';
import { cacheOptions, tokenOption } from '../options/download.js';
import { transferRules } from '../options/transfer.js';
import { programsOutput } from '../options/unpack.js';
import { DEFAULT_TOOLS_FILE, sharedTransferOptions } from './entry-options.js';

const platformName = optionKind<string>({
  shape: 'single',
  form: PLATFORM_FORM,
  parse(input) {
    const platform = platformNamed(parseText(input));
    if (platform === undefined) throw new BadValue({ hint: suggestPlatform(parseText(input)) });
    return platform;
  },
});

/** One tool in the output `tools`. */
export type ToolRow = {
  readonly version: string | undefined;
  readonly tag: string | undefined;
  readonly directory: string;
  readonly programs: readonly string[];
  readonly hash: string;
  readonly source: string;
};

const toolsFile = path({
  help: `File that lists the tools; \`${DEFAULT_TOOLS_FILE}\` unless set. The lock is beside it.`,
});

export const setup = defineCommand({
  name: 'setup',
  summary: "Install a project's tools, verified, and put them on the PATH.",
  details: `Each tool gets a folder of its own, which is replaced whole or not at all. The PATH changes only if all succeed. A
pin comes from \`filestep.lock\` or from the entry, and a lock that is stale for a tool is an error. The inputs for caches
and transfers are defaults for the entries. See [Installing tools](../tools.md).`,
  options: {
    names: list({ help: 'The tools to install. By default all.' }),
    tools: text({
      verbatim: true,
      help: 'The list of tools itself, as YAML, in place of `tools-file`. It has no lock.',
    }),
    toolsFile,
    platform: platformName({ help: "Platform to install for. By default this machine's." }),
    destination: path({
      help: 'Directory for the folders of the tools. By default one under `RUNNER_TEMP`, or else `.tools`.',
    }),
    requirePin: boolean({ default: true, help: 'Fail, before any request, unless every tool is pinned.' }),
    token: tokenOption,
    ...cacheOptions,
    ...sharedTransferOptions,
  },
  rules: transferRules,
  outputs: {
    programs: programsOutput,
    tools: output.records<ToolRow>(
      'A JSON object with the `directory`, `programs`, `hash`, `source`, and if known `version` and `tag`, of each tool.',
    ),
  },
  positionals: ['names'],
  wrapsProgram: true,
  script: [{ signature: [{ rest: 'names' }], variables: { PROGRAMS: 'programs', INSTALLED: 'tools' } }],
  example: { toolsFile: DEFAULT_TOOLS_FILE },
  load: () => import('./setup.js'),
});

export const pin = defineCommand({
  name: 'pin',
  summary: "Record the digests of a project's tools, for all platforms, in `filestep.lock`.",
  details: `It fetches what is new or has changed, checks an entry's \`checksum-file\` or \`expected-hash\`, and fails if a URL
that was pinned before has other bytes. The lock is replaced whole or not at all. See [Installing tools](../tools.md).`,
  options: {
    names: list({ help: 'Pin only these tools, and fetch them even if their entries have not changed.' }),
    toolsFile,
    check: flag({ help: 'Make no request and write nothing, but fail if the lock is stale.' }),
    token: tokenOption,
    ...sharedTransferOptions,
  },
  rules: transferRules,
  outputs: {
    path: output.text('Absolute path of the lock.'),
    changed: output.boolean('Whether the lock was written anew.'),
  },
  positionals: ['names'],
  script: [{ signature: [{ rest: 'names' }], variables: { CHANGED: 'changed' } }],
  example: { check: true },
  load: () => import('./pin.js'),
});
