// lzip: each member is an LZMA stream between a header of 6 bytes and a trailer of 20.
import { checkpoint } from '../../../core/cancellation.js';
import { KIB } from '../../../core/format.js';
import { type FileRange, readHead, readRange, slice } from '../archive-file.js';
import { littleEndian, startsWith } from '../byte-stream.js';
import { cutShort, failsChecksum, invalidData, unsupported } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import { USUAL_LZMA } from '../recognise.js';
import { bySevenZip } from './decode.js';
import { judgeRest } from './stream-end.js';
import { Tally } from './tally.js';

const MAGIC = '4c5a4950';
const LENGTHS = { header: 6, trailer: 20, size: 8 } as const;
const WINDOW = 64 * KIB;
const UNKNOWN_SIZE = Buffer.alloc(8, 0xff);
/** The high bytes of any real length. */
const ZEROS = Buffer.alloc(3);

/** A member ends in its own length, which is how its end is found without decoding it. */
async function memberAt(rest: FileRange, signal: AbortSignal): Promise<FileRange> {
  for (let start = LENGTHS.header + LENGTHS.trailer - LENGTHS.size; start < rest.length; start += WINDOW) {
    const bytes = readHead(slice(rest, start), WINDOW + LENGTHS.size);
    for (let at = bytes.indexOf(ZEROS, 5); at >= 0; at = bytes.indexOf(ZEROS, at + 1)) {
      const end = start + at + ZEROS.length;
      if (bytes.readUIntLE(at - 5, 5) === end) return slice(rest, 0, end);
    }
    await checkpoint(signal);
  }
  throw cutShort();
}

export async function* unlzip(file: FileRange, { pool, warn }: ReadSettings): AsyncGenerator<Buffer> {
  let rest = file;
  do {
    const header = readRange(rest, 0, LENGTHS.header);
    if (header[4] !== 1) throw unsupported(`it is compressed with version ${header.readUInt8(4)} of the lzip format`);
    // The dictionary may be a little smaller than this power of two.
    const power = header.readUInt8(5) & 0x1f;
    if (power < 12 || power > 29) throw invalidData();
    const member = await memberAt(rest, pool.signal);
    const packed = slice(member, LENGTHS.header, member.length - LENGTHS.header - LENGTHS.trailer);
    const tally = new Tally();
    for await (const chunk of bySevenZip(
      'lzma',
      [littleEndian([1, USUAL_LZMA], [4, 2 ** power]), UNKNOWN_SIZE, packed],
      pool,
    )) {
      tally.add(chunk);
      yield chunk;
    }
    const stated = readRange(member, member.length - LENGTHS.trailer, LENGTHS.trailer - LENGTHS.size);
    if (!stated.equals(littleEndian([4, tally.crc], [8, tally.size]))) throw failsChecksum('the compressed data');
    rest = slice(rest, member.length);
  } while (startsWith(readHead(rest, 4), MAGIC));
  judgeRest(rest, MAGIC, warn);
}
