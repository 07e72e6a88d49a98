// Readers say what is wrong. Whoever opened the archive adds its name.
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';

export function damaged(reason: string, cause?: unknown): FileStepError {
  return new FileStepError('ARCHIVE_DAMAGED', reason, { hint: 'Download or create the archive again.', cause });
}

export function cutShort(cause?: unknown): FileStepError {
  return damaged('it is truncated', cause);
}

export function malformedList(): FileStepError {
  return damaged('its list of entries is malformed');
}

export function failsChecksum(what: string, cause?: unknown): FileStepError {
  return damaged(`${what} fails its checksum`, cause);
}

export function headerFailsChecksum(): FileStepError {
  return failsChecksum('the header of an entry');
}

export function wrongSize(name: string): FileStepError {
  return damaged(`${quote(name)} does not have the size that is stated for it`);
}

export function directoryWithContent(name: string): FileStepError {
  return damaged(`the directory ${quote(name)} has content`);
}

export function invalidData(cause?: unknown): FileStepError {
  return damaged('the compressed data is invalid', cause);
}

/** The message for a stream that is whole, but not all there is. */
export const DATA_FOLLOWS = 'other data follows the compressed stream';

export function encrypted(what: string): FileStepError {
  const hint = 'filestep takes no passwords. Use an archive that is not encrypted.';
  return new FileStepError('ARCHIVE_ENCRYPTED', `${what} is encrypted`, { hint });
}

export function unsupported(reason: string): FileStepError {
  return new FileStepError('UNSUPPORTED', reason, { hint: 'Create the archive again in a more common form.' });
}
