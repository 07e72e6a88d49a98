// Ends a process together with all that it has started.
import { execFile } from 'node:child_process';
import path from 'node:path';

const IS_WINDOWS = process.platform === 'win32';
const TASKKILL_MS = 3000;

/**
 * Options of `spawn` for a process that `killTree` is to end. Elsewhere it leads a process group. On Windows it stays
 * in the job that Node keeps its children in, which ends with Node.
 */
export const AS_TREE = { detached: !IS_WINDOWS, windowsHide: true } as const;

function kill(id: number): void {
  try {
    process.kill(id, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

export async function killTree(id: number): Promise<void> {
  if (!IS_WINDOWS) return kill(-id);
  const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
  const settings = { windowsHide: true, timeout: TASKKILL_MS };
  await new Promise((resolve) => execFile(taskkill, ['/F', '/T', '/PID', `${id}`], settings, resolve));
  // Should that have failed, the process itself still ends, and with its job those that it has started directly.
  kill(id);
}
