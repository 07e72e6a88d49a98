import { createHash } from 'node:crypto';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import zlib from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { archiveCreate, archiveExtract } from '../../../dist/index.js';
import { contentReader } from '../../../src/engines/archive/sources.js';
import { noise, prose } from '../../conformance/kit.mjs';
import { describeArchive } from '../../conformance/lib/magic.mjs';
import { describeTree, KINDS, sampleProject } from '../../support/archives.js';
import { CMAKE, outputsOf, tool } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const FILES = { 'src/a.c': 'a', 'src/a.o': 'o', 'src/sub/b.c': 'b', 'src/sub/b.o': 'o', 'top.txt': 'top' };

async function namesOf(options, cwd = scratch(FILES)) {
  const { path: input } = await archiveCreate({ output: 'a.tar', workingDirectory: cwd, ...options });
  return (await archiveExtract({ input, listOnly: true })).paths;
}

async function roundTrip(cwd, options) {
  const { path: input } = await archiveCreate({ output: 'a.bin', paths: 'pkg', workingDirectory: cwd, ...options });
  const { destination } = await archiveExtract({ input, destination: scratch() });
  return path.join(destination, 'pkg');
}

test.each(KINDS)('$format with $compression keeps modes, times, links, empty directories and names', async (kind) => {
  const cwd = sampleProject({ 'pkg/streamed': Buffer.concat([noise(20_000), Buffer.alloc(2_100_000, prose(200))]) });
  expect(
    describeTree(await roundTrip(cwd, { ...kind, compressionLevel: kind.compression === 'None' ? undefined : 1 })),
  ).toEqual(describeTree(path.join(cwd, 'pkg')));
});

test.each([
  ['paxr', 'XZ'],
  ['paxr', 'Zstd'],
  ['7zip', 'XZ'],
])('%s with %s joins the blocks of several threads, and their number changes no byte', async (format, compression) => {
  const cwd = scratch({ 'pkg/large': Buffer.alloc(17 << 20, prose(100)) });
  const options = { format, compression, compressionLevel: 1 };
  expect(describeTree(await roundTrip(cwd, { ...options, threads: 3 }))).toEqual(describeTree(path.join(cwd, 'pkg')));
  await archiveCreate({ output: 'b.bin', paths: 'pkg', workingDirectory: cwd, ...options, threads: 1 });
  expect(fs.readFileSync(path.join(cwd, 'b.bin')).equals(fs.readFileSync(path.join(cwd, 'a.bin')))).toBe(true);
});

test("zstd's own threads lose nothing while they are busy, and their number changes no byte", async () => {
  const large = Buffer.concat([Buffer.alloc(9 << 20, prose(3000)), Buffer.alloc(21 << 20, noise(5 << 20))]);
  const cwd = scratch({ 'pkg/large': large, 'pkg/last': 'last' });
  const pack = (threads) => outputsOf(['archive-create', 'a.tar.zst', 'pkg', '--threads', threads], { cwd });
  const { hash, path: input } = await pack('1');
  expect((await pack('0')).hash).toBe(hash);
  expect(createHash('sha256').update(fs.readFileSync(input)).digest('hex')).toBe(hash);
  await tool(CMAKE, ['-E', 'tar', 'xf', input], { cwd: path.join(cwd, 'pkg') });
  expect(fs.readFileSync(path.join(cwd, 'pkg/pkg/large')).equals(large)).toBe(true);
  expect(fs.readFileSync(path.join(cwd, 'pkg/pkg/last'), 'utf8')).toBe('last');
});

test('the outputs describe the file, whose parents are made', async () => {
  const cwd = scratch(FILES);
  const outputs = await archiveCreate({ output: 'new/a.tgz', paths: 'src', workingDirectory: cwd });
  const bytes = fs.readFileSync(path.join(cwd, 'new/a.tgz'));
  const hash = createHash('sha256').update(bytes).digest('hex');
  expect(outputs).toEqual({ result: '0', path: path.join(cwd, 'new/a.tgz'), hash, size: bytes.length, count: 6 });
});

