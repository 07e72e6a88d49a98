// The two findings that are warnings in a command and errors in a script.
import { countOf } from '../../core/format.js';

export function describeUnresolved(names: readonly string[]): string {
  return [`cannot find ${countOf(names.length, 'library', 'libraries')}`, ...names].join('\n  ');
}

export function describeConflicts(conflicts: Readonly<Record<string, readonly string[]>>): string {
  const lines = Object.entries(conflicts).map(([name, paths]) => `${name}: ${paths.join(', ')}`);
  return ['conflicting libraries have the same name', ...lines].join('\n  ');
}
