// Compression by Node's zlib, which has zstd from Node 22.15.
import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import type { NativeJob } from './jobs.js';

interface ZstdOptions {
  readonly chunkSize?: number;
  readonly flush?: number;

  readonly params: Readonly<Record<number, number>>;
}

export type ZstdStream = Transform & Pick<zlib.Zlib, 'bytesWritten' | 'flush'>;

interface NativeZstd {
  zstdCompressSync(data: Uint8Array, options: ZstdOptions): Buffer;
  createZstdCompress(options: ZstdOptions): ZstdStream;
  createZstdDecompress(options: ZstdOptions): Transform;
}

/** The numbers of ZSTD_cParameter and ZSTD_dParameter. */
export const ZSTD = {
  level: 100,
  windowLog: 101,
  checksum: 201,
  workers: 400,
  jobSize: 401,
  overlapLog: 402,
  windowLogMax: 100,
} as const;

/** Those of ZSTD_EndDirective. */
export const ZSTD_FLUSH = { all: 1, end: 2 } as const;

function hasZstd(module: object): module is NativeZstd {
  return 'createZstdDecompress' in module;
}

export const nativeZstd: NativeZstd | undefined = hasZstd(zlib) ? zlib : undefined;

/** More than either codec can make of this, and too much for Node's pool, so that `release` can give it back. */
function roomFor({ length }: Uint8Array): number {
  return Math.max(length + (length >>> 7) + 256, Buffer.poolSize + 1);
}

function deflateOptions(job: NativeJob & { kind: 'deflate' }, data: Uint8Array): zlib.ZlibOptions {
  const flush = job.isLast ? zlib.constants.Z_FINISH : zlib.constants.Z_SYNC_FLUSH;
  return { level: job.level, dictionary: job.dictionary, flush, finishFlush: flush, chunkSize: roomFor(data) };
}

function zstdOptions({ level }: NativeJob, data: Uint8Array): ZstdOptions {
  // A window of 8 MiB, which every decoder takes, wins back most of what is lost by starting each frame afresh.
  const params = { [ZSTD.level]: level, [ZSTD.windowLog]: 23, [ZSTD.checksum]: 1 };
  return { params, flush: ZSTD_FLUSH.end, chunkSize: roomFor(data) };
}

export function requireZstd(): NativeZstd {
  if (!nativeZstd) throw new Error('this Node has no zstd');
  return nativeZstd;
}

/** Runs on libuv's threads in one step, and so gives the same bytes as `compressNativelySync`. */
export function compressNatively(job: NativeJob, data: Uint8Array): Promise<Buffer> {
  const stream =
    job.kind === 'deflate'
      ? zlib.createDeflateRaw(deflateOptions(job, data))
      : requireZstd().createZstdCompress(zstdOptions(job, data));
  return new Promise((resolve, reject) => {
    stream.on('error', reject).once('data', (chunk: Buffer) => {
      stream.destroy();
      if (chunk.length < roomFor(data)) resolve(chunk);
      else reject(new Error('a compressed block is longer than its bound'));
    });
    stream.end(data);
  });
}

export function compressNativelySync(job: NativeJob, data: Uint8Array): Buffer {
  if (job.kind === 'deflate') return zlib.deflateRawSync(data, deflateOptions(job, data));
  return requireZstd().zstdCompressSync(data, zstdOptions(job, data));
}
