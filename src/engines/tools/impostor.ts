import { FileStepError } from '../../core/errors.js';
import { KIB, quote } from '../../core/format.js';
import { attempt } from '../../core/system-errors.js';
import { closeSync, openSync, readSync } from '../../system/calls.js';
import { impostorOf } from '../archive/impostors.js';

/** What the file is, if it is what a server sends in place of an archive or a program. */
export function impostorAt(file: string, name: string): { what: string; hint?: string } | undefined {
  const head = Buffer.alloc(KIB);
  const length = attempt(`read ${quote(name)}`, () => {
    const descriptor = openSync(file, 'r');
    try {
      return readSync(descriptor, head);
    } finally {
      closeSync(descriptor);
    }
  });
  return length === 0 ? { what: 'empty' } : impostorOf(head.subarray(0, length));
}

export function refuseImpostor(file: string, name: string): void {
  const impostor = impostorAt(file, name);
  if (!impostor) return;
  const message = `${quote(name)} is neither an archive nor a program: it is ${impostor.what}`;
  throw new FileStepError('NOT_ARCHIVE', message, { hint: impostor.hint });
}
