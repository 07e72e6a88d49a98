// What a file is taken for.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { archiveCreate } from '../../../dist/index.js';
import { bytes, noise, ustar } from '../../conformance/kit.mjs';
import { CONTAINERS, numbers, outcomeOf, unpack, zip } from '../../support/archives.js';
import { ALL_CONTAINERS, cab, iso, rar4, rar5 } from '../../support/containers.js';
import { outputsOf } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const gzip = (content, times = 1) => (times === 0 ? content : gzip(zlib.gzipSync(content), times - 1));
const TAR = ustar([{ name: 'a', content: 'new' }]);
const JAR = zip([{ name: 'inner/Main.class', content: 'class' }]);
const SCRIPT = '#!/bin/sh\nexit\n';

test.each(Object.entries(ALL_CONTAINERS))(
  '%s is not taken for the jar that it ends in, and is found inside compression',
  async (_, make) => {
    const archive = make([{ name: 'lib.jar', content: JAR }]);
    for (const file of [archive, gzip(archive, 2)]) {
      expect((await unpack(file, { listOnly: true })).paths).toEqual(['lib.jar']);
    }
  },
);

describe('compression', () => {
  test('is peeled off four times, and no more', async () => {
    expect((await unpack(gzip(TAR, 4))).tree).toEqual({ a: 'new' });
    expect((await unpack(gzip(TAR, 5))).error.message).toContain('compressed more than 4 times');
    expect((await unpack(gzip('text', 2), { input: 'a.txt.gz.gz' })).tree).toEqual({ 'a.txt': 'text' });
  });

  test('is undone in a temporary file that max-size bounds, and that is not left behind', async () => {
    const archive = gzip(iso([{ name: 'a' }]));
    expect(outcomeOf(await unpack(archive, { maxSize: 1000 }))).toEqual(['LIMIT_EXCEEDED', undefined]);
    const cwd = scratch({ archive });
    await outputsOf(['archive-extract', 'archive', 'out'], { cwd, env: { RUNNER_TEMP: path.join(cwd, 'temp') } });
    expect([readTree(path.join(cwd, 'out')), fs.readdirSync(path.join(cwd, 'temp'))]).toEqual([{ a: 'new' }, []]);
  });

  test.each(['a.tar.gz', 'A.TGZ'])('%s has to hold an archive', async (input) => {
    const { error } = await unpack(gzip('{"message":"Not Found"}'), { input });
    expect([error.code, error.message]).toEqual(['NOT_ARCHIVE', expect.stringContaining('a compressed JSON document')]);
    expect(outcomeOf(await unpack(gzip('text'), { input }))).toEqual(['NOT_ARCHIVE', undefined]);
    expect(outcomeOf(await unpack(gzip(Buffer.alloc(1024)), { input }))).toEqual([undefined, {}]);
  });

  test.each([1024, 4096, 10_240])('a compressed file of %i zeros is no empty tar', async (length) => {
    expect((await unpack(gzip(Buffer.alloc(length)), { input: 'zeros.bin.gz' })).tree).toEqual({
      'zeros.bin': '\0'.repeat(length),
    });
  });

  test.each([
    ['GZip', true],
    ['Zstd', true],
    ['BZip2', true],
    ['XZ', true],
    ['LZMA', false],
  ])(
    '%s may be followed by zeros, and with a warning by other data, but by no damaged stream',
    async (compression, hasMagic) => {
      const options = { output: 'a', paths: 'plain', format: 'raw', workingDirectory: scratch({ plain: 'text' }) };
      const stream = fs.readFileSync((await archiveCreate({ ...options, compression })).path);
      const followedBy = (...rest) => unpack(join(stream, ...rest));
      const tree = { 'a.bin': 'text' };
      expect(await followedBy(Buffer.alloc(10_001))).toMatchObject({ tree, warnings: [] });
      for (const rest of ['\n', join('# signature\n', Buffer.alloc(99))]) {
        expect(await followedBy(rest)).toMatchObject({ tree, warnings: [expect.stringContaining('after the end')] });
      }
      const later = [
        stream.subarray(0, -5),
        ...(hasMagic ? [stream.subarray(0, 2), join('?', stream.subarray(1))] : []),
      ];
      for (const rest of later) expect((await followedBy(rest)).error?.code).toBe('ARCHIVE_DAMAGED');
    },
  );

  test('long gzip streams with names and comments lose nothing to what follows them', async () => {
    const parts = [noise(1_500_000), noise(70_000)];
    const [first, second] = parts.map((part) => zlib.gzipSync(part, { level: 1 }));
    const named = join(
      second.subarray(0, 3),
      [0x1c],
      second.subarray(4, 10),
      '\x02\0abname\0comment\0',
      second.subarray(10),
    );
    const { paths } = await unpack(join(first, named, 'signature'));
    expect(fs.readFileSync(paths[0]).equals(join(...parts))).toBe(true);
  });
});

