import { cmake, dir, fails, file, hardlink, ok, symlink, tree } from '../kit.mjs';

const sources = tree('src/a.c src/a.h src/.dot src/sub/b.h src/sub/b.txt src/docs/read.txt src/empty/');
const modes = {
  src: dir({ mode: 0o750 }),
  'src/run.sh': file('run', { mode: 0o775 }),
  'src/key': file('key', { mode: 0o400 }),
  'src/sub': dir({ mode: 0o711 }),
};
const chain = {
  'lib/real/libz.so.1.2': 'code',
  'lib/libz.so.1': symlink('real/libz.so.1.2'),
  'lib/libz.so': symlink('libz.so.1'),
};

const copies = (name, files, args) => ok(name, `file(COPY ${args})`, { files, mtimes: true });

export default [
  copies(
    'files land under their own names',
    sources,
    'src/a.c ${CMAKE_CURRENT_SOURCE_DIR}/src/sub/b.h DESTINATION out/new',
  ),
  copies('a directory is copied with its name', sources, 'src DESTINATION out'),
  ok('a trailing slash copies the content', 'file(COPY src/ DESTINATION slash)\nfile(COPY src/. DESTINATION dot)', {
    files: modes,
  }),
  copies('directories are merged', { ...sources, ...tree('out/src/mine out/src/sub/mine') }, 'src DESTINATION out'),
  copies(
    'only the time decides whether a file is copied',
    {
      ...tree('same older newer'),
      'out/same': file('stale', { mode: 0o600 }),
      'out/older': file('stale', { mtime: 1e9 }),
      'out/newer': file('stale', { mtime: 1.7e9 }),
    },
    'same older newer DESTINATION out',
  ),
  copies('source permissions are the default', modes, 'src DESTINATION out'),
  copies('NO_SOURCE_PERMISSIONS', modes, 'src DESTINATION out NO_SOURCE_PERMISSIONS'),
  ok(
    'FILE_PERMISSIONS and DIRECTORY_PERMISSIONS',
    cmake`
    file(COPY src DESTINATION f FILE_PERMISSIONS OWNER_READ GROUP_WRITE WORLD_WRITE)
    file(COPY src DESTINATION d DIRECTORY_PERMISSIONS OWNER_READ OWNER_EXECUTE)`,
    { files: modes },
  ),
  copies(
    'symlinks are copied as they are, hard links are split',
    {
      ...tree('src/a src/sub/b'),
      'src/file': symlink('a'),
      'src/dir': symlink('sub'),
      'src/gone': symlink('../nowhere'),
      'src/twin': hardlink('src/a'),
    },
    'src src/dir DESTINATION out',
  ),
  ok(
    'FOLLOW_SYMLINK_CHAIN',
    'file(COPY lib/libz.so DESTINATION with FOLLOW_SYMLINK_CHAIN)\nfile(COPY lib/libz.so DESTINATION without)',
    { files: chain },
  ),
  copies('PATTERN with EXCLUDE', sources, 'src DESTINATION out PATTERN *.h EXCLUDE PATTERN docs EXCLUDE'),
  copies(
    'PATTERN matches whole trailing components',
    sources,
    'src DESTINATION out PATTERN .c EXCLUDE PATTERN ub EXCLUDE PATTERN sub/*.t?t EXCLUDE',
  ),
  copies(
    'REGEX searches the full path',
    sources,
    'src DESTINATION out REGEX "^/.*/src/(docs|empty)$" EXCLUDE REGEX [[b\\.t]] EXCLUDE',
  ),
  copies('FILES_MATCHING keeps every directory', sources, 'src/ DESTINATION out FILES_MATCHING PATTERN *.h REGEX read'),
  copies(
    'EXCLUDE wins in any order',
    sources,
    'src DESTINATION out FILES_MATCHING PATTERN a.h EXCLUDE PATTERN *.[ch] PATTERN sub EXCLUDE',
  ),
  copies(
    'filters apply to the named files too',
    sources,
    'src/a.c src/a.h src/docs DESTINATION out PATTERN *.c EXCLUDE PATTERN docs EXCLUDE',
  ),
  copies(
    'PERMISSIONS of matching rules add up',
    sources,
    `src DESTINATION out
    PATTERN *.h PERMISSIONS OWNER_READ PATTERN a.* PERMISSIONS OWNER_READ GROUP_EXECUTE
    PATTERN docs PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE`,
  ),
  ok(
    'nothing to copy',
    'file(COPY ${none} DESTINATION out)\nfile(COPY a DESTINATION .)\nfile(INSTALL DESTINATION made)',
    { files: tree('a'), mtimes: true },
  ),
  ok(
    'INSTALL uses standard permissions and reports',
    cmake`
    file(INSTALL src DESTINATION out)
    file(INSTALL src/key DESTINATION out/src)`,
    { files: modes, mtimes: true, prints: ['Installing: ', 'Up-to-date: '] },
  ),
  ok('INSTALL with options', 'file(INSTALL src/ DESTINATION out USE_SOURCE_PERMISSIONS FILES_MATCHING PATTERN *.sh)', {
    files: modes,
  }),
  ok(
    'DESTDIR moves INSTALL but not COPY',
    cmake`
    set(ENV{DESTDIR} \${CMAKE_CURRENT_BINARY_DIR}/stage)
    file(INSTALL a DESTINATION installed)
    file(COPY a DESTINATION copied)`,
    { files: tree('a') },
  ),
  ok(
    'CMAKE_INSTALL_MODE',
    ['COPY', 'ABS_SYMLINK', 'ABS_SYMLINK_OR_COPY', 'REL_SYMLINK', 'REL_SYMLINK_OR_COPY', 'SYMLINK', 'SYMLINK_OR_COPY']
      .map((mode) => `set(ENV{CMAKE_INSTALL_MODE} ${mode})\nfile(INSTALL src DESTINATION ${mode})\n`)
      .join('') + 'file(COPY src DESTINATION plain)',
    { files: tree('src/a') },
  ),
  fails('missing source', /cannot find/, 'file(COPY absent DESTINATION out)'),
  fails('no DESTINATION', /DESTINATION/, 'file(COPY src)', { files: sources }),
  fails('EXCLUDE before any rule', /before PATTERN/, 'file(COPY src DESTINATION out EXCLUDE)', { files: sources }),
  fails('FILES_MATCHING after a rule', /after PATTERN/, 'file(COPY src DESTINATION out PATTERN *.h FILES_MATCHING)', {
    files: sources,
  }),
  fails('unknown permission', /invalid permission/, 'file(COPY src DESTINATION out FILE_PERMISSIONS 644)', {
    files: sources,
  }),
];
