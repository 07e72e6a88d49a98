import { at, cmake, dir, fails, file, hardlink, ok, symlink, tree } from '../../conformance/kit.mjs';
import { compareWithCMake } from '../../support/conformance.js';

const files = { ...tree('a b d/x d/s/y e/ home/'), ld: symlink('d'), la: symlink('a'), gone: symlink('no') };
const HERE = '${CMAKE_CURRENT_SOURCE_DIR}';
const RWX = 'OWNER_READ OWNER_WRITE OWNER_EXECUTE';

/** One script of these `file()` calls. Each `@` becomes a variable of its own, and `@!` one that holds a RESULT. */
function calls(name, lines, options = {}) {
  const vars = [];
  const variable = (mark) => `v${vars.push(`v${vars.length}${mark === '@!' ? ':result' : ''}`) - 1}`;
  const script = lines.map((line) => (line.startsWith('set(') ? line : `file(${line.replace(/@!?/, variable)})`));
  return ok(name, script.join('\n'), { files, vars: vars.join(' '), ...options });
}
const refuses = (line, because) => fails(line, because, `file(${line})`, { files, compareTree: true });

compareWithCMake('corners of GLOB', [
  calls(
    'slashes and dots',
    ['d/', 'd//x', 'd/.', '""', '/', 'a/*', 'd[/]x', '~/*', './/d/./*'].map((glob) => `GLOB @ ${glob}`),
  ),
  calls('a final slash in a recursive pattern', ['GLOB_RECURSE @ d/', 'GLOB_RECURSE @ d/*/']),
  calls('options apply to the patterns after them', [
    `GLOB @ a RELATIVE ${HERE} b RELATIVE ${HERE}/d a RELATIVE "" la`,
    'GLOB @ LIST_DIRECTORIES "" * LIST_DIRECTORIES y e LIST_DIRECTORIES off',
    'GLOB @ FOLLOW_SYMLINKS a',
    'GLOB_RECURSE @ l? FOLLOW_SYMLINKS x',
  ]),
  calls('RELATIVE to what is searched', [
    `GLOB @ RELATIVE ${HERE}/d *`,
    `GLOB_RECURSE @ LIST_DIRECTORIES true RELATIVE ${HERE}/d/s *`,
    `GLOB @ RELATIVE ${HERE} ./d/../a ld/../b`,
    'GLOB @ RELATIVE / a',
    'GLOB @ RELATIVE ~ a',
  ]),
  calls(
    'odd brackets',
    ['[b-a] a', '[a-a-c]', '[--b]', '"[!]"', '"[]"', '"[!]a]"', '[!^a]'].map((glob) => `GLOB @ ${glob}`),
  ),
  calls('names with semicolons, newlines and several bytes', ['GLOB @ *', 'GLOB @ ?', 'GLOB @ ??', 'GLOB @ [é]*'], {
    files: { 'a;b': '', 'c\nd': '', é: '', e: '' },
  }),
  calls('links that lead back', ['GLOB_RECURSE @ FOLLOW_SYMLINKS LIST_DIRECTORIES true *', 'GLOB @ */*/*'], {
    files: {
      ...tree('p/f q/g'),
      'p/q': symlink('../q'),
      'q/p': symlink('../p'),
      'p/up': symlink('..'),
      me: symlink('me'),
    },
  }),
  refuses('GLOB v a RELATIVE /a', /requires a glob/),
  refuses('GLOB v LIST_DIRECTORIES', /bool/),
  refuses('GLOB_RECURSE v a FOLLOW_SYMLINKS', /requires a glob/),
]);

