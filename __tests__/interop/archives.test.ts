import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { archiveCreate } from '../../dist/index.js';
import { noise, prose } from '../conformance/kit.mjs';
import { describeTree, sampleProject } from '../support/archives.js';
import { CLI, cli, CMAKE, NODE_24, NODES, outputsOf, tool } from '../support/programs.js';
import { scratch } from '../support/scratch.js';

const sh = (script, cwd) => tool('bash', ['--norc', '-ec', `set -o pipefail; umask 022; ${script}`], { cwd });
const treeAt = (cwd, name, settings) => describeTree(path.join(cwd, name), settings);
/** With a program for the filters that prepare machine code, and a file that zip streams. */
const project = () => {
  const cwd = sampleProject({
    'pkg/program': fs.readFileSync('/bin/ls'),
    'pkg/long': Buffer.alloc(2_200_000, prose(900)),
  });
  fs.chmodSync(path.join(cwd, 'pkg/program'), 0o755);
  return cwd;
};

describe('other programs open what filestep writes', () => {
  const [gnuTar, bsdtar, sevenZip] = ['tar -C out -xf a', 'bsdtar -C out -xf a', '7zz x -oout a'];
  const cases = [
    ...['paxr', 'pax', 'gnutar'].map((format) => [format, 'None', [gnuTar, bsdtar, sevenZip]]),
    ...['GZip', 'BZip2', 'XZ', 'Zstd'].map((compression) => ['paxr', compression, [gnuTar, bsdtar]]),
    ['paxr', 'LZMA', [`${gnuTar} --lzma`, bsdtar]],
    ...['None', 'GZip', 'BZip2'].map((compression) => ['zip', compression, ['unzip -q a -d out', bsdtar, sevenZip]]),
    ...['LZMA', 'XZ', 'Zstd'].map((compression) => ['zip', compression, [bsdtar, sevenZip]]),
    ...['None', 'GZip', 'BZip2', 'LZMA', 'XZ', 'PPMd'].map((compression) => ['7zip', compression, [bsdtar, sevenZip]]),
    ['7zip', 'Zstd', [`cd out; "${CMAKE}" -E tar xf ../a`]],
  ];
  test.each(cases)('%s with %s', async (format, compression, readers) => {
    const cwd = project();
    await archiveCreate({ output: 'a', paths: 'pkg', format, compression, workingDirectory: cwd });
    for (const reader of readers) {
      await sh(`rm -rf out; mkdir out; ${reader}`, cwd);
      expect(treeAt(cwd, 'out/pkg'), reader).toEqual(treeAt(cwd, 'pkg'));
    }
  });

  test('a stream of several blocks', async () => {
    const cwd = scratch({ large: Buffer.alloc(17 << 20, prose(100)) });
    for (const output of ['a.gz', 'a.bz2', 'a.xz', 'a.zst']) {
      await archiveCreate({ output, paths: 'large', compressionLevel: 1, workingDirectory: cwd });
    }
    await archiveCreate({
      output: 'a.7z',
      paths: 'large',
      format: '7zip',
      compression: 'XZ',
      compressionLevel: 1,
      workingDirectory: cwd,
    });
    for (const reader of [
      'gzip -dc a.gz',
      'bzip2 -dc a.bz2',
      'xz -dc a.xz',
      'zstd -dc a.zst',
      '7zz e -so a.7z',
      'bsdtar -xOf a.7z',
    ]) {
      await sh(`${reader} | cmp - large`, cwd);
    }
    expect(await sh('xz --robot -l a.xz', cwd)).toMatch(/^file\t1\t2\t/m);
  });
});

