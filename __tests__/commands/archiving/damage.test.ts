import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { archiveCreate, archiveExtract } from '../../../dist/index.js';
import { noise, prose, ustar } from '../../conformance/kit.mjs';
import { describeTree, KINDS, outcomeOf, patchHeader, pax, unpack, zip } from '../../support/archives.js';
import { readTree, scratch, writeFiles } from '../../support/scratch.js';

const FILES = { 'pkg/a': prose(60), 'pkg/b': noise(300).toString('hex'), 'pkg/link': { link: 'a' } };
const SEED = 20_240_501;
/** Set MUTATIONS to search longer. */
const runs = (usual) => ({ seed: SEED, numRuns: Number(process.env.MUTATIONS ?? usual), endOnFailure: true });

async function packed(kind) {
  const options = { output: 'a', paths: 'pkg', reproducible: true, workingDirectory: scratch(FILES), ...kind };
  return fs.readFileSync((await archiveCreate(options)).path);
}

const flipped = (bytes, at, mask = 0xff) => bytes.map((byte, index) => (index === at ? byte ^ mask : byte));

describe.each(KINDS.filter(({ format }) => !['pax', 'gnutar'].includes(format)))(
  '$format with $compression',
  (kind) => {
    // These store content with no checksum.
    const isUnchecked = kind.format === 'paxr' && ['None', 'LZMA'].includes(kind.compression);

    test('truncation is found', async () => {
      const bytes = await packed(kind);
      // A plain tar is cut inside a header and inside content, as it may end after any whole entry.
      const isPlain = kind.format === 'paxr' && kind.compression === 'None';
      for (const length of isPlain ? [600, 1100] : [bytes.length >> 1, bytes.length - 1]) {
        const { error, tree = {} } = await unpack(bytes.subarray(0, length));
        expect(error?.message).toContain('"a.bin" is damaged');
        for (const [name, content] of Object.entries(tree)) expect(content).toEqual(FILES[name] ?? '');
      }
    });

    test('a changed byte gives a clear error or the right content', async () => {
      const bytes = await packed(kind);
      const change = fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.integer({ min: 1, max: 255 }));
      const property = fc.asyncProperty(change, async ([at, mask]) => {
        const { error, tree, cwd } = await unpack(flipped(bytes, at, mask));
        if (error) expect(error.code, error.stack).toMatch(/^(?:ARCHIVE_|NOT_ARCHIVE|UNSUPPORTED|LIMIT_EXCEEDED)/);
        else if (!isUnchecked) expect([tree['pkg/a'], tree['pkg/b']]).toEqual([FILES['pkg/a'], FILES['pkg/b']]);
        expect(fs.readdirSync(cwd, { recursive: true }).join()).not.toContain('.tmp');
      });
      const isNative = ['None', 'GZip'].includes(kind.compression);
      await fc.assert(property, runs(isNative ? 40 : 2));
    });
  },
);

test.each([
  ['GZip', 6],
  ['GZip', 2],
  ['Zstd', 2],
  ['XZ', 26],
  ['BZip2', 3],
])(
  'a wrong checksum of %s, %i bytes from the end and long after the end marker, is found',
  async (compression, back) => {
    const cwd = scratch({ tar: Buffer.concat([ustar([{ name: 'a', content: 'a' }]), Buffer.alloc(5 << 20)]) });
    const options = {
      output: 'a',
      paths: 'tar',
      format: 'raw',
      compression,
      compressionLevel: 1,
      workingDirectory: cwd,
    };
    const bytes = fs.readFileSync((await archiveCreate(options)).path);
    for (const listOnly of [false, true]) {
      expect((await unpack(flipped(bytes, bytes.length - back), { listOnly })).error.code).toBe('ARCHIVE_DAMAGED');
    }
  },
);

describe('a header that is changed and given the right checksum', () => {
  const changes = (start, end) =>
    fc.array(fc.tuple(fc.noBias(fc.integer({ min: start, max: end - 1 })), fc.nat(255)), {
      minLength: 1,
      maxLength: 3,
    });

  async function survives(original, [start, end], mend) {
    const property = fc.asyncProperty(changes(start, end), async (pairs) => {
      const bytes = Buffer.from(original);
      for (const [at, value] of pairs) bytes[at] = value;
      const cwd = scratch({ a: mend(bytes) });
      const outcome = await archiveExtract({ input: 'a', destination: 'out', workingDirectory: cwd }).catch(
        (error) => error,
      );
      expect(outcome.code, outcome.stack).not.toBe('INTERNAL');
      expect(fs.readdirSync(cwd).filter((name) => name !== 'out')).toEqual(['a']);
    });
    await fc.assert(property, runs(100));
  }

  test('of a 7z is survived', async () => {
    const original = await packed({ format: '7zip', compression: 'None' });
    const start = 32 + original.readUInt32LE(12);
    await survives(original, [start, original.length], (bytes) => {
      bytes.writeUInt32LE(zlib.crc32(bytes.subarray(start)), 28);
      bytes.writeUInt32LE(zlib.crc32(bytes.subarray(12, 32)), 8);
      return bytes;
    });
  });

  test('of a tar is survived', async () => {
    const records = pax({ path: 'a/b', mtime: '1.5', size: 3, 'GNU.sparse.size': 9, 'GNU.sparse.map': '0,1,4,2' });
    const original = ustar([records, { name: 'a', content: 'abc' }]);
    await survives(original, [100, 160], (bytes) => patchHeader(bytes, 0, []));
    await survives(original, [512, 512 + records.content.length], (bytes) => bytes);
  });
});

