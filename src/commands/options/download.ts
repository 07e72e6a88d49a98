// The options of download, which are also the keys of an entry of setup.
import { ALGORITHMS, DIGEST_BYTES } from '../../core/algorithms.js';
import { joinWords } from '../../core/format.js';
import { BadValue } from '../../core/option-type.js';
import { flag, integer, list, optionKind, parseText, path, seconds } from '../../core/options.js';
import { formatPin, parsePin, type Pin, pinOf, splitPin } from '../../engines/checksums/pin.js';
import { urlSecrets } from '../../engines/net/secrets.js';
import { permissions } from './permissions.js';
import { transferOptions } from './transfer.js';
import { unpackOptions } from './unpack.js';

const digest = optionKind<Pin, string>({
  shape: 'single',
  form: 'a digest as `SHA256=HEX`, `sha256:HEX`, `sha256-BASE64` (SRI) or bare HEX',
  parse(input, dialect) {
    const written = parseText(input);
    const pin = parsePin(written);
    if (pin && (dialect === 'plain' || written.startsWith(`${pin.algorithm}=`))) return pin;
    if (pin) throw new BadValue({ hint: `In a script, write ${formatPin(pin)}.` });
    const [algorithm, value] = splitPin(written.trim());
    const hint = algorithm
      ? `${algorithm} has ${DIGEST_BYTES[algorithm] * 2} hexadecimal digits, and this value has ${value.length} characters.`
      : `The algorithms are ${joinWords(ALGORITHMS, 'and')}. A bare SHA256 has 64 digits.`;
    throw new BadValue({ hint });
  },
});

const md5Digest = optionKind<Pin, string>({
  shape: 'single',
  form: '32 hexadecimal digits',
  parse(input) {
    const pin = pinOf(parseText(input).trim(), 'MD5');
    if (!pin) throw new BadValue();
    return pin;
  },
});

function textLike(syntax: RegExp, form: string): ReturnType<typeof optionKind<string>> {
  const parse = (input: unknown): string => {
    const written = parseText(input).trim();
    if (!syntax.test(written)) throw new BadValue();
    return written;
  };
  return optionKind({ shape: 'single', form, parse });
}

const repositoryName = textLike(/^\w[\w.-]*\/(?!\.+$)[\w.-]+$/, '`OWNER/NAME`');
const tagName = textLike(/^(?!\.+$)[^\s\p{Cc}\p{Cs}]+$/u, 'the name of a tag');
const assetPattern = textLike(/^(?!\.+$)[^/]+$/, 'a name, or a pattern with `*`, `?` or `[...]`');
const accessToken = optionKind<string | undefined, string>({
  shape: 'single',
  form: 'one word',
  parse(input) {
    const token = parseText(input).trim();
    if (/[^!-~]/.test(token)) throw new BadValue();
    // A secret is empty in the run of a fork, which a public repository does not mind.
    return token || undefined;
  },
});

const UNVERIFIED = 'the download is not verified';

export const tokenOption = accessToken({
  secrets: (token) => [token.trim()],
  help: "For GitHub's API at `GITHUB_API_URL`, and sent nowhere else. A private repository needs it.",
});

export const cacheOptions = {
  cache: flag({ help: "Keep a pinned download across runs, in GitHub's cache service." }),
  cacheTimeout: seconds({
    default: 120,
    help: 'Limit for each restore from the cache service, and for each save. 0 is none.',
  }),
  cacheDir: path({ help: "Directory of the tool cache; the runner's if not set. Elsewhere there is none without it." }),
};

export const downloadOptions = {
  url: list({
    keyword: 'MIRRORS',
    secrets: urlSecrets,
    help: 'An https, http, ftp or file URL. Several are mirrors, which are tried in order.',
  }),
  repository: repositoryName({ help: 'In place of `url`: the repository on GitHub whose release has the file.' }),
  tag: tagName({
    warnsIfEmpty: 'the latest release is taken',
    help: 'Tag of that release. By default the latest release.',
  }),
  asset: assetPattern({ help: 'The one file of that release to download.' }),
  token: tokenOption,
  path: path({
    stream: 'output',
    help: 'File to save. Missing parents are created. Without it, the download is not kept. In the CLI, `-` is standard output.',
  }),
  permissions: permissions({ help: 'Mode of the file at `path`.' }),
  expectedHash: digest({ warnsIfEmpty: UNVERIFIED, help: 'What the file has to hash to.' }),
  expectedMd5: md5Digest({ warnsIfEmpty: UNVERIFIED, help: 'The MD5 digest that the file has to have.' }),
  checksumFile: path({
    warnsIfEmpty: UNVERIFIED,
    secrets: (list) => (list.includes('://') ? urlSecrets(list) : []),
    help: "URL or path of a checksum list, in which the digest is looked up by the file's name. With `repository`, also the name of an asset.",
  }),
  requirePin: flag({
    environment: 'FILESTEP_REQUIRE_PIN',
    help: 'Fail, before any request, unless the download is pinned.',
  }),
  extractTo: path({
    warnsIfEmpty: 'it counts as left out',
    help: 'Directory to unpack the download into. `path` may then be left out. With `bin` on a runner, a new one by default.',
  }),
  ...unpackOptions,
  ...cacheOptions,
  rangeStart: integer({ help: 'Offset of the first byte to download.' }),
  rangeEnd: integer({ help: 'Offset of the last byte to download.' }),
  ...transferOptions,
};
