import { at, cmake, each, fails, file, ok, symlink, tree } from '../kit.mjs';

/** A snippet that notes, for each value of `v`, whether the condition holds. */
const truth = (values, condition) =>
  cmake`foreach(v IN ITEMS ${values}) | if(${condition}) | string(APPEND o 1) | else() | string(APPEND o 0) | endif() | endforeach()`;

const WORDS =
  '"" 0 1 2 -0 0.0 00 1e 0x0 0x1p1 " 1" "1 " nan ON off Yes n y true FALSE ignore NOTFOUND notfound a-NOTFOUND a v';
const PATHS = '"" . a.txt d d/ absent link link/ dangling run.sh ~ /';
const QUESTIONS = [
  'EXISTS',
  'IS_DIRECTORY',
  'IS_SYMLINK',
  'IS_ABSOLUTE',
  'IS_READABLE',
  'IS_WRITABLE',
  'IS_EXECUTABLE',
];

export default [
  ok(
    'checks and indentation in messages',
    cmake`message(CHECK_START outer)
      list(APPEND CMAKE_MESSAGE_INDENT > >)
      message(CHECK_START inner)
      message(CHECK_FAIL no)
      message("one\ntwo")
      unset(CMAKE_MESSAGE_INDENT)
      message(CHECK_PASS yes)`,
    { prints: ['>>inner - no', '>>one', '>>two', 'outer - yes'] },
  ),
  fails('a short selector for a list that is not set', /FOR/, 'list(TRANSFORM absent STRIP FOR 4)'),
  fails('FIND with REVERSE in place of its variable', /REVERSE/, 'string(FIND abc b REVERSE)'),
  each(
    'long ranges, and values that name later parameters',
    cmake`foreach(i RANGE -2002 21000 1001) | list(APPEND o \${i}) | endforeach()
      macro(m a b) | set(o "\${a}" \${b} "<\${a}>") | endmacro() | m([[\${b}]] "x;;y")`,
  ),
  each(
    'what is true',
    [
      truth(WORDS, 'v'),
      truth(WORDS, cmake`"\${v}"`),
      truth(WORDS, cmake`\${v}`),
      truth('1e 1e+ 0x 0xA inf 1. +1 "" 5x', 'v LESS 5 OR v GREATER 5'),
    ].join('\n'),
  ),
  each(
    'questions about files',
    [
      ...QUESTIONS.map((question) => truth(PATHS, cmake`${question} "\${v}"`)),
      truth('old a.txt new absent', cmake`\${v} IS_NEWER_THAN a.txt`),
    ].join('\n'),
    {
      files: {
        ...tree('a.txt d/'),
        link: symlink('d'),
        dangling: symlink('absent'),
        'run.sh': file('', { mode: 0o755 }),
        old: file('', { mtime: at('1990-01-01') }),
        new: file('', { mtime: at('2030-01-01') }),
      },
    },
  ),
  each(
    'other questions',
    cmake`
    function(Mine) | endfunction() | ${truth('file LIST mine nosuch', cmake`COMMAND \${v}`)}
    ${truth('CMP0000 CMP0210 CMP0211 CMP9999 cmp0001 CMP1', cmake`POLICY \${v}`)}
    ${truth('a', 'TARGET a OR TEST a')}
    set(c 1 CACHE STRING "") | set(n "") | ${truth('c n u CACHE{c} CACHE{n} ENV{HOME} ENV{ABSENT}', cmake`DEFINED \${v}`)}
    set(l "a;;b") | ${truth('a "" c l', 'v IN_LIST l')}
    ${truth('/a//b /a/b/ /a/./b a/b', 'v PATH_EQUAL "/a/b"')}
    ${truth('1.2 1.2.0 1.10 1.2a 01.2 ""', 'v VERSION_LESS_EQUAL 1.2')}
    if(ab MATCHES "(a)(x?)(b)") | set(o "\${CMAKE_MATCH_COUNT} \${CMAKE_MATCH_0} \${CMAKE_MATCH_3}") | endif()
    if(ab MATCHES "(a)" AND c MATCHES d) | else() | set(o "\${CMAKE_MATCH_COUNT}.\${CMAKE_MATCH_1}") | endif()
    if(\${unset} MATCHES a) | elseif(0) | elseif(NOT (0 OR (1 AND 0))) | set(o 3) | elseif(1) | set(o 4) | else() | set(o 5) | endif()`,
  ),
  each(
    'loops',
    cmake`
    foreach(i a "" "b;c" d;e) | string(APPEND o "<\${i}>") | endforeach()
    foreach(i RANGE 3) | list(APPEND o \${i}) | endforeach()
    foreach(i RANGE -2) | list(APPEND o \${i}) | endforeach()
    foreach(i RANGE 1 10 4) | list(APPEND o \${i}) | endforeach()
    foreach(i RANGE 3 1) | list(APPEND o \${i}) | endforeach()
    set(a "1;;2") | set(e "") | foreach(i IN LISTS a e u ITEMS x "" LISTS a) | string(APPEND o "<\${i}>") | endforeach()
    foreach(i IN) | set(o 1) | endforeach()
    set(a 1 2) | set(b x) | foreach(p IN ZIP_LISTS a b) | string(APPEND o "<\${p_0},\${p_1}>") | endforeach()
    set(a 1 2) | set(b x) | set(q z) | foreach(p q IN ZIP_LISTS a b) | if(DEFINED q) | list(APPEND o \${p}\${q}) | endif() | endforeach() | list(APPEND o \${q})
    foreach(o a) | endforeach()
    set(a 1 2) | foreach(i IN LISTS a) | list(APPEND a \${i}) | endforeach() | set(o \${a})
    foreach(i 1 2 3) | foreach(j 1 2 3) | if(j EQUAL 2) | continue() | elseif(i EQUAL 2) | break() | endif() | list(APPEND o \${i}\${j}) | endforeach() | endforeach()
    set(o x) | while(NOT o STREQUAL xxxx) | string(APPEND o x) | endwhile()
    set(n 0) | while(1) | math(EXPR n "\${n} + 1") | if(n LESS 3) | continue() | endif() | break() | endwhile() | set(o \${n})`,
  ),
  each(
    'scopes',
    cmake`
    set(o 1) | block() | set(o 2) | endblock()
    set(o 1) | block(SCOPE_FOR POLICIES) | set(o 2) | endblock()
    set(o 1) | block() | set(o 2 PARENT_SCOPE) | set(o "\${o}3" PARENT_SCOPE) | endblock()
    set(o 1) | block(PROPAGATE o) | unset(o) | endblock()
    foreach(i 1 2) | block(PROPAGATE o) | list(APPEND o \${i}) | break() | endblock() | endforeach()
    set(o 1) | function(g) | set(o g PARENT_SCOPE) | endfunction() | function(f) | g() | set(p \${o} PARENT_SCOPE) | endfunction() | f() | set(o \${o}\${p})
    set(o 1) | function(f) | unset(o PARENT_SCOPE) | endfunction() | f()
    function(f) | foreach(i 1 2) | block() | set(o \${i}) | return(PROPAGATE o) | endblock() | endforeach() | endfunction() | f()
    option(A "help" yes) | option(B "help" other) | option(C "help") | set(D d) | option(D "help" ON) | option(GIVEN "help") | set(o \${A} $CACHE{B} \${C} \${D} \${GIVEN})`,
    { defines: { GIVEN: 'given' } },
  ),
  each(
    'functions and macros',
    cmake`
    function(f a) | set(o "\${a}|\${ARGC}|\${ARGV}|\${ARGN}|\${ARGV2}" PARENT_SCOPE) | endfunction() | F(x "" "y;z" "")
    function(Named) | set(o "\${CMAKE_CURRENT_FUNCTION} \${CMAKE_CURRENT_FUNCTION_LIST_LINE} \${CMAKE_CURRENT_FUNCTION_LIST_FILE}" PARENT_SCOPE) | endfunction() | named()
    function(f n) | if(n GREATER 0) | math(EXPR n "\${n} - 1") | f(\${n}) | endif() | string(APPEND o \${n}) | return(PROPAGATE o) | endfunction() | f(900)
    function(twice) | set(o 1 PARENT_SCOPE) | endfunction() | function(twice) | _twice() | set(o \${o}2 PARENT_SCOPE) | endfunction() | twice()
    macro(m a) | set(o [[\${a}]] "\${a}|\${ARGV1}|\${ARGV2}|\${ARGV3}|\${ARGC}|\${ARGN}|\${ARGV}") | endmacro() | set(z 9) | m([[\${z}]] "" "x;y")
    macro(m a) | if(DEFINED a) | set(o variable) | else() | set(o "\${\${a}}") | endif() | endmacro() | set(v é) | m(v)
    macro(m a) | set(o "\${a}") | endmacro() | m("x\\\\y$&")
    macro(m) | break() | endmacro() | foreach(i 1 2) | list(APPEND o \${i}) | m() | endforeach()
    macro(m) | return() | endmacro() | function(f) | set(o 1 PARENT_SCOPE) | m() | set(o 2 PARENT_SCOPE) | endfunction() | f()
    macro(m n) | function(\${n}) | set(o "\${ARGC}\${n}" PARENT_SCOPE) | endfunction() | endmacro() | m(made) | made(1 2 3)
    cmake_language(CALL set o "" a) | cmake_language(EVAL CODE "list(APPEND" "o b)")`,
  ),
  each(
    'cmake_parse_arguments',
    cmake`
    macro(show) | set(o "") | foreach(n F G A B M N UNPARSED_ARGUMENTS KEYWORDS_MISSING_VALUES) | if(DEFINED p_\${n}) | string(APPEND o " \${n}=\${p_\${n}}") | endif() | endforeach() | endmacro()
    function(exact) | cmake_parse_arguments(PARSE_ARGV 1 p "F;G" "A;B" "M;N") | show() | return(PROPAGATE o) | endfunction()
    set(p_B old) | cmake_parse_arguments(p "F;G" "A;B" "M;N" x A 1 y M 1 2 F z M 3) | show()
    cmake_parse_arguments(p "F;G" "A;B" "M;N" A "" N B "u;v" M) | show()
    cmake_parse_arguments(p "" "" "") | show()
    exact(skipped A "a;b" "u;v" "" M "x;y" "" G)
    exact(skipped A "" B N M "")
    exact(skipped A 1 A B 1 B 2)`,
  ),
  each(
    'include',
    cmake`
    include(sub/a.cmake RESULT_VARIABLE r) | list(APPEND o \${r} \${CMAKE_CURRENT_LIST_FILE})
    include(absent.cmake OPTIONAL RESULT_VARIABLE o)
    include(sub/early.cmake) | list(APPEND o after)
    list(APPEND CMAKE_MODULE_PATH "\${CMAKE_CURRENT_SOURCE_DIR}/sub") | include(Guarded) | include(Guarded) | from_module()
    include(sub/Guarded.cmake)
    include(sub/global.cmake)
    include(sub/global.cmake)
    foreach(i 1 2) | file(WRITE made.cmake "list(APPEND o \${i})") | include(made.cmake) | endforeach()
    include(CMakeParseArguments)`,
    {
      files: {
        'sub/a.cmake': cmake`include(\${CMAKE_CURRENT_LIST_DIR}/b.cmake)
          list(APPEND o \${CMAKE_CURRENT_LIST_FILE})`,
        'sub/b.cmake': cmake`set(o \${CMAKE_PARENT_LIST_FILE} \${CMAKE_CURRENT_LIST_DIR} \${CMAKE_CURRENT_LIST_LINE})`,
        'sub/early.cmake': 'set(o before)\nreturn()\nset(o never)',
        'sub/global.cmake': 'include_guard(GLOBAL)\nset(o once)',
        'sub/Guarded.cmake': cmake`include_guard()
          list(APPEND o once)
          function(from_module)
            set(o \${o} \${CMAKE_CURRENT_FUNCTION_LIST_DIR} \${CMAKE_CURRENT_LIST_DIR} PARENT_SCOPE)
          endfunction()`,
      },
    },
  ),
  each(
    'a lock ends with its function',
    cmake`
    function(f) | file(LOCK l GUARD FUNCTION) | file(LOCK l RESULT_VARIABLE o) | return(PROPAGATE o) | endfunction() | f() | f()
    macro(m) | file(LOCK l GUARD FUNCTION RESULT_VARIABLE r) | endmacro() | function(f) | block() | m() | endblock() | m() | set(o \${r} PARENT_SCOPE) | endfunction() | f()
    file(LOCK l GUARD FUNCTION RESULT_VARIABLE o)
    function(f) | file(LOCK l) | endfunction() | f() | file(LOCK l RESULT_VARIABLE o)`,
  ),
  ok(
    'a relative link is made absolute',
    cmake`
    file(READ_SYMLINK d/link target)
    if(NOT IS_ABSOLUTE "\${target}")
      get_filename_component(folder d/link DIRECTORY)
      set(target "\${folder}/\${target}")
    endif()`,
    { files: { 'd/link': symlink('a.txt') }, vars: 'target' },
  ),
  ok('an early end', 'file(WRITE a 1)\nfunction(f)\ncmake_language(EXIT 0)\nendfunction()\nf()\nfile(WRITE b 1)'),
  fails('a block that is not closed', /not properly nested/, 'file(WRITE a 1)\nif(1)', { compareTree: true }),
  fails('recursion without end', /recursion depth/, 'function(f)\nf()\nendfunction()\nf()'),
];
