import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { read, runScript } from '../../../dist/index.js';
import { bytes, encode } from '../../conformance/kit.mjs';
import { action } from '../../support/action.js';
import { cli, NODES } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

const contentOf = async (content, options) =>
  (await read({ path: 'a', workingDirectory: scratch({ a: content }), ...options })).content;
const TEXT = 'café 日本\n\n€ end\n';

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ...['UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'].map((name) => [name, encode(name, `\ufeff${TEXT}`)]),
  ['UTF-16 without a mark', encode('UTF-16LE', TEXT)],
])('decodes %s', async (_, content) => {
  expect(await contentOf(content)).toBe(TEXT);
  expect(await contentOf(content, { limit: 11 })).toBe('café 日');
});

test('decodes characters that lie across chunks', async () => {
  const text = `a${'🙂'.repeat(40_000)}`;
  expect(await contentOf(Buffer.from(`\ufeff${text}`, 'utf16le'), { offset: 1 })).toBe(text);
});

test('a mark wins over encoding', async () => {
  expect(await contentOf('\ufeffé', { encoding: 'windows-1252' })).toBe('é');
});

test('leaves out a character that offset or limit cuts', async () => {
  expect(await contentOf('é日本語', { offset: 1, limit: 8 })).toBe('日本');
  expect(await contentOf('é', { limit: 0 })).toBe('');
});

test('decodes a field of a binary file', async () => {
  expect(await contentOf(bytes('\0\xd8a\0b\0\0\xd8\0\xd8'), { encoding: 'utf-16le', offset: 2, limit: 2 })).toBe('ab');
});

test('bytes that are not valid are an error with the line, unless hex is set', async () => {
  await expect(contentOf(bytes('a\ncaf\xe9\n'))).rejects.toMatchObject({
    code: 'INVALID_TEXT',
    message: 'line 2 of "a" is not valid UTF-8',
  });
  await expect(contentOf(bytes('\xff\xfea\0b'))).rejects.toMatchObject({ code: 'INVALID_TEXT' });
  expect(await contentOf(bytes('\xff\xfe\r\n'), { hex: true })).toBe('fffe0d0a');
});

test.each([
  [{ path: '.' }, 'IS_DIRECTORY'],
  [{ path: 'absent' }, 'NOT_FOUND'],
  [{ encoding: 'klingon' }, 'INVALID_OPTION'],
  [{ encoding: 'utf-8', hex: true }, 'CONFLICTING_OPTIONS'],
  [{ offset: -1 }, 'INVALID_OPTION'],
])('refuses %o', (options, code) => expect(contentOf('a', options)).rejects.toMatchObject({ code }));

test('reads a part of a file that is too large to read whole', async () => {
  const workingDirectory = scratch({ big: '' });
  const offset = 5 * 2 ** 30;
  fs.truncateSync(`${workingDirectory}/big`, offset);
  fs.appendFileSync(`${workingDirectory}/big`, 'the end');
  expect(await read({ path: 'big', offset, limit: 3, workingDirectory })).toMatchObject({ content: 'the' });
  await expect(read({ path: 'big', workingDirectory })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
});

test('in a script, LIMIT adds no newline and ENCODING decodes', async () => {
  const script = 'file(READ a cut LIMIT 2)\nfile(READ a decoded ENCODING windows-1252)';
  const workingDirectory = scratch({ a: bytes('abc\x80\n') });
  expect(await runScript({ script, workingDirectory })).toMatchObject({ cut: 'ab', decoded: 'abc€\n' });
});

describe.each(NODES)('on %s', (_, node) => {
  test('the CLI prints the content and nothing more', async () => {
    const cwd = scratch({ 'a b': bytes('\x80 5') });
    expect(await cli(['read', 'a b', '--encoding', 'windows-1252'], { cwd, node })).toMatchObject({
      code: 0,
      stdout: '€ 5',
    });
  });

  test('the Action sets it untrimmed', async () => {
    const { outputs } = await action(
      { command: 'read', path: 'a', offset: '1' },
      { cwd: scratch({ a: 'x ::error::y\n' }), node },
    );
    expect(outputs.content).toBe(' ::error::y\n');
  });
});
