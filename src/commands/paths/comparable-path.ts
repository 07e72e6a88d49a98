import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { expandTilde } from '../../system/paths/home.js';
import { fullPath, isAbsolute } from '../../system/paths/spelling.js';

/** One end of a relative path, made absolute. A script has to give it so. */
export function comparablePath(label: string, written: string, context: Context): string {
  const name = expandTilde(written.replaceAll('\\', '/'), context);
  if (context.dialect === 'plain' || isAbsolute(name, context.platform)) return fullPath(name, context);
  throw new FileStepError('INVALID_OPTION', `${label} is ${quote(written)}: expected an absolute path`, {
    hint: 'Start it with ${CMAKE_CURRENT_SOURCE_DIR}.',
  });
}
