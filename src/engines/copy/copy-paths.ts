// Copies named files and directories into a directory.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { childPath, entryAt, targetAt } from '../../system/entries.js';
import { locate } from '../../system/paths/locate.js';
import { fullPath, isAbsolute, slashed, withoutFinalSlash } from '../../system/paths/spelling.js';
import { planCopy, type PlanSettings, type Route } from './plan.js';
import type { CopyRule } from './rule.js';
import { selectByRules } from './selection.js';
import { type CopySettings, performCopy } from './steps.js';

export interface CopyOrder {
  readonly paths: readonly Pick<Path, 'expanded'>[];
  /** Absolute. */
  readonly destination: string;
  readonly filesFromDir?: Path | undefined;
  readonly rename?: string | undefined;
  readonly optional?: boolean;
  readonly rules: readonly CopyRule[];
  /** In a PATTERN, on Windows. */
  readonly backslashSeparates: boolean;
  readonly filesMatching: boolean;
  readonly followSymlinkChain: boolean;
}

type Routes = readonly (Route & { readonly isContent: boolean })[];

/** A copy whose order has been checked. */
export interface CopyJob {
  readonly routes: Routes;
  readonly plan: PlanSettings;
  readonly skipsMissing: boolean;
}

/** Rules see a source as it was written, so it is not tidied. */
function routeOf(name: string, { destination, filesFromDir, rename }: CopyOrder, context: Context): Routes[number] {
  const { platform } = context;
  const base = filesFromDir?.expanded ?? '';
  if (base && (isAbsolute(name, platform) || /(?:^|[\\/])\.\.(?:[\\/]|$)/.test(name))) {
    const rule = 'with files-from-dir, a path has to be relative and inside that directory';
    throw new FileStepError('INVALID_OPTION', `cannot copy ${quote(name)}: ${rule}`);
  }
  const full = fullPath(name, { directory: fullPath(base, context), platform });
  const last = full.slice(full.lastIndexOf('/') + 1);
  const isContent = ['', '.', '..'].includes(last);
  const below = rename || (base ? name : isContent ? '' : last);
  const to = slashed(locate(childPath(destination, below), context), platform).replace(/(?<=.\/)\.$/, '');
  return { from: withoutFinalSlash(full, platform), to: withoutFinalSlash(to, platform), isContent };
}

/** Checks the order and touches nothing. */
export function prepareCopy(order: CopyOrder, context: Context): CopyJob {
  const rules = order.rules.map((rule) =>
    order.backslashSeparates && rule.kind === 'PATTERN'
      ? { ...rule, expression: slashed(rule.expression, context.platform) }
      : rule,
  );
  return {
    routes: order.paths.map(({ expanded }) => routeOf(expanded, order, context)),
    plan: {
      links: order.followSymlinkChain ? 'chain' : 'keep',
      select: selectByRules(rules, order.filesMatching, context.platform),
      signal: context.signal,
    },
    skipsMissing: order.optional ?? false,
  };
}

/** Resolves to the files and links at the destination. */
export async function copyPaths(
  { routes, plan, skipsMissing }: CopyJob,
  settings: CopySettings,
  context: Context,
): Promise<string[]> {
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
  return [...paths];
}
