import cases from '../../conformance/cases/lock.mjs';
import { cmake, fails, ok, symlink, tree } from '../../conformance/kit.mjs';
import { compareWithCMake } from '../../support/conformance.js';

const result = { vars: 'r' };

compareWithCMake('lock', cases);

compareWithCMake('corners of lock', [
  ok('the words for a second lock', 'file(LOCK a)\nfile(LOCK a RESULT_VARIABLE r)', result),
  ok('the words for a timeout', 'file(LOCK a TIMEOUT 0 RESULT_VARIABLE r)', { ...result, rival: 'file(LOCK a)' }),
  ok('GUARD FUNCTION is caught', 'file(LOCK a GUARD FUNCTION RESULT_VARIABLE r)', result),
  ok('RELEASE ignores GUARD', 'file(LOCK a RELEASE GUARD FUNCTION RESULT_VARIABLE r)', result),
  ok('RELEASE frees the lock for others', 'file(LOCK a TIMEOUT 0 RESULT_VARIABLE r)', {
    ...result,
    rival: 'file(LOCK a)\nfile(LOCK a RELEASE)',
  }),
  ok("RELEASE leaves another's lock alone", 'file(LOCK a RELEASE)\nfile(LOCK a TIMEOUT 0 RESULT_VARIABLE r)', {
    ...result,
    rival: 'file(LOCK a)',
  }),
  ok('DIRECTORY is cmake.lock', 'file(LOCK d/cmake.lock TIMEOUT 0 RESULT_VARIABLE r)', {
    ...result,
    rival: 'file(LOCK d DIRECTORY)',
  }),
  ok('.. is collapsed by name', 'file(LOCK link/../x.lock)', { files: { ...tree('a/b/'), link: symlink('a/b') } }),
  ok('a dangling link', 'file(LOCK link)', { files: { link: symlink('target') } }),
  ok('slashes', cmake`file(LOCK final/)${'\n'}file(LOCK "back\\slash")`),
  ok('a sign', 'file(LOCK a TIMEOUT +1)'),
  fails('an empty name', /creation failed/, 'file(LOCK "" RESULT_VARIABLE r)'),
  fails('DIRECTORY on a file', /creation failed/, 'file(LOCK a DIRECTORY RESULT_VARIABLE r)', { files: tree('a') }),
  fails('a fraction', /unsigned/, 'file(LOCK a TIMEOUT 1.5 RESULT_VARIABLE r)'),
  fails('a guard in lower case', /expected FUNCTION/, 'file(LOCK a GUARD process)'),
  fails('twice without RESULT_VARIABLE', /already locked/, 'file(LOCK a)\nfile(LOCK a)'),
]);
