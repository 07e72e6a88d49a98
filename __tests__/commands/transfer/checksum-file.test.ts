import { expect, test } from 'vitest';
import { encode } from '../../conformance/kit.mjs';
import { serveFiles, sha256 } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const LIST = `${sha256('x64')}  x64/my tool.zip\r\n${sha256('arm')}  arm/my tool.zip\r\n${sha256('saved')}  out\r\n`;

test('the list may be a URL or a path, and the download is then pinned and cached', async () => {
  const list = encode('UTF-16LE', `\ufeff${LIST}`);
  const { url, requests } = await serveFiles({ 'v1/arm/my tool.zip': 'arm', SUMS: list });
  const tool = `${url}/v1/arm/my%20tool.zip?download=1`;
  const first = await get(tool, { checksumFile: `${url}/SUMS`, cacheDir: 'store', files: { 'local.txt': list } });
  expect(first).toMatchObject({ text: 'arm', hash: sha256('arm'), source: 'network' });
  const options = { checksumFile: 'local.txt', cacheDir: 'store', workingDirectory: first.cwd, path: 'again' };
  expect([(await get(tool, options)).source, requests.length]).toEqual(['tool-cache', 2]);
});

test('the name that the file is saved as serves if the URL has none that is listed', async () => {
  const { url } = await serveFiles({ latest: 'saved' });
  expect((await get(`${url}/latest`, { checksumFile: 'SUMS', files: { SUMS: LIST } })).text).toBe('saved');
});

test.each([
  ['x64/my tool.zip', 'SUMS', 'HASH_MISMATCH', /expected/],
  ['my tool.zip', 'SUMS', 'CHECKSUM_LIST', /lines 1 and 2 .* disagree on "x64\/my tool.zip" and "arm\/my tool.zip"/],
  ['other.zip', 'SUMS', 'CHECKSUM_LIST', /no entry for "other.zip" or "a.zip"/],
  ['other.zip', 'page', 'CHECKSUM_LIST', /is a web page/],
  ['other.zip', 'absent', 'HTTP_ERROR', /absent: HTTP 404/],
])('%s with the list %s fails with %s', async (name, list, code, message) => {
  const { url } = await serveFiles({ [name]: 'tampered', SUMS: LIST, page: '<!doctype html>\n<p>Sign in' });
  const { error } = await get(`${url}/${name}`, { checksumFile: `${url}/${list}`, path: 'a.zip' });
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
});

test('a list at another origin gets no credentials', async () => {
  const own = await serveFiles({ tool: 'saved', SUMS: LIST });
  const other = await serveFiles({ SUMS: LIST });
  for (const { url } of [own, other])
    await get(`${own.url}/tool`, { checksumFile: `${url}/SUMS`, userpwd: 'a:secret' });
  expect([own, other].map(({ requests }) => 'authorization' in requests[0].headers)).toEqual([true, false]);
});

test('a path with an @ in it is not taken for a login', async () => {
  const { url } = await serveFiles({});
  const { error } = await get(url, { checksumFile: 'node_modules/@scope/SUMS' });
  expect(error.message).toContain('"node_modules/@scope/SUMS": no such file');
});
