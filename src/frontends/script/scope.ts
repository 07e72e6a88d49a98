// The variables and the environment of a running script.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { formatSize, MIB } from '../../core/format.js';
import type { OutputValue } from '../../core/outputs.js';
import { splitList } from '../../engines/cmake/lists.js';
import { type Domain, expandReferences } from '../../engines/cmake/references.js';
import type { Argument } from './parser.js';

/** The release whose `file()` filestep follows. */
export const CMAKE_VERSION = [4, 3, 1] as const;

// Doubling a value on each line would otherwise use up all memory within thirty lines.
const LONGEST_ARGUMENT = 256 * MIB;

const SYSTEMS: Readonly<Record<string, readonly [name: string, ...flags: string[]]>> = {
  linux: ['Linux', 'UNIX', 'LINUX'],
  darwin: ['Darwin', 'UNIX', 'APPLE'],
  win32: ['Windows', 'WIN32'],
};

function builtInVariables({ directory, platform }: Context, file: string | undefined): Record<string, string> {
  const slashed = (native: string): string => (platform === 'win32' ? native.replaceAll('\\', '/') : native);
  const [system, ...flags] = SYSTEMS[platform] ?? [platform, 'UNIX'];
  const directories = ['SOURCE', 'BINARY', 'CURRENT_SOURCE', 'CURRENT_BINARY'];
  return {
    ...Object.fromEntries(directories.map((kind) => [`CMAKE_${kind}_DIR`, slashed(directory)])),
    ...Object.fromEntries(flags.flatMap((flag) => [flag, `CMAKE_HOST_${flag}`]).map((name) => [name, '1'])),
    CMAKE_CURRENT_LIST_DIR: slashed(file === undefined ? directory : path.dirname(file)),
    CMAKE_CURRENT_LIST_FILE: slashed(file ?? ''),
    CMAKE_SCRIPT_MODE_FILE: slashed(file ?? ''),
    CMAKE_HOST_SYSTEM_NAME: system,
    CMAKE_VERSION: CMAKE_VERSION.join('.'),
    CMAKE_MAJOR_VERSION: String(CMAKE_VERSION[0]),
    CMAKE_MINOR_VERSION: String(CMAKE_VERSION[1]),
    CMAKE_PATCH_VERSION: String(CMAKE_VERSION[2]),
  };
}

export class Scope {
  /** What `${NAME}` gives: the normal variables over the cache entries. */
  readonly variables = new Map<string, string>();
  /** A copy, so that `set(ENV{...})` does not reach the program that runs the script. */
  readonly environment: Record<string, string | undefined>;
  /** The variables that `file()` has set, with their latest values. */
  readonly outputs = new Map<string, OutputValue>();
  private readonly normal = new Set<string>();
  private readonly cache = new Map<string, string>();
  private readonly ignoresCase: boolean;

  constructor(context: Context, definitions: ReadonlyMap<string, string>, file: string | undefined) {
    this.environment = { ...context.environment };
    this.ignoresCase = context.platform === 'win32';
    for (const [name, value] of Object.entries(builtInVariables(context, file))) this.set(name, value);
    for (const [name, value] of definitions)
      this.setCached(name.replace(/:(?:BOOL|FILEPATH|PATH|STRING|INTERNAL)$/, ''), value);
  }

  set(name: string, text: string): void {
    this.normal.add(name);
    this.variables.set(name, text);
    if (this.outputs.has(name)) this.outputs.set(name, Array.isArray(this.outputs.get(name)) ? splitList(text) : text);
  }

  /** Sets a variable for `file()`, which makes it an output. */
  publish(name: string, value: OutputValue, text: string): void {
    this.outputs.delete(name);
    this.set(name, text);
    this.outputs.set(name, value);
  }

  unset(name: string): void {
    this.normal.delete(name);
    this.outputs.delete(name);
    this.setCached(name, this.cache.get(name));
  }

  isCached(name: string): boolean {
    return this.cache.has(name);
  }

  /** Undefined removes the entry. */
  setCached(name: string, text: string | undefined): void {
    for (const table of this.normal.has(name) ? [this.cache] : [this.cache, this.variables]) {
      if (text === undefined) table.delete(name);
      else table.set(name, text);
    }
  }

  setEnvironment(name: string, value: string | undefined): void {
    this.environment[this.environmentName(name)] = value;
  }

  /** The values that one written argument stands for: none or several if it is unquoted. */
  expand({ kind, text, location }: Argument): string[] {
    if (kind === 'bracket') return [text];
    let length = 0;
    const lookUp = (name: string, domain: Domain): string => {
      const value = name === 'CMAKE_CURRENT_LIST_LINE' ? String(location.line) : (this.lookUp(name, domain) ?? '');
      length += value.length;
      if (length <= LONGEST_ARGUMENT) return value;
      throw new FileStepError(
        'LIMIT_EXCEEDED',
        `an argument is longer than the limit of ${formatSize(LONGEST_ARGUMENT)}`,
      );
    };
    const value = expandReferences(text, { syntax: 'argument', lookUp });
    return kind === 'quoted' ? [value] : splitList(value);
  }

  private lookUp(name: string, domain: Domain): string | undefined {
    if (domain !== 'ENV') return (domain === 'CACHE' ? this.cache : this.variables).get(name);
    const stored = this.environmentName(name);
    return Object.hasOwn(this.environment, stored) ? this.environment[stored] : undefined;
  }

  private environmentName(name: string): string {
    if (!this.ignoresCase) return name;
    return Object.keys(this.environment).find((known) => known.toUpperCase() === name.toUpperCase()) ?? name;
  }
}
