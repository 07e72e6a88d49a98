import path from 'node:path';
import type { Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { toFileStepError } from '../../core/system-errors.js';
import { formatPin } from '../../engines/checksums/pin.js';
import { withOutcome } from '../../engines/net/start-transfer.js';
import { STATUS } from '../../engines/net/status.js';
import {
  describeDeed,
  describeSource,
  Download,
  type Fetched,
  isPinned,
  type Use,
} from '../../engines/tools/download.js';
import type { Installed } from '../../engines/tools/install-tool.js';
import { printFile } from '../../system/read-file.js';
import { checkOptions, type DownloadOptions } from './download-settings.js';
import type { download } from './download.command.js';

function useOf({ bin, extractTo, path: target }: DownloadOptions): Use {
  if (extractTo !== undefined) return bin.length > 0 ? 'program' : 'archive';
  return target?.isStandardStream ? 'bytes' : 'nothing';
}

function announce(fetched: Fetched, name: string, options: DownloadOptions, { log, spell }: Context): void {
  const { digest, file, tag } = fetched;
  const deed = describeDeed(fetched, name);
  if (isPinned(options)) return log.info(`${deed}, and verified its ${digest.algorithm}`);
  if (file === '') return log.info(`${deed}, and did not save it`);
  const line = (option: string, value: string): string => `\n  ${spell(option).replace(/[a-z]$/, '$&:')} ${value}`;
  const tagLine = tag !== undefined && options.tag === undefined ? line('tag', tag) : '';
  log.info(
    `${deed}\nIt is not pinned. To verify and cache it, add:${tagLine}${line('expectedHash', formatPin(digest))}`,
  );
}

async function unpack(fetched: Fetched, options: DownloadOptions, context: Context): Promise<Installed | undefined> {
  if (options.extractTo === undefined) return undefined;
  const { install, putOnPath } = await import('../../engines/tools/install-tool.js');
  const name = fetched.saved === undefined ? fetched.name : path.basename(fetched.saved);
  const installed = await install(
    { ...options, input: fetched.file, name, destination: options.extractTo.place },
    context,
  );
  putOnPath(installed.directories, context);
  for (const program of installed.programs) context.log.info(`Installed ${program}`);
  return installed;
}

async function perform(job: Download, options: DownloadOptions, context: Context): Promise<Outputs<typeof download>> {
  const fetched = await job.fetch(useOf(options));
  const subject = options.path?.name ?? fetched.name;
  announce(fetched, subject, options, context);
  const installed = await unpack(fetched, options, context);
  if (options.path?.isStandardStream) await printFile(fetched.file, context);

  const { saved, source, mirror, digest, size, tag } = fetched;
  context.report({ subject, size, digest: formatPin(digest), source: describeSource(fetched) });
  return {
    path: saved,
    hash: digest.hex,
    size,
    source,
    cacheHit: !mirror,
    destination: installed?.destination,
    programs: options.bin.length > 0 ? installed?.programs : undefined,
    tag,
    status: STATUS.ok,
    log: job.transfer?.transcript ?? '',
  };
}

export async function run(given: DownloadOptions, context: Context): Promise<Outputs<typeof download>> {
  const options = checkOptions(given, context);
  const job = new Download(options, context);
  try {
    return await perform(job, options, context);
  } catch (error) {
    const localStatus = toFileStepError(error).code === 'CHECKSUM_LIST' ? STATUS.hashMismatch : STATUS.cannotWrite;
    // As in CMake, a script does not go on without a file that it has pinned.
    throw withOutcome(error, { transfer: job.transfer, localStatus, isFatal: isPinned(options) });
  } finally {
    job.cleanUp();
  }
}