describe.each(NODES)('on %s, filestep opens what other programs write', (_, node) => {
  const inHalves = (program) => `tar -cf t pkg; (head -c 5000 t | ${program}; tail -c +5001 t | ${program}) > a`;

  test.each([
    'tar --format=gnu -czf a ./pkg',
    'tar --format=oldgnu -cjf a pkg',
    'tar --format=posix --xattrs -cJf a pkg',
    'tar --listed-incremental=list --label=tape -cf a pkg',
    'tar -c pkg | xz --x86 --lzma2 --check=sha256 > a',
    'tar -c pkg | xz --arm64 --delta --lzma2=preset=1 > a',
    'tar -c pkg | xz -T2 --block-size=100k > a',
    'tar -c pkg | xz --format=lzma > a',
    'tar -c pkg | zstd --long=30 > a',
    'tar -c pkg | zstd --long=31 > a',
    'tar -c pkg | pzstd -q > a',
    ...['gzip', 'bzip2', 'xz', 'zstd'].map(inHalves),
    'bsdtar -czf - pkg > a',
    'bsdtar --format=pax -cf a pkg',
    'bsdtar --format=zip -cf - pkg | cat > a',
    'bsdtar --format=zip --options zip64 -cf a pkg',
    'bsdtar --format=7zip -cf a pkg',
    'zip -qry a.zip pkg; mv a.zip a',
    'zip -qry - pkg | cat > a',
    'zip -qry -Z bzip2 -fz a.zip pkg; cat /bin/true a.zip > a',
    'zip -qry a.zip pkg; cat /bin/true a.zip > b.zip; zip -qA b.zip; mv b.zip a',
    ...['Deflate64', 'BZip2', 'LZMA', 'XZ', 'PPMd'].map((method) => `7zz a -snl -mm=${method} a.zip pkg; mv a.zip a`),
    ...['-mx=5', '-mx=9 -mf=BCJ2', '-ms=off', '-m0=PPMd', '-mx=0 -mhc=off'].map(
      (way) => `7zz a -snl ${way} a.7z pkg; mv a.7z a`,
    ),
    '7zz a -snl a.7z pkg; cat /bin/true a.7z > a',
  ])('%s', async (writer) => {
    const cwd = project();
    await sh(writer, cwd);
    await outputsOf(['archive-extract', 'a', 'out'], { cwd, node });
    expect(treeAt(cwd, 'out/pkg')).toEqual(treeAt(cwd, 'pkg'));
  });
});

test.each(['tar.gz', 'zip'])('git archive --format=%s', async (format) => {
  const cwd = project();
  const commit = 'git -c user.name=a -c user.email=a@example.com commit -qm a';
  await sh(
    `rmdir pkg/empty; chmod 755 pkg/bin/run; git init -q; git add pkg; ${commit}; git archive --format=${format} --prefix=v1/ HEAD > a`,
    cwd,
  );
  await sh(`"${NODE_24}" "${CLI}" archive-extract a out --strip-components 1`, cwd);
  expect(fs.readdirSync(path.join(cwd, 'out'))).toEqual(['pkg']);
  expect(treeAt(cwd, 'out/pkg', { times: false })).toEqual(treeAt(cwd, 'pkg', { times: false }));
});

test.each([
  'tar --format=gnu -S',
  ...['0.0', '0.1', '1.0'].map((version) => `tar --format=posix -S --sparse-version=${version}`),
  'bsdtar',
])('sparse files and hard links from %s', async (writer) => {
  const cwd = scratch({ 'pkg/holes': '', 'pkg/void': '', 'pkg/z': 'after' });
  const descriptor = fs.openSync(path.join(cwd, 'pkg/holes'), 'r+');
  for (let run = 1; run <= 60; run += 1) fs.writeSync(descriptor, noise(run), 0, run, run << 16);
  fs.closeSync(descriptor);
  await sh(`truncate -s 5M pkg/holes pkg/void; ln pkg/holes pkg/twin; ${writer} -cf a pkg`, cwd);
  expect(fs.statSync(path.join(cwd, 'a')).size).toBeLessThan(1 << 20);
  await outputsOf(['archive-extract', 'a', 'out', '--strip-components', '1'], { cwd });
  expect(treeAt(cwd, 'out')).toEqual(treeAt(cwd, 'pkg'));
  const { nlink, blocks } = fs.statSync(path.join(cwd, 'out/holes'));
  expect([nlink, blocks * 512 < 1 << 20]).toEqual([2, true]);
});

test.each([
  ['zip -q -P word a.zip text; mv a.zip a', 'ARCHIVE_ENCRYPTED'],
  ['7zz a -pword -mem=AES256 a.zip text; mv a.zip a', 'ARCHIVE_ENCRYPTED'],
  ['7zz a -pword a.7z text; mv a.7z a', 'ARCHIVE_ENCRYPTED'],
  ['7zz a -pword -mhe a.7z text; mv a.7z a', 'ARCHIVE_ENCRYPTED'],
  ['zip -q -s 64k a.zip text; mv a.zip a', 'UNSUPPORTED'],
])('%s is %s', async (writer, code) => {
  const cwd = scratch({ text: noise(100_000) });
  await sh(writer, cwd);
  expect((await cli(['archive-extract', 'a', 'out'], { cwd })).stderr).toContain(code);
});

test('what zip and 7-Zip read from a pipe is a file', async () => {
  const cwd = scratch();
  await sh('echo piped | zip -q a.zip -; echo piped | 7zz a -si b.7z', cwd);
  for (const input of ['a.zip', 'b.7z']) {
    const { paths } = await outputsOf(['archive-extract', input, 'out'], { cwd });
    expect(paths.map((file) => fs.readFileSync(file, 'utf8'))).toEqual(['piped\n']);
  }
});
