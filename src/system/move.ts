// A rename that does on Windows what it does elsewhere.
import { FileStepError } from '../core/errors.js';
import { systemCode, systemError, toFileStepError } from '../core/system-errors.js';
import { chmodSync, mkdirSync, renameSync, rmdirSync, unlinkSync } from './calls.js';
import { OWNER_WRITE } from './changes.js';
import { entryAt, isSame } from './entries.js';
import { temporaryNameBeside } from './temporary-name.js';

const TRIES = 10;

/** What Windows answers while another program has a file open, and for much else. */
export function mayBeHeld(error: unknown): boolean {
  return ['EPERM', 'EACCES', 'EBUSY'].includes(systemCode(error) ?? '');
}

/** Windows renames nothing onto a read-only file, a link to a directory, or a directory. Returns the way back. */
function clearWay(from: string, to: string): (() => void) | undefined {
  const [source, old] = [entryAt(from), entryAt(to)];
  if (!source || !old || isSame(source, old)) return undefined;
  if ((source.type === 'directory') !== (old.type === 'directory')) {
    throw systemError(old.type === 'directory' ? 'EISDIR' : 'ENOTDIR');
  }
  if (old.type === 'directory') {
    rmdirSync(to);
    return () => mkdirSync(to);
  }
  if (old.type === 'symlink') {
    const aside = temporaryNameBeside(to);
    renameSync(to, aside);
    return () => (entryAt(to) ? unlinkSync(aside) : renameSync(aside, to));
  }
  if (old.mode & OWNER_WRITE) return undefined;
  chmodSync(to, old.mode | OWNER_WRITE);
  return () => chmodSync(to, old.mode);
}

/** A virus scanner may hold a new file for a moment. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries += 1) {
    try {
      return renameSync(from, to);
    } catch (cause) {
      if (!mayBeHeld(cause)) throw cause;
      if (tries < TRIES) await new Promise((resolve) => setTimeout(resolve, 50 * tries));
      else {
        const message = `cannot move "${from}" to "${to}": another program has one of them open, or access is denied`;
        const hint = 'Windows neither moves nor replaces a file that is open or running. End that program first.';
        throw new FileStepError(toFileStepError(cause).code, message, { hint, cause });
      }
    }
  }
}

/** Replaces a file or link at `to`, and for a directory an empty one. */
export async function moveIntoPlace(from: string, to: string, platform: string): Promise<void> {
  if (platform !== 'win32') return renameSync(from, to);
  const wasLink = entryAt(to)?.type === 'symlink';
  const finish = clearWay(from, to);
  try {
    await renamePatiently(from, to);
  } catch (error) {
    finish?.();
    throw error;
  }
  if (wasLink) finish?.();
}
