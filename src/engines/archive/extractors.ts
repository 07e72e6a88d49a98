// Unpacks several large archives on several cores. One thread does all of an archive, so its entries keep their order.
import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { throwIfAborted } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { MIB } from '../../core/format.js';
import { targetAt } from '../../system/entries.js';
import { temporaryRoot } from '../../system/temporary-root.js';
import type { News, Order } from './extract-worker.js';
import { extractArchive, type ExtractContext, type Extracted, type ExtractSettings } from './extract.js';
import { startThread } from './start-thread.js';

/** A smaller archive is done before a thread has started. */
const SMALLEST_SHARED = 4 * MIB;
const MOST_LANES = 4;

export type Extract = (settings: ExtractSettings, context: ExtractContext) => Promise<Extracted>;

/** Callers' settings hold more, which cannot be sent to a thread. */
function orderOf(given: ExtractSettings, { platform, environment }: ExtractContext): Order {
  const { input, destination, name, bareAs, programsAreBare, stripComponents, patterns, patternsExclude } = given;
  const { backslashEscapes, encoding, touch, verbose, maxSize, maxEntries } = given;
  const settings = {
    ...{ input, destination, name, bareAs, programsAreBare, stripComponents, patterns, patternsExclude },
    ...{ backslashEscapes, encoding, touch, verbose, maxSize, maxEntries },
  } satisfies Record<keyof ExtractSettings, unknown>;
  return { settings, platform, environment: { TMPDIR: temporaryRoot(environment) } };
}

/** Also after a cancellation, it ends only when the thread has stopped writing. */
async function extractOn(worker: Worker, settings: ExtractSettings, context: ExtractContext): Promise<Extracted> {
  const { signal, log } = context;
  throwIfAborted(signal);
  const cancel = (): void => worker.postMessage('cancel');
  let progress: ReturnType<Context['progress']> | undefined;
  worker.postMessage(orderOf(settings, context));
  signal.addEventListener('abort', cancel);
  try {
    // The worker is ours, and sends nothing else.
    for await (const [news] of on(worker, 'message', { close: ['exit'] }) as AsyncIterable<[News]>) {
      if (news.kind === 'done') return news.extracted;
      if (news.kind === 'failed') throw new FileStepError(news.code, news.message, news);
      if (news.kind === 'warning') log.warning(news.message);
      else if (news.kind === 'group') log.group(news.title, news.lines);
      else if (news.kind === 'begun') progress = context.progress({ label: news.label });
      else progress?.update(news.bytes);
    }
    throw new FileStepError('INTERNAL', 'a thread ended before it had unpacked its archive');
  } finally {
    signal.removeEventListener('abort', cancel);
    progress?.end();
  }
}

/** Runs `work` with a way to extract. A thread starts only when a large archive finds the main one busy. */
export async function withExtractors<Result>(work: (extract: Extract) => Promise<Result>): Promise<Result> {
  const workers: Worker[] = [];
  const threadLane = (): Extract => {
    let worker: Worker | undefined;
    return async (settings, context) => {
      if (!worker) {
        worker = await startThread('extract-worker.js');
        const forget = (): void => (worker = undefined);
        workers.push(worker.once('error', forget).once('exit', forget));
      }
      return extractOn(worker, settings, context);
    };
  };
  const threads = Math.min(availableParallelism(), MOST_LANES) - 1;
  const free: Extract[] = [...Array.from({ length: threads }, threadLane), extractArchive];
  const waiting: ((lane: Extract) => void)[] = [];
  const extract: Extract = async (settings, context) => {
    if ((targetAt(settings.input)?.size ?? 0) < SMALLEST_SHARED) return extractArchive(settings, context);
    const lane = free.pop() ?? (await new Promise<Extract>((resolve) => waiting.push(resolve)));
    try {
      return await lane(settings, context);
    } finally {
      const next = waiting.shift();
      if (next) next(lane);
      else free.push(lane);
    }
  };
  try {
    return await work(extract);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
