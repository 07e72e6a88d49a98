import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { formatSize } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { formatPin, type Pin } from '../../engines/checksums/pin.js';
import { openCacheService, openToolCache } from '../../engines/download/caches.js';
import { obtainAnywhere, obtainAt, type Obtained, obtainNowhere, type Order } from '../../engines/download/obtain.js';
import { type Address, displayUrl, pathOf } from '../../engines/net/address.js';
import { TransferFailure } from '../../engines/net/failure.js';
import { addressOf, startTransfer, withOutcome } from '../../engines/net/start-transfer.js';
import { STATUS } from '../../engines/net/status.js';
import type { Transfer } from '../../engines/net/transfer.js';
import { unpackOntoPath } from '../../engines/tools/path-entries.js';
import { existsSync, rmSync } from '../../system/calls.js';
import { makeTemporaryDirectory } from '../../system/changes.js';
import { isNullDevice } from '../../system/paths/resolve.js';
import { printFile } from '../../system/read-file.js';
import { checkOptions, type DownloadOptions, isPinned, rangeOf } from './download-settings.js';
import type { download } from './download.command.js';

function describeDeed({ source, mirror }: Obtained, what: string): string {
  if (mirror) return `Downloaded ${what} from ${displayUrl(mirror.url)}`;
  return source === 'existing'
    ? `Kept ${what}`
    : `Took ${what} from the ${source === 'cache' ? 'cache service' : 'tool cache'}`;
}

class Download {
  transfer: Transfer | undefined;
  private scratchDirectory: string | undefined;
  /** Absolute. */
  private readonly target: string | undefined;

  constructor(
    private readonly options: DownloadOptions,
    private readonly context: Context,
  ) {
    const { path: given } = options;
    this.target = !given || given.isStandardStream || isNullDevice(given, context.platform) ? undefined : given.place;
  }

  async perform(): Promise<Outputs<typeof download>> {
    const { options, context } = this;
    const [firstUrl = '', ...others] = options.url;
    const first = addressOf(firstUrl, options);
    const mirrors = [first, ...others.map((url) => addressOf(url, options))];
    const transfer = (this.transfer = startTransfer(options, first, context));
    const pin = await this.findPin(mirrors, transfer);
    const order = {
      mirrors,
      range: rangeOf(options),
      pin,
      caches: this.cachesFor(pin),
      transfer,
      wantsArchive: options.extractTo !== undefined,
    };

    const [obtained, file] = await this.obtain(order);
    const remoteName = path.basename(pathOf(first.url)) || 'download';
    this.announce(obtained, options.path?.name ?? remoteName);
    const destination = await this.unpack(file, remoteName);

    if (file !== undefined && options.path?.isStandardStream) await printFile(file, context);

    const { source, mirror, digest, size } = obtained;
    const from = mirror ? `${source}: ${displayUrl(mirror.url)}` : source;
    context.report({ subject: options.path?.name ?? remoteName, size, digest: formatPin(digest), source: from });
    const outcome = { status: STATUS.ok, log: transfer.transcript };
    return { path: this.target, hash: digest.hex, size, source, cacheHit: !mirror, destination, ...outcome };
  }

  cleanUp(): void {
    if (this.scratchDirectory !== undefined) rmSync(this.scratchDirectory, { recursive: true, force: true });
  }

  private async findPin(mirrors: readonly Address[], transfer: Transfer): Promise<Pin | undefined> {
    const { expectedHash, expectedMd5, checksumFile, path: savedAs } = this.options;
    if (checksumFile === undefined) return expectedHash ?? expectedMd5;
    return (await import('../../engines/download/listed-pin.js')).listedPin(
      checksumFile,
      { mirrors, savedAs: savedAs?.name },
      transfer,
    );
  }

  private cachesFor(pin: Pin | undefined): Order['caches'] {
    const { options, context } = this;
    if (!pin && options.cache) context.log.warning('Only a pinned download is cached. Set expected-hash.');
    if (!pin) return [];
    const root = options.cacheDir?.name ? options.cacheDir.place : context.environment.RUNNER_TOOL_CACHE;
    return [
      ...(root ? [() => openToolCache(path.resolve(context.directory, root), pin, context)] : []),
      ...(options.cache
        ? [() => openCacheService({ scratch: () => this.scratch(), timeout: options.cacheTimeout }, pin, context)]
        : []),
    ];
  }

  private async obtain(order: Order): Promise<[Obtained, file: string | undefined]> {
    const { target, options } = this;
    if (target === undefined) {
      if (options.extractTo === undefined && !options.path?.isStandardStream)
        return [await obtainNowhere(order), undefined];
      return obtainAnywhere(() => path.join(this.scratch(), 'download'), order);
    }
    try {
      return [await obtainAt(target, order), target];
    } catch (error) {
      if (!(error instanceof TransferFailure) || !existsSync(target)) throw error;
      throw error.reworded(error.message, [error.hint, `${options.path?.name} was left as it was.`].join('\n').trim());
    }
  }

  private announce(obtained: Obtained, name: string): void {
    const { log, spell } = this.context;
    const { digest, size } = obtained;
    const deed = describeDeed(obtained, `${name} (${formatSize(size)})`);
    if (isPinned(this.options)) return log.info(`${deed}, and verified its ${digest.algorithm}`);
    if ((this.target ?? this.options.extractTo) === undefined && !this.options.path?.isStandardStream)
      return log.info(`${deed}, and did not save it`);
    const pinLine = `${spell('expectedHash').replace(/[a-z]$/, '$&:')} ${formatPin(digest)}`;
    log.info(`${deed}\nIt is not pinned. To verify and cache it, add:\n  ${pinLine}`);
  }

  private async unpack(file: string | undefined, remoteName: string): Promise<string | undefined> {
    const { options, context, target } = this;
    if (file === undefined || options.extractTo === undefined) return undefined;
    const name = target === undefined ? remoteName : path.basename(target);
    return unpackOntoPath({ input: file, name, destination: options.extractTo.place }, options, context);
  }

  private scratch(): string {
    const { RUNNER_TEMP, TMPDIR } = this.context.environment;
    const parent = path.resolve(RUNNER_TEMP || TMPDIR || tmpdir());
    return (this.scratchDirectory ??= makeTemporaryDirectory(parent, 'filestep-'));
  }
}

export async function run(given: DownloadOptions, context: Context): Promise<Outputs<typeof download>> {
  const options = checkOptions(given, context);
  const job = new Download(options, context);
  try {
    return await job.perform();
  } catch (error) {
    const localStatus = toFileStepError(error).code === 'CHECKSUM_LIST' ? STATUS.hashMismatch : STATUS.cannotWrite;
    // As in CMake, a script does not go on without a file that it has pinned.
    throw withOutcome(error, { transfer: job.transfer, localStatus, isFatal: isPinned(options) });
  } finally {
    job.cleanUp();
  }
}
