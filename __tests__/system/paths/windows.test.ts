// These run the logic for Windows and macOS on any system, by passing the platform in.
import { expect, test } from 'vitest';
import { toCMakePath, toNativePath } from '../../../src/engines/cmake/convert-path.js';
import { homeDirectory } from '../../../src/system/paths/home.js';
import { fullPath } from '../../../src/system/paths/spelling.js';
import { runAs } from '../../support/other-system.js';

const windows = {
  platform: 'win32',
  directory: 'D:\\a\\repo',
  environment: { USERPROFILE: 'C:\\Users\\me' },
};

test.each([
  ['src\\..\\*.c', 'D:/a/repo/src/../*.c'],
  ['C:\\x\\', 'C:/x/'],
  ['\\x', 'D:/x'],
  ['D:x', 'D:/a/repo/x'],
  ['\\\\server\\share\\x', '//server/share/x'],
])('the full path of %s', (name, expected) => {
  expect(fullPath(name, windows)).toBe(expected);
});

test.each([
  ['C:\\a\\b', 'C:\\a\\c\\d', '../c/d'],
  ['c:/A/b', 'C:\\a\\B\\File', 'File'],
  ['C:\\', 'C:\\a', 'a'],
  ['C:\\a\\b', 'C:\\', '../../'],
  ['C:\\a', 'C:\\..\\a', ''],
  ['C:\\a', 'D:\\a\\b', 'D:/a/b'],
  ['\\\\server\\share\\a', '//SERVER/share/b', '../b'],
  ['\\\\server\\share\\a', '\\\\server\\other\\a', '//server/other/a'],
  ['C:\\a', '\\\\server\\share\\..\\a', '//server/share/a'],
  ['\\\\?\\C:\\a', 'C:\\a\\b', 'b'],
  ['\\\\?\\UNC\\server\\share', '\\\\server\\share\\b', 'b'],
  ['out', 'src\\main.c', '../src/main.c'],
  ['C:\\Users', '~\\x', 'me/x'],
])('from %s to %s', async (directory, path, expected) => {
  expect((await runAs(windows, 'relative-path', { directory, path })).path).toBe(expected);
});

test('macOS ignores letter case in a relative path', async () => {
  const macOS = { platform: 'darwin', directory: '/' };
  expect((await runAs(macOS, 'relative-path', { directory: '/Users/Me', path: '/users/me/A' })).path).toBe('A');
});

test.each([
  ['C:\\a\\\\b\\', 'C:/a/b'],
  ['C:\\', 'C:/'],
  ['C:\\Windows;D:\\my tools\\', 'C:/Windows;D:/my tools'],
  ['\\\\server\\share\\a', '//server/share/a'],
  ['~\\x', 'C:/Users/me/x'],
  ['a;;b', 'a;;b'],
])('%s as a CMake path', (native, expected) => {
  expect(toCMakePath(native, windows)).toBe(expected);
});

test('an empty item of a search path stays empty', () => {
  expect(toCMakePath('a::b', { platform: 'linux', environment: {} })).toBe('a;;b');
});

test.each([
  ['C:/Program Files//x/', 'C:\\Program Files\\x\\'],
  ['//server/share/a', '\\\\server\\share\\a'],
  ['C:/a;D:/b', 'C:\\a;D:\\b'],
])('%s as a native path', (name, expected) => {
  expect(toNativePath(name, 'win32')).toBe(expected);
});

test('USERPROFILE comes before HOME on Windows alone', () => {
  const environment = { USERPROFILE: 'profile', HOME: 'home' };
  expect(homeDirectory({ platform: 'win32', environment })).toBe('profile');
  expect(homeDirectory({ platform: 'win32', environment: { HOME: 'home' } })).toBe('home');
  expect(homeDirectory({ platform: 'linux', environment })).toBe('home');
});
