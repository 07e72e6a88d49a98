import { checkpoint } from '../../core/cancellation.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { writeInPlace } from '../../system/write-in-place.js';
import { contentBytes } from './content-bytes.js';
import type { write } from './write.command.js';

type Settings = Options<typeof write>;

async function store(
  options: Settings,
  { signal, hasPipedInput }: Context,
  mode: 'replace' | 'append',
): Promise<Outputs<typeof write>> {
  const bytes = contentBytes(options);
  if (options.content === undefined && options.integer === undefined && (await hasPipedInput?.())) {
    throw new FileStepError('MISSING_OPTION', 'content is missing: the standard input is not read', {
      hint: `Give the content as an argument, or '' for none. ${options.path.name} was left as it was.`,
    });
  }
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
