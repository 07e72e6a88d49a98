// Why a file that has arrived whole is not the one that was ordered. Another mirror may have that.
import { countOf, formatSize } from '../../core/format.js';
import { impostorOf } from '../archive/impostors.js';
import type { Pin } from '../checksums/pin.js';
import { TransferFailure } from '../net/failure.js';
import type { RemoteFile } from '../net/receiver.js';
import { STATUS } from '../net/status.js';
import type { HashingSink } from './hashing-sink.js';

const TAB = 9;
const PAGE = { what: 'an HTML page', hint: 'Check the URL and the credentials.' };

const mediaTypeOf = (remote: RemoteFile | undefined): string | undefined =>
  /^[\w.+-]+\/[\w.+-]+/.exec(remote?.type ?? '')?.[0];
const isHtml = (remote: RemoteFile | undefined): boolean => mediaTypeOf(remote)?.toLowerCase() === 'text/html';

export function mismatch(pin: Pin, sink: HashingSink, remote: RemoteFile | undefined): TransferFailure | undefined {
  if (sink.hex === pin.hex) return undefined;
  const type = mediaTypeOf(remote);
  const guess = isHtml(remote) ? ': a login or error page?' : '';
  const encoding = remote?.encoding ? `, sent and hashed with Content-Encoding ${remote.encoding}` : '';
  const content = `${countOf(sink.size, 'byte')}${type ? ` of ${type}` : ''}${encoding}${guess}`;
  const lines = [`its ${pin.algorithm} does not match`, `  expected ${pin.hex}`, `  received ${sink.hex} (${content})`];
  return new TransferFailure('HASH_MISMATCH', STATUS.hashMismatch, lines.join('\n'), {
    hint: 'Check the URL, and compare the digest with the one that the publisher states.',
  });
}

/** For a file that is to be unpacked or run. Some servers call every file HTML, so that alone does not count. */
export function notArchive({ head, size }: HashingSink, remote: RemoteFile | undefined): TransferFailure | undefined {
  if (size === 0) return new TransferFailure('NOT_ARCHIVE', STATUS.malformedReply, 'it is empty', { hint: PAGE.hint });
  const isText = head.every((byte) => byte >= TAB) && !/^(?:#!|!<arch>)/.test(head.toString('latin1'));
  const impostor = impostorOf(head) ?? (isText && isHtml(remote) ? PAGE : undefined);
  if (!impostor) return undefined;
  const message = `it is ${impostor.what}, not an archive or a program (${formatSize(size)})`;
  return new TransferFailure('NOT_ARCHIVE', STATUS.malformedReply, message, { hint: impostor.hint });
}
