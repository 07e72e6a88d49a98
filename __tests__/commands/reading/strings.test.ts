import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runScript, strings } from '../../../dist/index.js';
import { bytes, encode, intelHex, prose, sRecord } from '../../conformance/kit.mjs';
import { action } from '../../support/action.js';
import { CLI, cli, NODE_24, NODES, tool } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

const outputsOf = (content, options) => strings({ path: 'a', workingDirectory: scratch({ a: content }), ...options });
const stringsOf = async (content, options) => (await outputsOf(content, options)).strings;
const LINES = ['café;日本', '', 'last € line'];
const TEXT = LINES.join('\n');

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a mark and CRLF', `\ufeff${LINES.join('\r\n')}\r\n`],
  ...['UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'].map((name) => [name, encode(name, `\ufeff${TEXT}`)]),
  ['UTF-16 without a mark', encode('UTF-16BE', TEXT)],
])('keeps all characters of %s', async (_, content) => {
  expect(await stringsOf(content)).toEqual(LINES);
  expect(await outputsOf(content, { regex: '^(caf.*);(x)?' })).toMatchObject({
    count: 1,
    matches: ['café;', 'café', ''],
  });
});

test('takes any encoding by name', async () => {
  expect(await stringsOf(bytes('caf\xe9\n'), { encoding: 'Windows-1252' })).toEqual(['café']);
  expect(await stringsOf(encode('UTF-32BE', '日本'), { encoding: 'utf_32be' })).toEqual(['日本']);
  expect(await stringsOf(bytes('a\0\0\xd8b\0'), { encoding: 'utf-16le' })).toEqual(['a', 'b']);
});

test('every string is valid text and within length-maximum', async () => {
  expect(await stringsOf(bytes('a\xc0\x80b\xed\xa0\x80c\0'))).toEqual(['a', 'b', 'c']);
  expect(await stringsOf('aé日本', { lengthMaximum: 4 })).toEqual(['aé', '日', '本']);
  expect(await stringsOf('ab日', { limitInput: 4 })).toEqual(['ab']);
});

test('converts records that have a header, blank lines or another encoding', async () => {
  const records = [sRecord(0, 'header'), sRecord(1, 'data\n'), sRecord(9), ''].join('\n');
  expect(await runScript({ script: 'file(STRINGS a v)', workingDirectory: scratch({ a: records }) })).toMatchObject({
    v: ['data'],
  });
  const saved = encode('UTF-16LE', `\ufeff${intelHex(0, 'data')} \r\n\r\n${intelHex(1)}\r\n`);
  expect(await stringsOf(saved)).toEqual(['data']);
  expect(await stringsOf(saved, { noHexConversion: true })).toHaveLength(3);
  expect(await stringsOf('\n\n')).toEqual(['', '']);
});

test('a call without REGEX leaves the captures alone', async () => {
  const script = 'file(STRINGS a v REGEX "(b)")\nfile(STRINGS a v)';
  expect(await runScript({ script, workingDirectory: scratch({ a: 'ab' }) })).toMatchObject({ CMAKE_MATCH_1: 'b' });
});

test('the memory does not grow with the file', async () => {
  const cwd = scratch();
  const block = `${prose(2000)}the needle of this block\n`;
  for (let count = 0; count < 1000; count += 1) fs.appendFileSync(`${cwd}/big`, block);
  const stdout = await tool(NODE_24, ['--max-old-space-size=24', CLI, 'strings', 'big', '--regex', 'needle'], { cwd });
  expect(stdout).toBe('the needle of this block\n'.repeat(1000));
});

describe.each(NODES)('on %s', (_, node) => {
  test('the CLI warns of text in a code page', async () => {
    const { stdout, stderr } = await cli(['strings', 'a'], { cwd: scratch({ a: bytes('caf\xe9 noir\n') }), node });
    expect(stdout).toBe('caf\n noir\n');
    expect(stderr).toContain('set encoding');
  });

  test('the Action gives JSON arrays, from inputs and from a script', async () => {
    const cwd = scratch({ a: 'v=1;2\nother\n' });
    const plain = await action({ command: 'strings', path: 'a', regex: '^v=(.*)' }, { cwd, node });
    expect(plain.outputs).toMatchObject({ strings: '["v=1;2"]', count: '1', matches: '["v=1;2","1;2"]' });
    const script = await action({ script: 'file(STRINGS a lines REGEX "^v=(.*)")' }, { cwd, node });
    expect(script.outputs).toMatchObject({ lines: '["v=1;2"]', CMAKE_MATCH_1: '1;2' });
  });
});

test('outside scripts, lines may end in CR alone', async () => {
  const workingDirectory = scratch({ a: 'one\rtwo\r\rthree\r\nfour\r\r\nfive\r' });
  expect((await strings({ path: 'a', workingDirectory })).strings).toEqual(['one', 'two', '', 'three', 'four', 'five']);
  expect((await strings({ path: 'a', newlineConsume: true, workingDirectory })).strings).toEqual([
    'one\ntwo\n\nthree\nfour\nfive\n',
  ]);
});
