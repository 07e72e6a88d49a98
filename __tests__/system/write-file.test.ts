import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { locate } from '../../src/system/paths/locate.js';
import { putFile } from '../../src/system/write-file.js';
import { readTree, scratch } from '../support/scratch.js';

const settings = { platform: process.platform, signal: new AbortController().signal };

test('a failure leaves the old file, and neither a temporary file nor new directories', async () => {
  const directory = scratch({ old: 'kept', 'there/': '' });
  const fail = (temporary) => {
    fs.writeFileSync(temporary, 'half');
    throw new Error('broken');
  };
  for (const name of ['old', 'there/a/b/new'])
    await expect(putFile(path.join(directory, name), settings, fail)).rejects.toThrow('broken');
  expect(readTree(directory)).toEqual({ old: 'kept', 'there/': '' });
});

test.runIf(process.platform !== 'win32')('a link and the mode of the replaced file stay', async () => {
  const directory = scratch({ 'real/a': 'old', link: { link: 'real/a' } });
  fs.chmodSync(path.join(directory, 'real/a'), 0o750);
  await putFile(path.join(directory, 'link'), settings, (temporary) => fs.writeFileSync(temporary, 'new'));
  expect(readTree(directory)).toEqual({ 'real/a': 'new', link: { link: 'real/a' } });
  expect(fs.statSync(path.join(directory, 'link')).mode & 0o777).toBe(0o750);
});

test('a directory is never replaced', async () => {
  await expect(putFile(scratch(), settings, () => {})).rejects.toMatchObject({ code: 'IS_DIRECTORY' });
});

test.each([
  ['linux', '/w', './a//link/../b/', '/w/a/link/../b/'],
  ['linux', '/', 'a', '/a'],
  ['win32', 'D:\\w', 'a/../b/', 'D:\\w\\b\\'],
  ['win32', 'D:\\w', 'C:/', 'C:\\'],
  ['win32', 'D:\\w', '//host/share/a', '\\\\host\\share\\a'],
])('on %s in %s, %s is %s', (platform, directory, name, expected) => {
  expect(locate(name, { platform, directory })).toBe(expected);
});
