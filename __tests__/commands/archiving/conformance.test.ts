import cases from '../../conformance/cases/archive.mjs';
import { archive, cmake, dir, fails, file, ok, symlink, tree, ustar } from '../../conformance/kit.mjs';
import { compareWithCMake } from '../../support/conformance.js';

compareWithCMake('archive', cases);

const small = tree('pkg/a.c pkg/a.h pkg/sub/b.c pkg/[x] top.txt');
const dotted = ustar(['./pkg/a.c', './pkg/sub/b.c', './top.txt'].map((name) => ({ name })));
const selects = (patterns, content = archive('', small)) =>
  ok(
    `PATTERNS ${patterns.join(', ')}${Buffer.isBuffer(content) ? ' for names with ./' : ''}`,
    patterns.map((pattern, n) => `file(ARCHIVE_EXTRACT INPUT a.tar DESTINATION ${n} PATTERNS ${pattern})`).join('\n'),
    { files: { 'a.tar': content } },
  );
const misses = (pattern) =>
  fails(`PATTERNS ${pattern}`, /Not found/, `file(ARCHIVE_EXTRACT INPUT a.tar PATTERNS ${pattern})`, {
    files: { 'a.tar': archive('', small) },
  });
const creates = (name, options, files = small, env = {}) =>
  ok(name, `file(ARCHIVE_CREATE OUTPUT a ${options})`, { files, env, archives: ['a'] });
const refuses = (options, because) =>
  fails(options, because, `file(ARCHIVE_CREATE OUTPUT a PATHS pkg ${options})`, { files: small });

compareWithCMake('archive corners', [
  selects([
    'pkg/sub/',
    './top.txt',
    'pkg//sub',
    '*/b.c',
    'p*',
    'pkg/a.[a-d]',
    'pkg/a.[!c]',
    '*.c pkg/a.c',
    '*/sub',
    '^pkg/a.c',
  ]),
  selects(['[=[pkg/\\[x]]=]', 'pkg/*', 'pkg/./a.c', 'pkg/a.c/', 'pkg?a.c']),
  selects(['pkg/sub', './top.txt', '*.c'], dotted),
  ...['a.c', 'pk', 'PKG', '/pkg', 'sub'].map(misses),
  ok('empty values when extracting', 'file(ARCHIVE_EXTRACT INPUT a.tar DESTINATION "" PATTERNS)', {
    files: { 'a.tar': dotted },
  }),
  ok('directories that exist keep their mode', 'file(ARCHIVE_EXTRACT INPUT a.tar)', {
    files: { 'a.tar': archive('', { 'd/a': 'a', d: dir({ mode: 0o750 }) }), d: dir({ mode: 0o711 }) },
    mtimes: ['d'],
  }),
  ok('files, links and directories replace each other', 'file(ARCHIVE_EXTRACT INPUT a.tar)', {
    files: {
      'a.tar': archive('', { 'a/x': '', b: '', c: symlink('b'), d: '' }),
      a: 'old',
      b: dir(),
      c: 'old',
      d: symlink('e'),
      e: 'old',
    },
  }),
  creates('empty values when creating', 'PATHS pkg FORMAT "" COMPRESSION "" MTIME "" WORKING_DIRECTORY ""'),
  creates('a level without a compression', 'PATHS pkg FORMAT zip COMPRESSION_LEVEL 9'),
  ok('. in a zip', 'file(ARCHIVE_CREATE OUTPUT ../a PATHS . FORMAT zip WORKING_DIRECTORY pkg)', {
    files: small,
    archives: ['a'],
  }),
  creates('SOURCE_DATE_EPOCH', 'PATHS pkg', small, { SOURCE_DATE_EPOCH: '1234567890' }),
  creates('a link to a directory is stored as a link', 'PATHS link', { ...small, link: symlink('pkg') }),
  creates('setuid and read-only files', 'PATHS d', {
    'd/s': file('', { mode: 0o4755 }),
    'd/r': file('r', { mode: 0o444 }),
  }),
  ok(
    'MTIME in other forms',
    cmake`
    file(ARCHIVE_CREATE OUTPUT a PATHS top.txt MTIME "5 Jan 2020 3pm")
    file(ARCHIVE_CREATE OUTPUT b PATHS top.txt MTIME "2001-02-03 04:05:06 +0200")
    file(ARCHIVE_CREATE OUTPUT c PATHS top.txt MTIME "Jul 4, 2015 10:00 PDT")
    file(ARCHIVE_CREATE OUTPUT d PATHS top.txt MTIME 1970-01-01)`,
    { files: small, archives: ['a', 'b', 'c', 'd'] },
  ),
  refuses('COMPRESSION None COMPRESSION_LEVEL 0', /not supported/),
  refuses('FORMAT zip COMPRESSION Zstd COMPRESSION_LEVEL 10', /range/),
  refuses('COMPRESSION gzip', /not supported/),
  refuses('THREADS -1', /at least 0/),
  refuses('MTIME 2001-02-30', /parse mtime/),
  refuses('FORMAT raw', /Raw format/),
]);
