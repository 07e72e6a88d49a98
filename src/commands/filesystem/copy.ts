import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { countOf, formatNumber } from '../../core/format.js';
import { copyPaths, prepareCopy } from '../../engines/copy/copy-paths.js';
import type { CopySettings } from '../../engines/copy/steps.js';
import { copySettings } from './copy-modes.js';
import type { copy } from './copy.command.js';

export async function run(options: Options<typeof copy>, context: Context): Promise<Outputs<typeof copy>> {
  const counts = { copied: 0, current: 0 };
  const settings: CopySettings = {
    ...copySettings(options, true, context),
    onDone({ kind }, wasUpToDate) {
      if (kind !== 'directory') counts[wasUpToDate ? 'current' : 'copied'] += 1;
    },
  };
  const paths = await copyPaths(
    prepareCopy({ ...options, destination: options.destination.place }, context),
    settings,
    context,
  );
  if (options.advises) {
    const skipped = counts.current > 0 ? `; ${formatNumber(counts.current)} were up to date` : '';
    context.log.info(`Copied ${countOf(counts.copied, 'file')} to ${options.destination.name}${skipped}`);
  }
  return { paths, count: paths.length };
}
