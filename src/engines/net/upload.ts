import { type Address, displayUrl } from './address.js';
import { TransferFailure } from './failure.js';
import { fetchOutcome, uploadHttp } from './http-upload.js';
import { followRedirects } from './redirects.js';
import { STATUS } from './status.js';
import type { Transfer } from './transfer.js';
import type { UploadSource } from './upload-source.js';

const SEE_OTHER = 303;

function attemptUpload(source: UploadSource, target: Address, transfer: Transfer): Promise<void> {
  if (target.url.protocol === 'ftp:') {
    return transfer.watch(async (watch) => (await import('./ftp.js')).uploadFtp(target, source, transfer, watch));
  }
  let isDelivered = false;
  return followRedirects(target, transfer, async (address, watch) => {
    if (address.url.protocol === 'ftp:') {
      throw new TransferFailure('REDIRECT_ERROR', STATUS.unsupportedScheme, 'an upload follows no redirect to ftp');
    }
    if (isDelivered) return fetchOutcome(address, transfer, watch);
    const redirect = await uploadHttp(address, source, transfer, watch);
    isDelivered = redirect?.status === SEE_OTHER;
    return redirect;
  });
}

/** Sends a file to an http, https or ftp URL. */
export async function upload(source: UploadSource, target: Address, transfer: Transfer): Promise<void> {
  try {
    await transfer.retrying(target.url, () => attemptUpload(source, target, transfer));
  } catch (error) {
    if (!(error instanceof TransferFailure)) throw error;
    throw error.reworded(`cannot upload to ${displayUrl(target.url)}: ${error.message}`);
  }
}
