import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { parseOption } from '../../core/operation.js';
import { choice } from '../../core/options.js';
import { toCMakeSpelling } from '../../engines/cmake/convert-path.js';
import { isTrueWord } from '../../engines/cmake/truth.js';
import { copyPaths, prepareCopy } from '../../engines/copy/copy-paths.js';
import type { Route } from '../../engines/copy/plan.js';
import type { CopySettings } from '../../engines/copy/steps.js';
import { makeDirectories } from '../../system/changes.js';
import { childPath, isSame, linkDestination, realPath, targetAt } from '../../system/entries.js';
import { locate } from '../../system/paths/locate.js';
import { relativePath } from '../../system/paths/relative.js';
import { fullPath, isAbsolute, withoutFinalSlash } from '../../system/paths/spelling.js';
import { copySettings } from './copy-modes.js';
import type { install } from './copy.command.js';

const INSTALL_MODE = choice(
  ['COPY', 'ABS_SYMLINK', 'ABS_SYMLINK_OR_COPY', 'REL_SYMLINK', 'REL_SYMLINK_OR_COPY', 'SYMLINK', 'SYMLINK_OR_COPY'],
  { help: 'How `install` puts a file in place.' },
);

/** The absolute destination, below DESTDIR if that is set. */
export function stagedDestination(
  destination: string,
  context: Pick<Context, 'directory' | 'platform' | 'environment'>,
): string {
  const full = fullPath(destination, context);
  const { DESTDIR } = context.environment;
  if (!DESTDIR) return full;
  if (context.platform === 'win32' && full.startsWith('//')) {
    throw new FileStepError('CONFLICTING_OPTIONS', `the network path ${quote(full)} cannot be put below DESTDIR`, {
      hint: 'Unset DESTDIR, or install to a path on a drive.',
    });
  }
  const stage = fullPath(toCMakeSpelling(DESTDIR, context), context);
  return stage.replace(/\/$/, '') + full.replace(/^[a-z]:/i, '');
}

/** The way by the names as written, unless a symbolic link among them makes that lead elsewhere. */
function relativeTarget({ from, to }: Route, platform: string): string {
  const written = relativePath(path.dirname(to), from, platform);
  if (isSame(targetAt(from), targetAt(linkDestination(to, written)))) return written;
  const source = childPath(realPath(path.dirname(from)), path.basename(from));
  return relativePath(realPath(path.dirname(to)), source, platform);
}

function linkingOfFiles(ignoresCase: boolean, context: Context): CopySettings['linkFiles'] {
  const { environment, platform } = context;
  const mode = parseOption(
    'CMAKE_INSTALL_MODE',
    INSTALL_MODE,
    environment.CMAKE_INSTALL_MODE || undefined,
    ignoresCase ? 'plain' : 'cmake',
  );
  if (mode === undefined || mode === 'COPY') return undefined;
  const target = (route: Route): string => {
    const way = mode.startsWith('ABS') ? route.from : relativeTarget(route, platform);
    if (!mode.startsWith('REL') || !isAbsolute(way, platform)) return way;
    throw new FileStepError('UNSUPPORTED', `no relative path leads from "${route.to}" to "${route.from}"`, {
      hint: 'They are on different drives. Set CMAKE_INSTALL_MODE to SYMLINK or REL_SYMLINK_OR_COPY.',
    });
  };
  return { target, orCopy: mode.endsWith('_OR_COPY') };
}

export async function run(options: Options<typeof install>, context: Context): Promise<Outputs<typeof install>> {
  const { message, rename, paths, filesFromDir } = options;
  if (rename && (paths.length > 1 || filesFromDir?.name)) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'rename is for a single path, without files-from-dir');
  }
  const destination = stagedDestination(options.destination.expanded, context);
  const always = options.always || isTrueWord(context.environment.CMAKE_INSTALL_ALWAYS ?? '');
  const made: string[] = [];
  const settings: CopySettings = {
    ...copySettings({ ...options, always }, false, context),
    linkFiles: linkingOfFiles(options.ignoresCaseOfMode, context),
    onDone({ kind, to }, wasThere) {
      const wasUpToDate = wasThere && !made.some((directory) => path.relative(directory, to) === '');
      if (kind === 'same' || message === 'never' || (message === 'lazy' && wasUpToDate)) return;
      context.log.info(`${wasUpToDate ? 'Up-to-date' : 'Installing'}: ${to}`);
    },
  };
  const job = prepareCopy({ ...options, destination }, context);
  made.push(...makeDirectories(withoutFinalSlash(locate(destination, context), context.platform), settings.parentMode));
  const copied = await copyPaths(job, settings, context);
  return { paths: copied, count: copied.length };
}
