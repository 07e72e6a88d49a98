// Environment variables, whose names ignore letter case on Windows. A copy of `process.env` has lost that.
import type { Context, Environment } from '../core/context.js';

type Holder = Pick<Context, 'environment' | 'platform'>;

/** The spelling under which a variable is, or would be, stored. */
export function variableName(name: string, { environment, platform }: Holder): string {
  if (platform !== 'win32') return name;
  return Object.keys(environment).find((known) => known.toUpperCase() === name.toUpperCase()) ?? name;
}

export function variableValue(name: string, holder: Holder): string | undefined {
  const stored = variableName(name, holder);
  return Object.hasOwn(holder.environment, stored) ? holder.environment[stored] : undefined;
}

/** A copy with these directories first on the PATH. */
export function withPath(directories: readonly string[], holder: Holder): Environment {
  if (directories.length === 0) return holder.environment;
  const entries = [...directories, variableValue('PATH', holder)].filter(Boolean);
  return {
    ...holder.environment,
    [variableName('PATH', holder)]: entries.join(holder.platform === 'win32' ? ';' : ':'),
  };
}
