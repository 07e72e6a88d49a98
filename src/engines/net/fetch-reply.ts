// Reads a small reply into memory, for those who talk to an API.
import { MIB } from '../../core/format.js';
import { LimitedBytes } from '../../system/read-file.js';
import { type Address, displayUrl } from './address.js';
import { TransferFailure } from './failure.js';
import { cutReply, readBody } from './http-body.js';
import { isSuccess, type ResponseHead } from './http-head.js';
import { get, type Headers } from './http-request.js';
import { redirectOf, statusFailure } from './http-status.js';
import { followRedirects } from './redirects.js';
import { isPublicHeader } from './secrets.js';
import type { Transfer } from './transfer.js';

const LARGEST_REPLY = 32 * MIB;

export interface Reply extends Pick<ResponseHead, 'status' | 'headers'> {
  readonly body: Buffer;
}

/** Redirects and retries as a download does, but a final status of 400 or above is a reply like any other. */
export async function fetchReply(start: Address, headers: Headers, transfer: Transfer): Promise<Reply> {
  const name = displayUrl(start.url);
  const abroad = Object.fromEntries(Object.entries(headers).filter(([header]) => isPublicHeader(header)));
  const replies: Reply[] = [];
  const attempt = (): Promise<void> => {
    replies.length = 0;
    return followRedirects(start, transfer, async (address, watch) => {
      const response = await get(address, address.url.origin === start.url.origin ? headers : abroad, transfer, watch);
      const redirect = redirectOf(response);
      if (redirect) return redirect;
      const body = new LimitedBytes(`the reply of ${name}`, LARGEST_REPLY);
      await readBody(response, { take: (chunk) => body.write(chunk), cutShort: cutReply }, watch);
      replies.push({ status: response.status, headers: response.headers, body: body.bytes });
      if (!isSuccess(response)) throw statusFailure(response, '', address.url, transfer);
      return undefined;
    });
  };
  const failure: unknown = await transfer.retrying(start.url, attempt).catch((error: unknown) => error);
  const [reply] = replies;
  if (reply && (failure === undefined || failure instanceof TransferFailure)) return reply;
  throw failure instanceof TransferFailure ? failure.reworded(`cannot read ${name}: ${failure.message}`) : failure;
}
