import { cmake, fails, ok, symlink, tree } from '../kit.mjs';

const BITS = [
  'OWNER_WRITE',
  'OWNER_EXECUTE',
  'GROUP_READ',
  'GROUP_WRITE',
  'GROUP_EXECUTE',
  'WORLD_READ',
  'WORLD_WRITE',
  'WORLD_EXECUTE',
  'SETUID',
  'SETGID',
];
const RWX = 'OWNER_READ OWNER_WRITE OWNER_EXECUTE';
const files = tree('a d/b d/.c d/e/f');

export default [
  ok('every permission name', BITS.map((bit) => `file(CHMOD ${bit}.txt PERMISSIONS OWNER_READ ${bit})`).join('\n'), {
    files: tree(BITS.map((bit) => `${bit}.txt`).join(' ')),
    mtimes: true,
  }),
  ok('PERMISSIONS does not recurse', `file(CHMOD a d PERMISSIONS ${RWX})`, { files }),
  ok(
    'one kind at a time',
    `file(CHMOD a d FILE_PERMISSIONS OWNER_READ)\nfile(CHMOD d/b d/e DIRECTORY_PERMISSIONS ${RWX})`,
    { files },
  ),
  ok(
    'the specific keyword overrides PERMISSIONS',
    cmake`
    file(CHMOD a d PERMISSIONS ${RWX} FILE_PERMISSIONS OWNER_READ)
    file(CHMOD d/b d/e DIRECTORY_PERMISSIONS ${RWX} GROUP_EXECUTE PERMISSIONS OWNER_READ WORLD_READ)`,
    { files },
  ),
  ok('CHMOD_RECURSE', `file(CHMOD_RECURSE a d FILE_PERMISSIONS OWNER_READ DIRECTORY_PERMISSIONS ${RWX})`, { files }),
  ok('a symlink passes the change on to its target', `file(CHMOD file dir PERMISSIONS ${RWX})`, {
    files: { ...files, file: symlink('a'), dir: symlink('d') },
  }),
  fails('missing file', /does not exist/, 'file(CHMOD absent PERMISSIONS OWNER_READ)'),
  fails('no permissions', /No permissions/, 'file(CHMOD a)', { files }),
  fails(
    'all three keywords',
    /either/,
    `file(CHMOD a PERMISSIONS ${RWX} FILE_PERMISSIONS ${RWX} DIRECTORY_PERMISSIONS ${RWX})`,
    { files },
  ),
  fails('unknown permission', /invalid permission/, 'file(CHMOD a PERMISSIONS OWNER_READ owner_write)', {
    files,
    compareTree: true,
  }),
];
