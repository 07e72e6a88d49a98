// Decides which login and which custom headers a request may carry.
import type { Context, Log } from '../../core/context.js';
import { toFileStepError } from '../../core/system-errors.js';
import { bytesFromText } from '../../system/bytes.js';
import { type Address, hostOf, type Login } from './address.js';
import { TransferFailure } from './failure.js';
import { defaultNetrcFile, findNetrcEntry, type NetrcEntry, readNetrc } from './netrc.js';
import { isPublicHeader, loginSecrets } from './secrets.js';
import { STATUS } from './status.js';

/** With no value, the header that would be sent by default is left out. */
export interface Header {
  readonly name: string;
  readonly value: string | undefined;
}

export interface CredentialSettings {
  /** The only origin that gets `login`, and the `headers` that may be credentials. */
  readonly origin: string | undefined;
  readonly login: Login | undefined;
  readonly headers: readonly Header[];
  readonly netrc: 'IGNORED' | 'OPTIONAL' | 'REQUIRED';
  /** Absolute. */
  readonly netrcFile: string | undefined;
}

function maskLogin({ user, password = '' }: Login, log: Log): void {
  for (const secret of loginSecrets(`${user}:${password}`)) log.mask(secret);
}

/** The value of an Authorization header, masked in both its forms. */
export function basicAuthorization(login: Login, log: Log): string {
  const token = bytesFromText(`${login.user}:${login.password ?? ''}`).toString('base64');
  maskLogin(login, log);
  log.mask(token);
  return `Basic ${token}`;
}

export class Credentials {
  private entries: readonly NetrcEntry[] | undefined;

  constructor(
    private readonly settings: CredentialSettings,
    private readonly context: Context,
  ) {}

  headersFor(url: URL): readonly Header[] {
    const { origin, headers } = this.settings;
    return url.origin === origin ? headers : headers.filter(({ name }) => isPublicHeader(name));
  }

  /** Whether the user gave something that this URL does not get. */
  isWithheldFrom(url: URL): boolean {
    const { origin, login, headers } = this.settings;
    return url.origin !== origin && (login !== undefined || headers.length > this.headersFor(url).length);
  }

  /** The option comes first, then the URL, then netrc, which comes before the URL if it is REQUIRED. */
  loginFor(address: Address): Login | undefined {
    const { origin, login: given } = this.settings;
    const login = (address.url.origin === origin ? given : undefined) ?? this.fromUrlOrNetrc(address);
    if (login) maskLogin(login, this.context.log);
    return login;
  }

  private fromUrlOrNetrc({ url, login }: Address): Login | undefined {
    const { netrc } = this.settings;
    if (netrc === 'IGNORED' || (netrc === 'OPTIONAL' && login?.password !== undefined)) return login;
    const entries = (this.entries ??= this.readEntries());
    const own = login && findNetrcEntry(entries, hostOf(url), login.user);
    const entry = own ?? (login && netrc === 'OPTIONAL' ? undefined : findNetrcEntry(entries, hostOf(url)));
    if (entry?.login === undefined && entry?.password === undefined) return netrc === 'OPTIONAL' ? login : undefined;
    return { user: entry.login ?? login?.user ?? '', password: entry.password };
  }

  private readEntries(): NetrcEntry[] {
    try {
      return readNetrc(this.settings.netrcFile ?? defaultNetrcFile(this.context));
    } catch (cause) {
      const { code, message, hint } = toFileStepError(cause);
      if (this.settings.netrc === 'REQUIRED') {
        throw new TransferFailure('INVALID_NETRC', STATUS.cannotRead, message, { hint, cause });
      }
      if (code !== 'NOT_FOUND') this.context.log.warning(`netrc is not used: ${message}`);
      return [];
    }
  }
}
