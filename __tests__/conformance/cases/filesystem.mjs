import { cmake, dir, fails, file, hardlink, noise, ok, symlink, tree } from '../kit.mjs';

export default [
  ok(
    'MAKE_DIRECTORY',
    cmake`
    file(MAKE_DIRECTORY a/b/c "with space/" \${CMAKE_CURRENT_BINARY_DIR}/abs there)
    file(MAKE_DIRECTORY)
    file(MAKE_DIRECTORY there more RESULT result)`,
    { files: { there: dir({ mode: 0o700 }) }, vars: 'result' },
  ),
  ok('MAKE_DIRECTORY with RESULT stops at the first error', 'file(MAKE_DIRECTORY first plain/sub last RESULT result)', {
    files: tree('plain'),
    vars: 'result:result',
  }),
  fails('MAKE_DIRECTORY below a file', /create directory/, 'file(MAKE_DIRECTORY plain/sub)', { files: tree('plain') }),
  ok(
    'REMOVE takes files and links, and ignores the rest',
    'file(REMOVE a absent full empty link dangling *.txt)\nfile(REMOVE)',
    { files: { ...tree('a b.txt full/x empty/'), link: symlink('full'), dangling: symlink('nowhere') } },
  ),
  ok('REMOVE_RECURSE', 'file(REMOVE_RECURSE top plain absent slash/)', {
    files: { ...tree('top/a top/.b top/sub/c plain slash/x kept'), 'top/locked': file('', { mode: 0o444 }) },
  }),
  ok('REMOVE_RECURSE does not follow symlinks', 'file(REMOVE_RECURSE link top)', {
    files: { ...tree('real/a'), link: symlink('real'), 'top/inner': symlink('../real') },
  }),
  ok('empty names are not removed', 'file(REMOVE "" a)\nfile(REMOVE_RECURSE "" "${unset}" b)', {
    files: tree('a b kept'),
  }),
  ok(
    'RENAME files, directories and symlinks',
    cmake`
    file(RENAME a into/b)
    file(RENAME folder moved RESULT result)
    file(RENAME link relinked)
    file(RENAME new old)`,
    {
      files: {
        ...tree('into/ folder/x new old'),
        a: file('a', { mode: 0o700 }),
        twin: hardlink('a'),
        link: symlink('nowhere'),
      },
      vars: 'result',
      mtimes: true,
    },
  ),
  ok('RENAME with NO_REPLACE', 'file(RENAME a b NO_REPLACE RESULT taken)\nfile(RENAME a c RESULT free NO_REPLACE)', {
    files: tree('a b'),
    vars: 'taken free',
  }),
  ok(
    'RENAME errors go to RESULT',
    cmake`
    file(RENAME absent x RESULT no_source)
    file(RENAME a no/dir RESULT no_parent)
    file(RENAME a full RESULT onto_folder)
    file(RENAME other full RESULT not_empty)`,
    { files: tree('a full/x other/y'), vars: 'no_source:result no_parent:result onto_folder:result not_empty:result' },
  ),
  fails('RENAME with NO_REPLACE and no RESULT', /not replaced/, 'file(RENAME a b NO_REPLACE)', {
    files: tree('a b'),
    compareTree: true,
  }),
  fails('RENAME of a missing file', /failed to rename/, 'file(RENAME absent b)'),
  ok(
    'COPY_FILE copies bytes and mode but not the time',
    cmake`
    file(COPY_FILE a.bin b.bin RESULT result)
    file(COPY_FILE link old INPUT_MAY_BE_RECENT)`,
    {
      files: {
        'a.bin': file(noise(100_000), { mode: 0o775 }),
        link: symlink('a.bin'),
        old: file('old', { mode: 0o444 }),
      },
      vars: 'result',
      mtimes: true,
    },
  ),
  ok(
    'COPY_FILE with ONLY_IF_DIFFERENT',
    cmake`
    file(COPY_FILE a same ONLY_IF_DIFFERENT RESULT result)
    file(COPY_FILE a other ONLY_IF_DIFFERENT)
    file(COPY_FILE a fresh ONLY_IF_DIFFERENT)
    file(COPY_FILE a forced)`,
    { files: { a: 'abc', same: 'abc', other: 'abd', forced: 'abc' }, vars: 'result', mtimes: true },
  ),
  ok('COPY_FILE onto itself', 'file(COPY_FILE a ./a RESULT result)', {
    files: tree('a'),
    vars: 'result:result',
    mtimes: true,
  }),
  ok(
    'COPY_FILE errors go to RESULT',
    cmake`
    file(COPY_FILE absent x RESULT no_source)
    file(COPY_FILE folder x RESULT from_folder)
    file(COPY_FILE a folder RESULT to_folder)
    file(COPY_FILE a no/dir RESULT no_parent)`,
    { files: tree('a folder/'), vars: 'no_source:result from_folder:result to_folder:result no_parent:result' },
  ),
  fails('COPY_FILE of a missing file', /failed to copy/, 'file(COPY_FILE absent b)'),
  fails('COPY_FILE with an unknown option', /unknown argument/, 'file(COPY_FILE a b FORCE)', { files: tree('a') }),
  ok('SIZE', 'file(SIZE a text)\nfile(SIZE empty blank)\nfile(SIZE link linked)', {
    files: { a: 'é\r\n', empty: '', big: noise(70_000), link: symlink('big') },
    vars: 'text blank linked',
  }),
  fails('SIZE of a directory', /not readable/, 'file(SIZE folder out)', { files: tree('folder/') }),
];
