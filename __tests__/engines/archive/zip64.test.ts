import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { archiveExtract } from '../../../dist/index.js';
import { withCodecs } from '../../../src/engines/archive/codecs/pool.js';
import { writeArchive } from '../../../src/engines/archive/write-archive.js';
import { findDirectory, readDirectory } from '../../../src/engines/archive/zip/directory.js';
import { centralHeader, endRecords } from '../../../src/engines/archive/zip/records.js';
import { CMAKE, tool } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

test('70,000 entries', async () => {
  const input = path.join(scratch(), 'a.zip');
  const names = Array.from({ length: 70_000 }, (_, n) => `f${n}`);
  const sources = names.map((name) => ({ name, type: 'file', mode: 0o644, mtime: 1e9, size: 0, target: '' }));
  const settings = { format: 'zip', compression: 'GZip', level: 0, contentOf: () => [] };
  await withCodecs(1, new AbortController().signal, (pool) => writeArchive(input, sources, { ...settings, pool }));
  expect(fs.readFileSync(input).readBigUInt64LE(fs.statSync(input).size - 66)).toBe(70_000n);
  expect((await archiveExtract({ input, listOnly: true })).paths).toEqual(names);
  expect(await tool(CMAKE, ['-E', 'tar', 'tf', input])).toBe(`${names.join('\n')}\n`);
});

test('sizes and offsets beyond 4 GiB', () => {
  const large = { size: 5 * 2 ** 30, packedSize: 2 ** 32 + 1, offset: 2 ** 32 + 2 };
  const header = centralHeader({
    name: Buffer.from('a'),
    flags: 0,
    method: 8,
    dosTime: 0,
    attributes: 0,
    crc: 0,
    ...large,
  });
  const [start, end] = [2 ** 34, Buffer.concat([header, endRecords(1, 2 ** 34, header.length)])];
  const descriptor = fs.openSync(path.join(scratch(), 'sparse.zip'), 'w+');
  fs.writeSync(descriptor, end, 0, end.length, start);
  const file = { descriptor, start: 0, length: start + end.length };
  const entries = readDirectory(file, findDirectory(file), {});
  fs.closeSync(descriptor);
  expect([...entries]).toMatchObject([large]);
});
