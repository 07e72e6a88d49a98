import { paced } from '../../core/cancellation.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { makeDirectories } from '../../system/changes.js';
import type { makeDirectory } from './make-directory.command.js';

export async function run(
  { paths }: Options<typeof makeDirectory>,
  context: Context,
): Promise<Outputs<typeof makeDirectory>> {
  for await (const { place } of paced(paths, context.signal)) makeDirectories(place);
  return {};
}
