// Finds the secrets in URLs, logins and headers. Descriptors import this, so it stays light.
import { bytesFromText, textFromBytes } from '../../system/bytes.js';

const SECRET_NAME = /auth|token|key|secret|sig|pass|credential|cookie|session|jwt/i;
const PUBLIC_HEADER =
  /^(?:accept.*|content-.*|if-.*|user-?agent|cache-control|pragma|range|host|connection|expect|.*-version|x-ms-blob-type)$/i;
// A runner hides a masked value in the rest of the job and withholds outputs that hold it, which must not befall
// words such as `true`. So a value that only might be a secret is masked from this length on.
const SHORTEST_LIKELY_SECRET = 8;
const SHORTEST_TOKEN = 16;

const isLong = (value: string): boolean => value.length >= SHORTEST_LIKELY_SECRET;

export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name);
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

/** Of `user:password`. Some services take a token in the place of the user. */
export function loginSecrets(login: string): string[] {
  const [user, password] = splitOnce(login, ':');
  return user.length >= SHORTEST_TOKEN || (password === '' && isLong(user)) ? [user, password] : [password];
}

export function urlSecrets(url: string): string[] {
  if (/^\s*file:/i.test(url)) return [];
  // In a malformed URL, the password may hold any character.
  const form = URL.canParse(url) && url.includes('://') ? /^[^/]*\/\/([^/?#]*)@/ : /^(?:[^/]*\/\/)?(.*)@/s;
  const [, login = ''] = form.exec(url) ?? [];
  const signatures = [...url.matchAll(/[?&]([^=&#?]+)=([^&#]*)/g)]
    .flatMap(([, name = '', value = '']) => (isSecretName(name) ? [value] : []))
    .filter(isLong);
  return [...loginSecrets(login), ...signatures].flatMap((secret) => [secret, percentDecode(secret)]);
}

/** Of `Name: value`: the value, and its parts that a server may echo alone, such as the token after `Bearer`. */
export function headerSecrets(header: string): string[] {
  const [name, value] = header.includes(':') ? splitOnce(header, ':') : ['', header];
  if (PUBLIC_HEADER.test(name.trim()) && !/[\r\n]/.test(value)) return [];
  const whole = value.trim();
  const parts = whole.split(/^\w+ +(?=\S+$)|(?:^|; *)[\w-]+=(?=[^=])/).filter(isLong);
  return isSecretName(name) || isLong(whole) ? [whole, ...parts] : [];
}
