import { archive, cmake, dir, fails, file, noise, ok, prose, symlink, tree, ustar } from '../kit.mjs';

const CODECS = ['None', 'GZip', 'BZip2', 'LZMA', 'XZ', 'Zstd'];
const TAR_FORMATS = ['gnutar', 'pax', 'paxr'];
const content = {
  'pkg/text.txt': prose(2000),
  'pkg/noise.bin': noise(3000),
  'pkg/blank': '',
  'pkg/bin/run': file('#!/bin/sh\n', { mode: 0o750, mtime: 1e9 }),
  'pkg/link': symlink('bin/run'),
  'pkg/empty': dir({ mode: 0o700 }),
};
// In a zip with LZMA, CMake writes an invalid stream for an empty file. When it reads that back it drops, without
// failing, whatever came after the file in the directory's order, so there it is no oracle.
const withoutBlank = Object.fromEntries(Object.entries(content).filter(([name]) => name !== 'pkg/blank'));
const contentFor = (name) => (name === 'zip with LZMA' ? withoutBlank : content);
const longNames = {
  [`pkg/${'folder-'.repeat(20)}/${'name-'.repeat(25)}`]: prose(50),
  'pkg/é 日本.txt': 'text',
  'pkg/far': symlink('target-'.repeat(20)),
};
const small = tree('pkg/a.c pkg/a.h pkg/sub/b.c pkg/sub/b.h top.txt');
const smallTar = { 'a.tar': archive('', small) };

/** Packs pkg once for each entry of `outputs`, which maps an archive name to its options. */
const creates = (name, outputs, files = content) =>
  ok(
    name,
    Object.entries(outputs)
      .map(([output, options]) => `file(ARCHIVE_CREATE OUTPUT ${output} PATHS pkg ${options})`)
      .join('\n'),
    { files, archives: Object.keys(outputs) },
  );

/** Unpacks archives that the oracle made with these options. No name gives the format away. */
const extracts = (name, inputs, files = content) =>
  ok(
    name,
    Object.keys(inputs)
      .map((input) => `file(ARCHIVE_EXTRACT INPUT ${input}.dat DESTINATION ${input})`)
      .join('\n'),
    {
      files: Object.fromEntries(
        Object.entries(inputs).map(([input, options]) => [`${input}.dat`, archive(options, files)]),
      ),
      mtimes: true,
    },
  );

const inFormats = (formats, options = '') =>
  Object.fromEntries(formats.map((format) => [format, `FORMAT ${format} ${options}`]));

const MATRIX = [
  ...CODECS.map((codec) => [`tar formats with ${codec}`, inFormats(TAR_FORMATS, `COMPRESSION ${codec}`)]),
  ...CODECS.map((codec) => [`zip with ${codec}`, inFormats(['zip'], `COMPRESSION ${codec}`)]),
  ...[...CODECS, 'PPMd'].map((codec) => [`7zip with ${codec}`, inFormats(['7zip'], `COMPRESSION ${codec}`)]),
];

