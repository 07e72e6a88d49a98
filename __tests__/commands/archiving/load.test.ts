// Unpacking takes short cuts for small files and shares blocks among threads. None of that may show in the result.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { archiveCreate, archiveExtract, setup } from '../../../dist/index.js';
import { ustar } from '../../conformance/kit.mjs';
import { unpack, zip } from '../../support/archives.js';
import { CLI, NODE_24, run } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const textOf = (index, length = 1 + ((index * 7919) % 4000)) => `${index} `.repeat(length).slice(0, length);
const files = (count, nameOf = (index) => `d${index % 7}/f${index}`) =>
  Array.from({ length: count }, (_, index) => ({ name: nameOf(index), content: textOf(index) }));
const treeOf = (members) => Object.fromEntries(members.map(({ name, content }) => [name, content]));
const tarGz = (members) => zlib.gzipSync(ustar(members), { level: 1 });
const namesOf = (paths, out) => paths.map((file) => path.relative(out, file));

describe.each([
  ['tar.gz', tarGz],
  ['zip', zip],
])('a %s of many files', (_, pack) => {
  test('keeps the last entry of each name, in several extractions at once', async () => {
    const lists = [501, 502, 503].map((names) => files(1200, (index) => `d${(index % names) % 7}/f${index % names}`));
    const results = await Promise.all(lists.map((members) => unpack(pack(members))));
    for (const [index, { tree, paths, out }] of results.entries()) {
      expect(tree).toEqual(treeOf(lists[index]));
      expect(namesOf(paths, out)).toEqual(Object.keys(treeOf(lists[index])));
    }
  });

  test('keeps files whole at the borders of its buffers', async () => {
    const lengths = [2 ** 19, 2 ** 20].flatMap((border) => [border - 512, 3, border, border + 1, 0, 5]);
    const members = lengths.map((length, index) => ({ name: `f${index}\ufffd`, content: textOf(index, length) }));
    expect((await unpack(pack(members))).tree).toEqual(treeOf(members));
  });

  test('stops at the file that finds the disk full, and lists exactly those before it', async () => {
    const members = files(600).with(400, { name: 'd0/large', content: textOf(0, 100_000) });
    const cwd = scratch({ a: pack(members) });
    const limited = 'ulimit -f 64; exec "$0" "$1" archive-extract a --destination out --no-fail-on-error --json';
    const { stdout, stderr } = await run('sh', ['-c', limited, NODE_24, CLI], { cwd });
    const [out, before] = [path.join(cwd, 'out'), treeOf(members.slice(0, 400))];
    expect(stdout + stderr).toContain('DISK_FULL');
    expect(readTree(out)).toEqual(before);
    expect(namesOf(JSON.parse(stdout).paths, out)).toEqual(Object.keys(before));
  });

  test('leaves only whole files when it is cancelled', async () => {
    const members = files(3000, (index) => `f${index}`);
    const [cwd, controller] = [scratch({ 'out/': '' }), new AbortController()];
    const watcher = fs.watch(path.join(cwd, 'out'), () => controller.abort());
    const { error, tree } = await unpack(pack(members), { cwd, signal: controller.signal });
    watcher.close();
    const count = Object.keys(tree).length;
    expect([error.code, count < members.length]).toEqual(['ABORTED', true]);
    expect(tree).toEqual(treeOf(members.slice(0, count)));
  });
});

test('a zip whose list is too long to keep is checked and read all the same', async () => {
  const extra = Buffer.alloc(800, 1);
  const members = Array.from({ length: 3000 }, (_, index) => ({
    name: `f${index}`,
    content: `${index}`,
    method: 0,
    extra,
  }));
  const { tree } = await unpack(zip(members), { patterns: 'f299?' });
  expect(tree).toEqual(treeOf(members.slice(-10)));
  const refused = await unpack(zip([...members, { name: '../up' }]));
  expect([refused.error.code, refused.tree]).toEqual(['UNSAFE_ENTRY', undefined]);
});

test('links and directories see the files just before them', async () => {
  const rounds = Array.from({ length: 200 }, (_, index) => ({ at: `d${index}`, content: textOf(index) }));
  const members = rounds.flatMap(({ at, content }) => [
    ...['first', 'to-link', 'to-directory'].map((name) => ({ name: `${at}/${name}`, content })),
    { name: `${at}/hard`, type: '1', link: `${at}/first` },
    { name: `${at}/first`, content: 'later' },
    { name: `${at}/to-link`, type: '2', link: 'hard' },
    { name: `${at}/to-directory`, type: '5', mode: 0o755 },
    { name: `${at}/to-directory/inner`, content },
  ]);
  const expected = rounds.flatMap(({ at, content }) => [
    [`${at}/first`, 'later'],
    [`${at}/hard`, content],
    [`${at}/to-link`, { link: 'hard' }],
    [`${at}/to-directory/inner`, content],
  ]);
  expect((await unpack(tarGz(members))).tree).toEqual(Object.fromEntries(expected));
});

