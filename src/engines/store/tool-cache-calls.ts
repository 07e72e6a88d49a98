// @actions/tool-cache knows one cache, which it looks up in `process.env.RUNNER_TOOL_CACHE` whenever it needs it. Ours
// may be another, and another for each call, while the variable belongs to the program that uses the library.
import * as toolCache from '@actions/tool-cache';
import { distFile } from '../../system/dist-file.js';

/** `find` is synchronous, so the variable is back before any other code can look. */
export function findIn(root: string, ...args: Parameters<typeof toolCache.find>): string {
  const { env } = process;
  const own = env.RUNNER_TOOL_CACHE;
  if (own === root) return toolCache.find(...args);
  env.RUNNER_TOOL_CACHE = root;
  try {
    return toolCache.find(...args);
  } finally {
    if (own === undefined) delete env.RUNNER_TOOL_CACHE;
    else env.RUNNER_TOOL_CACHE = own;
  }
}

/** `cacheFile` reads the variable again after it has waited. So another cache takes a thread, which has its own. */
export async function cacheFileIn(root: string, ...args: Parameters<typeof toolCache.cacheFile>): Promise<void> {
  if (process.env.RUNNER_TOOL_CACHE === root) return void (await toolCache.cacheFile(...args));
  const { Worker } = await import('node:worker_threads');
  const settings = { workerData: args, env: { RUNNER_TOOL_CACHE: root }, execArgv: [], stdout: true, stderr: true };
  const worker = new Worker(distFile('tool-cache-worker.js'), settings);
  await new Promise((resolve, reject) => worker.on('error', reject).on('exit', resolve));
}
