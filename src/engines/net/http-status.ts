import { type IncomingMessage, STATUS_CODES } from 'node:http';
import { TransferFailure } from './failure.js';
import { STATUS } from './status.js';

const CHECK_LOGIN = 'Check the credentials: userpwd, an Authorization line in httpheader, or netrc.';
const HINTS: Readonly<Record<number, string>> = {
  401: CHECK_LOGIN,
  403: CHECK_LOGIN,
  404: 'Check the URL. Some servers also answer so when a private file is asked for without credentials.',
  407: 'Give the login in the variable of the proxy: http://USER:PASSWORD@HOST:PORT.',
  416: 'Check range-start against the size of the file.',
};
const WITHHELD = 'userpwd and httpheader go only to the origin of the first URL. For other hosts, use netrc.';

/** Retry-After holds seconds or a date. The date is compared with the server's clock, since ours may differ. */
export function retryAfterMs({ headers }: Pick<IncomingMessage, 'headers'>): number | undefined {
  const value = headers['retry-after'] ?? '';
  const now = Date.parse(headers.date ?? '') || Date.now();
  const wait = /^\d+(?:\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return Number.isNaN(wait) ? undefined : wait;
}

interface Circumstances {
  /** The proxy that was asked for a tunnel. */
  readonly tunnel?: string;
  /** The user gave credentials that this request did not carry. */
  readonly isWithheld?: boolean;
}

export function statusFailure(response: IncomingMessage, { tunnel, isWithheld }: Circumstances): TransferFailure {
  const code = response.statusCode ?? 0;
  const answer = `HTTP ${code} ${STATUS_CODES[code] ?? ''}`.trim();
  const hint = tunnel && code !== 407 ? 'Check https_proxy and no_proxy.' : HINTS[code];
  return new TransferFailure(
    code === 416 ? 'RANGE_ERROR' : 'HTTP_ERROR',
    tunnel ? STATUS.cannotReceive : STATUS.httpError,
    tunnel ? `${tunnel} refused the tunnel with ${answer}` : answer,
    {
      hint: isWithheld && hint === CHECK_LOGIN ? WITHHELD : hint,
      isTransient: code === 408 || code === 429 || code >= 500,
      retryAfterMs: retryAfterMs(response),
    },
  );
}
