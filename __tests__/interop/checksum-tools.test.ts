import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checksumsVerify } from '../../dist/index.js';
import { outputsOf, tool } from '../support/programs.js';
import { scratch } from '../support/scratch.js';
import { recorder, serveFiles } from '../support/servers.js';
import { get } from '../support/transfers.js';

const NAMES = ['plain', 'sub/é b', ' lead', 'trail ', '*star', 'back\\slash', 'new\nline', 'cr\r', '#hash', '(a) = b'];
const sample = () => scratch(Object.fromEntries(NAMES.map((name) => [name, name])));

test.each(['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'])('%ssum accepts our list', async (algorithm) => {
  const cwd = sample();
  fs.writeFileSync(path.join(cwd, '-'), 'not the standard input');
  await outputsOf(['checksums-create', '.', '--output', 'SUMS', '--algorithm', algorithm], { cwd });
  const report = await tool(`${algorithm}sum`, ['--check', '--strict', 'SUMS'], { cwd });
  expect(report.match(/: OK$/gm)).toHaveLength(NAMES.length + 1);
});

test.each(['--text', '--binary', '--tag'])('we accept the list of sha256sum %s', async (mode) => {
  const cwd = sample();
  fs.writeFileSync(path.join(cwd, 'SUMS'), await tool('sha256sum', [mode, ...NAMES], { cwd }));
  expect(await outputsOf(['checksums-verify', 'SUMS'], { cwd })).toMatchObject({ count: NAMES.length, failed: [] });
});

const FILES = ['app.tgz', 'with a space.tgz', 'a-name-so-long-that-gpg-gives-it-a-line-of-its-own-1.2.3-bin.tar.gz'];

test.each([
  ...['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'].map((name) => `gpg --print-md ${name}`),
  'gpg --print-mds',
  'rhash --all',
  'rhash --all --bsd',
  'rhash --crc32 --md4 --md5 --sha1 --sha256',
  'openssl dgst -sha256',
  'openssl dgst -sha3-512 -c',
  'openssl dgst -sha512 -r',
])('the list of %s accepts the right files and no other', async (command) => {
  const files = Object.fromEntries(FILES.map((name) => [name, name]));
  const [cwd, logger] = [scratch(files), recorder()];
  const [program, ...args] = command.split(' ');
  const SUMS = await tool(program, [...args, ...FILES], { cwd, env: { HOME: scratch() } });
  const verify = (changed) =>
    checksumsVerify({ checksumFile: 'SUMS', workingDirectory: scratch({ ...files, ...changed, SUMS }), logger });
  expect([(await verify({})).count, logger.warnings]).toEqual([FILES.length, []]);
  for (const name of FILES) {
    await expect(verify({ [name]: 'tampered' })).rejects.toMatchObject({ outputs: { failed: [name] } });
    const { url } = await serveFiles({ [`right/${name}`]: name, [`wrong/${name}`]: 'tampered' });
    const from = (folder) =>
      get(`${url}/${folder}/${encodeURIComponent(name)}`, { checksumFile: 'SUMS', files: { SUMS } });
    expect([(await from('right')).text, (await from('wrong')).error.code]).toEqual([name, 'HASH_MISMATCH']);
  }
});
