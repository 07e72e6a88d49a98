import path from 'node:path';
import { splitList } from '../../engines/cmake/lists.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, formatNumber, quote } from '../../core/format.js';
import { parseOption } from '../../core/operation.js';
import { planCopy, type PlanSettings, type Route } from '../../engines/copy/plan.js';
import { type CopySettings, performCopy } from '../../engines/copy/steps.js';
import { childPath, entryAt, targetAt } from '../../system/entries.js';
import { locate } from '../../system/paths/locate.js';
import { fullPath, isAbsolute, slashed, withoutFinalSlash } from '../../system/paths/spelling.js';
import { permissions } from '../options/permissions.js';
import { selectByRules } from '../../engines/copy/selection.js';
import type { copy } from './copy.command.js';
import { checkNamed } from './locate-named.js';

type Settings = Options<typeof copy> & { readonly rename?: string | undefined; readonly optional?: boolean };
type Results = Outputs<typeof copy>;

/** A copy whose options have been checked. */
export interface CopyJob {
  readonly routes: readonly (Route & { readonly isContent: boolean })[];
  readonly plan: PlanSettings;
  readonly settings: CopySettings;
  readonly skipsMissing: boolean;
}

const PARENT_MODE = 'CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS';

function routeOf(
  written: string,
  { destination, filesFromDir, rename }: Settings,
  context: Context,
): CopyJob['routes'][number] {
  const { platform } = context;
  const name = context.dialect === 'cmake' ? checkNamed(written).replaceAll('\\', '/') : written;
  if (filesFromDir && (isAbsolute(name, platform) || /(?:^|[\\/])\.\.(?:[\\/]|$)/.test(name))) {
    const rule = 'with files-from-dir, a path has to be relative and inside that directory';
    throw new FileStepError('INVALID_OPTION', `cannot copy ${quote(name)}: ${rule}`);
  }
  const full = fullPath(name, { directory: fullPath(filesFromDir ?? '', context), platform });
  const last = full.slice(full.lastIndexOf('/') + 1);
  const isContent = ['', '.', '..'].includes(last);
  const below = rename || (filesFromDir ? name : isContent ? '' : last);
  const to = slashed(locate(childPath(fullPath(destination, context), below), context), platform).replace(
    /(?<=.\/)\.$/,
    '',
  );
  return { from: withoutFinalSlash(full, platform), to: withoutFinalSlash(to, platform), isContent };
}

/** Checks all options and touches nothing. `usesSource` is the default for modes that are not given. */
export function prepareCopy(options: Settings, usesSource: boolean, context: Context): CopyJob {
  if (options.useSourcePermissions && options.noSourcePermissions) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'use-source-permissions and no-source-permissions are set together');
  }
  const keepsModes = options.useSourcePermissions || (usesSource && !options.noSourcePermissions);
  const parentWords = splitList(context.variables.get(PARENT_MODE) ?? '');
  return {
    routes: options.paths.map((name) => routeOf(name, options, context)),
    plan: {
      links: options.followSymlinkChain ? 'chain' : 'keep',
      select: selectByRules(options.rules, options.filesMatching, context.platform),
      signal: context.signal,
    },
    settings: {
      fileMode: options.filePermissions ?? (keepsModes ? 'source' : 0o644),
      directoryMode: options.directoryPermissions ?? (keepsModes ? 'source' : 0o755),
      parentMode: parseOption(PARENT_MODE, permissions({ help: '' }), parentWords, context),
      keepTimes: true,
      always: options.always,
    },
    skipsMissing: options.optional ?? false,
  };
}

export async function finishCopy(
  { routes, plan, settings, skipsMissing }: CopyJob,
  context: Context,
): Promise<Results> {
  const paths = new Set<string>();
  for (const route of routes) {
    if (skipsMissing && !entryAt(route.from)) continue;
    if (route.isContent && (targetAt(route.from)?.type ?? 'directory') !== 'directory') {
      const hint = 'Drop the final slash.';
      throw new FileStepError('NOT_DIRECTORY', `cannot copy the content of "${route.from}": it is a file`, { hint });
    }
    const steps = await planCopy(route, plan);
    await performCopy(steps, settings, context);
    for (const step of steps) {
      const isDirectory = step.kind !== 'link' && step.source.type === 'directory';
      if (!isDirectory) paths.add(step.to.replaceAll('/', path.sep));
    }
  }
  return { paths: [...paths], count: paths.size };
}

export async function runCopy(options: Options<typeof copy>, context: Context): Promise<Results> {
  const job = prepareCopy(options, true, context);
  const counts = { copied: 0, current: 0 };
  const onDone: CopySettings['onDone'] = ({ kind }, wasUpToDate) => {
    if (kind !== 'directory') counts[wasUpToDate ? 'current' : 'copied'] += 1;
  };
  const results = await finishCopy({ ...job, settings: { ...job.settings, onDone } }, context);
  if (context.dialect === 'plain') {
    const skipped = counts.current > 0 ? `; ${formatNumber(counts.current)} had the same time already` : '';
    context.log.info(`Copied ${countOf(counts.copied, 'file')} to ${options.destination}${skipped}`);
  }
  return results;
}
