// The half of the guard that needs no disk: which names may be used at all.
import { FileStepError } from '../../../core/errors.js';
import { quote } from '../../../core/format.js';

const ABSOLUTE = /^(?:\/|[a-z]:(?:[\\/]|$))/i;
/** Most names have none of this, and need no closer look. */
const UNUSUAL = /(?:^|\/)\.{0,2}(?:\/|$)|[:\0]/;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
// eslint-disable-next-line no-control-regex
const WINDOWS_FORBIDDEN = /[\0-\x1f<>:"|?*]/;

export function unsafe(name: string, reason: string): FileStepError {
  const hint = 'If you trust the archive, leave this entry out with patterns-exclude.';
  return new FileStepError('UNSAFE_ENTRY', `the entry ${quote(name)} ${reason}`, { hint });
}

function windowsFault(part: string): string | undefined {
  if (WINDOWS_DEVICE.test(part)) return 'has the name of a Windows device';
  // A colon would name a drive or a hidden stream of another file.
  if (WINDOWS_FORBIDDEN.test(part)) return 'has a character that Windows does not allow in names';
  // Windows drops these, which makes the name that of another entry, or even "..".
  return part !== '.' && /[. ]$/.test(part) ? 'ends in a dot or space, which Windows does not keep' : undefined;
}

/** Whether it is a path below the destination just as it stands. */
export function isPlain(stored: string, platform: string): boolean {
  return platform !== 'win32' && !UNUSUAL.test(stored);
}

/** The parts of a name below the destination, or why there are none. As in GNU tar, `.` counts when stripping. */
export function partsOf(stored: string, strip: number, platform: string): string[] | { readonly fault: string } {
  if (isPlain(stored, platform)) return stored.split('/').slice(strip);
  const name = platform === 'win32' ? stored.replaceAll('\\', '/') : stored;
  if (ABSOLUTE.test(name)) return { fault: 'has an absolute path' };
  if (name.includes('\0')) return { fault: 'has a zero byte in its name' };
  const all = name.split('/').filter((part) => part !== '');
  if (all.includes('..')) return { fault: 'has ".." in its path, which could lead outside the destination' };
  const parts = all.slice(strip).filter((part) => part !== '.');
  const fault = platform === 'win32' ? parts.map(windowsFault).find(Boolean) : undefined;
  return fault ? { fault } : parts;
}

/** Names that are equal after this may be one name to a file system. */
export function folded(name: string): string {
  return name.normalize('NFD').toUpperCase().toLowerCase();
}
