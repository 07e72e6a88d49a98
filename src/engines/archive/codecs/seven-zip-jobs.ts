// 7-Zip as a codec: one stream in, one stream out.
import { FileStepError } from '../../../core/errors.js';
import { KIB } from '../../../core/format.js';
import { readSync } from '../../../system/calls.js';
import { cutShort, damaged, DATA_FOLLOWS, failsChecksum, invalidData, unsupported } from '../faults.js';
import { START_HEADER_LENGTH } from '../seven-zip/format.js';
import type { JobStreams, Part, SevenZipDecodeJob, SevenZipEncodeJob } from './jobs.js';
import { INPUT, OUTPUT, type ProgramFiles, runSevenZip } from './seven-zip-program.js';

const LONGEST_END_HEADER = KIB;
const OUT_OF_MEMORY = /allocate|memory/i;

function sequentialReader(read: JobStreams['read']): ProgramFiles['read'] {
  let rest: Uint8Array = new Uint8Array();
  let isAtEnd = false;
  return (into) => {
    if (rest.length === 0 && !isAtEnd) rest = read();
    isAtEnd = rest.length === 0;
    const part = rest.subarray(0, into.length);
    into.set(part);
    rest = rest.subarray(part.length);
    return part.length;
  };
}

/**
 * Takes the packed stream out of a 7z archive as it is written. The last bytes are held back, because only the start
 * header, which is filled in last, says where the stream ends and the archive's own header begins.
 */
function packedStreamWriter(write: JobStreams['write']): ProgramFiles['write'] {
  let held = Buffer.alloc(0);
  let written = 0;
  return (bytes, position) => {
    if (position >= START_HEADER_LENGTH) {
      const all = Buffer.concat([held, bytes]);
      held = all.subarray(-LONGEST_END_HEADER);
      write(all.subarray(0, all.length - held.length));
      written += all.length - held.length;
    } else if (held.length > 0) {
      write(held.subarray(0, Number(bytes.readBigUInt64LE(12 - position)) - written));
    }
  };
}

export async function encode({ type, switches, size }: SevenZipEncodeJob, streams: JobStreams): Promise<void> {
  // From the standard input, whose length it does not know, 7-Zip keeps to the memory sizes that it was given.
  const source = type === '7z' ? ['-si', '-mhc=off'] : [INPUT];
  const complaint = await runSevenZip(['a', `-t${type}`, ...switches, OUTPUT, ...source], {
    size,
    read: sequentialReader(streams.read),
    write: type === '7z' ? packedStreamWriter(streams.write) : streams.write,
  });
  if (complaint === undefined) return;
  if (!OUT_OF_MEMORY.test(complaint)) throw new FileStepError('INTERNAL', `7-Zip failed: ${complaint}`);
  const hint = 'Lower compression-level or threads.';
  throw new FileStepError('LIMIT_EXCEEDED', 'there is not enough memory to compress', { hint });
}

/** An archive may be made of many thousands of parts, so each search starts where the last one ended. */
function partsReader(parts: readonly Part[]): ProgramFiles['read'] {
  let [index, start] = [0, 0];
  return (into, position) => {
    while (position < start) start -= parts[(index -= 1)]?.length ?? 0;
    for (let part = parts[index]; part; part = parts[(index += 1)]) {
      const offset = position - start;
      const length = Math.min(into.length, part.length - offset);
      if (offset >= part.length) start += part.length;
      else if ('descriptor' in part) return readSync(part.descriptor, into, 0, length, part.start + offset);
      else {
        into.set(part.subarray(offset, offset + length));
        return length;
      }
    }
    return 0;
  };
}

function faultOf(complaint: string): FileStepError {
  if (/unexpected end/i.test(complaint)) return cutShort();
  if (/unsupported/i.test(complaint)) return unsupported('it uses a compression method that is not supported');
  if (OUT_OF_MEMORY.test(complaint)) return unsupported('its dictionary is too large to hold in memory');
  if (/crc/i.test(complaint)) return failsChecksum('the compressed data');
  if (/after the end/i.test(complaint)) return damaged(DATA_FOLLOWS);
  return invalidData();
}

export async function decode({ type, parts }: SevenZipDecodeJob, { write }: JobStreams): Promise<void> {
  const complaint = await runSevenZip(['e', `-t${type}`, '-so', '-p-', INPUT], {
    size: parts.reduce((sum, part) => sum + part.length, 0),
    read: partsReader(parts),
    write,
  });
  // The name of a member could read like a complaint.
  if (complaint !== undefined) throw faultOf(complaint.replace(/^(ERROR: [^:/]+) : .*/gm, '$1'));
}
