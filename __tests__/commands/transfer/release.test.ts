import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { apiAddress } from '../../../src/engines/tools/github-api.js';
import { action } from '../../support/action.js';
import { serveGitHub } from '../../support/github.js';
import { readTree, scratch } from '../../support/scratch.js';
import { serve, sha256 } from '../../support/servers.js';
import { script, tarball } from '../../support/tools.js';
import { get } from '../../support/transfers.js';

const TOKEN = 'made-up-token-0123456789';
const RELEASES = {
  'acme/tool': {
    'cli/v1+a#b': { 'tool-linux': 'one' },
    v2: { 'tool-linux': 'two', 'tool-macos': 'mac', SHA256SUMS: `${sha256('two')}  tool-linux\n` },
  },
};
const fetchAsset = ({ environment }, options) =>
  get(undefined, { repository: 'acme/tool', asset: '*-linux', retries: 0, environment, ...options });
const told = ({ error }) => `${error.code} ${error.message}\n${error.hint}`;

test("the API is GitHub's own unless GITHUB_API_URL names another", () => {
  expect(apiAddress({}, '/repos').url.href).toBe('https://api.github.com/repos');
  expect(apiAddress({ GITHUB_API_URL: 'https://git.example.com/api/v3/' }, '/repos').url.href).toBe(
    'https://git.example.com/api/v3/repos',
  );
});

test('without a tag the latest release serves, with one call of the API', async () => {
  const gitHub = await serveGitHub(RELEASES);
  const latest = await fetchAsset(gitHub);
  expect([latest.text, latest.tag, gitHub.api.requests.length]).toEqual(['two', 'v2', 1]);
  expect(latest.logger.lines.join('\n')).toContain(`tag: v2\n  expected-hash: SHA256=${sha256('two')}`);
  expect(await fetchAsset(gitHub, { tag: 'cli/v1+a#b' })).toMatchObject({ text: 'one', tag: 'cli/v1+a#b' });
});

test('a private asset of a repository that has moved: the token goes to the API alone, and into no log', async () => {
  const gitHub = await serveGitHub(RELEASES, { token: TOKEN, moved: { 'acme/old': 'acme/tool' } });
  const options = { repository: 'acme/old', token: TOKEN, checksumFile: 'SHA256SUMS', requirePin: true };
  const { text, log, logger } = await fetchAsset(gitHub, options);
  expect([text, gitHub.storage.requests.length, gitHub.web.requests]).toEqual(['two', 2, []]);
  expect(JSON.stringify([gitHub.storage.requests.map(({ headers }) => headers), log, logger.lines])).not.toContain(
    TOKEN,
  );
});

test('a reply cannot send the token to another host, or make a local file the asset', async () => {
  const other = await serve((_, response) => response.end('two'));
  const edit = (asset) => ({ ...asset, url: other.url, browser_download_url: `file://${scratch({ a: 'local' })}/a` });
  const gitHub = await serveGitHub(RELEASES, { edit });
  for (const token of [TOKEN, undefined]) expect((await fetchAsset(gitHub, { token })).text).toBe('two');
  expect(other.requests).toEqual([]);
});

test('all pages of assets count, for a match and for a second one', async () => {
  const many = Object.fromEntries(Array.from({ length: 230 }, (_, index) => [`file-${index}`, `number ${index}`]));
  const gitHub = await serveGitHub({ 'acme/tool': { v1: many } });
  expect((await fetchAsset(gitHub, { asset: 'file-229' })).text).toBe('number 229');
  expect(told(await fetchAsset(gitHub, { asset: '*29' }))).toMatch(
    /^AMBIGUOUS_MATCH.*"file-29", "file-129" and "file-229"/,
  );
});

test("the API's digest is checked, but is no pin; a null one is none; an unfinished upload is no asset", async () => {
  const wrong = await serveGitHub(RELEASES, { edit: (asset) => ({ ...asset, digest: `sha256:${sha256('other')}` }) });
  expect(await fetchAsset(wrong, { files: { out: 'old' } })).toMatchObject({
    text: 'old',
    error: { code: 'HASH_MISMATCH' },
  });
  expect((await fetchAsset(wrong, { expectedHash: sha256('two') })).error.code).toBe('HASH_MISMATCH');
  expect((await fetchAsset(wrong, { rangeEnd: 1 })).text).toBe('tw');

  const [sound, cacheDir] = [await serveGitHub(RELEASES), scratch()];
  expect((await fetchAsset(sound, { requirePin: true })).error.code).toBe('NOT_PINNED');
  expect(sound.api.requests).toEqual([]);
  expect([(await fetchAsset(sound, { cacheDir })).text, readTree(cacheDir)]).toEqual(['two', {}]);

  const edit = (asset) => ({ ...asset, digest: null, state: asset.name === 'tool-macos' ? 'open' : 'uploaded' });
  expect((await fetchAsset(await serveGitHub(RELEASES, { edit }), { asset: 'tool-*' })).text).toBe('two');
});

