// The names of platforms, such as `linux` and `macos-arm64`. Descriptors import this, so it stays light.
import type { Context } from '../../core/context.js';
import { joinWords } from '../../core/format.js';

const SYSTEMS = ['linux', 'macos', 'windows'];
const ARCHITECTURES = ['x64', 'arm64', 'x86', 'arm', 'loong64', 'ppc64', 'riscv64', 's390x'];
/** What Node, Go and uname call them. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ['darwin', 'macos'],
  ['osx', 'macos'],
  ['mac', 'macos'],
  ['win32', 'windows'],
  ['win', 'windows'],
  ['amd64', 'x64'],
  ['x86_64', 'x64'],
  ['aarch64', 'arm64'],
  ['ia32', 'x86'],
]);

/** Stands for all in an entry that has no platforms. */
export const ANY_PLATFORM = 'any';
export const PLATFORMS = SYSTEMS.flatMap((system) => [system, ...ARCHITECTURES.map((name) => `${system}-${name}`)]);
export const PLATFORM_FORM = `${joinWords(SYSTEMS, 'or')}, alone or with ${joinWords(
  ARCHITECTURES.map((name) => `-${name}`),
  'or',
)}`;

const inOurWords = (parts: readonly string[]): string => parts.map((part) => OTHER_NAMES.get(part) ?? part).join('-');

/** Letter case is ignored, so that `${{ runner.os }}-${{ runner.arch }}` serves. */
export function platformNamed(name: string): string | undefined {
  return PLATFORMS.find((platform) => platform === name.toLowerCase());
}

export function suggestPlatform(name: string): string | undefined {
  const meant = platformNamed(inOurWords(name.toLowerCase().split('-')));
  return meant && `Did you mean "${meant}"?`;
}

export function ownPlatform({ platform, architecture }: Context): string {
  return inOurWords([platform, architecture]);
}

/** The keys of an entry that serve a platform, the best first. */
export function keysFor(platform: string): string[] {
  return [platform, platform.replace(/-.*/, ''), ANY_PLATFORM];
}
