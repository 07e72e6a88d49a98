import { cmake, fails, ok, symlink, tree } from '../kit.mjs';

const project = tree('main.c util.c util.h README .hidden.c src/a.c src/b.h src/deep/c.c src/.git/d.c lib/e.c empty/');
const linked = {
  ...tree('real/a.c real/sub/b.c top/t.c'),
  'top/dir': symlink('../real'),
  'top/file.c': symlink('t.c'),
  'top/gone.c': symlink('nowhere'),
};

/** Runs each "GLOB ..." or "GLOB_RECURSE ..." relative to the working directory, into v0, v1 and so on. */
function globs(name, files, ...calls) {
  const lines = calls.map(
    (call, index) => `file(${call.replace(' ', () => ` v${index} RELATIVE \${CMAKE_CURRENT_SOURCE_DIR} `)})`,
  );
  return ok(name, lines.join('\n'), { files, vars: calls.map((_, index) => `v${index}`).join(' ') });
}

export default [
  ok(
    'results are absolute, and no match clears the variable',
    cmake`
    file(GLOB relative *.c)
    file(GLOB absolute \${CMAKE_CURRENT_SOURCE_DIR}/src/*.h)
    set(none stale)
    file(GLOB none absent/* *.zzz)
    file(GLOB no_pattern)`,
    { files: project, vars: 'relative absolute none no_pattern' },
  ),
  globs(
    'wildcards match dot files but not slashes',
    project,
    'GLOB *',
    'GLOB .*',
    'GLOB ?hidden.?',
    'GLOB *.*',
    'GLOB src?a.c',
  ),
  globs(
    'character classes',
    tree('f1 f3 f5 fa fB f- f] f! f^'),
    'GLOB f[3-5]',
    'GLOB f[!0-9]',
    'GLOB f[^a-z]',
    'GLOB f[a-]',
    'GLOB "f[]a]"',
    'GLOB f[a!]',
  ),
  globs(
    'no braces, no double star, and regex characters are literal',
    { ...project, ...tree('a+b(1).c aab1.c {x,y}.c a[b $x') },
    'GLOB *.{c,h}',
    'GLOB {x,y}.c',
    'GLOB **/*.c',
    'GLOB "a+b(1).*"',
    'GLOB "a[b"',
    'GLOB $*',
  ),
  globs(
    'matching is case-sensitive and order is by byte',
    tree('b B a Z _ 10 9 é ～ 🙂 a.b a-b a0 d/x d.x d-x'),
    'GLOB *',
    'GLOB z',
    'GLOB_RECURSE [dx]*',
  ),
  globs('several patterns are merged, sorted and made unique', project, 'GLOB util.* *.c README absent'),
  globs('wildcards in directory names', project, 'GLOB */*.c', 'GLOB s*/*/?.c', 'GLOB */deep', 'GLOB */'),
  globs(
    'LIST_DIRECTORIES',
    project,
    'GLOB LIST_DIRECTORIES false *',
    'GLOB LIST_DIRECTORIES ON src/*',
    'GLOB lib LIST_DIRECTORIES 0 src',
  ),
  ok(
    'RELATIVE to other directories',
    cmake`
    file(GLOB below RELATIVE \${CMAKE_CURRENT_SOURCE_DIR}/src/ src/*.c)
    file(GLOB beside RELATIVE \${CMAKE_CURRENT_SOURCE_DIR}/lib src/*.c *.h)
    file(GLOB absent RELATIVE \${CMAKE_CURRENT_SOURCE_DIR}/no/where *.h)`,
    { files: project, vars: 'below beside absent' },
  ),
  ok(
    'dots before the first wildcard stay in the result',
    cmake`
    file(GLOB dot ./*.h)
    file(GLOB parent src/../lib/*)
    file(GLOB after */../*.h)`,
    { files: project, vars: 'dot parent after' },
  ),
  globs('GLOB and symlinks', linked, 'GLOB top/*', 'GLOB LIST_DIRECTORIES false top/*', 'GLOB top/*/*.c'),
  globs(
    'GLOB_RECURSE matches the last component at any depth',
    project,
    'GLOB_RECURSE *.c',
    'GLOB_RECURSE src/*',
    'GLOB_RECURSE c.c',
    'GLOB_RECURSE src',
  ),
  globs(
    'GLOB_RECURSE matches leading components in place',
    project,
    'GLOB_RECURSE */*.c',
    'GLOB_RECURSE deep/*.c',
    'GLOB_RECURSE */deep/*',
  ),
  globs(
    'GLOB_RECURSE lists directories whatever the pattern',
    project,
    'GLOB_RECURSE LIST_DIRECTORIES true *.h',
    'GLOB_RECURSE LIST_DIRECTORIES true src/*',
  ),
  globs(
    'GLOB_RECURSE treats symlinks as files',
    linked,
    'GLOB_RECURSE top/*',
    'GLOB_RECURSE LIST_DIRECTORIES true top/*.c',
    'GLOB_RECURSE top/dir/*',
  ),
  globs(
    'FOLLOW_SYMLINKS',
    linked,
    'GLOB_RECURSE FOLLOW_SYMLINKS top/*',
    'GLOB_RECURSE FOLLOW_SYMLINKS LIST_DIRECTORIES true top/*.c',
  ),
  globs(
    'FOLLOW_SYMLINKS survives a cycle',
    { ...tree('d/a.c'), 'd/again': symlink('.') },
    'GLOB_RECURSE FOLLOW_SYMLINKS d/*.c',
  ),
  ok('CONFIGURE_DEPENDS, as in a project', 'file(GLOB out CONFIGURE_DEPENDS *.c)', {
    files: tree('a.c b.h'),
    vars: 'out',
    project: true,
  }),
  fails('LIST_DIRECTORIES needs a boolean', /bool/, 'file(GLOB out LIST_DIRECTORIES *.c)'),
];
