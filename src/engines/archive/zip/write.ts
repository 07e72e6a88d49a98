import { KIB, MIB } from '../../../core/format.js';
import { bytesFromText, hasRawBytes } from '../../../system/bytes.js';
import { collect, littleEndian } from '../byte-stream.js';
import { inOrder } from '../codecs/blocks.js';
import {
  bzip2Stream,
  deflate,
  type Encoder,
  type Encoding,
  type Input,
  levelOf,
  lzma,
  lzmaProperties,
  stored,
  xz,
  zstdFrame,
} from '../codecs/encode.js';
import { compressNativelySync } from '../codecs/native.js';
import { Tally } from '../codecs/tally.js';
import { attributesOf, type ContentOf, type Source } from '../entry.js';
import type { OutputFile } from '../output-file.js';
import { release } from '../release.js';
import { toDosTime } from './dos-time.js';
import { centralHeader, endRecords, FLAGS, localHeader, METHODS, type ZipRecord } from './records.js';

/** Files up to this size are compressed side by side, each as a whole. Larger ones are streamed. */
const LARGEST_WHOLE = 2 * MIB;
/** What is under way for each thread. A small file counts as SMALLEST_WEIGHT. */
const BYTES_A_THREAD = 4 * MIB;
const SMALLEST_WEIGHT = 256 * KIB;
/** Handing over less than this costs more than compressing it. */
const SMALLEST_HANDED_OVER = KIB;
const DIRECTORY_BATCH = 64 * KIB;

async function* lzmaMember(input: Input, encoding: Encoding): AsyncGenerator<Buffer> {
  const properties = lzmaProperties(input.size, encoding);
  // The version of the LZMA library comes first.
  yield Buffer.concat([littleEndian([1, 9], [1, 20], [2, properties.length]), properties]);
  yield* lzma(input, encoding, true);
}

const ENCODERS = { None: stored, GZip: deflate, BZip2: bzip2Stream, LZMA: lzmaMember, XZ: xz, Zstd: zstdFrame };

type Method = keyof typeof ENCODERS;
type ZipEncoding = Encoding & { readonly compression: Method };

interface Packed {
  readonly method: Method;
  readonly bytes: Buffer;
  readonly tally: Tally;
}

/** Outside Node's pool: a spent stream of zlib would keep its slab alive until the next full collection. */
function releasable(size: number): Buffer {
  return Buffer.allocUnsafe(size === 0 ? 0 : Math.max(size, Buffer.poolSize + 1)).subarray(0, size);
}

function compressWhole(content: Buffer, encoding: ZipEncoding): Promise<Buffer> | Buffer {
  const encode: Encoder = ENCODERS[encoding.compression];
  if (encode !== deflate) return collect(encode({ chunks: [content], size: content.length }, encoding));
  const job = { kind: 'deflate', level: levelOf(encoding), isLast: true } as const;
  return content.length < SMALLEST_HANDED_OVER
    ? compressNativelySync(job, content)
    : encoding.pool.compress(job, content);
}

function recordOf(source: Source, method: Method, offset: number, { isReproducible }: Encoding): ZipRecord {
  const mtime = Math.floor(source.mtime);
  return {
    name: bytesFromText(source.type === 'directory' ? `${source.name}/` : source.name),
    flags: (hasRawBytes(source.name) ? 0 : FLAGS.utf8) | (method === 'LZMA' ? FLAGS.lzmaEndMark : 0),
    method: METHODS[method],
    dosTime: toDosTime(mtime, isReproducible),
    mtime: mtime >= 0 && mtime < 2 ** 32 ? mtime : undefined,
    attributes: attributesOf(source),
    crc: 0,
    packedSize: 0,
    size: source.size,
    offset,
  };
}

class ZipWriter {
  constructor(
    private readonly output: OutputFile,
    private readonly encoding: ZipEncoding,
    private readonly contentOf: ContentOf,
  ) {}

  async packWhole(source: Source): Promise<Packed> {
    const content = source.type === 'symlink' ? bytesFromText(source.target) : releasable(source.size);
    let length = 0;
    for (const chunk of this.contentOf(source)) length += chunk.copy(content, length);
    const tally = new Tally();
    tally.add(content);
    const method = source.size > 0 ? this.encoding.compression : 'None';
    if (method === 'None') return { method, tally, bytes: content };
    const bytes = await compressWhole(content, this.encoding);
    release(content);
    return { method, tally, bytes };
  }

  writePacked(source: Source, { method, bytes, tally }: Packed): ZipRecord {
    const sizes = { crc: tally.crc, size: tally.size, packedSize: bytes.length };
    const record = { ...recordOf(source, method, this.output.position, this.encoding), ...sizes };
    this.output.write(localHeader(record));
    this.output.write(bytes);
    release(bytes);
    return record;
  }

  async writeStreamed(source: Source): Promise<ZipRecord> {
    const { output, encoding } = this;
    const blank = recordOf(source, encoding.compression, output.position, encoding);
    output.write(localHeader(blank));
    const tally = new Tally();
    const input = { chunks: tally.of(this.contentOf(source)), size: source.size };
    const packedSize = await output.writeAll(ENCODERS[encoding.compression](input, encoding));
    const record = { ...blank, crc: tally.crc, packedSize };
    output.overwrite(localHeader(record), record.offset);
    return record;
  }
}

/** Holds its headers in large buffers. On the heap, they would also let several times their size in garbage pile up. */
class CentralDirectory {
  private readonly batches: Buffer[] = [];
  /** As text, because each small buffer would keep a whole slab of Node's pool alive. */
  private latest = '';
  private count = 0;

  add(record: ZipRecord): void {
    this.count += 1;
    this.latest += centralHeader(record).toString('latin1');
    if (this.latest.length < DIRECTORY_BATCH) return;
    this.batches.push(Buffer.from(this.latest, 'latin1'));
    this.latest = '';
  }

  writeTo(output: OutputFile): void {
    const start = output.position;
    for (const batch of [...this.batches, Buffer.from(this.latest, 'latin1')]) output.write(batch);
    output.write(endRecords(this.count, start, output.position - start));
  }
}

export async function writeZip(
  sources: Iterable<Source>,
  output: OutputFile,
  { compression, ...rest }: Encoding,
  contentOf: ContentOf,
): Promise<void> {
  if (compression === 'PPMd') throw new Error('PPMd is for 7zip only');
  const writer = new ZipWriter(output, { compression, ...rest }, contentOf);
  const { threads, signal } = rest.pool;
  const weigh = ({ size }: Source): number =>
    size > LARGEST_WHOLE ? SMALLEST_WEIGHT : Math.max(size, SMALLEST_WEIGHT);
  const prepared = inOrder(sources, { width: BYTES_A_THREAD * threads, weigh, signal }, async (source) => ({
    source,
    packed: source.size > LARGEST_WHOLE ? undefined : await writer.packWhole(source),
  }));
  const directory = new CentralDirectory();
  for await (const { source, packed } of prepared) {
    const record = packed ? writer.writePacked(source, packed) : await writer.writeStreamed(source);
    directory.add(record);
  }
  directory.writeTo(output);
}
