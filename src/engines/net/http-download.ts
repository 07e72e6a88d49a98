import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { toFileStepError } from '../../core/system-errors.js';
import type { Address } from './address.js';
import { release } from './buffers.js';
import { TransferFailure } from './failure.js';
import { isSuccess, type Redirect, redirectOf, type RequestPlan, startRequest } from './http-request.js';
import type { Receiver, RemoteFile } from './receiver.js';
import { STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';

const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;

/** What If-Range may carry: a strong tag, or a time old enough that a second change would have altered it. */
function versionOf({ etag, date, 'last-modified': modified }: IncomingHttpHeaders): string | undefined {
  if (etag !== undefined) return etag.startsWith('W/') ? undefined : etag;
  return Date.parse(date ?? '') - Date.parse(modified ?? '') < 1000 ? undefined : modified;
}

/** The file, and where in it the body starts. That is unknown for a part that does not say. */
function describeBody({ statusCode, headers }: IncomingMessage): [RemoteFile, number | undefined] {
  const remote = { version: versionOf(headers), type: headers['content-type'], encoding: headers['content-encoding'] };
  const numberOf = (digits: string | undefined): number | undefined => (digits ? Number(digits) : undefined);
  if (statusCode !== PARTIAL_CONTENT) {
    return [{ ...remote, size: statusCode === 204 ? 0 : numberOf(headers['content-length']) }, 0];
  }
  const [, first, last, size] = /^bytes[ =]+(\d+)-(\d+)\/(?:(\d+)|\*)$/i.exec(headers['content-range'] ?? '') ?? [];
  return [{ ...remote, size: numberOf(size) ?? (last ? Number(last) + 1 : undefined) }, numberOf(first)];
}

function rangeHeaders({ range, position, isResuming, remote }: Receiver): RequestPlan['headers'] {
  if (!range && !isResuming) return {};
  return { Range: `bytes=${position}-${range?.end ?? ''}`, 'If-Range': isResuming ? remote?.version : undefined };
}

function readBody(response: IncomingMessage, receiver: Receiver, watch: Watch): Promise<void> {
  return new Promise((resolve, reject) => {
    response.on('data', (chunk: Buffer) => {
      // After a stall, data that was under way must not reach the next try's file.
      if (watch.signal.aborted) return;
      try {
        receiver.take(chunk);
        release(chunk);
        watch.touch();
        if (receiver.hasEnough) resolve();
      } catch (error) {
        reject(toFileStepError(error));
        response.destroy();
      }
    });
    response.on('end', resolve).on('error', (error) => reject(receiver.cutShort(error)));
    // This listener runs after the parser's, which has copied what it needs.
    response.socket.on('data', release);
    // A body without a stated length ends with the connection, and Node.js takes a reset for such an end.
    response.socket.prependListener('error', (error) => response.complete || reject(receiver.cutShort(error)));
  });
}

/** Whether the response to a request for the rest of a file is neither that rest nor the whole file. */
function failsToResume(response: IncomingMessage, receiver: Receiver): boolean {
  if (response.statusCode !== PARTIAL_CONTENT) return response.statusCode === RANGE_NOT_SATISFIABLE;
  const [remote, offset = Infinity] = describeBody(response);
  return offset > receiver.position || !receiver.isUnchanged(remote);
}

export async function downloadHttp(
  address: Address,
  receiver: Receiver,
  transfer: Transfer,
  watch: Watch,
): Promise<Redirect | void> {
  const exchange = await startRequest(address, { method: 'GET', headers: rangeHeaders(receiver) }, transfer, watch);
  exchange.request.end();
  const response = await exchange.response;
  if (receiver.isResuming && failsToResume(response, receiver)) {
    transfer.note('* The file cannot be resumed, so it is fetched from its start');
    response.destroy();
    receiver.restart();
    return downloadHttp(address, receiver, transfer, watch);
  }
  if (!isSuccess(response)) return redirectOf(response, address.url, transfer);

  if (response.statusCode !== PARTIAL_CONTENT) receiver.restart();
  const [remote, offset = Infinity] = describeBody(response);
  if (offset > receiver.position) {
    throw new TransferFailure('RANGE_ERROR', STATUS.rangeRefused, 'the server sent another range than was asked for');
  }
  receiver.begin(remote, offset);
  await readBody(response, receiver, watch);
  receiver.finish();
}
