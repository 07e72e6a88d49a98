// The stated limits, and memory that stays a small multiple of the input.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../dist/index.js';
import { noise } from '../conformance/kit.mjs';
import { CLI, NODE_24, run } from '../support/programs.js';
import { scratch } from '../support/scratch.js';

const MIB = 2 ** 20;

test.each([
  ['remove', { pathsFrom: 'large' }, 256],
  ['configure', { input: 'large', output: 'out' }, 32],
  ['generate', { input: 'large', output: 'out' }, 32],
  ['checksumsVerify', { checksumFile: 'large' }, 64],
  ['download', { url: 'file:///absent', path: 'out', checksumFile: 'large' }, 64],
  ['runScript', { scriptFile: 'large' }, 4],
])('%s with %j refuses more than %i MiB', async (name, inputs, limit) => {
  const workingDirectory = scratch({ large: '' });
  fs.truncateSync(path.join(workingDirectory, 'large'), limit * MIB + 1);
  await expect(library[name]({ ...inputs, workingDirectory })).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining(`limit of ${limit} MiB`),
  });
  expect(fs.readdirSync(workingDirectory)).toEqual(['large']);
});

test.each([
  ['10,000,000 strings', () => Buffer.alloc(10_000_001, '\n')],
  ['256 MiB', () => Buffer.alloc(257 * MIB, 'a')],
])('strings refuses more than %s', async (limit, content) => {
  await expect(
    library.strings({ path: 'large', workingDirectory: scratch({ large: content() }) }),
  ).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining(limit),
  });
});

test.each([
  [
    'a script that copies random bytes',
    ['run', 'copy.cmake'],
    () => noise(12 * MIB).map((byte) => (byte === 13 ? 14 : byte)),
  ],
  [
    'a template in cp1251',
    ['configure', 'out', '--input', 'in'],
    () => Buffer.alloc(12 * MIB, '\xef\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0\n', 'latin1'),
  ],
])('%s of 12 MiB fits in a heap of 128 MiB', async (_, args, make) => {
  const content = make();
  const cwd = scratch({ in: content, 'copy.cmake': 'file(READ in x)\nfile(WRITE out "${x}")' });
  const { code, stderr } = await run(NODE_24, ['--max-old-space-size=128', CLI, ...args], { cwd });
  expect(code, stderr).toBe(0);
  expect(fs.readFileSync(path.join(cwd, 'out')).equals(content)).toBe(true);
});
