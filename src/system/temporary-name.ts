import path from 'node:path';

export function uniqueName(): string {
  return `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 12)}`;
}

/** A name beside `target`, so that a rename moves it into place. It is short whatever the target is called. */
export function temporaryNameBeside(target: string): string {
  // Not path.join, which would drop a `..` that follows a symbolic link.
  return path.format({ dir: path.dirname(target), base: `.filestep-${uniqueName()}.tmp` });
}
