import { cmake, fails, file, ok } from '../kit.mjs';

const debug = { CMAKE_BUILD_TYPE: 'Debug' };
const template = { 'in.txt': file('$<UPPER_CASE:a> ${NAME} @NAME@\n', { mode: 0o750 }) };
const generate = (content) => `file(GENERATE OUTPUT out.txt CONTENT [==[${content}]==])`;

/** Evaluates expressions into out.txt, dropping the indentation of each line. */
const evaluates = (name, content, defines = debug) =>
  ok(name, generate(content.trim().replace(/^ +/gm, '')), { defines });
const rejects = (name, because, content) => fails(name, because, generate(content));

export default [
  ok(
    'CONTENT is written when the script ends',
    cmake`
    set(v early)
    file(GENERATE OUTPUT sub/dir/out.txt CONTENT "\${v};x")
    set(v late)
    file(GLOB_RECURSE seen sub/*)
    file(WRITE sub/dir/out.txt overwritten)`,
    { vars: 'seen' },
  ),
  ok(
    'INPUT is read when the script ends',
    cmake`
    file(GENERATE OUTPUT out.txt INPUT later.txt)
    file(WRITE later.txt "$<1:made later>\n")`,
  ),
  ok(
    'permissions',
    cmake`
    file(GENERATE OUTPUT default.txt INPUT in.txt)
    file(GENERATE OUTPUT use.txt INPUT in.txt USE_SOURCE_PERMISSIONS)
    file(GENERATE OUTPUT no.txt INPUT in.txt NO_SOURCE_PERMISSIONS)
    file(GENERATE OUTPUT given.txt CONTENT x FILE_PERMISSIONS OWNER_READ OWNER_EXECUTE WORLD_WRITE)`,
    { files: template },
  ),
  ok(
    'CONDITION and expressions in OUTPUT',
    cmake`
    file(GENERATE OUTPUT $<LOWER_CASE:$<CONFIG>>/out.txt CONTENT debug CONDITION $<CONFIG:Debug>)
    file(GENERATE OUTPUT debug/out.txt CONTENT release CONDITION $<CONFIG:Release>)
    file(GENERATE OUTPUT never.txt CONTENT x CONDITION 0)`,
    { defines: debug },
  ),
  ok(
    'NEWLINE_STYLE',
    cmake`
    file(GENERATE OUTPUT none.txt CONTENT "a\r\nb")
    file(GENERATE OUTPUT unix.txt CONTENT "a\r\nb" NEWLINE_STYLE UNIX)
    file(GENERATE OUTPUT dos.txt CONTENT "a\nb\n" NEWLINE_STYLE DOS)
    file(GENERATE OUTPUT input.txt INPUT in.txt)`,
    { files: { 'in.txt': 'a\r\nb' } },
  ),
  ok(
    'an unchanged output keeps its time',
    'file(GENERATE OUTPUT same.txt CONTENT same)\nfile(GENERATE OUTPUT other.txt CONTENT new)',
    { files: { 'same.txt': 'same', 'other.txt': 'old' }, mtimes: true },
  ),
  evaluates(
    'CONFIG and PLATFORM_ID',
    '$<CONFIG> $<CONFIG:debug> $<CONFIG:Release> $<CONFIG:Release,Debug> $<PLATFORM_ID> $<PLATFORM_ID:Windows,Linux>',
  ),
  evaluates('CONFIG without a build type', '<$<CONFIG>> $<CONFIG:Debug> $<CONFIG:>', {}),
  evaluates(
    'conditionals',
    '$<1:a,b:c> <$<0:a,b>> $<IF:1,yes,no> $<IF:0,yes,no> <$<IF:0,yes,>> $<$<BOOL:x>:$<1:nested>>',
  ),
  evaluates(
    'BOOL',
    ['', '0', 'off', 'No', 'n', 'FALSE', 'ignore', 'NOTFOUND', 'x-NOTFOUND', 'x-notfound', '1', '00', 'text', ' ']
      .map((value) => `$<BOOL:${value}>`)
      .join(' '),
  ),
  evaluates('AND, OR and NOT', '$<AND:1> $<AND:1,1,0> $<OR:0,0> $<OR:0,1,0> $<NOT:0> $<NOT:$<AND:1,1>>'),
  evaluates(
    'unused branches are not evaluated',
    '<$<0:$<BOGUS>>> $<IF:1,a,$<BOGUS>> $<AND:0,$<BOGUS>> $<OR:1,$<BOGUS>>',
  ),
  evaluates(
    'string and number comparisons',
    `
    $<STREQUAL:a,a> $<STREQUAL:a,A> $<STREQUAL:,> $<STRLESS:B,a> $<STRGREATER:10,9> $<STRLESS_EQUAL:a,a> $<STRGREATER_EQUAL:a,b>
    $<EQUAL:7,7> $<EQUAL:-1,1> $<EQUAL:0x10,16> $<EQUAL:010,8> $<EQUAL:0b11,+3>`,
  ),
  evaluates(
    'version comparisons',
    `
    $<VERSION_LESS:1.9,1.10> $<VERSION_GREATER:2,1.99> $<VERSION_EQUAL:1.2,1.2.0> $<VERSION_EQUAL:1.02,1.2rc1>
    $<VERSION_LESS_EQUAL:1.0.1,1> $<VERSION_GREATER_EQUAL:3.1,3.1>`,
  ),
  evaluates(
    'escapes and plain text',
    '$<ANGLE-R>$<COMMA>$<SEMICOLON>$<QUOTE> a>b, $ < $$<1:x> $<GENEX_EVAL:$<1:$>$<1:<>1:y$<ANGLE-R>> $<1:open',
  ),
  evaluates('case and identifiers', '$<LOWER_CASE:MiXed É> $<UPPER_CASE:miXed é> $<MAKE_C_IDENTIFIER:3d-model.v2>'),
  evaluates(
    'STRING queries',
    `
    $<STRING:LENGTH,héllo> $<STRING:SUBSTRING,abcdef,1,3> $<STRING:SUBSTRING,abcdef,4,-1>
    $<STRING:FIND,abcabc,bc> $<STRING:FIND,abcabc,FROM:END,bc> $<STRING:FIND,abc,z>
    $<STRING:FIND,xyxy,y,FROM:END> $<STRING:MATCH,a1b2,[0-9],SEEK:ALL> $<STRING:FIND,FROM:BEGIN,FROM:END,FROM:BEGIN>
    $<STRING:MATCH,a12b345,[0-9]+> $<STRING:MATCH,a12b345,SEEK:ALL,[0-9]+>`,
  ),
  evaluates(
    'STRING transformations',
    cmake`
    $<STRING:JOIN,-,a,b,c> $<STRING:ASCII,72,105> $<STRING:APPEND,a,b,c> $<STRING:PREPEND,a,b,c> $<STRING:TOLOWER,AB> $<STRING:TOUPPER,ab>
    <$<STRING:STRIP,SPACES,  a b  >> $<STRING:QUOTE,REGEX,a.b*c> $<STRING:HEX,Az> $<STRING:MAKE_C_IDENTIFIER,1-a>
    $<STRING:REPLACE,a.b.c,.,/> $<STRING:REPLACE,REGEX,k=v,(.)=(.),\2=\1>`,
  ),
  ok(
    'STRING hashes, UUIDs and times',
    generate(`$<STRING:HASH,abc,ALGORITHM:SHA1>
$<STRING:UUID,NAMESPACE:6ba7b810-9dad-11d1-80b4-00c04fd430c8,TYPE:SHA1,NAME:example>
$<STRING:TIMESTAMP,%Y-%m-%d %H,UTC> $<STRING:RANDOM,LENGTH:4,ALPHABET:z>`),
    { env: { SOURCE_DATE_EPOCH: '1000000000' } },
  ),
  evaluates(
    'IN_LIST, JOIN, REMOVE_DUPLICATES and FILTER',
    `
    $<IN_LIST:b,a;b> $<IN_LIST:c,a;b> $<IN_LIST:,a;;b> $<JOIN:a;;b;c, + > $<REMOVE_DUPLICATES:b;a;b;;c;a;>
    $<FILTER:a.c;b.h;c.c,INCLUDE,[.]c$> $<FILTER:a.c;b.h;c.c,EXCLUDE,^a>`,
  ),
  evaluates(
    'LIST queries',
    `
    $<LIST:LENGTH,a;;b> $<LIST:LENGTH,> $<LIST:GET,a;b;c,0,-1> $<LIST:SUBLIST,a;b;c;d,1,2> $<LIST:SUBLIST,a;b;c,1,-1>
    $<LIST:FIND,a;b,b> $<LIST:FIND,a;b,z> $<LIST:JOIN,a;;b,->`,
  ),
  evaluates(
    'LIST edits',
    `
    $<LIST:APPEND,a,b,c> $<LIST:PREPEND,a,b,c> $<LIST:INSERT,a;d,1,b,c> $<LIST:POP_BACK,a;b;c> $<LIST:POP_FRONT,a;b;c>
    $<LIST:REMOVE_ITEM,a;b;a;c,a,c> $<LIST:REMOVE_AT,a;b;c,0,-1> $<LIST:REMOVE_DUPLICATES,a;b;a> $<LIST:FILTER,a1;b;c2,INCLUDE,[0-9]>`,
  ),
  evaluates(
    'LIST order',
    `
    $<LIST:REVERSE,a;b;c> $<LIST:SORT,b;C;a;10;9> $<LIST:SORT,b;C;a,CASE:INSENSITIVE,ORDER:DESCENDING>
    $<LIST:SORT,v10;v9;v1.2,COMPARE:NATURAL> $<LIST:SORT,a/z;b/y;c/x,COMPARE:FILE_BASENAME>`,
  ),
  evaluates(
    'LIST TRANSFORM',
    cmake`
    $<LIST:TRANSFORM,a;b,APPEND,.o> $<LIST:TRANSFORM,a;b;c,PREPEND,-l,AT,0,-1> $<LIST:TRANSFORM,a;b;c;d,TOUPPER,FOR,0,3,2>
    $<LIST:TRANSFORM,AB;CD,TOLOWER,REGEX,^C> $<LIST:TRANSFORM, a ; b,STRIP> $<LIST:TRANSFORM,x.c;y.c,REPLACE,(.)[.]c,\1.o>`,
  ),
  evaluates(
    'PATH parts',
    ['/usr/lib/libz.so.1', 'dir/.hidden', 'a/b/', '/']
      .map((sample) =>
        ['ROOT_NAME', 'ROOT_DIRECTORY', 'ROOT_PATH', 'FILENAME', 'EXTENSION', 'STEM', 'RELATIVE_PART', 'PARENT_PATH']
          .map((part) => `$<PATH:HAS_${part},${sample}>=$<PATH:GET_${part},${sample}>`)
          .join(' '),
      )
      .join('\n'),
  ),
  evaluates(
    'PATH tests',
    `
    $<PATH:IS_ABSOLUTE,/a> $<PATH:IS_RELATIVE,/a> $<PATH:IS_PREFIX,/a/b,/a/b/c> $<PATH:IS_PREFIX,/a/b,/a/bc>
    $<PATH:IS_PREFIX,NORMALIZE,/a/x/../b,/a/b/c> $<PATH_EQUAL:a//b,a/b> $<PATH_EQUAL:a/./b,a/b>`,
  ),
  evaluates(
    'PATH transformations',
    `
    $<PATH:APPEND,a,b,c> $<PATH:APPEND,a,/b> $<PATH:REMOVE_FILENAME,a/b.c> $<PATH:REPLACE_FILENAME,a/b.c,d>
    $<PATH:REMOVE_EXTENSION,a.tar.gz> $<PATH:REMOVE_EXTENSION,LAST_ONLY,a.tar.gz> $<PATH:REPLACE_EXTENSION,a.c;b.c,o>
    $<PATH:GET_EXTENSION,LAST_ONLY,a.tar.gz> $<PATH:NORMAL_PATH,a/./b/../c//> $<PATH:RELATIVE_PATH,/a/b/c,/a/d>
    $<PATH:ABSOLUTE_PATH,../x,/a/b> $<PATH:ABSOLUTE_PATH,NORMALIZE,../x,/a/b> $<PATH:CMAKE_PATH,NORMALIZE,a/../b>
    $<PATH:NATIVE_PATH,a/b> $<SHELL_PATH:/a;/b>`,
  ),
  rejects('unknown expression', /known generator expression/, '$<BOGUS:x>'),
  rejects('a condition must be 0 or 1', /NOT/, '$<NOT:TRUE>'),
  rejects('wrong number of parameters', /parameters/, '$<STREQUAL:a,b,c>'),
  rejects('list index out of range', /out of range/, '$<LIST:GET,a;b,2>'),
  fails('CONDITION must be 0 or 1', /condition/, 'file(GENERATE OUTPUT out.txt CONTENT x CONDITION ON)'),
  fails(
    'one output with two contents',
    /multiple different commands/,
    'file(GENERATE OUTPUT out.txt CONTENT a)\nfile(GENERATE OUTPUT out.txt CONTENT b)',
  ),
  fails('missing INPUT', /cannot be read/, 'file(GENERATE OUTPUT out.txt INPUT absent.txt)'),
  fails(
    'USE_SOURCE_PERMISSIONS without INPUT',
    /without a file/,
    'file(GENERATE OUTPUT out.txt CONTENT x USE_SOURCE_PERMISSIONS)',
  ),
  fails(
    'TARGET that does not exist',
    /TARGET_PROPERTY/,
    'file(GENERATE OUTPUT out.txt CONTENT $<TARGET_PROPERTY:NAME> TARGET app)',
  ),
  fails(
    'a failing script generates nothing',
    /enough/,
    'file(GENERATE OUTPUT out.txt CONTENT x)\nmessage(FATAL_ERROR enough)',
    { compareTree: true },
  ),
];
