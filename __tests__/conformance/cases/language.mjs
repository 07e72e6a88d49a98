import { cmake, fails, ok } from '../kit.mjs';

export default [
  ok(
    'command names ignore case, variable names do not',
    cmake`
    SET(a lower)
    Set(A upper)
    FiLe (WRITE out.txt \${a}\${A})`,
    { vars: 'a A' },
  ),
  ok(
    'set joins its values into a list',
    cmake`
    set(words one two "three four")
    set(holes a "" b "")
    set(nested "a;b" c;d)
    set(blank "")`,
    { vars: 'words holes nested blank' },
  ),
  ok(
    'unset and set without a value',
    cmake`
    set(a 1)
    set(b 2)
    unset(a)
    set(b)
    unset(never_set)
    set(out "<\${a}><\${b}><\${unknown}>")`,
    { vars: 'out' },
  ),
  ok('escapes in quoted arguments', cmake`set(out "t\tn\nr\r q\" b\\ s\; \( \) \# \  \@ \^ \$")`, { vars: 'out' }),
  ok('escapes in unquoted arguments', cmake`set(out a\ b c\(d\) e\#f g\"h i\\j k\tl m\;n)`, { vars: 'out' }),
  ok('an escaped dollar is not a reference', 'set(v x)\nset(out "\\${v} \\\\${v} $v $ {v} $")', { vars: 'out' }),
  ok('line breaks and continuations in quoted arguments', 'set(out "one\ntwo \\\nthree\\\\\nfour")', { vars: 'out' }),
  ok(
    'bracket arguments are literal',
    cmake`
    set(v x)
    set(plain [[\${v} \n "q" # (;]])
    set(levels [==[a]]b]=]c]==])
    set(blank [[]])
    file(WRITE out.txt [[a;b]])`,
    { vars: 'plain levels blank' },
  ),
  ok('a bracket argument drops one leading newline', 'set(a [[\nx\n]])\nset(b [=[\n\nx]=])\nset(c [[ \nx]])', {
    vars: 'a b c',
  }),
  ok(
    'line and bracket comments',
    cmake`
    # set(out wrong)
    #[[ set(out
        wrong) ]]
    set(out a # b )
      c #[=[ d ]] ]=] e "#f" g#h
    ) # trailing`,
    { vars: 'out' },
  ),
  ok(
    'unquoted references split into arguments',
    cmake`
    set(items "a;;b c;d")
    file(WRITE unquoted.txt \${items})
    file(WRITE quoted.txt "\${items}")
    set(glued <\${items}>)
    set(call WRITE called.txt text)
    file(\${call})`,
    { vars: 'glued' },
  ),
  ok(
    'escaped semicolons and square brackets stop list splitting',
    cmake`
    set(escaped "a\;b;c")
    set(square "x[1;2];y")
    file(WRITE escaped.txt \${escaped})
    file(WRITE square.txt \${square})`,
  ),
  ok('empty unquoted references vanish', cmake`set(out \${none} a \${none} "\${none}" b)`, { vars: 'out' }),
  ok(
    'nested references and unusual names',
    cmake`
    set(kind fruit)
    set(fruit_name pear)
    set(a.b/c-d+e odd)
    set(\${kind}_size 3)
    set(out "\${\${kind}_name} \${a.b/c-d+e} \${fruit_size}")`,
    { vars: 'out' },
  ),
  ok(
    'values are not expanded twice',
    cmake`
    set(v x)
    set(held [[\${v} @v@ \n]])
    set(out "\${held} @v@")`,
    { vars: 'out' },
  ),
  ok(
    'environment variables',
    cmake`
    set(given "$ENV{GREETING}|$ENV{NOT_THERE}")
    set(ENV{FRESH} made)
    unset(ENV{GREETING})
    set(changed "$ENV{FRESH}|$ENV{GREETING}|\${FRESH}")`,
    { env: { GREETING: 'hi there' }, vars: 'given changed' },
  ),
  ok(
    'definitions from the command line',
    cmake`
    set(out "\${PLAIN}|\${EQUATION}|\${BLANK}|\${ITEMS}")
    set(PLAIN replaced)
    file(WRITE items.txt \${ITEMS})`,
    { defines: { PLAIN: 'two words', EQUATION: 'a=b=c', BLANK: '', ITEMS: 'x;y' }, vars: 'out PLAIN' },
  ),
  ok('directory variables', '', { vars: 'CMAKE_CURRENT_SOURCE_DIR CMAKE_CURRENT_BINARY_DIR CMAKE_CURRENT_LIST_DIR' }),
  ok(
    'nested parentheses and legacy unquoted arguments',
    cmake`
    set(parens a (b (c)) d)
    set(legacy -Dk="v w" $(MAKEVAR) x"y"z)`,
    { vars: 'parens legacy' },
  ),
  ok(
    'byte order mark, CRLF and non-ASCII text',
    '\ufeffset(a "é\r\n日本 🙂")\r\nset(b [[\r\nx\r\ny]])\r\nset(c ü)\r\n',
    { vars: 'a b c' },
  ),
  ok(
    'messages and policy commands let the script go on',
    cmake`
    cmake_minimum_required(VERSION 3.20...4.3)
    cmake_policy(PUSH)
    cmake_policy(SET CMP0152 NEW)
    cmake_policy(POP)
    message("plain " "joined")
    message(STATUS "a status")
    message(NOTICE "a notice")
    message(WARNING "careful")
    message(AUTHOR_WARNING "developer")
    message(DEBUG "hidden")
    set(out reached)`,
    { vars: 'out', prints: ['plain joined', 'a status', 'a notice', 'careful'] },
  ),
  fails(
    'FATAL_ERROR stops the script',
    /enough/,
    cmake`
    file(WRITE before.txt x)
    message(FATAL_ERROR enough)
    file(WRITE after.txt x)`,
    { compareTree: true },
  ),
  fails('SEND_ERROR lets the script go on', /later/, 'message(SEND_ERROR later)\nfile(WRITE after.txt x)', {
    compareTree: true,
  }),
  fails('a syntax error is found before anything runs', /Parse error/, 'file(WRITE early.txt x)\nset(a "open)', {
    compareTree: true,
  }),
  fails('two commands on one line', /Parse error/, 'set(a 1) set(b 2)'),
  fails('unknown escape', /escape/, cmake`set(a "\d")`),
  fails('unclosed reference', /Syntax error/, 'set(a "${b")'),
  fails('unknown command', /Unknown CMake command/, 'frobnicate(a)'),
  fails('sub-commands are case-sensitive', /sub-command/, 'file(write a.txt x)'),
];
