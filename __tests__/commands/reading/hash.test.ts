import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { hash, sha3_256 } from '../../../dist/index.js';
import cases from '../../conformance/cases/hash.mjs';
import { noise } from '../../conformance/kit.mjs';
import { compareWithCMake } from '../../support/conformance.js';
import { cli } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

compareWithCMake('hash', cases);

test('SHA-256 is the default, with its SRI form beside it', async () => {
  expect(await hash({ path: 'a', workingDirectory: scratch({ a: 'abc' }) })).toEqual({
    hash: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
    integrity: 'sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=',
    result: '0',
  });
});

test.each(['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512', 'sha3-224', 'sha3-256', 'sha3-384', 'sha3-512'])(
  '%s is a command and an algorithm, on a file of several chunks',
  async (name) => {
    const content = noise(2_500_001);
    const cwd = scratch({ a: content });
    const expected = `${createHash(name).update(content).digest('hex')}\n`;
    expect((await cli([name, 'a'], { cwd })).stdout).toBe(expected);
    expect((await cli(['hash', '--algorithm', name.toUpperCase(), 'a'], { cwd })).stdout).toBe(expected);
  },
);

test('a directory and a missing file are named as such', async () => {
  const workingDirectory = scratch({ 'folder/': '' });
  await expect(sha3_256({ path: 'folder', workingDirectory })).rejects.toMatchObject({ code: 'IS_DIRECTORY' });
  await expect(sha3_256({ path: 'gone', workingDirectory })).rejects.toMatchObject({
    code: 'NOT_FOUND',
    message: expect.stringContaining('gone'),
  });
});
