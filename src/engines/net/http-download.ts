// A download over HTTP succeeds when the status delivers the file, it is certain where in the file the body starts,
// the body ends where the server says, and the receiver misses no byte.
import { type Address, displayUrl } from './address.js';
import { TransferFailure } from './failure.js';
import { framingOf, readBody } from './http-body.js';
import { isSuccess, type ResponseHead } from './http-head.js';
import { get, type Headers } from './http-request.js';
import { type Redirect, redirectOf, refusal } from './http-status.js';
import type { Receiver, RemoteFile } from './receiver.js';
import { STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';

const ACCEPTED = 202;
const NO_CONTENT = [204, 205];
const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;

interface Body {
  readonly remote: RemoteFile;
  /** Where in the file it starts. */
  readonly offset: number;
}

/** What If-Range may carry: a strong tag, or a time old enough that a second change would have altered it. */
function versionOf({ etag, date, 'last-modified': modified }: ResponseHead['headers']): string | undefined {
  if (etag !== undefined) return etag.startsWith('W/') ? undefined : etag;
  return Date.parse(date ?? '') - Date.parse(modified ?? '') < 1000 ? undefined : modified;
}

/**
 * Undefined if the start is in doubt. Servers send parts with the status 200, with or without Content-Range, and whole
 * files with a Content-Range. So where a later part was asked for, only a length that fits tells which it is.
 */
function describeBody(head: ResponseHead, askedFrom: number, knownSize: number | undefined): Body | undefined {
  const { status, headers } = head;
  const framing = framingOf(head);
  const length = typeof framing === 'number' ? framing : undefined;
  const at = (offset: number, size: number | undefined): Body => ({
    remote: { size, version: versionOf(headers), type: headers['content-type'], encoding: headers['content-encoding'] },
    offset,
  });
  const range = /^(?:bytes[ =:]*)?(\d+)-(\d+)\/(?:(\d+)|\*)$/i.exec(headers['content-range'] ?? '');
  if (!range) {
    const isWhole = status !== PARTIAL_CONTENT && (askedFrom === 0 || (length !== undefined && length === knownSize));
    return isWhole ? at(0, length) : undefined;
  }
  const [first, end] = [Number(range[1]), Number(range[2]) + 1];
  const size = range[3] === undefined ? end : Number(range[3]);
  if (first === 0 || length === size) return at(0, size);
  return (length === undefined ? status === PARTIAL_CONTENT : length <= end - first) ? at(first, size) : undefined;
}

/** A 202 says that the request was taken, and firewalls answer so with a challenge. Only a pin can vouch for its body. */
function deliversFile(head: ResponseHead, receiver: Receiver, { settings }: Transfer): boolean {
  if (NO_CONTENT.includes(head.status)) return !receiver.remote?.size;
  if (head.status !== ACCEPTED || !settings.distrustsStatus) return isSuccess(head);
  return receiver.isPinned && framingOf(head) !== 0;
}

function rangeHeaders({ range, position, isResuming, remote }: Receiver): Headers {
  if (!range && !isResuming) return {};
  return { Range: `bytes=${position}-${range?.end ?? ''}`, 'If-Range': isResuming ? remote?.version : undefined };
}

export async function downloadHttp(
  address: Address,
  receiver: Receiver,
  transfer: Transfer,
  watch: Watch,
  asksForPart = true,
): Promise<Redirect | void> {
  const { isResuming, position } = receiver;
  const response = await get(address, asksForPart ? rangeHeaders(receiver) : {}, transfer, watch);
  const isPastEnd = isResuming && response.status === RANGE_NOT_SATISFIABLE;
  if (!isPastEnd && !deliversFile(response, receiver, transfer)) {
    return redirectOf(response) ?? refusal(response, address.url, transfer, watch);
  }

  const askedFrom = asksForPart ? position : 0;
  const body = isPastEnd
    ? undefined
    : describeBody(response, askedFrom, isResuming ? receiver.remote?.size : undefined);
  const isWhole = body?.offset === 0 && response.status !== PARTIAL_CONTENT;
  if (!body || body.offset > position || (isResuming && !isWhole && !receiver.isUnchanged(body.remote))) {
    if (askedFrom === 0) {
      throw new TransferFailure('RANGE_ERROR', STATUS.rangeRefused, 'the server sent another range than was asked for');
    }
    transfer.note('* The reply is not surely the part that was asked for, so the file is fetched from its start');
    response.socket.destroy();
    receiver.restart();
    return downloadHttp(address, receiver, transfer, watch, isResuming);
  }

  if (isWhole) receiver.restart();
  receiver.begin(body.remote, body.offset);
  await readBody(response, receiver, watch);
  receiver.finish();
  if (NO_CONTENT.includes(response.status) && transfer.settings.distrustsStatus && !receiver.isPinned) {
    transfer.context.log.warning(`${displayUrl(address.url)} has no content (HTTP ${response.status}).`);
  }
}
