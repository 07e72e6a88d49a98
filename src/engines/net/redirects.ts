import { type Address, displayUrl, type Login, takeLogin } from './address.js';
import { TransferFailure } from './failure.js';
import type { Redirect } from './http-request.js';
import { urlSecrets } from './secrets.js';
import { STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';

const MOST_REDIRECTS = 30;

function nextAddress(from: URL, { location }: Redirect, { context }: Transfer): Address {
  if (!URL.canParse(location, from.href)) {
    throw new TransferFailure('REDIRECT_ERROR', STATUS.malformedUrl, 'the server redirects to a malformed URL');
  }
  const target = new URL(location, from);
  for (const secret of urlSecrets(target.href)) context.log.mask(secret);
  const allowed = from.protocol === 'https:' ? ['https:'] : ['https:', 'http:', 'ftp:'];
  if (allowed.includes(target.protocol)) return takeLogin(target);
  const message = `a redirect from ${from.protocol.slice(0, -1)} to ${displayUrl(target)} is not followed`;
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
    const { url, login } = current;
    if (login) logins.set(url.origin, login);
    try {
      const redirect = await transfer.watch((watch) => request({ url, login: logins.get(url.origin) }, watch));
      if (!redirect) return;
      current = nextAddress(url, redirect, transfer);
    } catch (error) {
      if (hops > 0 && error instanceof TransferFailure) error.message += `, at ${displayUrl(url)}`;
      throw error;
    }
  }
  throw new TransferFailure('REDIRECT_ERROR', STATUS.tooManyRedirects, `more than ${MOST_REDIRECTS} redirects`, {
    hint: 'They probably form a loop. The server may want a login or a cookie.',
  });
}
