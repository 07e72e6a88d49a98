// Each published form of list, through both commands of dist/: the right file passes, and a wrong one does not.
import { expect, test } from 'vitest';
import { checksumsVerify } from '../../../dist/index.js';
import { digest, encode } from '../../conformance/kit.mjs';
import { cli } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';
import { recorder, serveFiles } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const APP = 'the application';
const [MD5, SHA1, SHA256, SHA512] = ['md5', 'sha1', 'sha256', 'sha512'].map((name) => digest(name, APP));
/** The digest of some other algorithm, or of the file `other`. */
const alien = (length) => digest('sha512', 'alien').slice(0, length);
const OTHER = digest('sha256', 'other');
const grouped = (hex, width, perLine = Infinity, indent = '') =>
  hex
    .toUpperCase()
    .match(new RegExp(`.{${width}}`, 'g'))
    .map((group, at) => (at === 0 ? '' : at % perLine === 0 ? `\n${indent}` : ' ') + group)
    .join('');
const properties = (algorithm, hash, path) =>
  `\nAlgorithm : ${algorithm}\nHash      : ${hash}\nPath      : ${path}\n\n`;

const FORMS = {
  'gpg --print-md': `app.tgz: ${grouped(SHA512, 8, 8, '         ')}\nother: ${grouped(OTHER, 8)}\n`,
  'gpg, with the name on a line of its own': `other: ${grouped(OTHER, 8)}\napp.tgz: \n${grouped(SHA512, 8, 9, ' ')}\n`,
  'gpg, SHA-1 with a gap': `app.tgz: ${grouped(SHA1.slice(0, 20), 4)}  ${grouped(SHA1.slice(20), 4)}\n`,
  'gpg --print-mds': [
    `app.tgz:    MD5 = ${grouped(MD5, 2)}`,
    `app.tgz: RMD160 = ${grouped(alien(40), 4)}`,
    `app.tgz: SHA256 = ${grouped(SHA256, 8, 7, ' '.repeat(18))}`,
    `app.tgz: \nSHA512 = ${grouped(SHA512, 8, 8, ' '.repeat(9))}`,
  ].join('\n'),
  'gpg, of the standard input': `${grouped(SHA512, 8, 9, ' ')}\n`,
  columns: `other  c66ab000  ${OTHER}\napp.tgz  c66ab000  ${alien(32)}  ${MD5}  ${SHA1}  ${SHA256}\n`,
  'columns, of which the longest are in doubt': `app.tgz  ${SHA1}  ${alien(64)}  ${SHA256}\n`,
  'padded tags': `CRC32 (app.tgz) = c66ab000\nMD4   (app.tgz) = ${alien(32)}\nSHA1  (app.tgz) = ${SHA1}\nTTH   (app.tgz) = ${'z'.repeat(39)}`,
  'a colon alone': `other:${OTHER}\napp.tgz:${SHA256}\n`,
  'Get-FileHash as a list':
    properties('SHA256', OTHER, 'D:\\a\\other') + properties('SHA256', SHA256.toUpperCase(), 'D:\\a b\\app.tgz'),
  'Get-FileHash as a list, wrapped':
    properties(
      'SHA512',
      `${SHA512.slice(0, 68)}\n${' '.repeat(12)}${SHA512.slice(68)}`,
      `D:\\ap\n${' '.repeat(12)}p.tgz`,
    ) + properties('SHA256', OTHER, 'D:\\other'),
  'certutil of old': `SHA256 hash of file app.tgz:\n${grouped(SHA256, 2).toLowerCase()}\nCertUtil: -hashfile command completed successfully.\n`,
  'its digits alone, copied from a web page': `${grouped(SHA256, 2).replaceAll(' ', '\u00a0')}\n`,
  'OpenSSL, of the standard input': `SHA2-256(stdin)= ${SHA256}\n`,
  'OpenSSL of old': `(stdin)= ${SHA256}\n`,
  'one entry, with a cut path': `SHA256          ${SHA256.toUpperCase()}       D:\\a\\project\\proj...\n`,
  'one entry, for the version behind "latest"': `${SHA256}  app-1.2.3.tgz\n`,
  sections: `# BLAKE2B HASH\n${alien(128)}  app.tgz\n# SHA512 HASH\n${SHA512}  app.tgz\n# NEWER HASH\n${alien(128)}  app.tgz\n`,
};

/** What `download` and `checksums-verify` make of a file with this content. */
async function outcomes(list, content, listName = 'app.tgz.sum') {
  const { url } = await serveFiles({ 'app.tgz': content });
  const downloaded = await get(`${url}/app.tgz`, { checksumFile: listName, files: { [listName]: list } });
  const [workingDirectory, logger] = [scratch({ [listName]: list, 'app.tgz': content, other: 'other' }), recorder()];
  const verified = await checksumsVerify({ checksumFile: listName, workingDirectory, logger }).catch((error) => ({
    error,
  }));
  expect(logger.warnings).toEqual([]);
  return [downloaded, verified].map(({ error }) => (error ? `${error.code}: ${error.message}` : 'accepted'));
}
const twice = (pattern) => Array(2).fill(expect.stringMatching(pattern));

