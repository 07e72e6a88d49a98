import type { Context } from '../../core/context.js';
import { readFileSync } from '../calls.js';

export type User = Pick<Context, 'platform' | 'environment'>;

const HOME_FIELD = 5;

export function homeDirectory({ platform, environment }: User): string | undefined {
  return (platform === 'win32' && environment.USERPROFILE) || environment.HOME || undefined;
}

/** Node can ask the system about the current user only. */
function homeOfAccount(account: string): string | undefined {
  try {
    const lines = readFileSync('/etc/passwd', 'utf8').split('\n');
    return lines.find((line) => line.startsWith(`${account}:`))?.split(':')[HOME_FIELD];
  } catch {
    return undefined;
  }
}

/** Replaces `~` or `~account` at the start of a path that is written with `/`. One that is not known stays. */
export function expandTilde(name: string, user: User): string {
  return name.replace(/^~([^/]*)(\/?)/, (written, account: string, slash: string) => {
    const home = account === '' ? homeDirectory(user) : user.platform === 'win32' ? undefined : homeOfAccount(account);
    if (!home) return written;
    return slash ? home.replace(/[\\/]?$/, '/') : home;
  });
}