export default [
  ...MATRIX.map(([name, variants]) => creates(`create ${name}`, variants, contentFor(name))),
  ...MATRIX.map(([name, variants]) => extracts(`extract ${name}`, variants, contentFor(name))),
  // The payload is itself a tar file, because the oracle cannot extract a bare compressed stream.
  creates(
    'create raw with each compression',
    Object.fromEntries(CODECS.map((codec) => [codec, `FORMAT raw COMPRESSION ${codec}`])),
    { pkg: archive('', small) },
  ),
  creates('defaults do not depend on the extension', { 'a.zip': '', 'b.tar.gz': 'VERBOSE', 'c.tar': 'FORMAT zip' }),
  creates('Deflate and LZMA2 are aliases', {
    a: 'COMPRESSION Deflate',
    b: 'COMPRESSION LZMA2',
    c: 'FORMAT zip COMPRESSION Deflate',
  }),
  creates('COMPRESSION_LEVEL and THREADS', {
    a: 'COMPRESSION GZip COMPRESSION_LEVEL 9',
    b: 'COMPRESSION GZip COMPRESSION_LEVEL 0 THREADS 0',
    c: 'COMPRESSION Zstd COMPRESSION_LEVEL 10 THREADS 2',
  }),
  creates(
    'MTIME',
    { a: 'MTIME "2001-02-03 04:05:06 UTC"', b: 'MTIME 2010-06-15', c: 'FORMAT zip MTIME "2001-02-03 04:05:06"' },
    small,
  ),
  creates('create with long and non-ASCII names', inFormats([...TAR_FORMATS, 'zip']), longNames),
  extracts('extract long and non-ASCII names', inFormats([...TAR_FORMATS, 'zip']), longNames),
  ok(
    'how PATHS become member names',
    cmake`
    file(ARCHIVE_CREATE OUTPUT a.tar PATHS pkg/sub/ ./top.txt \${CMAKE_CURRENT_SOURCE_DIR}/pkg/a.h)`,
    { files: small, archives: ['a.tar'] },
  ),
  ok(
    'WORKING_DIRECTORY',
    cmake`
    file(ARCHIVE_CREATE OUTPUT \${CMAKE_CURRENT_BINARY_DIR}/all.tar PATHS . WORKING_DIRECTORY pkg)
    file(ARCHIVE_CREATE OUTPUT some.tar PATHS b.c WORKING_DIRECTORY \${CMAKE_CURRENT_SOURCE_DIR}/pkg/sub)`,
    { files: small, archives: ['all.tar', 'pkg/sub/some.tar'] },
  ),
  fails('PATHS are not patterns', /\*\.txt/, 'file(ARCHIVE_CREATE OUTPUT a.tar PATHS *.txt)', { files: small }),
  fails('no PATHS', /non-empty/, 'file(ARCHIVE_CREATE OUTPUT a.tar PATHS)'),
  fails('unknown FORMAT', /not supported/, 'file(ARCHIVE_CREATE OUTPUT a.tar PATHS pkg FORMAT tar)', { files: small }),
  fails('PPMd is for 7zip only', /PPMd/, 'file(ARCHIVE_CREATE OUTPUT a.zip PATHS pkg FORMAT zip COMPRESSION PPMd)', {
    files: small,
  }),
  fails(
    'COMPRESSION_LEVEL out of range',
    /range/,
    'file(ARCHIVE_CREATE OUTPUT a.tgz PATHS pkg COMPRESSION GZip COMPRESSION_LEVEL 10)',
    { files: small },
  ),
  ok('extract over existing files', 'file(ARCHIVE_EXTRACT INPUT a.tar VERBOSE)', {
    files: { ...smallTar, 'top.txt': file('newer', { mode: 0o600, mtime: 1.7e9 }), 'pkg/mine': '' },
    mtimes: ['top.txt', 'pkg/sub'],
  }),
  ok(
    'PATTERNS',
    cmake`
    file(ARCHIVE_EXTRACT INPUT a.tar DESTINATION star PATTERNS *.h)
    file(ARCHIVE_EXTRACT INPUT a.tar DESTINATION named/dir PATTERNS pkg/sub top.t?t)`,
    { files: smallTar },
  ),
  ok('TOUCH', 'file(ARCHIVE_EXTRACT INPUT a.tar DESTINATION out TOUCH)', { files: smallTar, mtimes: true }),
  ok('LIST_ONLY', 'file(ARCHIVE_EXTRACT INPUT a.tar DESTINATION out LIST_ONLY)', {
    files: smallTar,
    prints: ['pkg/sub/b.c', 'top.txt'],
  }),
  ok('hard links, implied directories and the umask', 'file(ARCHIVE_EXTRACT INPUT a.tar DESTINATION out)', {
    files: {
      'a.tar': ustar([
        { name: 'x/y/open', content: 'data', mode: 0o777 },
        { name: 'twin', type: '1', link: 'x/y/open', mode: 0o777 },
      ]),
    },
    mtimes: true,
  }),
  fails('a pattern that matches nothing', /Not found/, 'file(ARCHIVE_EXTRACT INPUT a.tar PATTERNS *.c *.zzz)', {
    files: smallTar,
  }),
  fails('missing INPUT', /failed to extract/, 'file(ARCHIVE_EXTRACT INPUT absent.tar)'),
  fails('INPUT is not an archive', /Unrecognized/, 'file(ARCHIVE_EXTRACT INPUT a.tar)', {
    files: { 'a.tar': prose(100) },
  }),
  fails('truncated INPUT', /runcated/, 'file(ARCHIVE_EXTRACT INPUT a.tgz)', {
    files: { 'a.tgz': archive('COMPRESSION GZip', content, (bytes) => bytes.subarray(0, bytes.length / 2)) },
  }),
];
