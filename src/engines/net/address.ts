import { quote } from '../../core/format.js';
import { TransferFailure } from './failure.js';
import { STATUS } from './status.js';
import {
  misreadLogin,
  percentDecode,
  percentEncode,
  splitOnce,
  splitUrl,
  type UrlParts,
  withoutDotSegments,
} from './url-text.js';

export interface Login {
  readonly user: string;
  /** Absent if only a user was named. */
  readonly password?: string | undefined;
}

/** A URL, and apart from it the login that was written in it. */
export interface Address {
  readonly url: URL;
  /** The path and query to ask for. Those of `url` may be encoded otherwise. */
  readonly target: string;
  readonly login: Login | undefined;
}

const SCHEMES = ['https:', 'http:', 'ftp:', 'file:'];
const DEFAULT_PORTS: Readonly<Record<string, number>> = { 'https:': 443, 'http:': 80, 'ftp:': 21 };

export function hasScheme(text: string): boolean {
  return /^(?:[a-z][a-z\d+.-]+:\/\/|(?:file|https?|ftp):\/)/i.test(text.trim());
}

export function malformedUrl(text: string, hint: string): TransferFailure {
  const shown = text.replace(/^([^/@]*\/\/)?.*@/s, '$1***@').replace(/\?.*/s, '?...');
  return new TransferFailure('INVALID_URL', STATUS.malformedUrl, `${quote(shown)} is not a valid URL`, { hint });
}

function loginFrom(written: string | undefined, isLiteral: boolean): Login | undefined {
  const [user = '', password] = splitOnce(written ?? '', ':').map(percentDecode);
  return user || password || (isLiteral && written !== undefined)
    ? { user, password: password || undefined }
    : undefined;
}

/** Undefined if the parts make no URL. A literal one keeps an empty login, and a query that is not ASCII. */
function assemble({ scheme, login, host, path, query }: UrlParts, isLiteral = false): Address | undefined {
  const origin = `${scheme}://${host ?? ''}`;
  if (host?.includes('\\') || login?.includes('%00') || !URL.canParse(`${origin}/`)) return undefined;
  // Every FTP transfer is binary, whichever type the URL asks for.
  const file = percentEncode(withoutDotSegments(scheme === 'ftp' ? path.replace(/;type=[ai]$/i, '') : path));
  const target = query ? `${file}?${isLiteral ? query : percentEncode(query)}` : file;
  return { url: new URL(origin + target.replaceAll('\\', '%5C')), target, login: loginFrom(login, isLiteral) };
}

/** Undefined for a malformed URL. Any scheme will do. */
export function readAddress(text: string, isLiteral = false): Address | undefined {
  if (/\p{Cc}/u.test(text) || misreadLogin(text) !== undefined) return undefined;
  if (!/^file:/i.test(text)) return assemble(splitUrl(text), isLiteral);
  // The URL class knows the drives and backslashes of Windows.
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && { url, target: url.pathname, login: undefined };
}

export function parseAddress(text: string, isLiteral = false): Address {
  if (!hasScheme(text)) throw malformedUrl(text, 'Start it with https://, http://, ftp:// or file://.');
  const address = readAddress(text.trim(), isLiteral);
  if (!address) {
    throw malformedUrl(
      text,
      'Check the host and port. In a password, write / ? # as %2F %3F %23; in a path, @ as %40.',
    );
  }
  if (SCHEMES.includes(address.url.protocol)) return address;
  const message = `the scheme of ${displayUrl(address.url)} is not supported`;
  throw new TransferFailure('INVALID_URL', STATUS.unsupportedScheme, message, {
    hint: 'Use https, http, ftp or file.',
  });
}

/** Where a Location header leads, or undefined if it is malformed. */
export function resolveLocation(location: string, { url, target }: Address): Address | undefined {
  const parts = splitUrl(percentEncode(location.replace(/\?.*/s, (query) => query.replaceAll(' ', '+'))));
  const scheme = parts.scheme ?? url.protocol.slice(0, -1);
  if (parts.scheme !== undefined || parts.host !== undefined) return assemble({ ...parts, scheme });
  const [path, query] = splitOnce(target, '?');
  const near = { ...parts, scheme, host: url.host };
  if (parts.path === '') return assemble({ ...near, path, query: parts.query ?? query });
  return assemble(parts.path.startsWith('/') ? near : { ...near, path: path.replace(/[^/]*$/, '') + parts.path });
}

/** For logs and errors: without the query, which may hold a signature. */
export function displayUrl(url: URL): string {
  return `${url.protocol}//${url.host}${displayPath(url)}`;
}

export function displayPath(url: URL): string {
  // `me:12/pw@host` may yet be a login, where misreadLogin has to let it pass for a host and a port.
  const mayHoldPassword = url.port !== '' && !/[.:]|^localhost$/.test(url.hostname);
  const path = mayHoldPassword ? url.pathname.replace(/^\/.*[^/]@/, '/***@') : url.pathname;
  return path + (url.search === '' ? '' : '?...');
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