test.each([
  ['a.tar', 'posix tar'],
  ['a.TAR.GZ', 'gzip of posix tar'],
  ['a.tgz', 'gzip of posix tar'],
  ['a.tar.bz2', 'bzip2'],
  ['a.txz', 'xz'],
  ['a.tar.lzma', 'lzma'],
  ['a.tar.zst', 'zstd'],
  ['a.zip', 'zip, method 8'],
  ['a.7z', '7zip'],
  ['a.gz', 'gzip of unknown'],
  ['a.constructor', 'posix tar'],
])('%s is %s', async (output, kind) => {
  const made = await archiveCreate({ output, paths: 'top.txt', workingDirectory: scratch(FILES) });
  expect(describeArchive(fs.readFileSync(made.path))).toBe(kind);
});

test('with a format, the extension means nothing, and a misleading one draws a warning', async () => {
  const warnings = [];
  const logger = { warning: (message) => warnings.push(message) };
  const options = { output: 'a.tar.gz', format: 'gnutar', paths: 'src', workingDirectory: scratch(FILES), logger };
  expect(describeArchive(fs.readFileSync((await archiveCreate(options)).path))).toBe('gnu tar');
  expect(warnings).toEqual([expect.stringContaining('compression None')]);
});

test.each(['GZip', 'BZip2', 'LZMA', 'XZ', 'Zstd'])('raw with %s takes an empty file too', async (compression) => {
  const cwd = scratch({ empty: '', text: prose(10) });
  for (const paths of ['empty', 'text']) {
    await archiveCreate({ output: `packed/${paths}`, paths, format: 'raw', compression, workingDirectory: cwd });
    await archiveExtract({ input: `packed/${paths}`, destination: 'out', workingDirectory: cwd });
  }
  expect(readTree(path.join(cwd, 'out'))).toEqual({ empty: '', text: prose(10) });
});

test.each(['GZip', 'LZMA', 'XZ', 'Zstd', 'BZip2'])('a higher level of %s gives a smaller file', async (compression) => {
  const options = {
    output: 'a',
    paths: 'text',
    compression,
    workingDirectory: scratch({ text: prose(4000).repeat(2) }),
  };
  const sizeAt = async (compressionLevel) => (await archiveCreate({ ...options, compressionLevel })).size;
  expect(await sizeAt(compression === 'Zstd' ? 19 : 9)).toBeLessThan(await sizeAt(1));
});