compareWithCMake('corners of single files', [
  calls('TOUCH through links', ['TOUCH_NOCREATE gone a/x la', 'TOUCH gone ""'], { mtimes: true }),
  calls('MAKE_DIRECTORY', [
    cmake`MAKE_DIRECTORY "" n/../m p\\q ld ld/new`,
    'MAKE_DIRECTORY RESULT @!',
    'MAKE_DIRECTORY a RESULT @!',
    'MAKE_DIRECTORY gone RESULT @!',
  ]),
  calls('what REMOVE does not find', ['REMOVE a/ la/ ld/ a/x', 'REMOVE_RECURSE a/ la/ no/../d a/x']),
  calls('REMOVE_RECURSE of a dot empties', ['REMOVE_RECURSE d/.']),
  calls('REMOVE_RECURSE of overlapping paths', ['REMOVE_RECURSE ld/s d d/x d gone']),
  calls('RENAME', [
    'RENAME a a RESULT @',
    'RENAME a a NO_REPLACE RESULT @',
    'RENAME a gone NO_REPLACE RESULT @',
    'RENAME no a NO_REPLACE RESULT @!',
    'RENAME a no/n NO_REPLACE RESULT @!',
    'RENAME ld/ n RESULT @!',
    'RENAME a "" RESULT @!',
    'RENAME d d/s/n RESULT @!',
    'RENAME la moved NO_REPLACE',
    'RENAME d/ e/',
  ]),
  calls(
    'COPY_FILE replaces links',
    [
      'COPY_FILE a la',
      'COPY_FILE b gone',
      'COPY_FILE b twin',
      'COPY_FILE suid n',
      'COPY_FILE b ld RESULT @!',
      'COPY_FILE b o/ RESULT @!',
    ],
    { files: { ...files, twin: hardlink('a'), suid: file('', { mode: 0o4755 }) } },
  ),
  calls('CREATE_LINK', [
    'CREATE_LINK la n',
    'CREATE_LINK gone o',
    'CREATE_LINK ld p RESULT @!',
    'CREATE_LINK a n',
    'CREATE_LINK a n',
    'CREATE_LINK b e',
    'CREATE_LINK a q/ SYMBOLIC RESULT @!',
  ]),
  calls(
    'COPY_ON_ERROR follows links and makes parents',
    ['ld n', 'd e', 'd b', 'a p/n', 'd q/n', 'a r/n SYMBOLIC'].map((words) => `CREATE_LINK ${words} COPY_ON_ERROR`),
    { files: { ...files, 'd/l': symlink('x'), 'd/ls': symlink('s'), 'd/s': dir({ mode: 0o700 }) } },
  ),
  calls('CHMOD', [
    'CHMOD PERMISSIONS OWNER_READ',
    'CHMOD a PERMISSIONS OWNER_READ PERMISSIONS OWNER_WRITE',
    `CHMOD_RECURSE ld PERMISSIONS ${RWX}`,
  ]),
  refuses('TOUCH new/', /touching/),
  refuses('MAKE_DIRECTORY n RESULT v m', /unexpected/),
  refuses('READ_SYMLINK ld/ v', /not a symlink/),
  refuses('CHMOD "" PERMISSIONS OWNER_READ', /does not exist/),
  refuses('CHMOD a gone PERMISSIONS OWNER_READ', /does not exist/),
  refuses('CHMOD a PERMISSIONS OWNER_READ FILE_PERMISSIONS', /missing required/),
]);

