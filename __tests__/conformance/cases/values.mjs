import { cmake, each } from '../kit.mjs';

export default [
  each(
    'list',
    cmake`
    set(l "a;;b\;c;[d;e]") | list(LENGTH l n) | list(GET l -1 2 g) | list(FIND l "" f) | list(JOIN l ", " j) | list(SUBLIST l 1 2 s) | set(o "\${n}|\${g}|\${f}|\${j}|\${s}")
    list(LENGTH u n) | list(GET u 0 g) | list(FIND u a f) | list(JOIN u , j) | list(SUBLIST u 0 1 s) | set(o "\${n}|\${g}|\${f}|\${j}|\${s}")
    list(APPEND o) | list(PREPEND o) | list(REVERSE o) | list(SORT o) | list(REMOVE_ITEM o a) | list(REMOVE_DUPLICATES o) | list(POP_BACK o) | list(FILTER o INCLUDE REGEX a)
    list(APPEND o "" "") | list(PREPEND o a b) | list(INSERT o -1 x y) | list(INSERT o 6 z)
    set(o a b c d) | list(POP_FRONT o x) | list(POP_BACK o y z) | list(APPEND o \${x} \${y} \${z})
    set(l a) | set(o 1) | list(POP_BACK l x o)
    set(o a b a "" c) | list(REMOVE_ITEM o "b;c" a) | list(REMOVE_AT o -1 -1)
    set(o b10 B2 a/c b9 b09) | list(SORT o COMPARE NATURAL CASE INSENSITIVE ORDER DESCENDING)
    set(o z/a y/b é x) | list(SORT o COMPARE FILE_BASENAME)
    set(o " a " $<1:b>c d) | list(TRANSFORM o STRIP) | list(TRANSFORM o GENEX_STRIP) | list(TRANSFORM o TOUPPER AT 0 -1) | list(TRANSFORM o PREPEND - FOR 0 2 2)
    set(l ab cb d) | list(TRANSFORM l REPLACE "(.)b" "\\1\\1" REGEX b OUTPUT_VARIABLE o) | list(APPEND o \${CMAKE_MATCH_1} \${l})
    list(TRANSFORM u APPEND x OUTPUT_VARIABLE o)`,
  ),
  each(
    'string',
    cmake`
    string(FIND "éaba" a f) | string(FIND "éaba" a r REVERSE) | string(FIND a b n) | string(LENGTH "é;" l) | set(o \${f} \${r} \${n} \${l})
    string(REPLACE . "$&;" o 1.2 .3) | string(REPLACE "" x o "\${o}")
    string(APPEND o) | string(PREPEND o)
    string(APPEND o a b) | string(PREPEND o c d) | string(CONCAT o "\${o}" e "f;g") | string(JOIN - o "\${o}" "" h)
    string(TOUPPER "éaÿ" u) | string(TOLOWER "ÉA" l) | string(STRIP " \t\na b\r " s) | set(o \${u}\${l}\${s})
    string(SUBSTRING "éab" 1 2 a) | string(SUBSTRING abc 3 -1 b) | string(SUBSTRING abc 1 9 c) | set(o "\${a}|\${b}|\${c}")
    string(GENEX_STRIP ";a;;$<1:$<b>c>;d$<x;;e" o)
    string(REPEAT ab 3 a) | string(REPEAT ab 0 b) | set(o "\${a}|\${b}")
    foreach(r LESS GREATER EQUAL NOTEQUAL LESS_EQUAL GREATER_EQUAL) | string(COMPARE \${r} a B x) | string(COMPARE \${r} a a y) | string(APPEND o \${x}\${y}) | endforeach()
    foreach(a MD5 SHA1 SHA224 SHA256 SHA384 SHA512 SHA3_224 SHA3_256 SHA3_384 SHA3_512) | string(\${a} h "é") | list(APPEND o \${h}) | endforeach()
    string(ASCII 195 a) | string(ASCII 169 65 b) | string(COMPARE EQUAL "\${a}\${b}" "éA" e) | string(HEX "\${b}" h) | set(o \${e} \${h} \${a})
    string(MAKE_C_IDENTIFIER "1a-é" o)
    set(v "a\"b") | string(CONFIGURE "#cmakedefine v 1\n#cmakedefine01 u\r\n@v@ $ENV{TZ} $\{v}\n" o ESCAPE_QUOTES)
    set(v é) | string(CONFIGURE "@v@ $\{v}" o @ONLY)
    string(RANDOM LENGTH 9 ALPHABET abc RANDOM_SEED 7 a) | string(RANDOM b) | set(o \${a} \${b})
    set(ENV{SOURCE_DATE_EPOCH} 1700000000) | string(TIMESTAMP a) | string(TIMESTAMP b UTC) | string(TIMESTAMP c "%j %H %Z") | string(TIMESTAMP d %s%H UTC) | set(o \${a} \${b} \${c} \${d})
    string(UUID a NAMESPACE 6ba7b810-9dad-11d1-80b4-00c04fd430c8 NAME UPPER TYPE MD5) | string(UUID b NAMESPACE \${a} UPPER NAME é TYPE SHA1) | set(o \${a} \${b})`,
  ),
  each(
    'string(REGEX)',
    cmake`
    string(REGEX MATCH "([0-9]+)[.]([0-9]+)" m "v1" "0.2.3") | set(o \${m} \${CMAKE_MATCH_1} \${CMAKE_MATCH_2} \${CMAKE_MATCH_COUNT})
    string(REGEX MATCH "(a)" m a) | string(REGEX MATCH z m a) | set(o "\${m}|\${CMAKE_MATCH_1}|\${CMAKE_MATCH_COUNT}")
    string(REGEX MATCHALL "(a)|b" m "ab") | set(o "\${m}|\${CMAKE_MATCH_0}|\${CMAKE_MATCH_1}|\${CMAKE_MATCH_COUNT}")
    string(REGEX MATCHALL "a*" o baab)
    string(REGEX REPLACE "^a" "" o aaa)
    string(REGEX REPLACE "x*" - o abxc)
    string(REGEX REPLACE "(.)(b)?" "\\2\\1\\n" o éab)
    string(REPEAT "ab " 40000 long) | string(REGEX REPLACE "(a)(b) " "\\2\\1" o "\${long}")
    string(REGEX QUOTE o "a.b*" "[c]{d}\\")`,
  ),
  each(
    'string(JSON)',
    cmake`
    set(j [=[{"b": [1, 1.10, 1e3, -0, 1e-7, 1e21, 18446744073709551615, 18446744073709551616], "a": {}, "é": "\u00e9\ud83d\ude00\n/;", "t": true, "n": null, "d": [[1], {"x": []}]}]=] PARENT_SCOPE)
    string(JSON o GET "\${j}")
    foreach(k a b d é t n) | foreach(mode GET GET_RAW TYPE) | string(JSON v \${mode} "\${j}" \${k}) | string(APPEND o "\${v}|") | endforeach() | endforeach()
    string(JSON n LENGTH "\${j}") | math(EXPR n "\${n} - 1") | foreach(i RANGE \${n}) | string(JSON m MEMBER "\${j}" \${i}) | list(APPEND o \${m}) | endforeach()
    string(JSON n LENGTH "\${j}" b) | string(JSON v GET "\${j}" b 1) | string(JSON t TYPE "\${j}" d 1 x) | set(o \${n} \${v} \${t})
    string(JSON o REMOVE "\${j}" b) | string(JSON o REMOVE "\${o}" d 0) | string(JSON o REMOVE "\${o}" absent)
    string(JSON o SET "\${j}" b 99 "\"end\"") | string(JSON o SET "\${o}" a new "[1,{}]") | string(JSON same GET "\${j}" a) | string(APPEND o "\${same}")
    string(JSON a EQUAL [[{"a":1,"b":null}]] [[{"b":null,"a":1}]]) | string(JSON b EQUAL 1 1.0) | string(JSON c EQUAL [1] [1,2]) | set(o \${a} \${b} \${c})
    string(JSON o STRING_ENCODE "é\"\\\n\t/")
    string(JSON o GET "/* c */ {\"a\": [1, 2,], // d\n \"a\": 01,} rest")
    foreach(last 5 55 555 5555 5,6) | string(JSON v GET "[1,2,3,4,5,6,7,8,9,1,2,3,4,5,6,7,8,9,1,2,3,4,\${last}]") | string(APPEND o "\${v}") | endforeach()
    string(JSON v ERROR_VARIABLE o GET "\${j}" t)
    foreach(path "x;y" "b;9;z" "b;-1" "t;x") | foreach(mode GET LENGTH MEMBER REMOVE) | string(JSON v ERROR_VARIABLE e \${mode} "\${j}" \${path}) | if(e) | list(APPEND o \${v}) | endif() | endforeach() | endforeach()
    string(JSON a ERROR_VARIABLE e GET "{" x) | string(JSON b ERROR_VARIABLE e SET "\${j}" t x 1) | string(JSON c ERROR_VARIABLE e SET "\${j}" b x 1) | set(o \${a} \${b} \${c})`,
  ),
  each(
    'math',
    cmake`
    math(EXPR o "010 + 0X1f * -(3 - ~2) % 7 / 2")
    math(EXPR o "1 << 3 + 1 & 0xff ^ 5 >> 1|64")
    math(EXPR o "9223372036854775807 + 1")
    math(EXPR a "-255" OUTPUT_FORMAT HEXADECIMAL) | math(EXPR b "0xA" OUTPUT_FORMAT DECIMAL) | set(o \${a} \${b})
    math(EXPR o "-7 / 2 * 10 + -7 % 2")
    math(EXPR o "1 $ + 2")`,
  ),
  each(
    'command lines and the host',
    cmake`
    separate_arguments(o UNIX_COMMAND [[a "b c;d" '' 'x\'y' \ z]])
    separate_arguments(o WINDOWS_COMMAND [[a "b c" "" \\\"x "p""q" \\y]])
    set(o "a  b") | separate_arguments(o)
    separate_arguments(o NATIVE_COMMAND PROGRAM "sh -c 'a b'")
    separate_arguments(o UNIX_COMMAND PROGRAM SEPARATE_ARGS "sh -c 'a b'")
    separate_arguments(o UNIX_COMMAND PROGRAM "no-such-program x")
    get_filename_component(p "sh -c x" PROGRAM PROGRAM_ARGS a) | set(o "\${p}|\${a}")
    cmake_host_system_information(RESULT o QUERY OS_NAME OS_PLATFORM IS_64BIT HOSTNAME)`,
  ),
];
