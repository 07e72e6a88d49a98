import { type FileRange, readRange, slice } from './archive-file.js';
import { startsWith } from './byte-stream.js';
import { cutShort, damaged } from './faults.js';

const LEAD_LENGTH = 96;
/** That of a header's start, and of each record in its index. */
const RECORD_LENGTH = 16;

function headerEnd(file: FileRange, at: number): number {
  const start = readRange(file, at, RECORD_LENGTH);
  if (!startsWith(start, '8eade801')) throw damaged('a header of the rpm package is malformed');
  return at + RECORD_LENGTH * (1 + start.readUInt32BE(8)) + start.readUInt32BE(12);
}

/** The files of a package. They follow a header of signatures, padded to 8 bytes, and one that describes the package. */
export function payloadOf(file: FileRange): FileRange {
  const payload = slice(file, headerEnd(file, 8 * Math.ceil(headerEnd(file, LEAD_LENGTH) / 8)));
  if (payload.length === 0) throw cutShort();
  return payload;
}
