import { elf, fails, ok, symlink } from '../kit.mjs';

const HERE = '${CMAKE_CURRENT_SOURCE_DIR}';
const APP = `EXECUTABLES ${HERE}/bin/app`;
const program = (options) => elf({ executable: true, ...options });
const chain = (search) => ({
  'bin/app': program({ needs: 'liba.so', ...search }),
  'lib/liba.so': elf({ needs: 'libb.so' }),
  'lib/libb.so': elf(),
});
const three = {
  'bin/app': program({ needs: 'libz9.so liba.so libgone.so', rpath: '<work>/lib' }),
  'lib/liba.so': elf({ needs: 'libb.so' }),
  'lib/libb.so': elf(),
  'lib/libz9.so': elf(),
};
const clash = {
  'one/libp.so': elf({ needs: 'libdup.so', runpath: '$ORIGIN' }),
  'one/libdup.so': elf(),
  'two/libq.so': elf({ needs: 'libdup.so', runpath: '$ORIGIN' }),
  'two/libdup.so': elf(),
};
const BOTH = `LIBRARIES ${HERE}/two/libq.so ${HERE}/one/libp.so`;

const scan = (args) => `file(GET_RUNTIME_DEPENDENCIES RESOLVED_DEPENDENCIES_VAR found ${args})`;
const resolves = (name, files, args, more = '') =>
  ok(name, scan(`UNRESOLVED_DEPENDENCIES_VAR missing ${args}`), { files, vars: `found missing ${more}` });

export default [
  resolves('RPATH is inherited', chain({ rpath: '<work>/lib' }), APP),
  resolves('RUNPATH is not inherited', chain({ runpath: '<work>/lib' }), APP),
  resolves('$ORIGIN', chain({ rpath: '$ORIGIN/../absent:${ORIGIN}/../lib' }), APP),
  resolves(
    'the first directory wins and symlinks are kept',
    {
      'bin/app': program({ needs: 'liba.so.1', runpath: '<work>/first:<work>/second' }),
      'first/liba.so.1': symlink('liba.so.1.0'),
      'first/liba.so.1.0': elf(),
      'second/liba.so.1': elf(),
    },
    APP,
  ),
  resolves(
    'LIBRARIES, MODULES and cycles',
    {
      'liba.so': elf({ needs: 'libb.so', runpath: '$ORIGIN' }),
      'libb.so': elf({ needs: 'liba.so', runpath: '$ORIGIN' }),
      'plugin.so': elf({ needs: 'libhost.so' }),
    },
    `LIBRARIES ${HERE}/liba.so MODULES ${HERE}/plugin.so BUNDLE_EXECUTABLE ignored`,
  ),
  resolves(
    'DIRECTORIES come last',
    { ...chain({ runpath: '<work>/own' }), 'own/liba.so': elf({ needs: 'libb.so' }) },
    `${APP} DIRECTORIES ${HERE}/absent ${HERE}/lib`,
  ),
  resolves('the system C library', { 'bin/app': program({ libc: true }) }, APP),
  resolves(
    'PRE_EXCLUDE_REGEXES and PRE_INCLUDE_REGEXES',
    three,
    `${APP} PRE_EXCLUDE_REGEXES "^lib(a|z)" gone PRE_INCLUDE_REGEXES [0-9]`,
  ),
  resolves(
    'POST_EXCLUDE_REGEXES and POST_INCLUDE_REGEXES',
    three,
    `${APP} POST_EXCLUDE_REGEXES /lib/ POST_INCLUDE_REGEXES /liba[.]so$`,
  ),
  resolves(
    'POST_EXCLUDE_FILES and POST_INCLUDE_FILES',
    { ...three, alias: symlink('lib/liba.so') },
    `${APP} POST_EXCLUDE_FILES ${HERE}/alias ${HERE}/lib/libz9.so POST_INCLUDE_FILES ${HERE}/lib/libz9.so`,
  ),
  resolves(
    'POST_EXCLUDE_FILES_STRICT wins over what includes',
    three,
    `${APP} POST_INCLUDE_REGEXES . POST_EXCLUDE_FILES_STRICT ${HERE}/lib/libz9.so`,
  ),
  resolves('conflicts', clash, `${BOTH} CONFLICTING_DEPENDENCIES_PREFIX clash`, 'clash_FILENAMES clash_libdup.so'),
  fails('a conflict without a prefix', /conflicting/, scan(BOTH), { files: clash }),
  fails('an unresolved library without a variable', /libgone/, scan(APP), { files: three }),
  fails('unknown option', /Unrecognized/, 'file(GET_RUNTIME_DEPENDENCIES BINARIES bin/app)', { files: three }),
];
