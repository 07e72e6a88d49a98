import { isPauseDue, pause } from '../../core/cancellation.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { makeDirectories } from '../../system/changes.js';
import { locate } from '../../system/paths/locate.js';
import type { makeDirectory } from './make-directory.command.js';

export async function run(
  { paths }: Options<typeof makeDirectory>,
  context: Context,
): Promise<Outputs<typeof makeDirectory>> {
  for (const name of paths) {
    if (isPauseDue()) await pause(context.signal);
    makeDirectories(locate(name, context));
  }
  return {};
}
