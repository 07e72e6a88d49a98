// Where a download comes from: URLs, or an asset of a release.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import type { Pin } from '../checksums/pin.js';
import { type Address, pathOf } from '../net/address.js';
import { addressOf, startTransfer, type TransferOptions } from '../net/start-transfer.js';
import type { Transfer } from '../net/transfer.js';

/** Either `url`, or `repository` and `asset`. */
export interface OriginSettings extends TransferOptions {
  readonly url: readonly string[];
  readonly repository: string | undefined;
  readonly tag: string | undefined;
  readonly asset: string | undefined;
  readonly token: string | undefined;
}

export interface RemoteAsset {
  readonly name: string;
  /** The URL that it is known by. */
  readonly address: Address;
  /** Those to fetch it from. */
  readonly mirrors: readonly Address[];
  /** Of its release. */
  readonly tag?: string | undefined;
  /** What the server says that it hashes to. */
  readonly digest?: Pin | undefined;
}

export interface Origin {
  readonly transfer: Transfer;
  /** The file, or with a pattern another asset of the same release. It may ask an API, but only once. */
  locate(pattern?: string): Promise<RemoteAsset>;
}

export async function openOrigin(settings: OriginSettings, context: Context): Promise<Origin> {
  const { repository, tag, asset } = settings;
  if (repository !== undefined && asset !== undefined) {
    return new (await import('./github-release.js')).ReleaseOrigin({ repository, tag, asset }, settings, context);
  }
  const [first = '', ...others] = settings.url;
  const address = addressOf(first, settings);
  const mirrors = [address, ...others.map((url) => addressOf(url, settings))];
  const remote = { name: path.basename(pathOf(address.url)) || 'download', address, mirrors };
  return { transfer: startTransfer(settings, address, context), locate: () => Promise.resolve(remote) };
}
