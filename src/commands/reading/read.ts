import { isUtf8 } from 'node:buffer';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { formatSize } from '../../core/format.js';
import {
  type Chunks,
  everyChunk,
  type FileSource,
  firstBytes,
  LARGEST_VALUE,
  withFileSource,
} from '../../engines/text/file-source.js';
import { chooseEncoding, strictUtf8 } from '../../engines/text/transcode.js';
import { textFromBytes } from '../../system/bytes.js';
import type { read } from './read.command.js';

interface Window {
  readonly offset: number;
  readonly limit: number;
}

const CR = 0x0d;
const LONGEST_CHARACTER = 4;

/** Drops one CR before each LF, and one at the end. */
function* withoutCarriageReturns(chunks: Chunks): Chunks {
  let held = '';
  for (const chunk of chunks) {
    if (held === '' && !chunk.includes(CR)) {
      yield chunk;
      continue;
    }
    const bytes = held + chunk.toString('latin1');
    held = bytes.endsWith('\r') ? '\r' : '';
    yield Buffer.from(bytes.replace(/\r(?=\n|$)/g, ''), 'latin1');
  }
}

function checkLength(length: number, source: FileSource, largest: number): void {
  if (length <= largest) return;
  throw new FileStepError(
    'LIMIT_EXCEEDED',
    `${source.name} has more to read than the limit of ${formatSize(largest)}`,
    {
      hint: 'Read a part with offset and limit, or pick lines with strings.',
    },
  );
}

async function collect(
  chunks: Chunks,
  source: FileSource,
  signal: AbortSignal,
  largest = LARGEST_VALUE,
): Promise<Buffer> {
  const kept: Buffer[] = [];
  let length = 0;
  await everyChunk(chunks, signal, (chunk) => {
    checkLength((length += chunk.length), source, largest);
    if (chunk.length > 0) kept.push(chunk);
    return true;
  });
  return Buffer.concat(kept);
}

/** Moves from `index` in the direction of `step` until it is not inside a UTF-8 character. */
function characterEdge(bytes: Buffer, index: number, step: 1 | -1): number {
  let edge = index;
  while (((bytes[edge] ?? 0) & 0xc0) === 0x80 && Math.abs(edge - index) < LONGEST_CHARACTER - 1) edge += step;
  return Math.max(edge, 0);
}

async function readDecoded(
  source: FileSource,
  declared: string | undefined,
  { offset, limit }: Window,
  signal: AbortSignal,
): Promise<string> {
  const encoding = chooseEncoding(source, declared);
  const start = Math.max(Math.ceil(offset / encoding.width) * encoding.width, encoding.markLength);
  const utf8 = encoding.name === 'utf-8' ? source.chunks(start) : strictUtf8(source.chunks(start), encoding);
  // One byte more shows whether the limit cuts a character.
  const bytes = await collect(firstBytes(withoutCarriageReturns(utf8), limit + 1), source, signal, LARGEST_VALUE + 1);
  const first = start > encoding.markLength ? characterEdge(bytes, 0, 1) : 0;
  const whole = bytes.subarray(first, characterEdge(bytes, Math.min(limit, bytes.length), -1));
  if (isUtf8(whole)) return whole.toString();
  const place = offset === 0 ? `line ${firstInvalidLine(whole)} of ${source.name}` : source.name;
  throw new FileStepError('INVALID_TEXT', `${place} is not valid ${encoding.name.toUpperCase()}`, {
    hint: 'Set encoding, such as windows-1252, or read a binary file with hex.',
  });
}

function firstInvalidLine(bytes: Buffer): number {
  for (let [line, start] = [1, 0]; ; line += 1) {
    const end = bytes.indexOf('\n', start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

export async function run(options: Options<typeof read>, context: Context): Promise<Outputs<typeof read>> {
  const { offset, hex, encoding } = options;
  if (hex && encoding !== undefined) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'hex gives the bytes as they are, so it takes no encoding');
  }
  const limit = options.limit === undefined || options.limit < 0 ? Infinity : options.limit;
  const { signal } = context;
  const content = await withFileSource(options.path, async (source) => {
    const largest = hex ? LARGEST_VALUE / 2 : LARGEST_VALUE;
    checkLength(Math.min((source.size ?? 0) - offset, limit), source, largest);
    if (hex) return (await collect(firstBytes(source.chunks(offset), limit), source, signal, largest)).toString('hex');
    if (options.decodes || encoding !== undefined) return readDecoded(source, encoding, { offset, limit }, signal);
    return textFromBytes(
      await collect(firstBytes(withoutCarriageReturns(source.chunks(offset)), limit), source, signal),
    );
  });
  return { content };
}
