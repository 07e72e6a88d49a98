import { cmake, fails, file, ok, symlink, tree } from '../kit.mjs';

export default [
  ok('hard link', 'file(CREATE_LINK a sub/b RESULT result)\nfile(APPEND sub/b " more")', {
    files: tree('a sub/'),
    vars: 'result',
  }),
  ok(
    'a symbolic link stores its target as given',
    cmake`
    file(CREATE_LINK a sub/relative SYMBOLIC RESULT result)
    file(CREATE_LINK \${CMAKE_CURRENT_SOURCE_DIR}/a absolute SYMBOLIC)
    file(CREATE_LINK ./sub/../sub/ folder SYMBOLIC)
    file(CREATE_LINK nowhere dangling SYMBOLIC)`,
    { files: tree('a sub/'), vars: 'result' },
  ),
  ok(
    'an existing name is replaced',
    cmake`
    file(CREATE_LINK a plain)
    file(CREATE_LINK a soft SYMBOLIC)
    file(CREATE_LINK a dangling)`,
    { files: { ...tree('a b plain'), soft: symlink('b'), dangling: symlink('nowhere') } },
  ),
  ok(
    'errors go to RESULT',
    cmake`
    file(CREATE_LINK absent x RESULT no_source)
    file(CREATE_LINK a no/dir SYMBOLIC RESULT no_parent)
    file(CREATE_LINK a a RESULT same)
    file(CREATE_LINK folder y RESULT of_folder)`,
    { files: tree('a folder/'), vars: 'no_source:result no_parent:result same:result of_folder:result' },
  ),
  ok(
    'COPY_ON_ERROR still links when it can',
    'file(CREATE_LINK a hard COPY_ON_ERROR)\nfile(CREATE_LINK a soft COPY_ON_ERROR SYMBOLIC)',
    { files: tree('a') },
  ),
  ok('COPY_ON_ERROR copies a directory', 'file(CREATE_LINK folder copy COPY_ON_ERROR RESULT result)', {
    files: { ...tree('folder/sub/a'), 'folder/run': file('', { mode: 0o755 }) },
    vars: 'result',
  }),
  fails('hard link to a missing file', /does not exist/, 'file(CREATE_LINK absent b COPY_ON_ERROR)'),
  fails('unknown option', /unknown argument/, 'file(CREATE_LINK a b HARD)', { files: tree('a') }),
  ok('READ_SYMLINK reads one step', 'file(READ_SYMLINK sub/first first)\nfile(READ_SYMLINK second second)', {
    files: { 'sub/first': symlink('../second'), second: symlink('./no where//x/') },
    vars: 'first second',
  }),
  fails('READ_SYMLINK of a plain file', /not a symlink/, 'file(READ_SYMLINK a out)', { files: tree('a') }),
];
