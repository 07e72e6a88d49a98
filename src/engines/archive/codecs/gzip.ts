import zlib from 'node:zlib';
import { FileStepError } from '../../../core/errors.js';
import { KIB } from '../../../core/format.js';
import { messageOf } from '../../../core/system-errors.js';
import { type FileRange, readHead, readRange, slice } from '../archive-file.js';
import { startsWith } from '../byte-stream.js';
import { cutShort, failsChecksum } from '../faults.js';
import type { ReadSettings } from '../read-settings.js';
import { stepFor, throughZlib } from './decode.js';
import { judgeRest } from './stream-end.js';
import { Tally } from './tally.js';

const MAGIC = '1f8b08';
const FLAGS = { headerCrc: 0x02, extra: 0x04, name: 0x08, comment: 0x10 } as const;
const LENGTHS = { header: 10, trailer: 8, longestHeader: 128 * KIB } as const;

function headerLength(member: FileRange): number {
  const flags = readRange(member, 0, LENGTHS.header).readUInt8(3);
  const head = readHead(member, LENGTHS.longestHeader);
  let length = LENGTHS.header + (flags & FLAGS.extra ? 2 + readRange(member, LENGTHS.header, 2).readUInt16LE() : 0);
  for (const text of [FLAGS.name, FLAGS.comment]) {
    if (flags & text) length = head.indexOf(0, length) + 1;
    if (length === 0) throw cutShort();
  }
  return length + (flags & FLAGS.headerCrc ? 2 : 0);
}

/** Gives what comes after the first `skipped` bytes, and returns what follows the last stream. */
async function* streamByStream(file: FileRange, skipped: number): AsyncGenerator<Buffer, FileRange> {
  let [rest, position] = [file, 0];
  do {
    const packed = slice(rest, headerLength(rest));
    const [stream, tally] = [zlib.createInflateRaw(stepFor(packed)), new Tally()];
    for await (const chunk of throughZlib(stream, packed)) {
      tally.add(chunk);
      if (position + chunk.length > skipped) yield chunk.subarray(Math.max(0, skipped - position));
      position += chunk.length;
    }
    const trailer = readRange(packed, stream.bytesWritten, LENGTHS.trailer);
    if (trailer.readUInt32LE(0) !== tally.crc || trailer.readUInt32LE(4) !== tally.size % 2 ** 32)
      throw failsChecksum('the compressed data');
    rest = slice(packed, stream.bytesWritten + LENGTHS.trailer);
  } while (startsWith(readHead(rest, 3), MAGIC));
  return rest;
}

/** What zlib says when other data follows a stream: that it is no header, or too short for one. */
function mayBeOtherData(error: unknown): boolean {
  return error instanceof FileStepError && /incorrect header check|unexpected end/.test(messageOf(error.cause));
}

export async function* gunzip(file: FileRange, { warn }: ReadSettings): AsyncGenerator<Buffer> {
  const stream = zlib.createGunzip(stepFor(file));
  let given = 0;
  let rest: FileRange;
  try {
    for await (const chunk of throughZlib(stream, file)) {
      given += chunk.length;
      yield chunk;
    }
    // zlib stops without a word at a zero after a stream.
    rest = slice(file, stream.bytesWritten);
  } catch (error) {
    if (!mayBeOtherData(error)) throw error;
    // It has dropped its last output, and does not say where it stopped.
    rest = yield* streamByStream(file, given);
  }
  judgeRest(rest, MAGIC, warn);
}
