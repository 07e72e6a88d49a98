import { expect, test } from 'vitest';
import { parseChecksumList } from '../../../src/engines/checksums/list.js';
import { pickEntry } from '../../../src/engines/checksums/pick-entry.js';
import { formatPin } from '../../../src/engines/checksums/pin.js';
import { digest, encode } from '../../conformance/kit.mjs';

const [RIGHT, OTHER] = ['right', 'other'].map((content) => digest('sha256', content));
const pick = (list, { file = '/v1/linux/tool.zip', fileName = 'list' } = {}) =>
  formatPin(pickEntry(parseChecksumList(Buffer.from(list), { label: 'the list', fileName }), [file]));
const signed = (text) =>
  `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA512\n\n${text}\n-----BEGIN PGP SIGNATURE-----\n\niQEz\n-----END PGP SIGNATURE-----\n`;

const FORMS = {
  GNU: `${OTHER}  tool.zip.sig\n${RIGHT}  tool.zip\n${OTHER}  my-tool.zip\n`,
  'GNU, binary': `${RIGHT} *tool.zip`,
  'one space, a tab, many spaces': `${RIGHT} tool.zip\n${RIGHT}\ttool.zip \n  ${RIGHT}    tool.zip`,
  'a ./ prefix': `${RIGHT} *./tool.zip`,
  'a folder of the build': `${RIGHT}  /home/build/dist/tool.zip`,
  'folders that the URL tells apart': `${OTHER}  mac/tool.zip\n${RIGHT}  linux/tool.zip\n${OTHER}  tool.zip`,
  'a name that is also in a folder': `${OTHER}  old/tool.zip\n${RIGHT}  tool.zip`,
  'Windows folders': `${OTHER}  dist\\mac\\tool.zip\n${RIGHT}  dist\\linux\\tool.zip`,
  'upper case': `${RIGHT.toUpperCase()}  TOOL.ZIP`,
  'names that differ in case': `${OTHER}  Tool.zip\n${RIGHT}  tool.zip`,
  BSD: `SHA256 (a (1).zip) = ${OTHER}\nSHA256 (tool.zip) = ${RIGHT}`,
  'BSD, base64': `SHA256 (tool.zip) = ${Buffer.from(RIGHT, 'hex').toString('base64')}`,
  OpenSSL: `SHA2-256(tool.zip)= ${RIGHT}`,
  'several algorithms': `MD5 (tool.zip) = ${digest('md5', '')}\nBLAKE3 (tool.zip) = ${OTHER}\n${RIGHT}  tool.zip`,
  'a bare digest': `${RIGHT}\n`,
  'a digest of the standard input': `${RIGHT}  -\n`,
  'a digest with its algorithm': `sha256:${RIGHT}`,
  'a labelled digest': `SHA256: ${RIGHT}`,
  'the name first': `other.zip: ${OTHER}\ntool.zip: ${RIGHT}`,
  certutil: `SHA256 hash of tool.zip:\n${RIGHT}\nCertUtil: -hashfile command completed successfully.`,
  'Get-FileHash': `\nAlgorithm  Hash  Path\n---------  ----  ----\nSHA256     ${RIGHT.toUpperCase()}     C:\\a b\\tool.zip   \n`,
  comments: `# ${OTHER}  tool.zip\n; ${OTHER}  tool.zip\n\nRelease 1.2\n${RIGHT}  tool.zip`,
  'clear-signed text': `${OTHER}  tool.zip\n${signed(`- ${RIGHT}  tool.zip`)}${OTHER}  tool.zip`,
  'names with spaces, first': `my tool.zip: ${OTHER}\nmy tool.zip:${OTHER}\nmy tool.zip  ${OTHER}\ntool.zip ${RIGHT}`,
  'OpenSSL, with colons': `SHA2-256(tool.zip)= ${RIGHT.match(/../g).join(':')}`,
  'a comment that is no section': `# File hash\n${RIGHT}  tool.zip`,
  'sentences with ids, dates and sizes': `Built from commit: ${'a1'.repeat(20)}\nDate: 2024 01 02 03 04 05\ntool.zip 123456789012\n${RIGHT}`,
  'a title like that of certutil': `SHA256 hash of the release:\n${OTHER}  tool\n${RIGHT}  tool.zip`,
  'joined lists': `${OTHER}  a\n\ufeff${RIGHT}  tool.zip`,
};

test.each(Object.entries(FORMS))('%s', (_, text) => {
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const saved = [text, windows, encode('UTF-16LE', windows), encode('UTF-16BE', windows), encode('UTF-16LE', text)];
  expect(saved.map((list) => pick(list))).toEqual(Array(5).fill(`SHA256=${RIGHT}`));
});

test('names with escapes, in decomposed form or in Latin-1', () => {
  expect(pick(Buffer.from(`${RIGHT}  é.zip`, 'latin1'), { file: '/é.zip' })).toBe(`SHA256=${RIGHT}`);
  expect(pick(`\\${RIGHT}  a\\nb`, { file: '/a\nb' })).toBe(`SHA256=${RIGHT}`);
  expect(pick(`${RIGHT}  e\u0301.zip`, { file: '/\u00e9.zip' })).toBe(`SHA256=${RIGHT}`);
});

test("the list's name tells SHA-3 from SHA-2, unless the length contradicts it", () => {
  expect(pick(RIGHT, { fileName: 'SHA3-256SUMS' })).toBe(`SHA3_256=${RIGHT}`);
  expect(pick(RIGHT, { fileName: 'sha3-256-tool.zip.sha256' })).toBe(`SHA256=${RIGHT}`);
  expect(pick(RIGHT, { fileName: 'MD5SUMS' })).toBe(`SHA256=${RIGHT}`);
});

test.each([
  [`${RIGHT}  other.zip\n${OTHER}  third.zip`, 'the list has no entry for "tool.zip"'],
  [`${RIGHT}  other.zip\n${OTHER}`, 'the list has no entry for "tool.zip"'],
  [`${RIGHT}  tool.zip\n\n${OTHER} *./tool.zip`, 'lines 1 and 3 of the list disagree'],
  [`${RIGHT}\n${OTHER}`, 'lines 1 and 2 of the list disagree on the digest'],
  [`${OTHER}  a\n${RIGHT.slice(1)}  tool.zip`, 'the digest on line 2 of the list is damaged'],
  [`BLAKE2b (tool.zip) = ${RIGHT}`, 'not supported: "BLAKE2b"'],
  ['', 'holds no checksum'],
  [`${signed('nothing')}${RIGHT}  tool.zip`, 'holds no checksum'],
])('%j is an error', (list, message) => {
  expect(() => pick(list)).toThrow(message);
});
