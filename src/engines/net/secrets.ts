// Finds the secrets in URLs, logins, headers and forms. Descriptors import this, so it stays light.
// A runner hides a masked value in the rest of the job and withholds outputs that hold it, which must not befall a
// file name, a version or a digest. So where a name leaves doubt, the look of the value decides.
import { misreadLogin, percentDecode, splitOnce, splitUrl } from './url-text.js';

const SECRET_NAME = new RegExp(
  [
    'auth(?!or(?!i[sz]))|token|secret|signature|passw|passphrase|credential|cookie|session|jwt|bearer',
    '(?<![a-z])(?:sig|sign|pass|pwd|hmac)(?![a-z])',
    '(?:api|access|private|app|account|client|deploy|license|master|shared|subscription)[-_]?key',
  ].join('|'),
);
const KEY_NAME = /key$/i;
/** Headers that describe the request or its content, and so are no credentials. */
const PUBLIC_HEADER =
  /^(?:(?:accept|content|if|x-checksum)(?:-.*)?|user-?agent|cache-control|pragma|expect|.*-version|x-ms-blob-type)$/i;
/** Its value may look random, but only identifies something. */
const IDENTIFIER_NAME =
  /checksum|digest|hash|sha\d*\b|md5|etag|commit|revision|-meta-|(?:cache|idempotency|object)[-_]?key|(?:request|correlation|trace)-id|^host$/i;
const PUBLIC_USER = /^(?:anonymous|x-access-token)$/;
const SHORTEST_LIKELY_SECRET = 8;
const SHORTEST_TOKEN = 16;

const isLong = (value: string): boolean => value.length >= SHORTEST_LIKELY_SECRET;

function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase());
}

/** Whether it is neither the name of a file nor made of words and numbers, as versions, branches and dates are. */
function looksRandom(value: string): boolean {
  const isWord = (piece: string): boolean =>
    /^(?:[A-Z]?[a-z]{1,14}(?:[A-Z][a-z]{1,14})?|[A-Z]{1,9})?\d{0,4}[a-zA-Z]?$|^\d{1,12}$/.test(piece);
  const isFileName = /^[^?=]+\.(?:[a-z][a-z\d]{1,4}|7z)$/.test(value);
  return isLong(value) && !isFileName && (isSecretName(value) || !value.split(/[^a-z\d]+/i).every(isWord));
}

/** Whether the value of a header with this name is left out of a transcript. */
export function mayNameSecret(name: string): boolean {
  return isSecretName(name) || KEY_NAME.test(name);
}

export function isPublicHeader(name: string): boolean {
  return PUBLIC_HEADER.test(name) && !isSecretName(name);
}

/** Of a parameter in a query or a form. */
export function isSecretField(name: string, value: string): boolean {
  return isSecretName(name) ? isLong(value) : KEY_NAME.test(name) && !IDENTIFIER_NAME.test(name) && looksRandom(value);
}

/** Of `user:password`. Some services take a token in the place of the user. */
export function loginSecrets(login: string): string[] {
  const [user, password] = splitOnce(login, ':');
  const isToken = password === '' ? isLong(user) : user.length >= SHORTEST_TOKEN && looksRandom(user);
  return isToken && !PUBLIC_USER.test(user) ? [user, password] : [password];
}

export function urlSecrets(written: string): string[] {
  const url = written.trim();
  if (/^file:/i.test(url)) return [];
  const { scheme, host, login = misreadLogin(url) ?? '' } = splitUrl(url);
  // In a malformed URL, the password may hold any character.
  const isSound = host !== undefined && !host.includes('\\') && URL.canParse(`${scheme}://${host}`);
  const [, widest = ''] = /^(?:[^/]*\/\/)?(.*)@/s.exec(url) ?? [];
  const signatures = [...url.matchAll(/[?&]([^=&#?]+)=([^&#]*)/g)].flatMap(([, name = '', value = '']) =>
    isSecretField(name, percentDecode(value)) ? [value] : [],
  );
  return [...loginSecrets(isSound ? login : widest), ...signatures].flatMap((secret) => [
    secret,
    percentDecode(secret),
  ]);
}

/** Of `Name: value`: the value, and its parts that a server may echo alone, such as the token after `Bearer`. */
export function headerSecrets(header: string): string[] {
  const [name = '', value = ''] = (header.includes(':') ? splitOnce(header, ':') : ['', header]).map((part) =>
    part.trim(),
  );
  const isPublic = (isPublicHeader(name) || IDENTIFIER_NAME.test(name)) && !/[\r\n]/.test(value);
  if (!isSecretName(name) && (isPublic || !looksRandom(value))) return [];
  return [value, ...value.split(/^\w+ +(?=\S+$)|(?:^|; *)[\w-]+=(?=[^=])/).filter(isLong)];
}
