// One download, from its settings to a verified file. The commands download, setup and pin share it.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { formatSize } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { existsSync, rmSync } from '../../system/calls.js';
import { makeTemporaryDirectory } from '../../system/changes.js';
import { isNullDevice } from '../../system/paths/resolve.js';
import { temporaryRoot } from '../../system/temporary-root.js';
import { kindByExtension } from '../archive/extensions.js';
import type { Pin } from '../checksums/pin.js';
import { openCacheService, openToolCache } from '../download/caches.js';
import { obtainAnywhere, obtainAt, type Obtained, obtainNowhere, type Order } from '../download/obtain.js';
import { type Address, displayUrl, hasScheme } from '../net/address.js';
import { TransferFailure } from '../net/failure.js';
import type { ByteRange } from '../net/receiver.js';
import { STATUS } from '../net/status.js';
import type { Transfer } from '../net/transfer.js';
import { openOrigin, type Origin, type OriginSettings, type RemoteAsset } from './origin.js';

export interface PinSettings {
  readonly expectedHash: Pin | undefined;
  readonly expectedMd5: Pin | undefined;
  readonly checksumFile: Path | undefined;
}

export interface DownloadSettings extends OriginSettings, PinSettings {
  /** Where to save it, with the mode `permissions`. */
  readonly path: Path | undefined;
  readonly permissions: number | undefined;
  readonly rangeStart: number | undefined;
  readonly rangeEnd: number | undefined;
  readonly cache: boolean;
  readonly cacheTimeout: number;
  readonly cacheDir: Path | undefined;
  /** Only the network will do. */
  readonly skipsCaches?: boolean;
}

/** What the caller goes on to use the file as. A `program` may also be in an archive. */
export type Use = 'nothing' | 'bytes' | 'archive' | 'program';

export interface Fetched extends Obtained, Pick<RemoteAsset, 'name' | 'tag'> {
  /** The URL that it is known by, unless a cache had it and the API was not asked. */
  readonly address?: Address;
  /** Absolute, if it was saved at `path`. */
  readonly saved: string | undefined;
  /** Where to read it until `cleanUp`. Empty if it is not used and not saved. */
  readonly file: string;
}

export function isPinned({ expectedHash, expectedMd5, checksumFile }: PinSettings): boolean {
  return (expectedHash ?? expectedMd5 ?? checksumFile) !== undefined;
}

export function rangeOf({ rangeStart: start = 0, rangeEnd: end }: DownloadSettings): ByteRange | undefined {
  return start > 0 || end !== undefined ? { start, end } : undefined;
}

/** For the log. */
export function describeDeed({ source, mirror, size }: Obtained, name: string): string {
  const what = `${name} (${formatSize(size)})`;
  if (mirror) return `Downloaded ${what} from ${displayUrl(mirror.url)}`;
  return source === 'existing'
    ? `Kept ${what}`
    : `Took ${what} from the ${source === 'cache' ? 'cache service' : 'tool cache'}`;
}

/** For the summary. */
export function describeSource({ source, mirror }: Pick<Obtained, 'source' | 'mirror'>): string {
  return mirror ? `${source}: ${displayUrl(mirror.url)}` : source;
}

/** What is known of an asset without the API. A pattern can stand for the name where only its ending matters. */
function presumedAsset({ tag, asset }: OriginSettings, use: Use): Pick<RemoteAsset, 'name' | 'tag'> | undefined {
  if (tag === undefined || asset === undefined) return undefined;
  const namesContent = use === 'archive' && (kindByExtension(asset)?.format ?? 'raw') === 'raw';
  const isPatternEnough = use === 'nothing' || use === 'bytes' || !(namesContent || /[*?\]]$/.test(asset));
  return isPatternEnough || !/[*?[]/.test(asset) ? { name: asset, tag } : undefined;
}

function checkAgreement(pin: Pin, { name, digest }: RemoteAsset): void {
  if (digest?.algorithm !== pin.algorithm || digest.hex === pin.hex) return;
  const lines = [`the ${pin.algorithm} of ${name} does not match`, `expected ${pin.hex}`, `GitHub has ${digest.hex}`];
  throw new TransferFailure('HASH_MISMATCH', STATUS.hashMismatch, lines.join('\n  '), {
    hint: 'Check tag and asset. If they are right, the asset has been replaced since it was pinned.',
  });
}

