// Takes the text of a URL apart as curl does. The URL class follows browsers, which read `\` as `/` and re-encode what
// a signature covers. Descriptors import this, so it stays light.
import { bytesFromText, textFromBytes } from '../../system/bytes.js';

/** As written, without the fragment. A relative URL lacks the first parts. */
export interface UrlParts {
  readonly scheme: string | undefined;
  readonly login: string | undefined;
  /** With its port. */
  readonly host: string | undefined;
  readonly path: string;
  readonly query: string | undefined;
}

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/(?:([^/?#]*)@)?([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i;
const PLAIN_HOST = /^(?:[\d.]{7,15}|\[[^\]]+\]|localhost)$/i;
const LOGIN_THEN_HOST = /^[a-z]+:\/\/(([^/?#@:]+):\d*[/?#]([^@]*[^@/])?)@(\[[^\]]+\]|[\w.-]+)(:\d+)?(?:[/?#]|$)/i;

export function splitUrl(text: string): UrlParts {
  const [, scheme, login, host, path = '', query] = PARTS.exec(text.replace(/^(https?|ftp):\/{1,3}/i, '$1://')) ?? [];
  return { scheme: scheme?.toLowerCase(), login, host, path, query };
}

/**
 * The login in `http://me:12/pw@host/`, which by the grammar names the host `me`. An `@` is also ordinary in paths
 * (`pkg@1.2.3`, `icon@2x.png`), so this asks that what follows it looks more like a host than what comes before.
 */
export function misreadLogin(text: string): string | undefined {
  const [, login, user = '', rest = '', host = '', port] = LOGIN_THEN_HOST.exec(text) ?? [];
  if (login === undefined || PLAIN_HOST.test(user) || /\?.*=/.test(login)) return undefined;
  const isAddress = PLAIN_HOST.test(host) && /^(?:(?:\d+\.){3}\d+$|\D)/.test(host);
  const isDomain = /^[a-z][\w.-]*\.[a-z]{2,}$/i.test(host) && !rest.includes('/') && !user.includes('.');
  return isAddress || isDomain || port !== undefined ? login : undefined;
}

/** Resolves `.` and `..`, also where they are percent-encoded. */
export function withoutDotSegments(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/').slice(1);
  for (const [index, segment] of segments.entries()) {
    const dots = segment.replace(/%2e/gi, '.');
    if (dots === '..') kept.pop();
    if (dots !== '.' && dots !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  }
  return `/${kept.join('/')}`;
}

/** By default, only what cannot stand in a request line. */
export function percentEncode(text: string, unfit = /[^!-~]+/g): string {
  return text.replace(unfit, (run) => bytesFromText(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

/** Unlike `decodeURIComponent`, this takes a stray `%` and bytes that are not UTF-8. */
export function percentDecode(text: string): string {
  const bytes = bytesFromText(text)
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
  return textFromBytes(Buffer.from(bytes, 'latin1'));
}

/** Splits at the first `separator`. Without one, the second part is empty. */
export function splitOnce(text: string, separator: string): [string, string] {
  const index = text.indexOf(separator);
  return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index + separator.length)];
}