test.each(Object.entries(FORMS))('%s', async (_, list) => {
  expect(await outcomes(list, APP)).toEqual(twice(/^accepted/));
  expect(await outcomes(encode('UTF-16LE', `\ufeff${list.replaceAll('\n', '\r\n\r\n')}`), APP)).toEqual(
    twice(/^accepted/),
  );
  expect(await outcomes(list, 'tampered')).toEqual(twice(/^HASH_MISMATCH/));
});

const WEAK = `MD5 (app.tgz) = ${MD5}\n`;

test.each([
  ['columns of one length', `app.tgz  c66ab000  ${alien(64)}  ${SHA256}`, /do not tell which is which/],
  ['a column that is cut', `app.tgz  ${MD5}  ${SHA256.slice(1)}`, /line 1 .* is damaged/],
  ['a damaged digest beside a weak one', `${WEAK}SHA256 (app.tgz) = ${SHA256.slice(1)}`, /line 2 .* is damaged/],
  ['a mistyped tag beside a weak one', `${WEAK}SHA265 (app.tgz) = ${SHA256}`, /line 2 .* is damaged/],
  ['groups of which one is lost', `${WEAK}app.tgz: ${grouped(SHA512.slice(8), 8, 8)}`, /line 2 .* is damaged/],
  ['a group with a typo', `${WEAK}app.tgz: ${grouped(SHA256, 8).slice(0, -1)}O`, /line 2 .* is damaged/],
  ['a digest cut after a colon', `${WEAK}app.tgz:${SHA256.slice(0, 20)}`, /line 2 .* is damaged/],
  ['a record without its digest', `${WEAK}Algorithm : SHA256\nPath      : app.tgz`, /line 2 .* is damaged/],
  [
    'no digits below a title',
    `${WEAK}SHA256 hash of app.tgz:\nlost in the mail\nCertUtil: done`,
    /line 2 .* is damaged/,
  ],
  ['a record with two', properties('SHA256', `${OTHER}\nHash      : ${SHA256}`, 'app.tgz'), /line 2 .* is damaged/],
  ['a digest that is not of its section', `# SHA512 HASH\n${MD5}  app.tgz`, /line 2 .* is damaged/],
  ['only a section that we lack', `# BLAKE2B HASH\n${SHA512}  app.tgz`, /not supported: "BLAKE2B"/],
  ['only a label that we lack', `BLAKE3: ${SHA256}`, /not supported: "BLAKE3"/],
])('%s: an error, though the file is right', async (_, list, message) => {
  const results = await outcomes(list, APP);
  expect([results, results]).toEqual([twice(/^CHECKSUM_LIST/), twice(message)]);
});

test('a name that may be the digest is not passed over', async () => {
  expect(await outcomes(`${MD5}  ${OTHER}`, APP)).toEqual([
    expect.stringContaining('has no entry'),
    expect.stringContaining('is missing'),
  ]);
});

test('the name of a list tells an algorithm that we lack, but the name of a tool does not', async () => {
  for (const name of ['B2SUMS', 'b3sums.txt', 'app.tgz.blake2b', 'app.tgz.b2'])
    expect(await outcomes(`${alien(128)}  app.tgz`, APP, name)).toEqual(twice(/algorithm that is not supported/));
  for (const name of ['b2-linux_hashes.txt', 'blake3-1.0.sha512', 'app-1.0b2.sums'])
    expect(await outcomes(`${SHA512}  app.tgz`, APP, name)).toEqual(twice(/^accepted/));
});

test('with several entries, a file that is missing is not looked for under other names', async () => {
  expect(await outcomes(`${SHA256}  app-1.2.tgz\n${OTHER}  other`, APP)).toEqual([
    expect.stringContaining('has no entry'),
    expect.stringContaining('"app-1.2.tgz" is missing'),
  ]);
});

test('the CLI verifies a list on its standard input', async () => {
  const cwd = scratch({ 'app.tgz': APP, other: 'tampered', '-': `${SHA256}  app.tgz` });
  const verify = (input) => cli(['checksums-verify', '-'], { cwd, input });
  const [right, wrong, empty] = await Promise.all([FORMS['gpg --print-mds'], FORMS['a colon alone'], ''].map(verify));
  expect([right.code, wrong.code, empty.code]).toEqual([0, 1, 1]);
  expect(wrong.stderr).toContain('1 of 2 files failed against the checksum list on the standard input');
  expect(empty.stderr).toContain('holds no checksum');
});