describe('behind a program', () => {
  const makers = Object.entries({ zip: CONTAINERS.zip, '7z': CONTAINERS['7z'], rar4, rar5, cab });
  const MAGIC = bytes(
    "7z\xbc\xaf'\x1c Rar!\x1a\x07\0 Rar!\x1a\x07\x01\0 MSCF\0\0\0\0 PK\x03\x04 PK\x05\x06 070701 !<arch>\n",
  );
  const PROGRAM = join('\x7fELF', MAGIC, Buffer.alloc(32_764 - MAGIC.length), '\x01CD001\x01', noise(3000));

  /** A program for Windows, whose header says that the file ends in a signature. */
  function signed(archive) {
    const body = join('MZ', Buffer.alloc(510), archive, Buffer.alloc(-archive.length & 7));
    body.set(join(numbers([4, 64]), 'PE\0\0'), 60);
    body.set(numbers([4, body.length], [4, 9]), 64 + 152);
    return join(body, 'signature');
  }

  test.each(makers)('%s is found only if it accounts for the end of the file', async (_, make) => {
    const archive = make([{ name: 'a' }]);
    expect((await unpack(join(PROGRAM, archive))).tree).toEqual({ a: 'new' });
    expect((await unpack(signed(archive), { listOnly: true })).paths).toEqual(['a']);
    for (const rest of ['more of the program', Buffer.alloc(1024)]) {
      expect(outcomeOf(await unpack(join(PROGRAM, archive, rest)))).toEqual(['NOT_ARCHIVE', undefined]);
    }
  });

  test('magic numbers alone are no archive, and a compressed program is a bare file whatever it ends in', async () => {
    expect((await unpack(PROGRAM)).error.code).toBe('NOT_ARCHIVE');
    const { paths } = await unpack(gzip(join(PROGRAM, JAR)), { input: 'tool.gz' });
    expect(paths.map((file) => [path.basename(file), fs.statSync(file).size])).toEqual([
      ['tool', PROGRAM.length + JAR.length],
    ]);
  });

  test('a launcher that is cut short is not taken for a jar that is stored in it', async () => {
    const launcher = join(SCRIPT, zip([JAR, noise(999)].map((content, n) => ({ name: `f${n}`, content, method: 0 }))));
    const jarEnd = launcher.indexOf(JAR) + JAR.length;
    for (const length of [jarEnd, jarEnd + 500]) {
      expect(outcomeOf(await unpack(launcher.subarray(0, length)))).toEqual(['ARCHIVE_DAMAGED', undefined]);
    }
  });
});

test.each([
  ['lz4', '\x04\x22\x4d\x18', true],
  ['lzop', '\x89LZO\0\r\n', true],
  ['uuencoded', 'begin 644 a.tar\n', true],
  ['xar', 'xar!\0\x1c', true],
  ['mtree', '#mtree\n', true],
  ['WARC', 'WARC/1.0\r\n', true],
  ['thin ar', '!<thin>\n', false],
  ['MSI', '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', false],
  ['UDF', '\0'.repeat(32_768) + ['\0BEA01', '\0NSR02'].map((start) => start.padEnd(2048, '\0')).join(''), false],
])('%s is refused by its name, and not taken for a jar in it', async (name, start, isAlsoCompressed) => {
  const file = join(bytes(start), JAR);
  for (const form of isAlsoCompressed ? [file, gzip(file)] : [file]) {
    const { error } = await unpack(form);
    expect([error.code, error.message]).toEqual(['UNSUPPORTED', expect.stringContaining(name)]);
  }
});

test('a dmg is not taken for its first compressed block', async () => {
  const { error } = await unpack(join(gzip('block'), 'koly\0\0\0\x04'.padEnd(512, '\0')));
  expect([error.code, error.message]).toEqual(['UNSUPPORTED', expect.stringContaining('dmg')]);
});
