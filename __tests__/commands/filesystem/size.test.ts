import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { size } from '../../../dist/index.js';
import { scratch } from '../../support/scratch.js';

test('a size beyond 32 bits is exact', async () => {
  const workingDirectory = scratch({ 'é b': '', link: { link: 'é b' } });
  fs.truncateSync(path.join(workingDirectory, 'é b'), 2 ** 32 + 1);
  expect((await size({ path: 'link', workingDirectory })).size).toBe(2 ** 32 + 1);
});

test.each([
  ['absent', 'NOT_FOUND'],
  ['gone', 'NOT_FOUND'],
  ['d', 'IS_DIRECTORY'],
  ['a/b', 'NOT_DIRECTORY'],
])('%s is %s', async (name, code) => {
  const workingDirectory = scratch({ a: '', 'd/': '', gone: { link: 'nowhere' } });
  await expect(size({ path: name, workingDirectory })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(`"${name}"`),
  });
});