describe('what is packed', () => {
  test.each([
    [{ patterns: '**/*.c' }, 'src/a.c src/sub/b.c'],
    [{ patterns: ['src', '!**/*.o'] }, 'src/ src/a.c src/sub/ src/sub/b.c'],
    [{ patterns: '**', patternsExclude: 'src' }, 'top.txt'],
    [{ paths: 'src', patternsExclude: ['**/*.o', '!src/a.o'] }, 'src/ src/a.c src/a.o src/sub/ src/sub/b.c'],
    [{ paths: ['src/sub/b.c', 'top.txt'], patternsExclude: 'src/' }, 'top.txt'],
    [{ paths: ['src/sub/b.c', 'src/sub'], patterns: 'src/sub/*' }, 'src/sub/b.c src/sub/ src/sub/b.o'],
    [{ paths: '.', patternsExclude: 'src' }, './ ./top.txt'],
    [{ paths: '.', patternsExclude: 'src', output: 'a.zip' }, 'top.txt'],
    [{ paths: 'src/../top.txt' }, 'top.txt'],
  ])('%j', async (options, names) => expect((await namesOf(options)).join(' ')).toBe(names));

  test.each([{ paths: '.' }, { patterns: '**' }])('an archive never contains itself: %j', async (options) => {
    const cwd = scratch({ 'top.txt': '' });
    expect(await namesOf(options, cwd)).toEqual(await namesOf(options, cwd));
    expect((await namesOf(options, cwd)).join()).not.toMatch(/tar|tmp/);
  });

  test.each(['a.zip', 'old/a.zip', 'new/deep/a.zip', 'alias/new/a.zip'])(
    '%s, which is written while files are still being found, holds nothing that was made for it',
    async (output) => {
      const cwd = scratch({ 'old/a': '', alias: { link: 'old' } });
      expect(await namesOf({ output, paths: '.', checksums: 'md5' }, cwd)).toEqual(['alias', 'old/', 'old/a']);
    },
  );

  test.each([
    [
      ['*.o', 'sub', 'top.txt', 'absent'],
      ['"src/a.o" .* "\\*\\*/\\*.o"', '"src/sub" .* "\\*\\*/sub"'],
    ],
    [['./*.o', '**/b.c', 'sub/b.o'], []],
    [['*.o', '**/*.o'], []],
    [['*.txt', '!top.txt'], []],
  ])('the exclusions %j warn of names that they miss further down', async (patternsExclude, expected) => {
    const warnings = [];
    await namesOf({ paths: ['src', 'top.txt'], patternsExclude, logger: { warning: (text) => warnings.push(text) } });
    expect(warnings).toEqual(expected.map((form) => expect.stringMatching(form)));
  });

  test('an absolute path may reach the working directory through a link', async () => {
    const cwd = scratch({ 'real/a': '', alias: { link: 'real' } });
    expect(await namesOf({ paths: path.join(cwd, 'alias/a') }, path.join(cwd, 'real'))).toEqual(['a']);
  });

  test.each(['a.zip', 'a.7z'])('%s of an empty directory has no entries', async (output) => {
    expect(await namesOf({ output, paths: '.' }, scratch())).toEqual([]);
  });

  test('a socket is left out with a warning', async () => {
    const [cwd, warnings] = [scratch({ 'd/a': '' }), []];
    const server = net.createServer();
    await new Promise((resolve) => server.listen(path.join(cwd, 'd/s'), resolve));
    onTestFinished(() => server.close());
    const logger = { warning: (message) => warnings.push(message) };
    expect(await namesOf({ paths: 'd', logger }, cwd)).toEqual(['d/', 'd/a']);
    expect(warnings).toEqual([expect.stringContaining('"d/s"')]);
  });

  test.each(['paxr', 'gnutar', 'zip'])('%s keeps a name that is not UTF-8', async (format) => {
    const cwd = scratch({ 'pkg/': '' });
    fs.writeFileSync(Buffer.from(`${cwd}/pkg/caf\xe9`, 'latin1'), '');
    const out = await roundTrip(cwd, { format });
    await archiveExtract({ input: path.join(cwd, 'a.bin'), destination: path.dirname(out) });
    expect(fs.readdirSync(out, 'latin1')).toEqual(['caf\xe9']);
    await expect(roundTrip(cwd, { format: '7zip' })).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  });

  test.each(['paxr', 'gnutar', '7zip'])('%s keeps times before 1970 and after 2038', async (format) => {
    const cwd = scratch({ 'pkg/old': '', 'pkg/new': '' });
    fs.utimesSync(path.join(cwd, 'pkg/old'), new Date(-86_400_000), new Date(-86_400_000));
    fs.utimesSync(path.join(cwd, 'pkg/new'), 9e9, 9e9);
    expect(describeTree(await roundTrip(cwd, { format }))).toEqual(describeTree(path.join(cwd, 'pkg')));
  });
});

test.each([
  [{}, 'MISSING_OPTION'],
  [{ paths: 'absent' }, 'NOT_FOUND'],
  [{ patterns: '*.none' }, 'NO_MATCH'],
  [{ paths: 'src', patternsExclude: '**' }, 'NO_MATCH'],
  [{ paths: 'old.tar' }, 'NO_MATCH'],
  [{ paths: 'src', patternsExclude: '**', output: 'new/a.zip' }, 'NO_MATCH'],
  [{ paths: ['src', 'absent'], output: 'new/a.zip' }, 'NOT_FOUND'],
  [{ paths: '..' }, 'UNSAFE_ENTRY'],
  [{ paths: 'src', output: 'src/sub' }, 'IS_DIRECTORY'],
  [{ paths: 'src', format: 'raw' }, 'CONFLICTING_OPTIONS'],
  [{ paths: ['top.txt', 'src/a.c'], format: 'raw' }, 'CONFLICTING_OPTIONS'],
  [{ paths: 'src', compression: 'PPMd' }, 'CONFLICTING_OPTIONS'],
  [{ paths: 'src', compression: 'XZ', compressionLevel: 10 }, 'INVALID_OPTION'],
  [{ paths: 'src', mtime: 'soon' }, 'INVALID_OPTION'],
])('%j is %s, and changes nothing', async (options, code) => {
  const files = { ...FILES, 'old.tar': 'old' };
  const cwd = scratch(files);
  await expect(archiveCreate({ output: 'old.tar', workingDirectory: cwd, ...options })).rejects.toMatchObject({ code });
  expect(readTree(cwd)).toEqual(files);
});

