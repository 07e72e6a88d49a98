// macOS, the BSDs and Windows lock a file as they open it. Node.js passes the flags on, but has no names for them.
import { setTimeout as sleep } from 'node:timers/promises';
import { systemCode } from '../../core/system-errors.js';
import { constants, openSync } from '../../system/calls.js';
import { cannotOpen, ensureLockFile } from './lock-file.js';
import type { Mechanism } from './mechanism.js';

interface ExclusiveOpen {
  readonly flags: number;
  /** The error that tells of another holder. */
  readonly busy: string;
}

const BSD_O_NONBLOCK = 0x4;
const BSD_O_EXLOCK = 0x20;
/** libuv turns this into a sharing mode of 0. */
const UV_FS_O_EXLOCK = 0x1000_0000;

const BSD: ExclusiveOpen = { flags: BSD_O_EXLOCK | BSD_O_NONBLOCK, busy: 'EAGAIN' };
const SYSTEMS: Readonly<Record<string, ExclusiveOpen>> = {
  darwin: BSD,
  freebsd: BSD,
  netbsd: BSD,
  openbsd: BSD,
  win32: { flags: UV_FS_O_EXLOCK, busy: 'EBUSY' },
};

// An open that blocks could not be cancelled, so a waiter asks again and again.
const RETRY_MS = 50;

/** Undefined for a system that has no such flag. */
export function exclusiveOpen(platform: string, open = openSync): Mechanism | undefined {
  const system = SYSTEMS[platform];
  if (!system) return undefined;
  const tryOnce = (file: string): number | undefined => {
    ensureLockFile(file);
    try {
      return open(file, constants.O_RDWR | system.flags);
    } catch (error) {
      if (systemCode(error) === system.busy) return undefined;
      throw cannotOpen(file, error);
    }
  };
  return {
    take: (file) => Promise.resolve(file).then(tryOnce),
    async wait(file, stop) {
      let descriptor: number | undefined;
      while (descriptor === undefined && !stop.aborted) {
        await sleep(RETRY_MS);
        descriptor = tryOnce(file);
      }
      return descriptor;
    },
  };
}
