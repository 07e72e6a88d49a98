import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesFromText, compareBytes, sortByBytes, textFromBytes } from '../../src/system/bytes.js';
import { Secrets } from '../../src/core/secrets.js';
import { decodeText } from '../../src/system/text.js';

const byte = fc.constantFrom(0, 0x41, 0x80, 0xa9, 0xbf, 0xc3, 0xe2, 0xed, 0xef, 0xf0, 0x9f, 0xb2, 0xff);
const bytes = fc.array(byte, { maxLength: 12 }).map((items) => Buffer.from(items));

test('any bytes survive as text', () => {
  fc.assert(
    fc.property(bytes, (content) => bytesFromText(textFromBytes(content)).equals(content)),
    { seed: 1, numRuns: 3000 },
  );
});

test('text sorts by its bytes', () => {
  const sorts = (items) => {
    const expected = items.toSorted(Buffer.compare).map(textFromBytes);
    expect(sortByBytes(items.map(textFromBytes))).toEqual(expected);
    expect(items.map(textFromBytes).sort(compareBytes)).toEqual(expected);
  };
  fc.assert(fc.property(fc.array(bytes), sorts), { seed: 1, numRuns: 300 });
  expect(sortByBytes(['🙂', '～', 'a', 'B'])).toEqual(['B', 'a', '～', '🙂']);
});

test('a legacy code page is never guessed: it is declared, or an error that names the line', () => {
  const legacy = Buffer.from('ok\n\x80 caf\xe9', 'latin1');
  expect(decodeText(legacy, { name: 'a', encoding: 'windows-1252' })).toBe('ok\n€ café');
  expect(() => decodeText(legacy, { name: 'a' })).toThrow('line 2 of a is not valid UTF-8');
  expect(() => decodeText(legacy, { name: 'a', encoding: 'klingon' })).toThrow('not a known encoding');
});

test('secrets are hidden line by line, the longest first, and so is the login in any URL', () => {
  const secrets = new Secrets();
  secrets.add('abc');
  secrets.add('abcdef\r\nsecond');
  expect(secrets.redact('abcdef second ftp://ann:p@ss@host/a@b')).toBe('*** *** ftp://***@host/a@b');
});
