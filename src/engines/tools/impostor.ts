import { FileStepError } from '../../core/errors.js';
import { KIB, quote } from '../../core/format.js';
import { attempt } from '../../core/system-errors.js';
import { closeSync, openSync, readSync } from '../../system/calls.js';
import { impostorOf } from '../archive/impostors.js';

/** Throws for what a server sends in place of an archive or a program. */
export function refuseImpostor(file: string, name: string): void {
  const head = Buffer.alloc(KIB);
  const length = attempt(`read ${quote(name)}`, () => {
    const descriptor = openSync(file, 'r');
    try {
      return readSync(descriptor, head);
    } finally {
      closeSync(descriptor);
    }
  });
  const impostor = length === 0 ? { what: 'empty', hint: undefined } : impostorOf(head.subarray(0, length));
  if (!impostor) return;
  const message = `${quote(name)} is neither an archive nor a program: it is ${impostor.what}`;
  throw new FileStepError('NOT_ARCHIVE', message, { hint: impostor.hint });
}
