import { bytes, cmake, each, file, ok, symlink, tree } from '../kit.mjs';

const PATHS = '"" / //a . .. a a/ /a//b/ a/./b/../.c.d.e ../a.b/é.tar.gz c:/a "a\\\\b.c" ~/x';
const PARTS = 'ROOT_NAME ROOT_DIRECTORY ROOT_PATH FILENAME EXTENSION STEM RELATIVE_PART PARENT_PATH'.split(' ');

/** A snippet for each call, which makes `r` of the path in `p`. */
const forAllPaths = (calls) =>
  calls
    .map((call) => cmake`foreach(p IN ITEMS ${PATHS}) | ${call} | string(APPEND o "\${r}|") | endforeach()`)
    .join('\n');

const template = { 'in.txt': file(cmake`@v@ \${v}` + '\r\n#cmakedefine v\nlast', { mode: 0o750 }) };

export default [
  each(
    'get_filename_component',
    forAllPaths(
      ['DIRECTORY', 'PATH', 'NAME', 'EXT', 'NAME_WE', 'LAST_EXT', 'NAME_WLE', 'ABSOLUTE', 'ABSOLUTE BASE_DIR /x/y'].map(
        (mode) => cmake`get_filename_component(r "\${p}" ${mode})`,
      ),
    ),
  ),
  each(
    'get_filename_component on the disk and in the cache',
    cmake`
    foreach(p link link/f link/absent link/..) | get_filename_component(r \${p} REALPATH) | list(APPEND o \${r}) | endforeach()
    get_filename_component(o f REALPATH BASE_DIR "\${CMAKE_CURRENT_SOURCE_DIR}/link")
    get_filename_component(c a/b NAME CACHE) | get_filename_component(c a/c NAME CACHE) | set(o $CACHE{c})`,
    { files: { ...tree('d/e/f'), link: symlink('d/e') } },
  ),
  each(
    'cmake_path',
    forAllPaths([
      ...PARTS.flatMap((part) => [`cmake_path(GET p ${part} r)`, `cmake_path(HAS_${part} p r)`]),
      ...[
        'GET p EXTENSION LAST_ONLY',
        'GET p STEM LAST_ONLY',
        'IS_ABSOLUTE p',
        'IS_RELATIVE p',
        'IS_PREFIX p a/b',
        'IS_PREFIX p x/../a/b NORMALIZE',
        'NATIVE_PATH p',
        'NATIVE_PATH p NORMALIZE',
      ].map((call) => `cmake_path(${call} r)`),
      ...[
        'APPEND p x "" y//z',
        'APPEND p /x',
        'APPEND_STRING p .x /y',
        'REMOVE_FILENAME p',
        'REPLACE_FILENAME p x',
        'REMOVE_EXTENSION p',
        'REMOVE_EXTENSION p LAST_ONLY',
        'REPLACE_EXTENSION p x',
        'REPLACE_EXTENSION p LAST_ONLY .x',
        'NORMAL_PATH p',
        'RELATIVE_PATH p BASE_DIRECTORY a/x',
        'RELATIVE_PATH p BASE_DIRECTORY /a',
        'ABSOLUTE_PATH p',
        'ABSOLUTE_PATH p BASE_DIRECTORY /x NORMALIZE',
      ].map((call) => `cmake_path(${call} OUTPUT_VARIABLE r)`),
      cmake`cmake_path(SET r "\${p}")`,
      cmake`cmake_path(SET r NORMALIZE "\${p}")`,
      cmake`cmake_path(COMPARE "\${p}" EQUAL /a/b/ r)`,
      cmake`cmake_path(COMPARE "\${p}" NOT_EQUAL a r)`,
      cmake`cmake_path(CONVERT "x/../y:\${p}x" TO_CMAKE_PATH_LIST r NORMALIZE)`,
      cmake`cmake_path(CONVERT "x//y;\${p}" TO_NATIVE_PATH_LIST r)`,
    ]),
  ),
  each(
    'cmake_path in place',
    cmake`
    cmake_path(APPEND o a b.c) | cmake_path(REPLACE_EXTENSION o d) | cmake_path(ABSOLUTE_PATH o) | cmake_path(RELATIVE_PATH o)
    set(a x/../y) | set(b y) | set(c z) | foreach(v a b c) | cmake_path(HASH \${v} \${v}) | endforeach() | string(COMPARE EQUAL \${a} \${b} x) | string(COMPARE EQUAL \${a} \${c} y) | set(o \${x}\${y})`,
  ),
  ok(
    'configure_file',
    cmake`
    set(v "a\"é")
    configure_file(in.txt plain)
    configure_file(in.txt new/folder/at @ONLY ESCAPE_QUOTES NEWLINE_STYLE DOS)
    configure_file(in.txt d)
    configure_file(in.txt x/../<copy> COPYONLY)
    configure_file(in.txt usual NO_SOURCE_PERMISSIONS)
    configure_file(in.txt source USE_SOURCE_PERMISSIONS)
    configure_file(in.txt private COPYONLY FILE_PERMISSIONS OWNER_READ OWNER_WRITE)
    configure_file(marked marked.out)
    configure_file(binary binary.out COPYONLY)
    configure_file(empty empty.out)`,
    { files: { ...template, ...tree('d/ plain'), marked: '\ufeff@v@\n', binary: bytes('\xff\0\r\n@v@'), empty: '' } },
  ),
  ok(
    'configure_file leaves the time of an unchanged file, and sets its mode',
    'configure_file(in filled)\nconfigure_file(in copied COPYONLY)\nconfigure_file(in changed)',
    { files: { in: file('a\n', { mode: 0o755 }), filled: 'a\n', copied: 'a\n', changed: 'b\n' }, mtimes: true },
  ),
  ok(
    'no folder is made on the way back',
    'file(CONFIGURE OUTPUT x/../a CONTENT b)\nfile(GENERATE OUTPUT y/../b CONTENT c)',
  ),
];
