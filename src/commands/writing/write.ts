import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { locate } from '../../system/paths/locate.js';
import { writeInPlace } from '../../system/write-in-place.js';
import { contentBytes } from './content-bytes.js';
import type { write } from './write.command.js';

function store(options: Options<typeof write>, context: Context, mode: 'replace' | 'append'): Outputs<typeof write> {
  const path = locate(options.path, context);
  writeInPlace(path, contentBytes(options), mode);
  return { path };
}

export function runWrite(options: Options<typeof write>, context: Context): Outputs<typeof write> {
  return store(options, context, 'replace');
}

export function runAppend(options: Options<typeof write>, context: Context): Outputs<typeof write> {
  return store(options, context, 'append');
}
