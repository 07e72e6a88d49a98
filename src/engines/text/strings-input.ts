// Brings a file in any encoding or hexadecimal format into the bytes that `strings` scans.
import { byteOrderMark } from '../../system/text.js';
import { type Chunks, type FileSource, firstBytes } from './file-source.js';
import { hexRecordData } from './hex-records.js';
import type { ScanSettings } from './string-scanner.js';
import { chooseEncoding, type Encoding, encodingOf, lenientUtf8, wholeUnits } from './transcode.js';

export type ScanInput = Pick<ScanSettings, 'multiByte' | 'limitInput'> & { readonly chunks: Chunks };

interface Settings {
  readonly encoding: string | undefined;
  readonly limitInput: number | undefined;
  readonly noHexConversion: boolean;
  /** All valid characters are text. Without it, only those that CMake keeps. */
  readonly decodes: boolean;
}

/** One byte for each code unit: itself if it is ASCII, which is all that CMake keeps of UTF-16 and UTF-32, or zero. */
function* asciiUnits(chunks: Chunks, { name, width }: Encoding): Chunks {
  const isLittleEndian = name.endsWith('le');
  for (const chunk of wholeUnits(chunks, width)) {
    const narrow = Buffer.alloc(Math.ceil(chunk.length / width));
    for (let index = 0; index < chunk.length; index += width) {
      const length = Math.min(width, chunk.length - index);
      const code = !isLittleEndian
        ? chunk.readUIntBE(index, length)
        : length < width
          ? 0
          : chunk.readUIntLE(index, width);
      if (code < 0x80) narrow[index / width] = code;
    }
    yield narrow;
  }
}

function asCMakeReads(chunks: Chunks, encoding: Encoding | undefined, limit: number): ScanInput {
  if (!encoding) return { chunks, multiByte: 'none', limitInput: limit };
  const limitInput = Math.ceil((limit - encoding.markLength) / encoding.width);
  if (encoding.width === 1) return { chunks, multiByte: 'shaped', limitInput };
  return { chunks: asciiUnits(chunks, encoding), multiByte: 'none', limitInput };
}

function toUtf8(chunks: Chunks, encoding: Encoding): Chunks {
  return encoding.name === 'utf-8' ? chunks : lenientUtf8(chunks, encoding);
}

async function undecodedInput(
  source: FileSource,
  options: Settings,
  mayConvert: boolean,
  signal: AbortSignal,
): Promise<ScanInput> {
  const data = mayConvert ? await hexRecordData(() => source.chunks(0), true, signal) : undefined;
  const mark = byteOrderMark(source.head);
  const label = options.encoding ?? mark?.encoding;
  const encoding = label === undefined ? undefined : encodingOf(label, mark?.markLength ?? 0);
  return asCMakeReads(data ?? source.chunks(encoding?.markLength ?? 0), encoding, options.limitInput ?? Infinity);
}

async function decodedInput(
  source: FileSource,
  options: Settings,
  mayConvert: boolean,
  signal: AbortSignal,
): Promise<ScanInput> {
  const encoding = chooseEncoding(source, options.encoding);
  const body = (): Chunks => source.chunks(encoding.markLength);
  // In a file of records, a declared encoding is that of the data.
  const ofRecords = chooseEncoding(source, undefined);
  const data = mayConvert ? await hexRecordData(() => toUtf8(body(), ofRecords), false, signal) : undefined;
  const limit = options.limitInput ?? Infinity;
  const chunks = data
    ? toUtf8(firstBytes(data, limit), encodingOf(options.encoding ?? 'utf-8', 0))
    : toUtf8(firstBytes(body(), limit - encoding.markLength), encoding);
  return { chunks, multiByte: 'valid', limitInput: Infinity };
}

export function scanInput(source: FileSource, options: Settings, signal: AbortSignal): Promise<ScanInput> {
  const mayConvert = !options.noHexConversion && source.size !== undefined;
  return (options.decodes ? decodedInput : undecodedInput)(source, options, mayConvert, signal);
}
