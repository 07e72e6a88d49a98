import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { isAbsence, realPath as resolve } from '../../system/entries.js';
import { expandTilde } from '../../system/paths/home.js';
import { fullPath, slashed } from '../../system/paths/spelling.js';
import type { realPath } from './real-path.command.js';

export function run(options: Options<typeof realPath>, context: Context): Outputs<typeof realPath> {
  const { platform } = context;
  const written = slashed(options.path.expanded, platform);
  const name = options.expandTilde && /^~(?:\/|$)/.test(written) ? expandTilde(written, context) : written;
  const full = fullPath(name, { directory: fullPath(options.baseDirectory?.expanded ?? '', context), platform });
  try {
    return { path: slashed(resolve(full), platform) };
  } catch (error) {
    if (!isAbsence(error)) throw error;
    context.log.warning(`"${options.path.name}" does not exist, so no link in it is resolved.`);
    return { path: full };
  }
}
