// The directories in which the system's ELF loader looks, read from its configuration.
import { posix } from 'node:path';
import { textFromBytes } from '../../system/bytes.js';
import { readFileSync, realPathOf } from '../../system/calls.js';
import { namesIn } from '../../system/list-directory.js';
import type { ElfFile } from './elf.js';

const GLIBC_DEFAULTS = ['/lib', '/lib64', '/usr/lib', '/usr/lib64'];
const MUSL_DEFAULTS = ['/lib', '/usr/local/lib', '/usr/lib'];

/** As for the loader, configuration that cannot be read is none. */
function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function readConfiguration(file: string): string | undefined {
  return ifReadable(() => textFromBytes(readFileSync(file)));
}

/** Expands `*`, `?` and `[...]` in an absolute pattern, as a shell does. */
function expand(pattern: string): string[] {
  if (!/[*?[]/.test(pattern)) return [pattern];
  const wanted = posix.basename(pattern);
  const source = wanted.replace(/[.+^$(){}|\\]/g, '\\$&').replaceAll('[!', '[^');
  const matcher = ifReadable(() => new RegExp(`^${source.replaceAll('?', '.').replaceAll('*', '.*')}$`));
  return expand(posix.dirname(pattern)).flatMap((directory) =>
    (ifReadable(() => namesIn(directory)) ?? [])
      .filter((name) => matcher?.test(name) && (!name.startsWith('.') || wanted.startsWith('.')))
      .map((name) => posix.join(directory, name)),
  );
}

function listedIn(file: string, visited: Set<string>): string[] {
  const real = ifReadable(() => realPathOf(file));
  if (real === undefined || visited.has(real)) return [];
  visited.add(real);
  return (readConfiguration(file) ?? '').split('\n').flatMap((line) => {
    const text = line.replace(/#.*/s, '').trim();
    const [keyword, ...patterns] = text.split(/\s+/);
    // A directory may be followed by `=` and a kind of library.
    if (keyword !== 'include') return text.startsWith('/') ? [text.replace(/(?<=.)\/*\s*(?:=.*)?$/, '')] : [];
    const included = patterns.flatMap((pattern) => expand(posix.resolve(posix.dirname(file), pattern)));
    return included.flatMap((name) => listedIn(name, visited));
  });
}

/** A program names musl's loader, and a library, on Alpine, its C library. */
function muslArchitecture({ interpreter = '', needed }: ElfFile): string | undefined {
  const matches = [interpreter, ...needed].map((name) => /(?:\/ld-|^libc\.)musl-([\w-]+)\.so\.1$/.exec(name));
  return matches.find(Boolean)?.[1];
}

/** For `root` and all that it loads. `etc` is the directory of the system's configuration. */
export function loaderDirectories(root: ElfFile, etc = '/etc'): string[] {
  const musl = muslArchitecture(root);
  if (musl === undefined) return [...listedIn(`${etc}/ld.so.conf`, new Set()), ...GLIBC_DEFAULTS];
  return readConfiguration(`${etc}/ld-musl-${musl}.path`)?.split(/[:\n]/).filter(Boolean) ?? MUSL_DEFAULTS;
}
