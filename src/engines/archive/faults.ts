// Readers say what is wrong. Whoever opened the archive adds its name.
import { FileStepError } from '../../core/errors.js';

export function damaged(reason: string, cause?: unknown): FileStepError {
  return new FileStepError('ARCHIVE_DAMAGED', reason, { hint: 'Download or create the archive again.', cause });
}

export function cutShort(): FileStepError {
  return damaged('it is truncated');
}

export function encrypted(what: string): FileStepError {
  const hint = 'filestep takes no passwords. Use an archive that is not encrypted.';
  return new FileStepError('ARCHIVE_ENCRYPTED', `${what} is encrypted`, { hint });
}

export function unsupported(reason: string): FileStepError {
  return new FileStepError('UNSUPPORTED', reason, { hint: 'Create the archive again in a more common form.' });
}
