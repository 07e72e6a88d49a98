// Between CMake's paths and the system's. Both directions take a search path too, and give a CMake list for it.
import path from 'node:path';
import { expandTilde, type User } from '../../system/paths/home.js';
import {
  fullPath,
  isAbsolute,
  type Place,
  slashed,
  splitPath,
  withoutFinalSlash,
} from '../../system/paths/spelling.js';

function convertEach(searchPath: string, platform: string, convert: (item: string) => string): string {
  return searchPath
    .split(platform === 'win32' ? ';' : ':')
    .map(convert)
    .join(';');
}

/** One path with `/` for `\` on every system, `~` expanded, and no doubled or final slash. A leading `//` stays. */
export function toCMakeSpelling(native: string, user: User): string {
  const forward = native.replaceAll('\\', '/');
  const lead = /^\/\/(?!\/)/.test(forward) ? '/' : '';
  const single = forward.replace(/\/{2,}/g, '/');
  return lead + withoutFinalSlash(slashed(expandTilde(single, user), user.platform), user.platform);
}

export function toCMakePath(searchPath: string, user: User): string {
  return convertEach(searchPath, user.platform, (item) => toCMakeSpelling(item, user));
}

function toNativeSpelling(item: string, platform: string): string {
  const bare = item.replace(/^"(.*)"$/s, '$1');
  if (platform === 'win32') return bare.replaceAll('/', '\\').replace(/(?!^)\\{2,}/g, '\\');
  return bare.replace(/(?!^)\/{2,}/g, '/').replace(/(?<!\\) /g, '\\ ');
}

export function toNativePath(searchPath: string, platform: string): string {
  return convertEach(searchPath, platform, (item) => toNativeSpelling(item, platform));
}

/** Absolute, with `~` expanded and `.` and `..` resolved by the text alone. As in CMake, a relative base stays so. */
export function collapsedPath(name: string, host: User & Place, base?: string): string {
  const { platform } = host;
  const spell = (text: string): string => expandTilde(text.replaceAll('\\', '/'), host);
  const [own, directory] = [spell(name), base === undefined ? host.directory : spell(base)];
  // CMake knows a drive on every system.
  if (platform !== 'win32' && /^[a-z]:\//i.test(own)) return own.slice(0, 2) + collapsedPath(own.slice(2), host);
  if (!isAbsolute(own, platform) && !isAbsolute(directory, platform)) {
    return withoutFinalSlash(path.posix.join(directory, own), platform).replace(/^\.$/, '');
  }
  const { root, names } = splitPath(fullPath(own, { directory, platform }), platform);
  return root + names.join('/');
}
