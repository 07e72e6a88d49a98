import { bytesFromText, hasRawBytes } from '../../../system/bytes.js';
import type { ContentOf, Source } from '../entry.js';
import { BLOCK, checksumOf, FIELDS, fitsOctal, GNU_MAGIC, paddingAfter, POSIX_MAGIC, writeNumber } from './header.js';

/** `paxr` has an extended header only for entries that need one. */
export type TarFormat = 'paxr' | 'pax' | 'gnutar';

type Numbers = Pick<Source, 'mode' | 'uid' | 'gid' | 'size' | 'mtime'>;
type Names = Partial<Record<'name' | 'prefix' | 'target', Buffer>>;

const TYPE_FLAGS = { file: '0', symlink: '2', directory: '5' };
const NAME_LENGTH = FIELDS.name[1];
const ZEROS = Buffer.alloc(2 * BLOCK);
const NOT_ASCII = /[^\0-\x7f]/;

function header(type: string, magic: string, names: Names, numbers: Numbers): Buffer {
  const bytes = Buffer.allocUnsafe(BLOCK).fill(0);
  for (const field of ['name', 'prefix', 'target'] as const) {
    const [offset, length] = FIELDS[field];
    names[field]?.copy(bytes, offset, 0, length);
  }
  for (const field of ['mode', 'uid', 'gid', 'size', 'mtime'] as const) {
    writeNumber(bytes, FIELDS[field], Math.floor(numbers[field]));
  }
  bytes.write(type, FIELDS.type[0], 'latin1');
  bytes.write(magic, FIELDS.magic[0], 'latin1');
  bytes.write(`${checksumOf(bytes).toString(8).padStart(6, '0')}\0 `, FIELDS.checksum[0], 'latin1');
  return bytes;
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
  if (slash <= 0 || slash > FIELDS.prefix[1] || slash === name.length - 1) return undefined;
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

export function* tarChunks(sources: readonly Source[], format: TarFormat, contentOf: ContentOf): Generator<Buffer> {
  for (const source of sources) {
    const name = bytesFromText(source.type === 'directory' ? `${source.name}/` : source.name);
    const target = bytesFromText(source.target);
    yield* format === 'gnutar' ? gnuHeaders(source, name, target) : paxHeaders(source, name, target, format);
    yield* contentOf(source);
    yield ZEROS.subarray(0, paddingAfter(source.size));
  }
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
