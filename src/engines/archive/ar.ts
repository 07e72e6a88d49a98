// The archive of static libraries and Debian packages, with the long names of GNU, Microsoft and BSD.
import { MIB } from '../../core/format.js';
import { textFromBytes } from '../../system/bytes.js';
import { type ByteStream, untilZero } from './byte-stream.js';
import { type Entry, LONGEST_NAME } from './entry.js';
import { cutShort, damaged } from './faults.js';
import type { ReadSettings } from './read-settings.js';

const SIGNATURE_LENGTH = 8;
const HEADER_LENGTH = 60;
/** Name, time, owner and group, mode, size. */
const HEADER = /^(.{16})([-\d ]{12}).{12}([0-7 ]{8})(?= *\d+ *`)([\d ]{10})`\n$/s;
/** Indexes for the linker, which are no members. */
const SYMBOL_TABLE = /^\/(?:SYM64\/|<\w+>\/)?$/;
const LONGEST_NAME_TABLE = 64 * MIB;

const malformed = (): Error => damaged('the header of an ar member is malformed');
const numberIn = (field: string, radix: number): number | undefined =>
  /\d/.test(field) ? parseInt(field, radix) : undefined;

async function storedName(field: string, size: number, table: Buffer, stream: ByteStream): Promise<Buffer> {
  const [, offset, length] = /^(?:\/(\d+)|#1\/(\d+))$/.exec(field) ?? [];
  if (length !== undefined) {
    if (Number(length) > Math.min(size, LONGEST_NAME)) throw malformed();
    return untilZero(await stream.read(Number(length)));
  }
  if (offset === undefined) return Buffer.from(field.replace(/\/$/, ''), 'latin1');
  const end = table.indexOf('\n', Number(offset));
  const line = untilZero(table.subarray(Number(offset), end < 0 ? undefined : end));
  if (line.length > LONGEST_NAME) throw malformed();
  return line.toString('latin1').endsWith('/') ? line.subarray(0, -1) : line;
}

export async function* readAr(stream: ByteStream, { decodeName = textFromBytes }: ReadSettings): AsyncGenerator<Entry> {
  await stream.pass(SIGNATURE_LENGTH);
  let table: Buffer = Buffer.alloc(0);
  // The format has no end marker, but it is known what a Debian package has to hold.
  let isDataDue = false;
  while ((await stream.peek(1)).length > 0) {
    const isFirst = stream.position === SIGNATURE_LENGTH;
    const [, padded, time = '', mode = '', length] =
      HEADER.exec((await stream.read(HEADER_LENGTH)).toString('latin1')) ?? [];
    if (padded === undefined) throw malformed();
    const [field, stored] = [padded.replace(/ +$/, ''), Number(length)];
    const end = stream.position + stored;
    if (field === '//') {
      if (stored > LONGEST_NAME_TABLE) throw malformed();
      table = await stream.read(stored);
    } else if (!SYMBOL_TABLE.test(field)) {
      const name = decodeName(await storedName(field, stored, table, stream));
      if (name === '') throw malformed();
      isDataDue = isFirst ? name === 'debian-binary' : isDataDue && !name.startsWith('data.');
      const size = end - stream.position;
      const read: Entry['read'] = (sink) => stream.pass(size, sink);
      yield { name, type: 'file', mode: numberIn(mode, 8) || undefined, mtime: numberIn(time, 10), size, read };
    }
    await stream.pass(end - stream.position);
    // Some programs do not pad the last member.
    await stream.skip(stored % 2);
  }
  if (isDataDue) throw cutShort();
}
