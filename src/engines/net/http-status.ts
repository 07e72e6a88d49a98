// What a status other than success means: where to go, or why the request failed and whether to try again.
import { STATUS_CODES } from 'node:http';
import { excerptOf, reasonsIn } from './excerpt.js';
import { TransferFailure } from './failure.js';
import { BodyText, type Response } from './http-body.js';
import type { ResponseHead } from './http-head.js';
import { STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';

export interface Redirect {
  readonly status: number;
  readonly location: string;
}

const REDIRECTS = [301, 302, 303, 307, 308];
/** For the body of a refusal. The status is the news. */
export const REASON_WAIT_MS = 1000;
const CHECK_LOGIN = 'Check the credentials: userpwd, an Authorization line in httpheader, or netrc.';
const WITHHELD = 'userpwd and httpheader go only to the origin of the first URL. For other hosts, use netrc.';
const RATE_LIMIT = 'The server limits how often it is asked. Try later, or with credentials.';
const HINTS: Readonly<Record<number, string>> = {
  202: 'The server sent no file. A firewall may want a browser, or the file is not ready yet.',
  401: CHECK_LOGIN,
  404: 'Check the URL. Some servers also answer so when a private file is asked for without credentials.',
  407: 'Give the login in the variable of the proxy: http://USER:PASSWORD@HOST:PORT.',
  416: 'Check range-start against the size of the file.',
};

/** Retry-After holds seconds or a date. The date is compared with the server's clock, since ours may differ. */
export function retryAfterMs({ headers }: Pick<ResponseHead, 'headers'>): number | undefined {
  const value = headers['retry-after'] ?? '';
  const now = Date.parse(headers.date ?? '') || Date.now();
  const wait = /^\d+(?:\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return Number.isNaN(wait) ? undefined : wait;
}

function retryAdvice(head: ResponseHead): { isTransient: boolean; retryAfterMs: number | undefined } {
  const { status } = head;
  const wait = retryAfterMs(head);
  const isInvited = wait !== undefined && [202, 403, 413].includes(status);
  return { isTransient: isInvited || status === 408 || status === 429 || status >= 500, retryAfterMs: wait };
}

export function nameOfStatus(status: number): string {
  return `HTTP ${status} ${STATUS_CODES[status] ?? ''}`.trim();
}

/** What the status line and the body say beyond the number. */
function explanationOf({ status, reason, headers }: ResponseHead, body: string, { context }: Transfer): string {
  const known = nameOfStatus(status).toLowerCase();
  // A bare "no such file" adds nothing to a 404.
  const reasons = [reason, ...reasonsIn(body, status === 404 && headers['content-type'] === undefined)];
  const news = reasons.filter((text, index) => !known.includes(text.toLowerCase()) && reasons.indexOf(text) === index);
  return excerptOf(news, context.redact);
}

function hintFor({ status, headers }: ResponseHead, explanation: string, isWithheld: boolean): string | undefined {
  const isLimited = headers['retry-after'] !== undefined || headers['x-ratelimit-remaining'] === '0';
  if (status === 403 && (isLimited || /rate.?limit/i.test(explanation))) return RATE_LIMIT;
  if ((status === 401 || status === 403) && isWithheld) return WITHHELD;
  return status === 403 && explanation === '' ? CHECK_LOGIN : HINTS[status];
}

export function statusFailure(head: ResponseHead, body: string, url: URL, transfer: Transfer): TransferFailure {
  const explanation = explanationOf(head, body, transfer);
  const message = nameOfStatus(head.status) + (explanation && ` (${explanation})`);
  const hint = hintFor(head, explanation, transfer.credentials.isWithheldFrom(url));
  const code = head.status === 416 ? 'RANGE_ERROR' : 'HTTP_ERROR';
  return new TransferFailure(code, STATUS.httpError, message, { hint, ...retryAdvice(head) });
}

export async function refusal(response: Response, url: URL, transfer: Transfer, watch: Watch): Promise<never> {
  const body = await new BodyText(response, watch).textWithin(transfer.shortOfStall(REASON_WAIT_MS));
  throw statusFailure(response, body, url, transfer);
}

export function tunnelFailure(head: ResponseHead, proxy: URL): TransferFailure {
  const message = `the proxy ${proxy.host} refused the tunnel with ${nameOfStatus(head.status)}`;
  const hint = head.status === 407 ? HINTS[407] : 'Check https_proxy and no_proxy.';
  return new TransferFailure('HTTP_ERROR', STATUS.cannotReceive, message, { hint, ...retryAdvice(head) });
}

export function redirectOf({ status, headers: { location } }: ResponseHead): Redirect | undefined {
  if (location && (status === 300 || REDIRECTS.includes(status))) return { status, location };
  if (!REDIRECTS.includes(status)) return undefined;
  throw new TransferFailure('REDIRECT_ERROR', STATUS.httpError, `HTTP ${status} names no Location to go to`);
}
