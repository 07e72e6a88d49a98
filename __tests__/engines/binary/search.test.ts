import { describe, expect, test } from 'vitest';
import { findDependencies } from '../../../src/engines/binary/dependencies.js';
import { loaderDirectories } from '../../../src/engines/binary/loader-directories.js';
import { elfFile, peFile } from '../../support/binaries.js';
import { scratch } from '../../support/scratch.js';

describe("the loader's directories", () => {
  test('follow ld.so.conf and its includes in order, each file once', () => {
    const etc = scratch({
      'ld.so.conf': '/first/ # note\r\n\ninclude *.d/*.conf absent [\n  /last=libc6\nhwcap 1 x\n',
      'conf.d/b.conf': '/b with space\ninclude ../ld.so.conf',
      'conf.d/a.conf': '/a',
      'conf.d/.hidden.conf': '/hidden',
      'conf.d/a.conf.old': '/old',
    });
    const defaults = ['/lib', '/lib64', '/usr/lib', '/usr/lib64'];
    expect(loaderDirectories({ needed: [] }, etc)).toEqual(['/first', '/a', '/b with space', '/last', ...defaults]);
  });

  test("are musl's for a file that uses it", () => {
    const etc = scratch({ 'ld.so.conf': '/glibc', 'ld-musl-x86_64.path': '/a:/b\n/c\n' });
    expect(loaderDirectories({ needed: [], interpreter: '/lib/ld-musl-x86_64.so.1' }, etc)).toEqual(['/a', '/b', '/c']);
    expect(loaderDirectories({ needed: ['libc.musl-aarch64.so.1'] }, etc)).toEqual([
      '/lib',
      '/usr/local/lib',
      '/usr/lib',
    ]);
  });
});

/** Searches as on another system, whose paths `locate` maps into a directory of this one. */
function searchOn(platform, files, request, signal = new AbortController().signal) {
  const root = scratch(files);
  const none = { matches: () => false, files: [] };
  const filters = {
    preInclude: none.matches,
    preExclude: none.matches,
    postInclude: none,
    postExclude: none,
    alwaysExclude: none,
  };
  return findDependencies(
    { libraries: [], directories: [], ...filters, locate: (path) => `${root}/${path}`, ...request },
    { platform, environment: { SYSTEMROOT: 'D:\\Win' }, signal },
  );
}

test('Windows looks beside the file, in system32, in its own directory and then in the given ones', async () => {
  const places = ['//host/app', 'D:/Win/system32', 'D:/Win', 'E:/more'];
  const names = ['a.dll', 'b.dll', 'c.dll', 'd.dll'];
  const libraries = places.flatMap((place, index) =>
    names.slice(0, index + 1).map((name) => [`${place}/${name}`, peFile()]),
  );
  const files = { ...Object.fromEntries(libraries), '//host/app/app.exe': peFile({ needs: names }) };
  const { resolved } = await searchOn('win32', files, {
    executables: ['//host/app/app.exe'],
    directories: ['E:/more'],
  });
  expect(resolved).toEqual(places.map((place, index) => `${place}/${names[index]}`));
});

test.each([
  ['linux', []],
  ['darwin', ['liba.so']],
])('on %s, a library in /usr/lib leaves %j unresolved', async (platform, unresolved) => {
  const files = { app: elfFile({ needs: ['liba.so'] }), 'usr/lib/liba.so': elfFile() };
  expect(await searchOn(platform, files, { executables: ['app'] })).toMatchObject({ unresolved });
});

test('a long search can be cancelled', async () => {
  const numbers = Array.from({ length: 1500 }, (_, index) => String(index));
  const files = { app: elfFile({ needs: numbers }), 'empty/': '' };
  const request = { executables: ['app'], directories: numbers.map((number) => `empty/${number}`) };
  await expect(searchOn('linux', files, request, AbortSignal.timeout(10))).rejects.toMatchObject({ code: 'ABORTED' });
});
