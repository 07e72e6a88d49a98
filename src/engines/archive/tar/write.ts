import { bytesFromText, hasRawBytes } from '../../../system/bytes.js';
import type { ContentOf, Source } from '../entry.js';
import {
  BLOCK,
  checksumOf,
  type Field,
  FIELDS,
  fitsOctal,
  GNU_MAGIC,
  paddingAfter,
  POSIX_MAGIC,
  writeNumber,
} from './header.js';

/** `paxr` has an extended header only for entries that need one. */
export type TarFormat = 'paxr' | 'pax' | 'gnutar';

type Numbers = Pick<Source, 'mode' | 'uid' | 'gid' | 'size' | 'mtime'>;
type Names = Partial<Record<'name' | 'prefix' | 'target', Buffer>>;

const TYPE_FLAGS = { file: '0', symlink: '2', directory: '5' };
const NAME_LENGTH = FIELDS.name.length;
const ZEROS = Buffer.alloc(2 * BLOCK);
const NOT_ASCII = /[^\0-\x7f]/;
const DIGIT_ZERO = 0x30;
/** A space follows them and their zero. */
const CHECKSUM_DIGITS: Field = { ...FIELDS.checksum, length: 7 };
/** The first values that have too many digits for their fields. */
const [ID_LIMIT, SIZE_LIMIT, TIME_LIMIT] = [8 ** 7, 8 ** 11, 8 ** 11];

/** Digit by digit: Node's calls for text cost more than a few bytes are worth. */
function putNumber(bytes: Buffer, field: Field, value: number): void {
  let rest = value;
  for (let at = field.offset + field.length - 2; at >= field.offset; at -= 1) {
    bytes[at] = DIGIT_ZERO + (rest & 7);
    rest = Math.floor(rest / 8);
  }
  if (rest !== 0) writeNumber(bytes, field, value);
}

function putAscii(bytes: Buffer, offset: number, text: string): void {
  for (let index = 0; index < text.length; index += 1) bytes[offset + index] = text.charCodeAt(index);
}

/** Fills in all but the names. */
function finishHeader(bytes: Buffer, type: string, magic: string, numbers: Numbers): Buffer {
  putNumber(bytes, FIELDS.mode, numbers.mode);
  putNumber(bytes, FIELDS.uid, numbers.uid);
  putNumber(bytes, FIELDS.gid, numbers.gid);
  putNumber(bytes, FIELDS.size, numbers.size);
  putNumber(bytes, FIELDS.mtime, Math.floor(numbers.mtime));
  putAscii(bytes, FIELDS.type.offset, type);
  putAscii(bytes, FIELDS.magic.offset, magic);
  putNumber(bytes, CHECKSUM_DIGITS, checksumOf(bytes));
  putAscii(bytes, FIELDS.checksum.offset + CHECKSUM_DIGITS.length, ' ');
  return bytes;
}

function header(type: string, magic: string, names: Names, numbers: Numbers): Buffer {
  const bytes = Buffer.allocUnsafe(BLOCK).fill(0);
  for (const field of ['name', 'prefix', 'target'] as const) {
    const { offset, length } = FIELDS[field];
    names[field]?.copy(bytes, offset, 0, length);
  }
  return finishHeader(bytes, type, magic, numbers);
}

/** An entry whose content describes the next one. */
function extension(type: string, magic: string, name: string, content: Buffer): Buffer[] {
  const numbers = { mode: 0o644, uid: 0, gid: 0, size: content.length, mtime: 0 };
  const padding = ZEROS.subarray(0, paddingAfter(content.length));
  return [header(type, magic, { name: Buffer.from(name) }, numbers), content, padding];
}

function gnuHeaders(source: Source, name: Buffer, target: Buffer): Buffer[] {
  const long = (type: string, text: Buffer): Buffer[] =>
    text.length > NAME_LENGTH ? extension(type, GNU_MAGIC, '././@LongLink', Buffer.concat([text, Buffer.of(0)])) : [];
  return [
    ...long('K', target),
    ...long('L', name),
    header(TYPE_FLAGS[source.type], GNU_MAGIC, { name, target }, source),
  ];
}

