// What a file is that is not unpacked.
import { FileStepError } from '../../core/errors.js';
import { formatSize } from '../../core/format.js';
import { type FileRange, readRange } from './archive-file.js';
import { startsWith } from './byte-stream.js';
import { impostorOf } from './impostors.js';
import { isUdfVolume, volumeDescriptors } from './recognise.js';

const FORMATS =
  'filestep reads tar, zip, 7z, ar, cpio, rpm, cab, iso, rar and lha, and gzip, bzip2, xz, lzma, lzip, zstd and compress.';
const DMG_TRAILER = 512;

type Signatures = readonly (readonly [start: RegExp, what: string])[];

/* eslint-disable no-control-regex */
/** CMake unpacks these, so to give one out as the content of a compressed file would be another result. */
const UNREAD_ARCHIVES: Signatures = [
  [/^(?:\x04\x22\x4d\x18|\x02\x21\x4c\x18)/, 'compressed with lz4'],
  [/^\x89LZO\0\r\n/, 'compressed with lzop'],
  [/^LRZI\0/, 'compressed with lrzip'],
  [/^GRZipII\0/, 'compressed with grzip'],
  [/^begin(?:-base64)? [0-7]{3,4} \S/, 'uuencoded'],
  [/^xar!\0/, 'a xar archive (.pkg, .xip)'],
  [/^#mtree\b/, 'an mtree list'],
  [/^WARC\/\d+\.\d+\r\n/, 'a WARC archive'],
  [/^070727[\dA-Fa-f]{24}m/, 'a cpio archive in the large format of afio'],
];
const OTHER_PACKAGES: Signatures = [
  [/^!<thin>\n/, 'a thin ar archive'],
  [/^<(?:bigaf|aiaff)>\n/, 'an ar archive of AIX'],
  [/^RE~\^/, 'a RAR archive from before version 1.5'],
  [/^hsqs.{24}[\x01-\x04]\0/s, 'a SquashFS image'],
  [/^MSWIM\0/, 'a WIM image'],
  [/^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/, 'an MSI package or another compound file'],
];
/* eslint-enable no-control-regex */

export function unread(what: string): FileStepError {
  return new FileStepError('UNSUPPORTED', `it is ${what}, which is not supported`, { hint: FORMATS });
}

function refuseAny(signatures: Signatures, head: Buffer): void {
  const text = head.toString('latin1', 0, 64);
  const [, what] = signatures.find(([start]) => start.test(text)) ?? [];
  if (what !== undefined) throw unread(what);
}

export function refuseUnreadArchive(head: Buffer): void {
  refuseAny(UNREAD_ARCHIVES, head);
}

export function refuseOtherPackage(head: Buffer): void {
  refuseAny(OTHER_PACKAGES, head);
  if (volumeDescriptors(head).some(isUdfVolume)) throw unread('a UDF image');
}

/** Its start is that of its first compressed block, so only its end tells. */
export function refuseDmg(file: FileRange): void {
  const isDmg =
    file.length >= DMG_TRAILER && startsWith(readRange(file, file.length - DMG_TRAILER), '6b6f6c7900000004');
  if (isDmg) throw unread('a dmg disk image');
}

export function notArchive(head: Buffer, size: number): FileStepError {
  const { what, hint = FORMATS } = impostorOf(head) ?? {};
  const known = what === undefined ? 'not in a known archive format' : `${what}, not an archive that can be read`;
  const message = size === 0 ? 'it is empty' : `it is ${known} (${formatSize(size)})`;
  return new FileStepError('NOT_ARCHIVE', message, { hint });
}

/** `head` starts the content of a compressed file whose name promises a tar. */
export function notTar(head: Buffer): FileStepError {
  const { what = 'a file', hint = 'To decompress it, give it a name that does not say tar.' } = impostorOf(head) ?? {};
  const message = `it is ${what.replace(/^an?/, 'a compressed')}, not the tar archive that its name promises`;
  return new FileStepError('NOT_ARCHIVE', message, { hint });
}
