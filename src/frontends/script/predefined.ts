// The variables that a script finds set.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { slashed } from '../../system/paths/spelling.js';

/** The release that filestep follows, and the number of its last policy. */
export const CMAKE_VERSION = [4, 3, 1] as const;
export const LAST_POLICY = 210;

const SYSTEMS: Readonly<Record<string, readonly [name: string, ...flags: string[]]>> = {
  linux: ['Linux', 'UNIX', 'LINUX'],
  darwin: ['Darwin', 'UNIX', 'APPLE'],
  win32: ['Windows', 'WIN32'],
};

/** `file` is absent for a script that was given as text. */
export function placeOfScript(
  file: string | undefined,
  { directory, platform }: Context,
): { DIR: string; FILE: string } {
  return {
    DIR: slashed(file === undefined ? directory : path.dirname(file), platform),
    FILE: slashed(file ?? '', platform),
  };
}

export function predefinedVariables(file: string | undefined, context: Context): Record<string, string> {
  const { directory, platform } = context;
  const [system, ...flags] = SYSTEMS[platform] ?? [platform, 'UNIX'];
  const directories = ['SOURCE', 'BINARY', 'CURRENT_SOURCE', 'CURRENT_BINARY'];
  const { DIR, FILE } = placeOfScript(file, context);
  return {
    ...Object.fromEntries(directories.map((kind) => [`CMAKE_${kind}_DIR`, slashed(directory, platform)])),
    ...Object.fromEntries(flags.flatMap((flag) => [flag, `CMAKE_HOST_${flag}`]).map((name) => [name, '1'])),
    CMAKE_CURRENT_LIST_DIR: DIR,
    CMAKE_CURRENT_LIST_FILE: FILE,
    CMAKE_SCRIPT_MODE_FILE: FILE,
    CMAKE_HOST_SYSTEM_NAME: system,
    CMAKE_HOST_EXECUTABLE_SUFFIX: platform === 'win32' ? '.exe' : '',
    CMAKE_VERSION: CMAKE_VERSION.join('.'),
    CMAKE_MAJOR_VERSION: String(CMAKE_VERSION[0]),
    CMAKE_MINOR_VERSION: String(CMAKE_VERSION[1]),
    CMAKE_PATCH_VERSION: String(CMAKE_VERSION[2]),
    CMAKE_TWEAK_VERSION: '0',
  };
}
