import { expect, test } from 'vitest';
import { compressNatively, compressNativelySync, nativeZstd } from '../../../src/engines/archive/codecs/native.js';
import { noise, prose } from '../../conformance/kit.mjs';

const JOBS = [
  { kind: 'deflate', level: 6, isLast: true },
  { kind: 'deflate', level: 1, isLast: false, dictionary: Buffer.from(prose(100)) },
  // Without it, only the workers' WebAssembly writes zstd.
  ...(nativeZstd ? [{ kind: 'zstd', level: 3 }] : []),
];

test.each(JOBS)("$kind at level $level gives the same bytes on libuv's threads as on a worker", async (job) => {
  for (const data of [Buffer.alloc(0), noise(1), noise(600_000), Buffer.from(prose(40_000))]) {
    expect((await compressNatively(job, data)).equals(compressNativelySync(job, data))).toBe(true);
  }
});
