import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { archiveCreate, archiveExtract } from '../../dist/index.js';
import { noise, prose } from '../conformance/kit.mjs';
import { describeTree, sampleProject } from '../support/archives.js';
import { CLI, cli, CMAKE, NODE_24, NODES, outputsOf, tool } from '../support/programs.js';
import { readTree, scratch } from '../support/scratch.js';

const sh = (script, cwd) => tool('bash', ['--norc', '-ec', `set -o pipefail; umask 022; ${script}`], { cwd });
const treeAt = (cwd, name, settings) => describeTree(path.join(cwd, name), settings);
/** With a program for the filters that prepare machine code, and a file that zip streams. */
const project = (more) => {
  const cwd = sampleProject({
    ...more,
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
    ...['j', 'J', 'Z'].map((flag) => `bsdtar -c${flag}f - pkg > a`),
    'bsdtar --lzma -cf - pkg > a',
    'tar -c pkg | compress -b 12 > a',
    'tar -c pkg | lzip -0 -b 100k > a',
    inHalves('lzip -0'),
    'zip -qry - pkg | xz -0 | gzip > a',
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

describe('filestep opens the packages and images of other programs', () => {
  const SPEC = [
    ...['Name: a', 'Version: 1', 'Release: 1', 'Summary: a', 'License: MIT', 'AutoReqProv: no', '%description'],
    ...['%install', 'cp -a "$SOURCE/pkg" %{buildroot}/', '%files', '/pkg'],
  ].join('\n');
  const rpmbuild = (payload) =>
    `SOURCE=$PWD HOME=$PWD rpmbuild -bb -D "_topdir $PWD/top" -D "_tmppath $PWD" -D '__os_install_post %nil' -D '_build_id_links none' -D '_binary_payload ${payload}' spec; mv top/RPMS/*/*.rpm a`;

  test.each([
    ...['newc', 'crc', 'odc', 'bin'].map((form) => `find pkg -depth | cpio -o -H ${form} > a`),
    ...['newc', 'odc', 'bin'].map((form) => `bsdtar --format=${form} -czf a pkg`),
    ...['w1.gzdio', 'w1.xzdio', 'w1.zstdio', 'w1.bzdio', 'w.ufdio'].map(rpmbuild),
    'genisoimage -R -J -joliet-long -graft-points -o a pkg/=pkg',
    'genisoimage -R -udf -graft-points pkg/=pkg | zstd > a',
    'bsdtar --format=iso9660 --options rockridge=strict,joliet=long -cf a pkg',
    'mkzftree pkg z; touch -r pkg z; genisoimage -R -z -graft-points -o a pkg/=z',
  ])('%s', async (writer) => {
    const cwd = project({ [`pkg/${'deep/'.repeat(10)}file`]: 'deep' });
    fs.writeFileSync(path.join(cwd, 'spec'), SPEC);
    await sh(`ln pkg/text.txt pkg/bin/twin; touch -d @1000000000 pkg/bin; ${writer}`, cwd);
    await outputsOf(['archive-extract', 'a', 'out'], { cwd });
    // rpm keeps no times of directories.
    const settings = { times: !writer.includes('rpmbuild') };
    expect(treeAt(cwd, 'out/pkg', settings)).toEqual(treeAt(cwd, 'pkg', settings));
    expect(fs.statSync(path.join(cwd, 'out/pkg/bin/twin')).nlink).toBe(2);
  });

  const FILES = { 'PKG/A.TXT': prose(3000), 'PKG/SUB/B': 'b', 'PKG/SUB/BLANK': '' };

  test.each([
    ['gcab -c a $(find PKG -type f)', FILES],
    ['gcab -cz a $(find PKG -type f)', FILES],
    ['gcab -cz b $(find PKG -type f); cat /bin/true b > a', FILES],
    ['genisoimage -graft-points -o a PKG/=PKG', FILES],
    ['mv PKG/SUB/B "PKG/é 日本"; genisoimage -J -input-charset utf-8 -m A.TXT -m SUB -o a PKG', { 'é 日本': 'b' }],
    [
      'cp PKG/SUB/B a-rather-long-name.o; ar rc a a-rather-long-name.o PKG/A.TXT',
      { 'a-rather-long-name.o': 'b', 'A.TXT': prose(3000) },
    ],
    ['cp PKG/SUB/B "a long name"; bsdtar --format=arbsd -cf a "a long name"', { 'a long name': 'b' }],
    ['lzip < PKG/SUB/BLANK > a; lzip < PKG/SUB/B >> a', { a: 'b' }],
  ])('%s', async (writer, tree) => {
    const cwd = scratch(FILES);
    await sh(writer, cwd);
    await outputsOf(['archive-extract', 'a', 'out'], { cwd });
    expect(readTree(path.join(cwd, 'out'))).toEqual(tree);
  });

  test('a Debian package gives its three members, and the last of those its files', async () => {
    const control = 'Package: ab\nVersion: 1\nArchitecture: all\nMaintainer: a\nDescription: a\n';
    const cwd = scratch({ 'pkg/DEBIAN/control': control, 'pkg/usr/bin/tool': 'tool' });
    await sh('dpkg-deb -Zxz -b pkg a', cwd);
    const { paths } = await outputsOf(['archive-extract', 'a', 'members'], { cwd });
    expect(paths.map((file) => path.basename(file))).toEqual(['debian-binary', 'control.tar.xz', 'data.tar.xz']);
    await outputsOf(['archive-extract', paths[2], 'out'], { cwd });
    expect(readTree(path.join(cwd, 'out'))).toEqual({ 'usr/bin/tool': 'tool' });
  });

  test.each([
    ['tar -c PKG | lzip > b; head -c -1 b > a', 'ARCHIVE_DAMAGED'],
    ['tar -c PKG | lzip > b; (head -c -20 b; printf 1234; tail -c 16 b) > a', 'ARCHIVE_DAMAGED'],
    ['tar -c PKG | compress > b; head -c 2000 b > a', 'ARCHIVE_DAMAGED'],
    ['mkdir d; echo "Needs UDF" > d/README.TXT; cp PKG/A.TXT d; genisoimage -udf -hide A.TXT -o a d', 'a UDF image'],
    ['bsdtar --format=xar -cf a PKG', 'a xar archive'],
    ['bsdtar --format=mtree -czf a PKG', 'an mtree list'],
    ['bsdtar --format=warc -cf a PKG/A.TXT', 'a WARC archive'],
    ['bsdtar --lz4 -cf a PKG', 'compressed with lz4'],
  ])('%s is refused: %s', async (writer, reason) => {
    const cwd = scratch(FILES);
    await sh(writer, cwd);
    const { code, stderr } = await cli(['archive-extract', 'a', 'out'], { cwd });
    expect([code, stderr]).toEqual([1, expect.stringContaining(reason)]);
  });
});

test.each([
  '--block-size=3MiB',
  '-T2 --block-size=9MiB --check=sha256',
  '--block-list=1,8MiB,5,9MiB,0 --check=none --x86 --lzma2=preset=0',
])('the blocks of xz -0 %s are put together in order', async (options) => {
  const cwd = scratch();
  await sh(`seq 2700000 > numbers; xz -0 ${options} -k numbers; cat numbers.xz numbers.xz > twice.xz`, cwd);
  for (const input of ['numbers.xz', 'twice.xz'])
    await archiveExtract({ input, destination: 'out', workingDirectory: cwd });
  await sh('cmp numbers out/numbers; cat numbers numbers | cmp - out/twice', cwd);
});