describe('a file that changes size', () => {
  test.each([0, 3, 5, 1 << 20])('is an error if %i bytes were expected', (size) => {
    const file = path.join(scratch({ log: size > 5 ? Buffer.alloc(size + 1) : 'four' }), 'log');
    const read = () => [...contentReader(() => {})({ path: file, name: 'log', type: 'file', size })];
    expect(read).toThrow('"log" changed its size');
  });

  test.each(['a.tgz', 'a.tar.zst', 'a.zip', 'a.7z'])('leaves no %s', async (output) => {
    const cwd = scratch({ 'd/log': 'one' });
    // The warning about the pattern comes when the size of the log is known and its content is not.
    const logger = { warning: () => fs.appendFileSync(path.join(cwd, 'd/log'), 'two') };
    const packing = archiveCreate({ output, paths: 'd', patternsExclude: 'log', workingDirectory: cwd, logger });
    await expect(packing).rejects.toMatchObject({ code: 'FILE_CHANGED' });
    expect(fs.readdirSync(cwd)).toEqual(['d']);
  });
});

describe('reproducible', () => {
  const content = { 'pkg/a': noise(600_000), 'pkg/a.b/c': 'c', 'pkg/run': 'run', 'pkg/link': { link: 'a' }, top: '' };

  test.each(['a.tar.gz', 'a.tar.xz', 'a.tar.zst', 'a.zip', 'a.7z'])(
    '%s ignores all but names, content and run bits',
    async (output) => {
      const [one, other] = [scratch(content), scratch(Object.fromEntries(Object.entries(content).reverse()))];
      fs.chmodSync(path.join(one, 'pkg/run'), 0o755);
      for (const [name, mode] of Object.entries({ pkg: 0o700, 'pkg/a': 0o600, 'pkg/run': 0o4700 })) {
        if (process.getuid() === 0) fs.chownSync(path.join(other, name), 12, 34);
        fs.chmodSync(path.join(other, name), mode);
        fs.utimesSync(path.join(other, name), 1e9, 1e9);
      }
      const hashOf = async (cwd, TZ, ...args) =>
        (await outputsOf(['archive-create', output, '--reproducible', ...args], { cwd, env: { TZ } })).hash;
      const hash = await hashOf(one, 'Asia/Tokyo', 'pkg', 'top', '--threads', '1');
      expect(await hashOf(other, 'America/New_York', 'top', 'pkg', '--threads', '6')).toBe(hash);
      fs.chmodSync(path.join(one, 'pkg/run'), 0o644);
      expect(await hashOf(one, 'Asia/Tokyo', 'pkg', 'top')).not.toBe(hash);
    },
  );

  test.each([
    [{}, {}, 315_532_800],
    [{}, { SOURCE_DATE_EPOCH: '1700000000' }, 1_700_000_000],
    [{ mtime: '2001-09-09 01:46:40' }, { SOURCE_DATE_EPOCH: '1700000000' }, 1e9],
  ])('%j with %j gives the time %i', async (options, environment, time) => {
    const out = await roundTrip(scratch(content), { reproducible: true, environment, ...options });
    expect(describeTree(out)['a.b/']).toBe(`755 ${time}`);
  });

  test('the bytes of a tar stay as they were released', async () => {
    const options = { output: 'a.tgz', paths: 'pkg', reproducible: true, environment: {} };
    const made = await archiveCreate({ ...options, workingDirectory: sampleProject() });
    const digest = createHash('sha256')
      .update(zlib.gunzipSync(fs.readFileSync(made.path)))
      .digest('hex');
    expect(digest).toMatchInlineSnapshot(`"bb0fff9bf18d83c9dae76eb95ca292b477e712c0cfd22e6b2e5818b84a167ddb"`);
  });
});
