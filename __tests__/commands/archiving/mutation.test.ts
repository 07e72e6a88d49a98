// Small archives of each format, cut and changed at random. Set MUTATIONS to search longer.
import fs from 'node:fs';
import zlib from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { archiveExtract } from '../../../dist/index.js';
import { unpack } from '../../support/archives.js';
import { ISO_ROOT, lha, OTHER_CONTAINERS, rar4, rar5 } from '../../support/containers.js';
import { scratch } from '../../support/scratch.js';

const runs = (usual) => ({ seed: 20_240_502, numRuns: Number(process.env.MUTATIONS ?? usual), endOnFailure: true });
const CLEAR = /^(?:ARCHIVE_\w+|NOT_ARCHIVE|UNSUPPORTED|LIMIT_EXCEEDED|UNSAFE_ENTRY|INVALID_TEXT)$/;
const FILES = [
  { name: 'd/a', content: 'first content' },
  { name: 'b', content: 'second content' },
];
const OTHERS = [
  { name: 'e', mode: 0o40755 },
  { name: 'l', link: 'd/a' },
];
const MAKERS = [
  ...Object.entries(OTHER_CONTAINERS),
  ...[0, 1, 3].map((level) => [`lha of level ${level}`, (members) => lha(members, level)]),
];

const changes = (places) =>
  fc.array(fc.tuple(fc.constantFrom(...places), fc.noBias(fc.nat(255))), { minLength: 1, maxLength: 3 });
const range = (start, end) => Array.from({ length: end - start }, (_, index) => start + index);

function changed(original, pairs) {
  const bytes = Buffer.from(original);
  for (const [at, value] of pairs) bytes[at] = value;
  return bytes;
}

async function survives(bytes, options) {
  const [cwd, warnings] = [scratch({ archive: bytes }), []];
  const settings = { input: 'archive', destination: 'out', workingDirectory: cwd, maxSize: '1MiB', ...options };
  const logger = { warning: (message) => warnings.push(message) };
  const { error, paths } = await archiveExtract({ ...settings, logger }).catch((error) => ({ error }));
  if (error) expect(error.code, error.stack).toMatch(CLEAR);
  expect(fs.readdirSync(cwd).filter((name) => name !== 'out')).toEqual(['archive']);
  return { error, paths, warnings };
}

describe.each(MAKERS)('%s', (format, make) => {
  const archive = make([...(['ar', 'cab'].includes(format) ? [] : OTHERS), ...FILES]);
  // To start 7-Zip takes a while, and to list an archive does not need it.
  const needsSevenZip = /^(?:cab|lha|rar)/.test(format);
  // Most of an image is padding.
  const places =
    format === 'iso' ? [...range(32_768, 32_960), ...range(ISO_ROOT, ISO_ROOT + 420)] : range(0, archive.length);

  test('a cut is reported', async () => {
    const property = fc.asyncProperty(fc.noBias(fc.integer({ min: 1, max: archive.length - 1 })), async (length) => {
      const { error, warnings, paths } = await survives(archive.subarray(0, length), { listOnly: needsSevenZip });
      // ar has no end marker, so it is whole after any member.
      if (format === 'ar' && !error) expect([8, 84, 159]).toContain(length);
      else expect(error?.code ?? warnings.join(), String(paths)).toMatch(/ARCHIVE_DAMAGED|NOT_ARCHIVE|no end marker/);
    });
    await fc.assert(property, runs(25));
  });

  test('changed bytes give a clear error or a tree inside the destination', async () => {
    const property = (options) =>
      fc.asyncProperty(changes(places), async (pairs) => void (await survives(changed(archive, pairs), options)));
    await fc.assert(property({ listOnly: needsSevenZip }), runs(50));
    if (needsSevenZip) await fc.assert(property({}), runs(2));
  });
});

test.each(['cpio', 'cab', 'lha', 'rar4', 'rar5'])(
  'content of %s that fails its checksum is not left behind',
  async (format) => {
    const archive = OTHER_CONTAINERS[format]([...FILES, { name: 'c' }]);
    const { error, tree } = await unpack(changed(archive, [[archive.indexOf('second'), 0]]), {
      files: { 'out/b': 'old' },
    });
    // A cabinet has one checksum for all files in a block.
    expect([error.code, tree]).toEqual([
      'ARCHIVE_DAMAGED',
      format === 'cab' ? { b: 'old', 'd/': '' } : { b: 'old', 'd/a': 'first content' },
    ]);
  },
);

describe('a header that is changed and given the right checksum is survived', () => {
  const members = [{ name: 'name', link: 'target', flags: 0x1200, extra: Buffer.of(3, 0x13, 1, 2, 3, 4, 5, 6, 7, 8) }];

  test.each([
    ['rar4', rar4(members), 20, 2, (bytes) => bytes.length - 7 - 'target'.length],
    ['rar5', rar5(members), 16, 4, (bytes) => bytes.length - 8],
  ])('in %s', async (_, archive, start, width, endOf) => {
    const end = endOf(archive);
    const property = fc.asyncProperty(changes(range(start + width, end)), async (pairs) => {
      const bytes = changed(archive, pairs);
      bytes.writeUIntLE(zlib.crc32(bytes.subarray(start + width, end)) % 256 ** width, start, width);
      await survives(bytes, { listOnly: true });
    });
    await fc.assert(property, runs(100));
  });
});
