import type { ErrorCode } from './error-codes.js';
import { FileStepError } from './errors.js';

type Meaning = readonly [code: ErrorCode, reason: string, hint?: string];

const CHECK_ACCESS = 'Check the owner and mode of the path and of the directories above it.';
const FREE_SPACE = 'Free some space, or write to another disk.';

const MEANINGS: Readonly<Record<string, Meaning>> = {
  ENOENT: ['NOT_FOUND', 'no such file or directory', 'Check the path. A relative one starts at the working directory.'],
  EEXIST: ['ALREADY_EXISTS', 'something of that name is in the way'],
  ENOTEMPTY: ['ALREADY_EXISTS', 'a directory that is not empty is in the way'],
  EISDIR: ['IS_DIRECTORY', 'it is a directory', 'Name a file.'],
  ENOTDIR: ['NOT_DIRECTORY', 'a part of the path is a file, not a directory'],
  EACCES: ['PERMISSION_DENIED', 'permission denied', CHECK_ACCESS],
  EPERM: ['PERMISSION_DENIED', 'the operation is not permitted', CHECK_ACCESS],
  EROFS: ['PERMISSION_DENIED', 'the file system is read-only'],
  ENOSPC: ['DISK_FULL', 'no space left on the disk', FREE_SPACE],
  EDQUOT: ['DISK_FULL', 'the disk quota is used up', FREE_SPACE],
  EFBIG: ['DISK_FULL', 'the file is larger than the system allows', FREE_SPACE],
  ELOOP: ['IO_ERROR', 'symbolic links form a loop'],
  ENAMETOOLONG: ['IO_ERROR', 'the name is too long'],
  EXDEV: ['IO_ERROR', 'the paths are on different file systems'],
  EBUSY: [
    'IO_ERROR',
    'it is in use',
    'On Windows a file that is locked, as cmake.lock is, cannot be read. Leave it out.',
  ],
  EMFILE: ['IO_ERROR', 'too many files are open'],
  ERR_STRING_TOO_LONG: ['LIMIT_EXCEEDED', 'the value is too large to hold in memory'],
  ERR_FS_FILE_TOO_LARGE: ['LIMIT_EXCEEDED', 'the file is too large to hold in memory'],
};

function textProperty(error: unknown, name: string): string | undefined {
  const value: unknown = typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
  return typeof value === 'string' ? value : undefined;
}

/** The `code` of a Node.js error, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return textProperty(error, 'code');
}

export function messageOf(error: unknown): string {
  return textProperty(error, 'message') ?? String(error);
}

/**
 * Turns anything thrown into a FileStepError, and leaves one that already is alone.
 * `action` completes "cannot ...", as in `read "a.txt"`.
 */
export function toFileStepError(error: unknown, action?: string): FileStepError {
  if (error instanceof FileStepError) return error;
  if (textProperty(error, 'name') === 'AbortError') return new FileStepError('ABORTED', 'cancelled', { cause: error });
  const path = textProperty(error, 'path');
  const syscall = textProperty(error, 'syscall');
  const [code, reason, hint] = MEANINGS[systemCode(error) ?? ''] ?? [
    syscall ? 'IO_ERROR' : 'INTERNAL',
    messageOf(error),
  ];
  const attempted = action ?? (path === undefined ? syscall : `use "${path}"`);
  return new FileStepError(code, attempted ? `cannot ${attempted}: ${reason}` : reason, { hint, cause: error });
}

/** Runs system calls, and reports a failure as "cannot `action`: reason". */
export function attempt<Result>(action: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw toFileStepError(error, action);
  }
}

export async function attemptAsync<Result>(action: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw toFileStepError(error, action);
  }
}

/** The error that other systems give, for where Windows would give a misleading one. */
export function systemError(code: 'EISDIR' | 'ENOTDIR'): Error {
  return Object.assign(new Error(code), { code });
}
