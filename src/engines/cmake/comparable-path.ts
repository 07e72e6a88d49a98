// The two ends of a relative path, which is found by their text alone.
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import { expandTilde } from '../../system/paths/home.js';
import { placeOfTree } from '../../system/paths/resolve.js';
import { fullPath, isAbsolute } from '../../system/paths/spelling.js';

/** With `/` for `\`, and `~` expanded. CMake takes only an absolute one. */
export function endOfWay(
  label: string,
  { name: written, expanded }: Path,
  needsAbsolute: boolean,
  context: Context,
): string {
  const name = expandTilde(expanded.replaceAll('\\', '/'), context);
  if (!needsAbsolute || isAbsolute(name, context.platform)) return name;
  throw new FileStepError('INVALID_OPTION', `${label} is ${quote(written)}: expected an absolute path`, {
    hint: 'Start it with ${CMAKE_CURRENT_SOURCE_DIR}.',
  });
}

/** Makes an end absolute. If only the other is relative, it is spelled as the working directory is. */
export function comparablePath(end: string, other: string, context: Context): string {
  const isAlone = isAbsolute(end, context.platform) && !isAbsolute(other, context.platform);
  return fullPath(isAlone ? placeOfTree(context.resolvePath(end), context) : end, context);
}
