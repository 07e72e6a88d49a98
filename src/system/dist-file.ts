import path from 'node:path';
import { FileStepError } from '../core/errors.js';
import { existsSync } from './calls.js';

/** A file of dist/. When this runs, it is a part of a CommonJS file in dist/bundle/. */
export function distFile(name: string): string {
  // Spelled so that ncc does not take it for a file to copy into the bundle.
  const file = __dirname.slice(0, __dirname.lastIndexOf(path.sep) + 1) + name;
  if (existsSync(file)) return file;
  throw new FileStepError('UNSUPPORTED', `this needs the file ${name} of filestep, which is not beside its code`, {
    hint: 'filestep cannot be bundled into another program. Keep it external, and install it beside the bundle.',
  });
}
