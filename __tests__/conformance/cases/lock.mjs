import { cmake, fails, ok, tree } from '../kit.mjs';

const rival = 'file(LOCK busy.lock)';

export default [
  ok('the lock file and its parents are created and stay', 'file(LOCK a/b/my.lock RESULT_VARIABLE result)', {
    vars: 'result',
  }),
  ok('DIRECTORY, and an existing file keeps its content', 'file(LOCK new DIRECTORY)\nfile(LOCK data.txt TIMEOUT 0)', {
    files: tree('data.txt'),
  }),
  // The oracle crashes on GUARD FILE in script mode.
  ok('GUARD FILE', 'file(LOCK a.lock GUARD FILE RESULT_VARIABLE result)', { vars: 'result', project: true }),
  ok(
    'locking twice needs a RELEASE in between',
    cmake`
    file(LOCK a.lock GUARD PROCESS)
    file(LOCK ./sub/../a.lock RESULT_VARIABLE twice TIMEOUT 0)
    file(LOCK a.lock RELEASE RESULT_VARIABLE released)
    file(LOCK a.lock RESULT_VARIABLE again)`,
    { vars: 'twice:result released again' },
  ),
  ok('RELEASE of a lock that is not held', 'file(LOCK a.lock RELEASE RESULT_VARIABLE result)', {
    vars: 'result:result',
  }),
  ok(
    'a lock held by another process',
    cmake`
    file(LOCK busy.lock TIMEOUT 0 RESULT_VARIABLE at_once)
    file(LOCK busy.lock TIMEOUT 1 RESULT_VARIABLE waited)
    file(LOCK other.lock TIMEOUT 0 RESULT_VARIABLE other)`,
    { rival, vars: 'at_once:result waited:result other' },
  ),
  ok(
    'waiting until the other process ends',
    'file(DOWNLOAD ${URL}/release)\nfile(LOCK busy.lock RESULT_VARIABLE result)',
    { rival, vars: 'result' },
  ),
  fails('a timeout without RESULT_VARIABLE', /Timeout/, 'file(LOCK busy.lock TIMEOUT 0)', { rival }),
  fails('GUARD FUNCTION outside a function', /function/, 'file(LOCK a.lock GUARD FUNCTION)'),
  fails('negative TIMEOUT', /unsigned/, 'file(LOCK a.lock TIMEOUT -1)'),
  fails('a directory needs DIRECTORY', /creation failed/, 'file(LOCK folder RESULT_VARIABLE result)', {
    files: tree('folder/'),
  }),
];
