// Tells by its content what a file is, and opens it with the reader for that.
import { crc32 } from 'node:zlib';
import { FileStepError } from '../../core/errors.js';
import { formatSize, KIB, MIB } from '../../core/format.js';
import { type FileRange, rangeChunks, readHead, slice } from './archive-file.js';
import { ByteStream, type Chunks, isAllZero, startsWith } from './byte-stream.js';
import { decoderFor } from './codecs/decode.js';
import type { Archive, Entry } from './entry.js';
import { damaged } from './faults.js';
import type { ReadSettings } from './read-settings.js';
import { SIGNATURE, START_HEADER_LENGTH } from './seven-zip/format.js';
import { BLOCK, hasTarMagic, isValidHeader } from './tar/header.js';
import { readTar } from './tar/read.js';

export interface OpenSettings extends ReadSettings {
  /** What to call the content of a compressed file that holds no archive. */
  readonly bareName: string;
}

/** tar pads even an archive with no entries to this length. */
const TAR_RECORD = 10 * KIB;
const LONGEST_SEVEN_ZIP_STUB = MIB;
const HTML = /^\s*(?:<(?:\?xml|!--)[^>]*>\s*)*<(?:!doctype\s+html|html|head|body|title|h1|script|meta)\b/i;
const CHECK_URL = 'A server may have sent it instead of the archive: check the URL and the credentials.';
const FORMATS = 'filestep reads tar, zip and 7z, and gzip, bzip2, xz, lzma and zstd.';

/** What files turn out to be that were taken for archives, by how they start. */
const IMPOSTORS: readonly (readonly [RegExp, what: string, hint: string])[] = [
  [HTML, 'an HTML page', CHECK_URL],
  [/^\s*<(?:\?xml|Error>)/, 'an XML document', CHECK_URL],
  [/^\s*\{\s*"/, 'a JSON document', CHECK_URL],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file itself, with `git lfs pull`.'],
  [/^Rar!/, 'a RAR archive', FORMATS],
];

function notArchive(head: Buffer, size: number): FileStepError {
  const text = head.toString(startsWith(head, 'fffe') ? 'utf16le' : 'utf8');
  const [, what, hint = FORMATS] = IMPOSTORS.find(([pattern]) => pattern.test(text)) ?? [];
  const known = what === undefined ? 'not in a known archive format' : `${what}, not an archive that can be read`;
  return new FileStepError('NOT_ARCHIVE', size === 0 ? 'it is empty' : `it is ${known} (${formatSize(size)})`, {
    hint,
  });
}

/** `head` is longer than TAR_RECORD unless it is all there is: a disk image starts with zeros too. */
function looksLikeTar(head: Buffer): boolean {
  const isEmptyTar = head.length >= 2 * BLOCK && head.length % BLOCK === 0 && isAllZero(head);
  return isValidHeader(head) || hasTarMagic(head) || isEmptyTar;
}

async function openStream(chunks: () => Chunks, settings: OpenSettings, isCompressed: boolean): Promise<Archive> {
  const start = (): ByteStream => new ByteStream(chunks(), settings.pool.signal);
  let unused: ByteStream | undefined = start();
  const head = await unused.peek(TAR_RECORD + 1);
  const isBare = !looksLikeTar(head);
  if (isBare && settings.bareName.endsWith('.tar') && HTML.test(head.toString())) {
    await unused.close();
    throw new FileStepError('NOT_ARCHIVE', 'it is a compressed HTML page, not an archive', { hint: CHECK_URL });
  }
  async function* entries(): AsyncGenerator<Entry> {
    const stream = unused ?? start();
    unused = undefined;
    try {
      if (isBare) yield { name: settings.bareName, type: 'file', size: undefined, read: (sink) => stream.drain(sink) };
      else yield* readTar(stream, settings, isCompressed);
    } finally {
      await stream.close();
    }
  }
  return { isBare, entries, close: async () => unused?.close() };
}

async function openSevenZipAt(file: FileRange, offset: number, settings: OpenSettings): Promise<Archive> {
  return (await import('./seven-zip/read.js')).openSevenZip(slice(file, offset), settings.pool, settings.bareName);
}

/** Where the archive starts in a self-extracting program, or -1. The program's code holds the signature too. */
function findSevenZip(file: FileRange): number {
  const bytes = readHead(file, LONGEST_SEVEN_ZIP_STUB);
  for (let at = 0; (at = bytes.indexOf(SIGNATURE, at + 1, 'hex')) >= 0;) {
    const header = bytes.subarray(at, at + START_HEADER_LENGTH);
    if (header.length === START_HEADER_LENGTH && crc32(header.subarray(12)) === header.readUInt32LE(8)) return at;
  }
  return -1;
}

export async function openArchive(file: FileRange, settings: OpenSettings): Promise<Archive> {
  const head = readHead(file, TAR_RECORD + 1);
  // tar has its checksum to go by, while its first name could start like any other format.
  const isTar = isValidHeader(head);
  const decode = isTar ? undefined : decoderFor(head);
  if (decode) return openStream(() => decode(file, settings.pool), settings, true);
  const isZip = !isTar && startsWith(head, '504b0304');
  if (!isTar && startsWith(head, SIGNATURE)) return openSevenZipAt(file, 0, settings);
  if (!isZip && looksLikeTar(head)) return openStream(() => rangeChunks(file), settings, false);

  const zip = await import('./zip/read.js');
  const archive = zip.openZip(file, !isZip, settings);
  if (archive) return archive;
  if (isZip) throw damaged('it is truncated or damaged: the list of entries at the end of the zip is missing');
  const offset = findSevenZip(file);
  if (offset >= 0) return openSevenZipAt(file, offset, settings);
  throw notArchive(head, file.length);
}