/** Fits a name into the two fields of a plain header, if it can be done. */
function splitName(name: Buffer): Names | undefined {
  if (name.length <= NAME_LENGTH) return { name };
  const slash = name.indexOf('/', name.length - NAME_LENGTH - 1);
  if (slash <= 0 || slash > FIELDS.prefix.length || slash === name.length - 1) return undefined;
  return { prefix: name.subarray(0, slash), name: name.subarray(slash + 1) };
}

/** The length at the start of a record counts its own digits. */
function paxRecord(key: string, value: Buffer | string): Buffer {
  const rest = Buffer.concat([Buffer.from(` ${key}=`), Buffer.from(value), Buffer.from('\n')]);
  const length = rest.length + String(rest.length + String(rest.length).length).length;
  return Buffer.concat([Buffer.from(String(length)), rest]);
}

function paxHeaders(source: Source, name: Buffer, target: Buffer, format: TarFormat): Buffer[] {
  const split = splitName(name);
  const records: Buffer[] = [];
  if (hasRawBytes(source.name) || hasRawBytes(source.target)) records.push(paxRecord('hdrcharset', 'BINARY'));
  if (!split || NOT_ASCII.test(source.name)) records.push(paxRecord('path', name));
  if (target.length > NAME_LENGTH || NOT_ASCII.test(source.target)) records.push(paxRecord('linkpath', target));
  for (const field of ['size', 'uid', 'gid'] as const) {
    if (!fitsOctal(source[field], FIELDS[field])) records.push(paxRecord(field, String(source[field])));
  }
  if (format === 'pax' || !fitsOctal(source.mtime, FIELDS.mtime)) {
    records.push(paxRecord('mtime', (Math.floor(source.mtime * 1e6) / 1e6).toFixed(6).replace(/\.?0+$/, '')));
  }
  const main = header(TYPE_FLAGS[source.type], POSIX_MAGIC, { name, ...split, target }, source);
  return records.length > 0 ? [...extension('x', POSIX_MAGIC, 'PaxHeader', Buffer.concat(records)), main] : [main];
}

/** Most entries need one header, with nothing in it but a short name and numbers that fit. */
function isPlain({ target, uid, gid, size, mtime }: Source, name: string): boolean {
  const numbersFit = uid < ID_LIMIT && gid < ID_LIMIT && size < SIZE_LIMIT && mtime >= 0 && mtime < TIME_LIMIT;
  return numbersFit && target === '' && name.length <= NAME_LENGTH && !NOT_ASCII.test(name);
}

export function* tarChunks(sources: Iterable<Source>, format: TarFormat, contentOf: ContentOf): Generator<Buffer> {
  const magic = format === 'gnutar' ? GNU_MAGIC : POSIX_MAGIC;
  // Zeros and then a header, so that one chunk pads an entry and starts the next.
  const joint = new Uint8Array(2 * BLOCK);
  const plain = Buffer.from(joint.buffer, BLOCK);
  let padding = 0;
  for (const source of sources) {
    const name = source.type === 'directory' ? `${source.name}/` : source.name;
    if (format !== 'pax' && isPlain(source, name)) {
      joint.fill(0, BLOCK);
      putAscii(plain, FIELDS.name.offset, name);
      finishHeader(plain, TYPE_FLAGS[source.type], magic, source);
      yield Buffer.from(joint.buffer, BLOCK - padding);
    } else {
      yield ZEROS.subarray(0, padding);
      yield* (format === 'gnutar' ? gnuHeaders : paxHeaders)(
        source,
        bytesFromText(name),
        bytesFromText(source.target),
        format,
      );
    }
    yield* contentOf(source);
    padding = paddingAfter(source.size);
  }
  yield ZEROS.subarray(0, padding);
  yield ZEROS;
}

/** About how long the archive will be. */
export function estimateTarSize(sources: readonly Source[], format: TarFormat): number {
  const headers = ({ name }: Source): number => (format === 'pax' || name.length > NAME_LENGTH ? 3 : 1);
  return sources.reduce(
    (sum, source) => sum + BLOCK * (headers(source) + Math.ceil(source.size / BLOCK)),
    ZEROS.length,
  );
}