compareWithCMake('corners of COPY and INSTALL', [
  calls(
    'spellings',
    [
      'ld/. DESTINATION o',
      'd// DESTINATION p/',
      cmake`d\\x DESTINATION q`,
      'a DESTINATION ld',
      'a DESTINATION n/../m',
      'a DESTINATION no DESTINATION r',
    ].map((words) => `COPY ${words}`),
  ),
  calls(
    'empty values',
    [
      'FILE_PERMISSIONS',
      'PATTERN',
      'PATTERN a PERMISSIONS',
      'PATTERN "" EXCLUDE',
      'REGEX "" EXCLUDE',
      'FILES_MATCHING',
    ].map((words, index) => `COPY a DESTINATION o${index} ${words}`),
  ),
  calls('what rules see', [
    'COPY ld no DESTINATION o FILES_MATCHING PATTERN zz',
    'COPY d/ DESTINATION p PATTERN d EXCLUDE',
    'COPY d/ DESTINATION q REGEX /$ EXCLUDE',
    'COPY ./d DESTINATION r REGEX /[.]/d/x EXCLUDE',
    'COPY d DESTINATION s PATTERN d[!a]x EXCLUDE',
  ]),
  calls('a destination inside the source, and excluded', [
    'COPY ./ DESTINATION out/deep PATTERN out EXCLUDE',
    'COPY ./ DESTINATION out/deep PATTERN out EXCLUDE',
  ]),
  calls(
    'chains',
    ['COPY ld DESTINATION o FOLLOW_SYMLINK_CHAIN', 'COPY d DESTINATION p PATTERN y EXCLUDE FOLLOW_SYMLINK_CHAIN'],
    {
      files: { ...files, 'd/a': symlink('../a'), 'd/l': symlink('../la') },
    },
  ),
  calls('links at the destination', ['COPY a b d la DESTINATION e'], {
    files: {
      ...files,
      a: file('new', { mtime: at('2001-01-01') }),
      'e/a': symlink('../b'),
      'e/b': hardlink('b'),
      'e/d': symlink('../home'),
      'e/la': 'plain',
    },
    mtimes: true,
  }),
  calls(
    'special bits, and the last of two defaults',
    [
      'COPY d DESTINATION o NO_SOURCE_PERMISSIONS USE_SOURCE_PERMISSIONS',
      'INSTALL d DESTINATION p USE_SOURCE_PERMISSIONS NO_SOURCE_PERMISSIONS',
    ],
    {
      files: { d: dir({ mode: 0o1755 }), 'd/x': file('', { mode: 0o4755 }) },
    },
  ),
  calls('the mode of new parents', [
    `set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS ${RWX})`,
    'COPY a DESTINATION o/p',
    'COPY d DESTINATION q/r',
    'INSTALL a DESTINATION t/u',
  ]),
  calls('the keywords of generated scripts', [
    'INSTALL DESTINATION bin TYPE PROGRAM RENAME tool MESSAGE_NEVER FILES a',
    'INSTALL DESTINATION lib TYPE SHARED_LIBRARY OPTIONAL FILES no b',
    'INSTALL DESTINATION made TYPE DIRECTORY FILES ""',
    `INSTALL DESTINATION share TYPE DIRECTORY PERMISSIONS OWNER_READ DIR_PERMISSIONS ${RWX} FILES d`,
    'COPY s/y x FILES_FROM_DIR d DESTINATION kept',
  ]),
  calls('CMAKE_INSTALL_ALWAYS', ['set(ENV{CMAKE_INSTALL_ALWAYS} ON)', 'INSTALL a DESTINATION e'], {
    files: tree('a e/a'),
  }),
  calls('links instead of copies, twice', [
    'set(ENV{CMAKE_INSTALL_MODE} REL_SYMLINK)',
    'INSTALL a d/ la ld/x DESTINATION o',
    'INSTALL a d/ DESTINATION o',
  ]),
  calls('a relative DESTDIR', ['set(ENV{DESTDIR} stage/)', 'INSTALL a DESTINATION opt']),
  refuses('COPY "" DESTINATION o', /empty string/),
  refuses('COPY a DESTINATION ""', /DESTINATION/),
  refuses('COPY a DESTINATION o b', /unknown argument/),
  refuses('COPY a DESTINATION b', /cannot copy/),
  refuses('COPY a no DESTINATION o', /cannot find/),
  refuses('COPY a DESTINATION o PATTERN a b', /unknown argument/),
  refuses('COPY a DESTINATION o PATTERN EXCLUDE', /before PATTERN/),
  refuses('COPY a DESTINATION o PERMISSIONS OWNER_READ', /before PATTERN/),
  refuses('COPY a DESTINATION o PATTERN [b-a]', /compile/),
  refuses('COPY a DESTINATION o REGEX a**', /compile/),
  fails('an unknown CMAKE_INSTALL_MODE', /Unrecognized/, 'file(INSTALL a DESTINATION o)', {
    files,
    env: { CMAKE_INSTALL_MODE: 'MOVE' },
  }),
]);

compareWithCMake('corners of paths', [
  calls(
    'REAL_PATH',
    [
      '"" @',
      'ld/no/../x @',
      'no/x/ @',
      'gone @',
      'a/ @',
      'x @ BASE_DIRECTORY ld',
      'a @ BASE_DIRECTORY ""',
      '~root @ EXPAND_TILDE',
      '~/no @ EXPAND_TILDE',
    ].map((words) => `REAL_PATH ${words}`),
  ),
  calls(
    'RELATIVE_PATH',
    [
      '/a /a/b/',
      '/ /',
      '/ /a/../b/',
      '/a /../..',
      '/a/b //a/b/c',
      '//a/b //a/c',
      '///a/b /a/c',
      cmake`/a [[/a\b]]`,
      '~ ~/x',
    ].map((words) => `RELATIVE_PATH @ ${words}`),
  ),
  calls(
    'TO_CMAKE_PATH',
    ['//a//b', '\\\\a\\\\b\\', '///a///b///', ':a:', '~:~root/x:~no-such-user/y:a/~:~/', '//', 'C:\\a\\', '"a b"'].map(
      (name) => `TO_CMAKE_PATH [[${name}]] @`,
    ),
  ),
  calls(
    'TO_NATIVE_PATH',
    ['//a//b///', '///a', 'a\\ b  c', ' a;b:~/x:', '"a b"'].map((name) => `TO_NATIVE_PATH [[${name}]] @`),
  ),
]);
