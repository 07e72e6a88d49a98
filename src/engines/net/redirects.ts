import { type Address, displayUrl, type Login, resolveLocation } from './address.js';
import { TransferFailure } from './failure.js';
import type { Redirect } from './http-status.js';
import { urlSecrets } from './secrets.js';
import { STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';

const MOST_REDIRECTS = 30;

function nextAddress(from: Address, { location }: Redirect, { context }: Transfer): Address {
  const next = resolveLocation(location, from);
  if (!next)
    throw new TransferFailure('REDIRECT_ERROR', STATUS.malformedUrl, 'the server redirects to a malformed URL');
  const { protocol } = from.url;
  for (const secret of urlSecrets(next.login ? location : next.url.origin + next.target)) context.log.mask(secret);
  if ((protocol === 'https:' ? ['https:'] : ['https:', 'http:', 'ftp:']).includes(next.url.protocol)) return next;
  const message = `a redirect from ${protocol.slice(0, -1)} to ${displayUrl(next.url)} is not followed`;
  throw new TransferFailure('REDIRECT_ERROR', STATUS.unsupportedScheme, message, {
    hint: 'If you trust that address, give it as the URL.',
  });
}

/** Makes a request, and another for each redirect that it returns. A login in a URL stays with its origin. */
export async function followRedirects(
  start: Address,
  transfer: Transfer,
  request: (address: Address, watch: Watch) => Promise<Redirect | void>,
): Promise<void> {
  const logins = new Map<string, Login>();
  for (let hops = 0, current = start; hops <= MOST_REDIRECTS; hops += 1) {
    const { url, target, login } = current;
    if (login) logins.set(url.origin, login);
    try {
      const redirect = await transfer.watch((watch) => request({ url, target, login: logins.get(url.origin) }, watch));
      if (!redirect) return;
      current = nextAddress(current, redirect, transfer);
    } catch (error) {
      if (hops > 0 && error instanceof TransferFailure) error.message += `, at ${displayUrl(url)}`;
      throw error;
    }
  }
  throw new TransferFailure('REDIRECT_ERROR', STATUS.tooManyRedirects, `more than ${MOST_REDIRECTS} redirects`, {
    hint: 'They probably form a loop. The server may want a login or a cookie.',
  });
}
