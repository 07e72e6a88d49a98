// A thread that fills a tool cache other than the process's own. See tool-cache-calls.ts.
import { workerData } from 'node:worker_threads';
import { cacheFile } from '@actions/tool-cache';

export async function serve(): Promise<void> {
  // Only `cacheFileIn` starts this thread.
  await cacheFile(...(workerData as Parameters<typeof cacheFile>));
}
