import { type Address, displayUrl } from './address.js';
import { TransferFailure } from './failure.js';
import { HttpUpload } from './http-upload.js';
import { followRedirects } from './redirects.js';
import { STATUS } from './status.js';
import type { Transfer } from './transfer.js';
import type { UploadBody } from './upload-source.js';

export interface UploadPlan {
  readonly body: UploadBody;
  readonly target: Address;
  /** For HTTP. */
  readonly method: 'PUT' | 'POST';
}

async function attemptUpload({ body, target, method }: UploadPlan, transfer: Transfer): Promise<void> {
  if (target.url.protocol === 'ftp:') {
    return transfer.watch(async (watch) => (await import('./ftp.js')).uploadFtp(target, body, transfer, watch));
  }
  const attempt = new HttpUpload(method, body, transfer);
  try {
    await followRedirects(target, transfer, async (address, watch) => {
      if (address.url.protocol !== 'ftp:') return attempt.request(address, watch);
      throw new TransferFailure('REDIRECT_ERROR', STATUS.unsupportedScheme, 'an upload follows no redirect to ftp');
    });
  } catch (error) {
    if (!attempt.isAccepted || !(error instanceof TransferFailure)) throw error;
    transfer.context.log.warning(`The server has taken the file, but its reply cannot be read: ${error.message}`);
  }
}

/** Sends a file to an http, https or ftp URL. */
export async function upload(plan: UploadPlan, transfer: Transfer): Promise<void> {
  try {
    await transfer.retrying(plan.target.url, () => attemptUpload(plan, transfer));
  } catch (error) {
    if (!(error instanceof TransferFailure)) throw error;
    throw error.reworded(`cannot upload to ${displayUrl(plan.target.url)}: ${error.message}`);
  }
}
