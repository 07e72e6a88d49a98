import { quote } from '../../core/format.js';
import { TransferFailure } from './failure.js';
import { percentDecode } from './secrets.js';
import { STATUS } from './status.js';

export interface Login {
  readonly user: string;
  /** Absent if only a user was named. */
  readonly password?: string | undefined;
}

/** A URL, and apart from it the login that was written in it. */
export interface Address {
  readonly url: URL;
  readonly login: Login | undefined;
}

const SCHEMES = ['https:', 'http:', 'ftp:', 'file:'];
const DEFAULT_PORTS: Readonly<Record<string, number>> = { 'https:': 443, 'http:': 80, 'ftp:': 21 };

export function hasScheme(text: string): boolean {
  return /^(?:[a-z][a-z\d+.-]+:\/\/|file:\/)/i.test(text.trim());
}

export function malformedUrl(text: string, hint: string): TransferFailure {
  const shown = text.replace(/^([^/@]*\/\/)?.*@/s, '$1***@').replace(/\?.*/s, '?...');
  return new TransferFailure('INVALID_URL', STATUS.malformedUrl, `${quote(shown)} is not a valid URL`, { hint });
}

export function takeLogin(written: URL): Address {
  const url = new URL(written);
  const password = url.password === '' ? undefined : percentDecode(url.password);
  const login = url.username || password ? { user: percentDecode(url.username), password } : undefined;
  url.username = url.password = url.hash = '';
  return { url, login };
}

export function parseAddress(text: string): Address {
  if (!hasScheme(text)) throw malformedUrl(text, 'Start it with https://, http://, ftp:// or file://.');
  // The parser would silently drop line breaks.
  if (/\p{Cc}/u.test(text.trim()) || !URL.canParse(text)) {
    throw malformedUrl(text, 'Check the host and port. In a password, write / ? # as %2F %3F %23.');
  }
  const address = takeLogin(new URL(text));
  if (SCHEMES.includes(address.url.protocol)) return address;
  const message = `the scheme of ${displayUrl(address.url)} is not supported`;
  throw new TransferFailure('INVALID_URL', STATUS.unsupportedScheme, message, {
    hint: 'Use https, http, ftp or file.',
  });
}

/** For logs and errors: without the query, which may hold a signature. */
export function displayUrl(url: URL): string {
  return `${url.protocol}//${url.host}${displayPath(url)}`;
}

export function displayPath(url: URL): string {
  return url.pathname + (url.search === '' ? '' : '?...');
}

/** The name or IP address to connect to. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

export function portOf(url: URL): number {
  return Number(url.port || DEFAULT_PORTS[url.protocol]);
}

export function pathOf(url: URL): string {
  return percentDecode(url.pathname);
}
