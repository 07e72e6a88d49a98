import type { Worker } from 'node:worker_threads';
import { distFile } from '../../system/dist-file.js';

/** It inherits no flags from the program that uses the library, and what it might print goes nowhere. */
export async function startThread(launcher: string, workerData?: unknown): Promise<Worker> {
  const threads = await import('node:worker_threads');
  const options = { workerData, execArgv: [], env: {}, stdout: true, stderr: true };
  const resourceLimits = { maxYoungGenerationSizeMb: 4 };
  // A job hears of errors itself. One that comes after the job was given up must not end the process.
  return new threads.Worker(distFile(launcher), { ...options, resourceLimits }).on('error', () => undefined);
}
