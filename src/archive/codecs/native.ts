// Compression by Node's zlib, which has zstd from Node 22.15.
import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import type { NativeJob } from './jobs.js';

type Done = (error: Error | null, result: Buffer) => void;

interface ZstdOptions {
  readonly chunkSize?: number;

  readonly params: Readonly<Record<number, number>>;
}

interface NativeZstd {
  zstdCompress(data: Uint8Array, options: ZstdOptions, done: Done): void;
  zstdCompressSync(data: Uint8Array, options: ZstdOptions): Buffer;
  createZstdCompress(options: ZstdOptions): Transform;
  createZstdDecompress(options: ZstdOptions): Transform;
}

/** The numbers of ZSTD_cParameter and ZSTD_dParameter. */
export const ZSTD = { level: 100, windowLog: 101, hashLog: 102, checksum: 201, windowLogMax: 100 } as const;

function hasZstd(module: object): module is NativeZstd {
  return 'createZstdDecompress' in module;
}

export const nativeZstd: NativeZstd | undefined = hasZstd(zlib) ? zlib : undefined;

/** With room for all the output, zlib's thread never has to wait for the main one. */
function roomFor({ length }: Uint8Array): number {
  return length + (length >>> 7) + 256;
}

function deflateOptions(job: NativeJob & { kind: 'deflate' }, data: Uint8Array): zlib.ZlibOptions {
  const finishFlush = job.isLast ? zlib.constants.Z_FINISH : zlib.constants.Z_SYNC_FLUSH;
  return { level: job.level, dictionary: job.dictionary, finishFlush, chunkSize: roomFor(data) };
}

function zstdOptions({ level }: NativeJob, data: Uint8Array): ZstdOptions {
  // A window of 8 MiB, which every decoder takes, wins back most of what is lost by starting each frame afresh.
  return { params: { [ZSTD.level]: level, [ZSTD.windowLog]: 23, [ZSTD.checksum]: 1 }, chunkSize: roomFor(data) };
}

function zstd(): NativeZstd {
  if (!nativeZstd) throw new Error('this Node has no zstd');
  return nativeZstd;
}

/** Runs on libuv's threads. */
export function compressNatively(job: NativeJob, data: Uint8Array): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const done: Done = (error, result) => (error ? reject(error) : resolve(result));
    if (job.kind === 'deflate') zlib.deflateRaw(data, deflateOptions(job, data), done);
    else zstd().zstdCompress(data, zstdOptions(job, data), done);
  });
}

export function compressNativelySync(job: NativeJob, data: Uint8Array): Buffer {
  if (job.kind === 'deflate') return zlib.deflateRawSync(data, deflateOptions(job, data));
  return zstd().zstdCompressSync(data, zstdOptions(job, data));
}
