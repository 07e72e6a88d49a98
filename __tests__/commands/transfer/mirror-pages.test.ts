import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { noise, ustar } from '../../conformance/kit.mjs';
import { readTree } from '../../support/scratch.js';
import { sendFile, serve } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const ARCHIVE = gzipSync(ustar([{ name: 'tool', content: 'the tool' }]));
const PAGE = '<!DOCTYPE html>\n<title>Sign in</title>';
const mirror = async (body, type) =>
  (await serve((_, response) => response.writeHead(200, { 'content-type': type }).end(body))).url;

test.each([
  ['a page', PAGE, 'application/gzip'],
  ['a page without tags', 'Your download will begin shortly.', 'text/html; charset=utf-8'],
  ['an error in JSON', '{"error":"rate limit"}', 'application/json'],
  ['nothing', '', 'application/gzip'],
])('after an unpinned mirror that serves %s, the next is unpacked', async (_, body, type) => {
  // That the second is called HTML too does not matter.
  const urls = [await mirror(body, type), await mirror(ARCHIVE, 'text/html')];
  const { cwd, saved, logger } = await get(urls, { extractTo: 'tools' });
  expect([readTree(path.join(cwd, 'tools')), saved]).toEqual([{ tool: 'the tool' }, ARCHIVE]);
  expect(logger.warnings).toEqual([expect.stringContaining('Trying the next mirror')]);
});

test('a page replaces no archive, but may be downloaded for its own sake', async () => {
  const url = await mirror(PAGE, 'text/html');
  const { error, text } = await get(url, { extractTo: 'tools', files: { out: 'old' } });
  expect([error.code, error.message, text]).toEqual(['NOT_ARCHIVE', expect.stringContaining('an HTML page'), 'old']);
  expect((await get(url)).text).toBe(PAGE);
});

test('looking for a page is no pin: pieces of an archive without a validator are not joined', async () => {
  const [old, current] = [1, 2].map((version) =>
    ustar([{ name: 'tool', content: `${version}${noise(900).toString('hex')}` }]),
  );
  const { url } = await serve((request, response, number) =>
    sendFile(request, response, number === 1 ? old : current, { headers: {}, cutAt: number === 1 ? 1000 : undefined }),
  );
  expect((await get(url, { extractTo: 'tools' })).saved).toEqual(Buffer.from(current));
});
