import { checkpoint } from '../../core/cancellation.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { writeInPlace } from '../../system/write-in-place.js';
import { contentBytes } from './content-bytes.js';
import type { write } from './write.command.js';

type Settings = Options<typeof write>;

async function store(
  options: Settings,
  { signal }: Context,
  mode: 'replace' | 'append',
): Promise<Outputs<typeof write>> {
  const bytes = contentBytes(options);
  await checkpoint(signal);
  writeInPlace(options.path.place, bytes, mode);
  return { path: options.path.place };
}

export function runWrite(options: Settings, context: Context): Promise<Outputs<typeof write>> {
  return store(options, context, 'replace');
}

export function runAppend(options: Settings, context: Context): Promise<Outputs<typeof write>> {
  return store(options, context, 'append');
}
