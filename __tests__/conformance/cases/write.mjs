import { cmake, dir, fails, file, hardlink, ok, symlink } from '../kit.mjs';

export default [
  ok(
    'WRITE concatenates its arguments',
    cmake`
    file(WRITE a.txt "one " two "\n" "x;y" p;q "\r\né🙂")
    file(WRITE empty.txt)`,
  ),
  ok(
    'WRITE and APPEND create parent directories',
    cmake`
    file(WRITE "deep/er/with space.txt" x)
    file(APPEND \${CMAKE_CURRENT_BINARY_DIR}/other/new.txt y)`,
  ),
  ok(
    'WRITE truncates, keeps the mode and always updates the time',
    'file(WRITE run.sh new)\nfile(WRITE same.txt same)',
    { files: { 'run.sh': file('much longer', { mode: 0o750 }), 'same.txt': 'same' }, mtimes: true },
  ),
  ok('APPEND', 'file(APPEND a.txt "two" "\\n")\nfile(APPEND a.txt three)\nfile(APPEND a.txt)', {
    files: { 'a.txt': 'one' },
  }),
  ok('read-only files are written and stay read-only', 'file(WRITE a.txt new)\nfile(APPEND b.txt more)', {
    files: { 'a.txt': file('old', { mode: 0o444 }), 'b.txt': file('old', { mode: 0o400 }) },
  }),
  ok('WRITE goes through links', 'file(WRITE soft 1)\nfile(WRITE hard 2)\nfile(WRITE dangling 3)', {
    files: { a: 'old', b: 'old', soft: symlink('a'), hard: hardlink('b'), dangling: symlink('made') },
  }),
  ok('TOUCH creates or updates', 'file(TOUCH new.txt old.txt folder)\nfile(TOUCH)', {
    files: { 'old.txt': 'kept', 'other.txt': '', folder: dir() },
    mtimes: ['new.txt', 'old.txt', 'other.txt', 'folder'],
  }),
  ok('TOUCH_NOCREATE only updates', 'file(TOUCH_NOCREATE absent.txt no/dir.txt old.txt)\nfile(TOUCH_NOCREATE)', {
    files: { 'old.txt': 'kept' },
    mtimes: true,
  }),
  fails('TOUCH does not create parent directories', /touching/, 'file(TOUCH no/dir.txt)', { compareTree: true }),
  fails('WRITE onto a directory', /open for writing/, 'file(WRITE folder x)', { files: { folder: dir() } }),
  fails('APPEND below a file', /open for writing/, 'file(APPEND a/b.txt x)', { files: { a: '' } }),
];
