// Links on systems that may not allow them.
import path from 'node:path';
import { FileStepError } from '../../../core/errors.js';
import { quote } from '../../../core/format.js';
import { systemCode } from '../../../core/system-errors.js';
import * as fs from '../../../system/calls.js';
import { realPathOf } from '../../../system/calls.js';
import { copyAnnounced, type OnCopy } from '../../../system/changes.js';
import type { Guard } from './guard.js';

/** The real path of what a link would lead to, if that exists and is inside the destination. */
export function targetInside(link: string, target: string, guard: Guard): string | undefined {
  const resolved = path.resolve(path.dirname(link), target);
  // A target that is plainly outside is not looked at: that could make Windows sign in to another computer.
  const real = guard.contains(resolved) && fs.existsSync(resolved) ? realPathOf(resolved) : undefined;
  return real !== undefined && guard.contains(real) ? real : undefined;
}

/** Windows has two kinds of link, and lets few users make either. A junction or a copy stands in if it can. */
export function windowsLink(
  link: string,
  { name, target }: { name: string; target: string },
  guard: Guard,
  onCopy: OnCopy,
): void {
  const real = targetInside(link, target, guard);
  const isDirectory = real !== undefined && fs.statSync(real).isDirectory();
  try {
    fs.symlinkSync(target, link, isDirectory ? 'dir' : 'file');
  } catch (cause) {
    if (systemCode(cause) !== 'EPERM') throw cause;
    if (real === undefined) {
      const hint = 'Turn on Developer Mode, run as an administrator, or leave the link out with patterns-exclude.';
      throw new FileStepError('PERMISSION_DENIED', `Windows does not allow the link ${quote(name)}`, { hint, cause });
    }
    if (isDirectory) fs.symlinkSync(real, link, 'junction');
    else copyAnnounced(real, link, onCopy);
  }
}