export class Download {
  transfer: Transfer | undefined;
  private scratchDirectory: string | undefined;

  constructor(
    private readonly settings: DownloadSettings,
    private readonly context: Context,
  ) {}

  async fetch(use: Use): Promise<Fetched> {
    const { settings, context } = this;
    const origin = await openOrigin(settings, context);
    const transfer = (this.transfer = origin.transfer);
    const [pin, range] = [await this.findPin(origin), rangeOf(settings)];
    const mirrors = async (): Promise<readonly Address[]> => {
      const remote = await origin.locate();
      if (pin && !range) checkAgreement(pin, remote);
      return remote.mirrors;
    };
    // The digest that a server states is checked, but vouches for nothing in a cache.
    const digest = pin ?? (range ? undefined : (await origin.locate()).digest);
    const wantsArchive = use === 'archive' || use === 'program';
    const order = { mirrors, range, pin: digest, caches: this.cachesFor(pin), transfer, wantsArchive };
    const result = await this.obtain({ ...order, mode: settings.permissions }, use);
    const presumed = pin && !result.mirror ? presumedAsset(settings, use) : undefined;
    if (presumed) return { ...result, ...presumed };
    const { name, tag, address } = await origin.locate();
    return { ...result, name, tag, address };
  }

  cleanUp(): void {
    if (this.scratchDirectory !== undefined) rmSync(this.scratchDirectory, { recursive: true, force: true });
  }

  private async findPin(origin: Origin): Promise<Pin | undefined> {
    const { expectedHash, expectedMd5, checksumFile: list, path: savedAs, repository } = this.settings;
    if (list === undefined) return expectedHash ?? expectedMd5;
    const { listedPin } = await import('../download/listed-pin.js');
    const { name, address, mirrors } = await origin.locate();
    if (repository === undefined) return listedPin(list, { mirrors, savedAs: savedAs?.name }, origin.transfer);
    const isAsset = !hasScheme(list.name) && !/[\\/]/.test(list.name) && !existsSync(list.place);
    const [asset] = isAsset ? (await origin.locate(list.name)).mirrors : [];
    const place = { ...list, name: asset?.url.href ?? list.name };
    return listedPin(place, { mirrors: [address], savedAs: name }, origin.transfer);
  }

  private cachesFor(pin: Pin | undefined): Order['caches'] {
    const { settings, context } = this;
    if (settings.skipsCaches) return [];
    if (!pin && settings.cache) context.log.warning('Only a pinned download is cached. Set expected-hash.');
    if (!pin) return [];
    const root = settings.cacheDir?.name ? settings.cacheDir.place : context.environment.RUNNER_TOOL_CACHE;
    const service = { scratch: () => this.scratch(), timeout: settings.cacheTimeout };
    return [
      ...(root ? [() => openToolCache(path.resolve(context.directory, root), pin, context)] : []),
      ...(settings.cache ? [() => openCacheService(service, pin, context)] : []),
    ];
  }

  private async obtain(order: Order, use: Use): Promise<Omit<Fetched, 'name'>> {
    const { path: target } = this.settings;
    if (!target || target.isStandardStream || isNullDevice(target, this.context.platform)) {
      if (use === 'nothing') return { ...(await obtainNowhere(order)), saved: undefined, file: '' };
      const [obtained, file] = await obtainAnywhere(() => path.join(this.scratch(), 'download'), order);
      return { ...obtained, saved: undefined, file };
    }
    try {
      return { ...(await obtainAt(target.place, order)), saved: target.place, file: target.place };
    } catch (error) {
      if (!(error instanceof TransferFailure) || !existsSync(target.place)) throw error;
      throw error.reworded(error.message, [error.hint, `${target.name} was left as it was.`].join('\n').trim());
    }
  }

  private scratch(): string {
    const parent = temporaryRoot(this.context.environment);
    return (this.scratchDirectory ??= makeTemporaryDirectory(parent, 'filestep-'));
  }
}
