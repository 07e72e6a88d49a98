import { cmake, fails, ok, symlink, tree } from '../kit.mjs';

const files = {
  ...tree('real/deep/a.txt real/b.txt b.txt home/notes ~/literal'),
  link: symlink('real/deep'),
  chain: symlink('link/a.txt'),
};

/** Calls a sub-command once for each input; `call` is given the input and a variable name. */
const converts = (name, call, inputs) =>
  ok(name, inputs.map((input, index) => `file(${call(input, `v${index}`)})`).join('\n'), {
    files,
    vars: inputs.map((_, index) => `v${index}`).join(' '),
  });
const relative = (pair, variable) => `RELATIVE_PATH ${variable} ${pair}`;

export default [
  converts('REAL_PATH resolves symlinks', (input, variable) => `REAL_PATH ${input} ${variable}`, [
    'chain',
    'link/',
    '.',
    './real//b.txt',
  ]),
  ok('REAL_PATH resolves symlinks before ..', 'file(REAL_PATH link/../b.txt out)', { files, vars: 'out' }),
  ok(
    'REAL_PATH with BASE_DIRECTORY',
    cmake`
    file(REAL_PATH a.txt inside BASE_DIRECTORY \${CMAKE_CURRENT_SOURCE_DIR}/link)
    file(REAL_PATH \${CMAKE_CURRENT_SOURCE_DIR}/b.txt absolute BASE_DIRECTORY \${CMAKE_CURRENT_SOURCE_DIR}/real)`,
    { files, vars: 'inside absolute' },
  ),
  ok(
    'REAL_PATH with EXPAND_TILDE',
    cmake`
    file(REAL_PATH ~ bare EXPAND_TILDE)
    file(REAL_PATH ~/notes below EXPAND_TILDE)
    file(REAL_PATH ~/literal unexpanded)`,
    { files, vars: 'bare below unexpanded' },
  ),
  ok('REAL_PATH of a missing path is not an error', 'file(REAL_PATH link/absent out)', { files, vars: 'out' }),
  fails('REAL_PATH with an unknown option', /unexpected/, 'file(REAL_PATH . out STRICT)'),
  converts('RELATIVE_PATH', relative, [
    '/a/b /a/b/c/d',
    '/a/b/c /a/x',
    '/a/b /a/b',
    '/ /a',
    '/a/bc /a/b',
    '/a/b /x/y',
    '/a/B /a/b/c',
  ]),
  converts('RELATIVE_PATH to a parent, with dots and slashes', relative, [
    '/a/b/c /a',
    '/a/b/ /a/b/c/',
    '/a/./x/../b /a//b/c',
    '/a/b /',
  ]),
  fails('RELATIVE_PATH needs absolute paths', /full path/, 'file(RELATIVE_PATH out /a b)'),
  converts('TO_CMAKE_PATH', (input, variable) => `TO_CMAKE_PATH [[${input}]] ${variable}`, [
    'a\\b\\c',
    '/usr/bin:/opt/x/',
    'a//b/../c/',
    '/',
    '',
    'a b',
    'a;b',
    '~/x',
  ]),
  converts('TO_NATIVE_PATH', (input, variable) => `TO_NATIVE_PATH [[${input}]] ${variable}`, [
    '/usr/bin',
    'a//b/',
    'with space/x',
    'a\\b',
    '/a:/b',
    '',
  ]),
  fails('TO_CMAKE_PATH takes one path', /exactly/, 'file(TO_CMAKE_PATH a b out)'),
];
