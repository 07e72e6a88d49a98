import { cmake, fails, ok } from '../kit.mjs';

const defines = { NAME: 'world', YES: 'ON', NO: 'OFF', QUOTED: 'say "hi" \\ there', ITEMS: 'a;b' };

/** Configures a literal template into out.txt. */
const renders = (name, template, options = '') =>
  ok(name, `file(CONFIGURE OUTPUT out.txt CONTENT [==[${template}]==] ${options})`, { defines, env: { WHO: 'me' } });

export default [
  renders('both reference styles', '@NAME@ ${NAME} <@ABSENT@${ABSENT}> @ITEMS@ $ENV{WHO}\n'),
  renders('@ONLY', '@NAME@ ${NAME} $ENV{WHO} ${@NAME@}\n', '@ONLY'),
  renders('stray at signs and dollars', 'ann@example.org, @ NAME@ @@ @NAME $NAME $(NAME) $<CONFIG> 5$\n@NAME@@NAME@'),
  renders('backslashes are literal', 'C:\\new\\table \\${NAME} \\@NAME@ \\; \\\\ "q"\n'),
  renders('ESCAPE_QUOTES', '"@QUOTED@" "${QUOTED}"\n', 'ESCAPE_QUOTES'),
  renders(
    '#cmakedefine',
    '#cmakedefine YES\n#cmakedefine NO\n#cmakedefine ABSENT 1\n#cmakedefine NAME "@NAME@" // note\n',
  ),
  renders(
    '#cmakedefine01',
    '#cmakedefine01 YES\n#cmakedefine01 NO\n#cmakedefine01 ABSENT\n#cmakedefine01 NAME // note\n',
  ),
  renders(
    '#cmakedefine and white space',
    '#  cmakedefine YES\n  #\tcmakedefine\tNO x\n  #cmakedefine   YES 2\n# cmakedefine01 NO\n// #cmakedefine NO\n#cmakedefine\n',
  ),
  ok(
    '#cmakedefine false constants',
    cmake`
    set(A 0)
    set(B no)
    set(C lib-NOTFOUND)
    set(D Ignore)
    set(E "")
    set(F 00)
    set(G n)
    set(H anything)
    set(I NOTFOUND)
    set(J False)
    file(CONFIGURE OUTPUT out.h CONTENT "${[...'ABCDEFGHIJ'].map((name) => `#cmakedefine01 ${name}\\n`).join('')}")`,
  ),
  ok(
    'nested references, and values that look like references',
    cmake`
    set(key NAME)
    set(held [[@NAME@ \${NAME}]])
    file(CONFIGURE OUTPUT out.txt CONTENT [[\${\${key}} @held@]])`,
    { defines },
  ),
  ok(
    'NEWLINE_STYLE',
    ['UNIX', 'LF', 'DOS', 'WIN32', 'CRLF']
      .map((style) => cmake`file(CONFIGURE OUTPUT ${style}.txt CONTENT "a\r\nb\n\nlast" NEWLINE_STYLE ${style})`)
      .join('\n'),
  ),
  ok(
    'line endings without NEWLINE_STYLE',
    cmake`
    file(CONFIGURE OUTPUT sub/dir/out.txt CONTENT "a\r\nb\nlast")
    file(CONFIGURE CONTENT "" OUTPUT empty.txt)`,
  ),
  ok(
    'an unchanged output keeps its time',
    'file(CONFIGURE OUTPUT same.txt CONTENT same)\nfile(CONFIGURE OUTPUT other.txt CONTENT new)',
    { files: { 'same.txt': 'same', 'other.txt': 'old' }, mtimes: true },
  ),
  fails('angle brackets in OUTPUT', /not allowed/, 'file(CONFIGURE OUTPUT "$<CONFIG>.txt" CONTENT x)'),
  fails('no CONTENT', /mandatory/, 'file(CONFIGURE OUTPUT out.txt)'),
  fails('unknown NEWLINE_STYLE', /NEWLINE_STYLE/, 'file(CONFIGURE OUTPUT out.txt CONTENT x NEWLINE_STYLE MAC)'),
  fails('a second CONTENT value', /Unrecognized/, 'file(CONFIGURE OUTPUT out.txt CONTENT one two)'),
];
