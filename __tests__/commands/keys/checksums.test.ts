import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checksumsCreate, checksumsVerify } from '../../../dist/index.js';
import { digest, encode } from '../../conformance/kit.mjs';
import { action, job } from '../../support/action.js';
import { cli, NODES } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';
import { recorder } from '../../support/servers.js';

const line = (name, content = name, algorithm = 'sha256') => `${digest(algorithm, content)}  ${name}\n`;
const verify = (files, options = {}) =>
  checksumsVerify({ checksumFile: 'SUMS', workingDirectory: scratch(files), ...options }).catch((error) => error);

describe.each(NODES)('on %s', (_, node) => {
  test('a list is sorted, never names itself, and verifies', async () => {
    const cwd = scratch({ 'out/é b': 'out/é b', 'out/Z': 'out/Z', 'out/a': 'out/a', 'out/skip.log': '' });
    const { step } = job({ cwd, node });
    const create = { command: 'checksums-create', patterns: ['out', '!**/*.log'], output: 'out/SUMS' };
    await step(create);
    fs.symlinkSync('SUMS', path.join(cwd, 'out/alias'));
    expect((await step(create)).outputs).toEqual({ path: path.join(cwd, 'out/SUMS'), count: '3', result: '0' });
    expect(readTree(cwd)['out/SUMS']).toBe(line('out/Z') + line('out/a') + line('out/é b'));
    const { outputs } = await step({ command: 'checksums-verify', 'checksum-file': 'out/SUMS' });
    expect(outputs).toEqual({ count: '3', failed: '[]', result: '0' });
  });
});

test.each([
  ['SHA512SUMS', undefined, line('a', 'a', 'sha512')],
  ['a.md5', undefined, line('a', 'a', 'md5')],
  ['a.md5', 'sha1', line('a', 'a', 'sha1')],
  ['SUMS', 'sha3-256', `SHA3-256 (a) = ${digest('sha3-256', 'a')}\n`],
])('the list %s with the algorithm %s', async (output, algorithm, expected) => {
  const workingDirectory = scratch({ a: 'a' });
  await checksumsCreate({ patterns: 'a', output, algorithm, workingDirectory });
  expect(readTree(workingDirectory)[output]).toBe(expected);
  expect((await checksumsVerify({ checksumFile: output, workingDirectory })).count).toBe(1);
});

test('any name survives the list', async () => {
  const name = fc
    .array(fc.constantFrom(...'an *\\\n\r\t#()=-é'), { minLength: 1, maxLength: 5 })
    .map((all) => all.join(''));
  const names = [...new Set(fc.sample(name, { seed: 1, numRuns: 400 }))];
  const workingDirectory = scratch(Object.fromEntries(names.map((name) => [name, name])));
  for (const algorithm of ['sha256', 'sha3-256']) {
    await checksumsCreate({ patterns: '.', output: 'SUMS', algorithm, workingDirectory });
    expect((await checksumsVerify({ checksumFile: 'SUMS', workingDirectory })).count).toBe(names.length);
  }
});

test('no match is an error that leaves the old list', async () => {
  const cwd = scratch({ SUMS: 'old' });
  expect((await cli(['checksums-create', '*', '--output', 'SUMS'], { cwd })).stderr).toMatch(
    /matches "\*" \(NO_MATCH\)/,
  );
  expect(readTree(cwd)).toEqual({ SUMS: 'old' });
});

test('every bad file is reported, in the error and in the outputs', async () => {
  const SUMS = ['changed', 'good', 'absent', 'folder', 'twice'].map((name) => line(name)).join('') + line('twice', '');
  const cwd = scratch({ SUMS, changed: 'x', good: 'good', 'folder/': '', twice: 'twice' });
  const { code, outputs } = await action({ command: 'checksums-verify', 'checksum-file': 'SUMS' }, { cwd });
  expect([code, outputs.count, JSON.parse(outputs.failed)]).toEqual([1, '5', ['changed', 'absent', 'folder', 'twice']]);
  expect(outputs.result.split('\n').slice(0, 4)).toEqual([
    'checksums-verify: 4 of 5 files failed against the checksum list "SUMS" (HASH_MISMATCH)',
    `  "changed" has the SHA256 ${digest('sha256', 'x')}, not ${digest('sha256', 'changed')}`,
    '  "absent" is missing',
    '  "folder" is not a regular file',
  ]);
});

test('ignore-missing passes over absent files, but not over all of them', async () => {
  const SUMS = line('a') + line('b');
  expect((await verify({ SUMS, a: 'a' })).code).toBe('NOT_FOUND');
  expect(await verify({ SUMS, a: 'a' }, { ignoreMissing: true })).toMatchObject({ count: 1, failed: [] });
  expect((await verify({ SUMS, a: 'x' }, { ignoreMissing: true })).code).toBe('HASH_MISMATCH');
  expect((await verify({ SUMS }, { ignoreMissing: true })).code).toBe('NO_MATCH');
});

test('files beside a list in another folder get advice', async () => {
  const { hint } = await verify({ 'out/SUMS': line('a'), 'out/a': 'a' }, { checksumFile: 'out/SUMS' });
  expect(hint).toContain('Set working-directory to "out"');
});

test('a list from Windows, and a bare digest', async () => {
  const SUMS = encode('UTF-16LE', `\ufeff${digest('sha256', 'a').toUpperCase()} *out\\a \r\n`);
  expect((await verify({ SUMS, 'out/a': 'a' })).count).toBe(1);
  const bare = { 'out/a.zip.sha1': digest('sha1', 'a'), 'out/a.zip': 'a', SUMS: digest('sha1', 'a') };
  expect((await verify(bare, { checksumFile: 'out/a.zip.sha1' })).count).toBe(1);
  expect((await verify(bare)).message).toContain('names no file');
});

test.each([
  ['cut short', line('b').slice(1)],
  ['mistyped', `O${line('b').slice(1)}`],
  ['cut off by the end of the list', line('b').slice(0, 20)],
])('an entry that is %s does not pass unchecked', async (_, entry) => {
  const error = await verify({ SUMS: line('a') + entry, a: 'a', b: 'b' });
  expect(error).toMatchObject({ code: 'CHECKSUM_LIST', message: expect.stringContaining('line 2') });
});

test('in a script, RESULT lets it go on', async () => {
  const script = `file(CHECKSUMS_CREATE OUTPUT SUMS PATTERNS a b COUNT listed)
    file(WRITE b changed)
    file(CHECKSUMS_VERIFY SUMS RESULT verdict FAILED bad)`;
  const { code, outputs } = await action({ script }, { cwd: scratch({ a: '', b: '' }) });
  expect([code, outputs.listed, outputs.bad]).toEqual([0, '2', '["b"]']);
});

test('a line that is no entry is pointed out, but not a comment or the frame of a signature', async () => {
  const frame = ['-----BEGIN PGP SIGNED MESSAGE-----', 'Hash: SHA256', '', '# note', 'abc  b', line('e\u0301', 'a')];
  const logger = recorder();
  const SUMS = `${frame.join('\n')}-----BEGIN PGP SIGNATURE-----\niQEz\n`;
  expect((await verify({ SUMS, '\u00e9': 'a' }, { logger })).count).toBe(1);
  expect(logger.warnings).toEqual(['No checksum is on line 5 of the checksum list "SUMS".']);
});
