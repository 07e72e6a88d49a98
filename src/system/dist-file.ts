import path from 'node:path';

/** A file of dist/. When this runs, it is a part of a CommonJS file in dist/bundle/. */
export function distFile(name: string): string {
  // Spelled so that ncc does not take it for a file to copy into the bundle.
  return __dirname.slice(0, __dirname.lastIndexOf(path.sep) + 1) + name;
}
