// Reads a small reply into memory, for those who talk to an API.
import type { IncomingHttpHeaders } from 'node:http';
import { MIB } from '../../core/format.js';
import { LimitedBytes } from '../../system/read-file.js';
import { type Address, displayUrl } from './address.js';
import { interruption, TransferFailure } from './failure.js';
import { isSuccess, redirectOf, startRequest } from './http-request.js';
import { followRedirects } from './redirects.js';
import { STATUS } from './status.js';
import type { Transfer } from './transfer.js';

const LARGEST_REPLY = 32 * MIB;

export interface Reply {
  readonly status: number;
  /** By names in lower case. */
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
}

/** Redirects and retries as a download does, but a status of 400 or above that is final is a reply like any other. */
export async function fetchReply(
  start: Address,
  headers: Readonly<Record<string, string | undefined>>,
  transfer: Transfer,
): Promise<Reply> {
  const name = displayUrl(start.url);
  let reply: Reply | undefined;
  const attempt = (): Promise<void> =>
    followRedirects(start, transfer, async (address, watch) => {
      reply = undefined;
      const own = address.url.origin === start.url.origin ? headers : {};
      const exchange = await startRequest(address, { method: 'GET', headers: own }, transfer, watch);
      exchange.request.end();
      const response = await exchange.response;
      const body = new LimitedBytes(`the reply of ${name}`, LARGEST_REPLY);
      response.on('data', watch.touch);
      try {
        for await (const chunk of response) body.write(chunk as Buffer);
      } catch (error) {
        throw response.errored === error ? interruption(STATUS.shortBody, 'the reply was cut short', error) : error;
      }
      const status = response.statusCode ?? 0;
      if (isSuccess(response) || status >= 400) reply = { status, headers: response.headers, body: body.bytes };
      return isSuccess(response) ? undefined : redirectOf(response, address.url, transfer);
    });
  try {
    await transfer.retrying(start.url, attempt);
  } catch (error) {
    if (!(error instanceof TransferFailure)) throw error;
    if (!reply) throw error.reworded(`cannot read ${name}: ${error.message}`);
  }
  if (!reply) throw new RangeError('a request ended without a reply');
  return reply;
}
