import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** A file of dist/. When this runs, it is a part of a file in dist/bundle/. */
export function distFile(name: string): string {
  // Spelled so that ncc does not take it for a file to copy into the bundle.
  return [path.dirname(path.dirname(fileURLToPath(import.meta.url))), name].join(path.sep);
}