test('a pinned asset in the tool cache needs no request, unless its name is needed', async () => {
  const assets = { 'tool-1.tar.gz': tarball({ tool: script('tool') }), 'data-1.gz': gzipSync('data') };
  const gitHub = await serveGitHub({ 'acme/tool': { v1: assets } });
  const shared = { tag: 'v1', path: undefined, extractTo: 't', cacheDir: scratch() };
  for (const [asset, name, tree, calls] of [
    ['tool-*.tar.gz', 'tool-1.tar.gz', { 't/tool': script('tool') }, 0],
    ['data-*.gz', 'data-1.gz', { 't/data-1': 'data' }, 1],
  ]) {
    const options = { ...shared, asset, expectedHash: sha256(assets[name]) };
    await fetchAsset(gitHub, options);
    const before = gitHub.api.requests.length;
    const { source, tag, cwd } = await fetchAsset(gitHub, options);
    expect([source, tag, readTree(cwd), gitHub.api.requests.length - before]).toEqual([
      'tool-cache',
      'v1',
      tree,
      calls,
    ]);
  }
});

test.each([
  [{ token: '' }, /^HTTP_ERROR.*latest release of acme\/tool.*404[^]*private repository needs token/],
  [{ token: 'another-made-up-token' }, /^HTTP_ERROR.*401.*Bad credentials[^]*token has to be valid/],
  [{ tag: 'v3' }, /^HTTP_ERROR.*release "v3"[^]*Check repository and tag/],
  [{ asset: '*.zip' }, /^NO_MATCH[^]*It has "tool-linux", "tool-macos" and "SHA256SUMS"/],
  [{ asset: 'tool-*' }, /^AMBIGUOUS_MATCH.*"tool-linux" and "tool-macos"/],
  [{ asset: undefined }, /^MISSING_OPTION repository needs asset/],
  [{ repository: undefined }, /^MISSING_OPTION asset needs repository/],
  [{ repository: 'acme/..' }, /^INVALID_OPTION.*OWNER\/NAME/],
  [{ url: 'file:///a' }, /^CONFLICTING_OPTIONS/],
  [{ url: 'file:///a', repository: undefined, asset: undefined }, /^MISSING_OPTION token needs repository/],
  [{ token: 'two\nlines-of-a-secret' }, /^INVALID_OPTION token is malformed/],
])('%j is explained', async (options, message) => {
  const gitHub = await serveGitHub(RELEASES, { token: TOKEN });
  expect(told(await fetchAsset(gitHub, { token: TOKEN, ...options }))).toMatch(message);
});

test.each([
  [
    403,
    { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1800000000' },
    '{}',
    /rate limit[^]*Set token.*2027-01-15T08:00:00Z/,
  ],
  [429, { 'retry-after': '900' }, '{"message":"secondary rate limit"}', /rate limit[^]*in 900 s/],
  [200, {}, '<html>', /not one of GitHub's API[^]*GITHUB_API_URL/],
])('a reply of %i is explained', async (status, headers, body, message) => {
  const { url } = await serve((_, response) => response.writeHead(status, headers).end(body));
  expect(told(await fetchAsset({ environment: { GITHUB_API_URL: url } }))).toMatch(message);
});

test('a script downloads an asset, and STATUS catches a release that is not there', async () => {
  const { environment: env } = await serveGitHub(RELEASES);
  const cwd = scratch();
  const lines = `file(DOWNLOAD "" out REPOSITORY acme/tool ASSET *-macos RELEASE_TAG found)
    file(DOWNLOAD REPOSITORY acme/tool TAG v9 ASSET a STATUS absent)`;
  const { outputs } = await action({ script: lines }, { cwd, env });
  expect([outputs.found, JSON.parse(outputs.absent)[0], readTree(cwd)]).toEqual(['v2', '22', { out: 'mac' }]);
});
