import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { placeOfNamed } from '../../core/path.js';
import { putOnPath } from '../../engines/tools/install-tool.js';
import { type LockRecord, readLock } from '../../engines/tools/lock.js';
import { ownPlatform } from '../../engines/tools/platforms.js';
import { setUpAll } from '../../engines/tools/setup-tools.js';
import type { Tool } from '../../engines/tools/tool.js';
import { inlineTools, toolsInFile, toolsNamed } from './tools-file.js';
import type { setup, ToolRow } from './tools.command.js';

type SetupOptions = Options<typeof setup>;

async function readList(options: SetupOptions, context: Context): Promise<[Tool[], LockRecord[] | undefined]> {
  if (options.tools === undefined) {
    const { tools, lock } = await toolsInFile(options, context);
    return [tools, (await readLock(lock, context)) ?? []];
  }
  if (options.toolsFile === undefined) return [inlineTools(options.tools, options, context), undefined];
  const message = `${context.spell('tools')} and ${context.spell('toolsFile')} are set together`;
  throw new FileStepError('CONFLICTING_OPTIONS', message, { hint: 'Keep one.' });
}

/** On a runner, a step for another platform must not replace what an earlier one has put on the PATH. */
function defaultDestination(platform: string, { environment: { RUNNER_TEMP }, directory }: Context): string {
  return path.resolve(directory, RUNNER_TEMP ? path.join(RUNNER_TEMP, `filestep-tools-${platform}`) : '.tools');
}

export async function run(options: SetupOptions, context: Context): Promise<Outputs<typeof setup>> {
  const platform = options.platform ?? ownPlatform(context);
  const destination = options.destination ? placeOfNamed(options.destination) : defaultDestination(platform, context);
  const [tools, records] = await readList(options, context);
  const installed = await setUpAll(toolsNamed(options.names, tools), { platform, destination, records }, context);
  putOnPath(
    installed.flatMap(({ directories }) => directories),
    context,
  );
  const rows = installed.map(({ name, version, tag, directory, programs, digest, source }): [string, ToolRow] => [
    name,
    { version, tag, directory, programs, hash: digest.hex, source },
  ]);
  return { programs: installed.flatMap(({ programs }) => programs), tools: Object.fromEntries(rows) };
}