describe('an xz of several blocks', () => {
  const members = Array.from({ length: 20 }, (_, index) => ({ name: `f${index}`, content: textOf(index, 1e6) }));
  const checksumsOf = (tree) =>
    Object.entries(tree)
      .map(([name, content]) => [name, zlib.crc32(content)])
      .sort();
  let made;
  async function packed() {
    const cwd = scratch({ 'a.tar': ustar(members) });
    await archiveCreate({
      output: 'a.xz',
      paths: 'a.tar',
      format: 'raw',
      compression: 'XZ',
      compressionLevel: 1,
      workingDirectory: cwd,
    });
    return fs.readFileSync(path.join(cwd, 'a.xz'));
  }
  const bytes = async () => Buffer.from(await (made ??= packed()));
  const indexOf = (xz) => xz.length - 12 - 4 * (xz.readUInt32LE(xz.length - 8) + 1);

  test('comes out in order', async () => {
    const xz = await bytes();
    expect(xz[indexOf(xz) + 1]).toBeGreaterThan(1);
    expect(checksumsOf((await unpack(xz)).tree)).toEqual(checksumsOf(treeOf(members)));
  });

  test.each([
    ['a late block', (xz) => indexOf(xz) - 1],
    ['the index', (xz) => indexOf(xz) + 3],
    ['the checksum of the index', (xz) => xz.length - 13],
  ])('is refused with damage in %s', async (_, placeIn) => {
    const xz = await bytes();
    xz[placeIn(xz)] ^= 1;
    expect((await unpack(xz)).error.code).toBe('ARCHIVE_DAMAGED');
  });

  test('ends its threads when an early entry fails', async () => {
    const cwd = scratch({ 'a.xz': await bytes(), 'f0/kept': '' });
    await expect(archiveExtract({ input: 'a.xz', workingDirectory: cwd })).rejects.toMatchObject({
      code: 'ALREADY_EXISTS',
    });
  });
});

describe('setup shares large archives among threads', () => {
  const names = ['a', 'b', 'c', 'd'];
  const membersOf = (name) => [...files(100), { name: 'large', content: name.repeat(5e6) }];
  function install(more, options) {
    const archives = names.map((name) => [`${name}.tar`, ustar([...membersOf(name), ...more])]);
    const cwd = scratch({ ...Object.fromEntries(archives), 'out/': '' });
    const entry = (name) => `${name}:\n  url: ${pathToFileURL(path.join(cwd, name))}.tar\n  require-pin: false\n`;
    const [out, warnings] = [path.join(cwd, 'out'), []];
    const logger = { warning: (message) => warnings.push(message) };
    const tools = names.map(entry).join('');
    const start = () => setup({ tools, destination: 'out', workingDirectory: cwd, logger, ...options });
    return { out, warnings, start };
  }

  test('and each gets its own files and warnings', async () => {
    const { out, warnings, start } = install([{ name: 'pipe', type: '6' }]);
    await start();
    for (const name of names) {
      const expected = { ...treeOf(membersOf(name)), '.filestep-receipt.json': expect.any(String) };
      expect(readTree(path.join(out, name))).toEqual(expected);
      expect(warnings).toContain(`${name}: ${name}.tar: "pipe" is a device or pipe, and was left out`);
    }
  });

  test('and each failure is named and leaves nothing', async () => {
    const { out, start } = install([{ name: '../up' }]);
    const error = await start().catch((thrown) => thrown);
    expect([error.message.match(/UNSAFE_ENTRY/g).length, fs.readdirSync(out)]).toEqual([names.length, []]);
  });

  test('and a cancel leaves no part of a tool', async () => {
    const controller = new AbortController();
    const logger = { warning: (message) => /^b: .*device/.test(message) && controller.abort() };
    const more = [{ name: 'pipe', type: '6' }, ...files(1500, (index) => `more/${index}`)];
    const { out, start } = install(more, { logger, signal: controller.signal });
    await expect(start()).rejects.toMatchObject({ code: 'ABORTED' });
    for (const left of fs.readdirSync(out)) expect(fs.readdirSync(path.join(out, left, 'more'))).toHaveLength(1500);
    expect(fs.readdirSync(out).filter((left) => !names.includes(left))).toEqual([]);
  });
});