describe('the end of a tar', () => {
  const tar = ustar([{ name: 'a' }, { name: 'b' }, { name: 'c' }]);

  test('a header that is wrong or zeroed is not taken for it', async () => {
    for (const bytes of [flipped(tar, 513), Buffer.from(tar).fill(0, 512, 1024), zlib.gzipSync(flipped(tar, 0))]) {
      expect((await unpack(bytes)).error.message).toMatch(/header at byte (?:0|512) fails its checksum/);
    }
  });

  test('may be missing in a sound compressed stream, or followed by more, with a warning', async () => {
    for (const bytes of [zlib.gzipSync(tar.subarray(0, 1536)), Buffer.concat([tar, tar])]) {
      expect(await unpack(bytes)).toMatchObject({ count: 3, warnings: [expect.stringContaining('end')] });
    }
  });

  test('a gzip stream after padding is not dropped silently', async () => {
    const bytes = Buffer.concat([zlib.gzipSync('a'), Buffer.alloc(4), zlib.gzipSync('b')]);
    expect(outcomeOf(await unpack(bytes))).toEqual(['ARCHIVE_DAMAGED', undefined]);
  });
});

test('a failure keeps the old file, leaves no part of the new one, and says what was written', async () => {
  const archive = zip([
    { name: 'a', content: 'a' },
    { name: 'b', content: 'b', crc: 1 },
  ]);
  const { error, tree, out } = await unpack(archive, { files: { 'out/b': 'old' } });
  expect(error.message).toBe(`"a.bin" is damaged: "b" fails its checksum\n1 entry had been written to "${out}": "a"`);
  expect(tree).toEqual({ a: 'a', b: 'old' });
  const softened = await unpack(archive, { failOnError: false });
  expect([softened.paths, softened.tree]).toEqual([[path.join(softened.out, 'a')], { a: 'a' }]);
});

test.each([
  ['an HTML page', '\ufeff\r\n<!DOCTYPE HTML>\n<html>Not Found</html>'],
  ['an HTML page', Buffer.from('\ufeff<html><body>Sign in', 'utf16le')],
  ['a compressed HTML page', zlib.gzipSync('<html>')],
  ['an XML document', '<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>'],
  ['a JSON document', '{ "message": "Not Found" }'],
  ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\n'],
  ['empty', ''],
  ['not in a known archive format', noise(3000)],
])('what is %s is named so', async (what, content) => {
  const { error, tree } = await unpack(content, { input: 'tool.tar.gz' });
  expect([error.code, error.message, tree]).toEqual([
    'NOT_ARCHIVE',
    expect.stringContaining(`it is ${what}`),
    undefined,
  ]);
});

test('a zip that is cut short is not taken for the zip that is stored in it', async () => {
  const outer = zip([{ name: 'inner.zip', content: zip([{ name: 'a' }]), method: 0 }]);
  expect(outcomeOf(await unpack(outer.subarray(0, -30)))).toEqual(['ARCHIVE_DAMAGED', undefined]);
});

test('a zip entry with content is not passed over as a directory', async () => {
  expect((await unpack(zip([{ name: 'a', content: 'a', mode: 0o40755 }]))).error.code).toBe('ARCHIVE_DAMAGED');
});

test('a directory is no archive', async () => {
  await expect(archiveExtract({ input: scratch() })).rejects.toMatchObject({ code: 'IS_DIRECTORY' });
});

test('random trees come back as they were', async () => {
  const part = fc.string({
    unit: fc.constantFrom(...'aB .-[*\n\\é日😀', 'long-'.repeat(6)),
    minLength: 1,
    maxLength: 7,
  });
  const name = part.filter((text) => !/^\.\.?$/.test(text));
  const file = fc.oneof(fc.uint8Array({ maxLength: 1500, size: 'max' }), fc.record({ link: part }));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.uniqueArray(fc.tuple(name, fc.oneof({ maxDepth: 3 }, file, tie('tree'))), {
      selector: ([key]) => key,
      maxLength: 4,
    }),
  }));
  const flatten = (children, prefix) =>
    children.flatMap(([key, child]) =>
      Array.isArray(child)
        ? [[`${prefix}${key}/`, ''], ...flatten(child, `${prefix}${key}/`)]
        : [[prefix + key, child]],
    );
  const property = fc.asyncProperty(tree, fc.constantFrom(...KINDS), async (children, kind) => {
    const cwd = scratch({ 'pkg/': '' });
    writeFiles(cwd, Object.fromEntries(flatten(children, 'pkg/')));
    await archiveCreate({ output: 'a', paths: 'pkg', workingDirectory: cwd, ...kind });
    await archiveExtract({ input: 'a', destination: 'out', workingDirectory: cwd });
    expect(describeTree(path.join(cwd, 'out/pkg'))).toEqual(describeTree(path.join(cwd, 'pkg')));
    expect(readTree(path.join(cwd, 'out/pkg'))).toEqual(readTree(path.join(cwd, 'pkg')));
  });
  await fc.assert(property, { seed: SEED, numRuns: 25 });
});
