// The thread's side of extractors.ts. It unpacks one whole archive at a time, just as the main thread would.
import { type MessagePort, parentPort } from 'node:worker_threads';
import type { FileStepError } from '../../core/errors.js';
import { MIB } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { extractArchive, type ExtractContext, type Extracted, type ExtractSettings } from './extract.js';

const PROGRESS_STEP = 4 * MIB;

export interface Order extends Pick<ExtractContext, 'platform' | 'environment'> {
  readonly settings: ExtractSettings;
}

export type News =
  | { readonly kind: 'warning'; readonly message: string }
  | { readonly kind: 'group'; readonly title: string; readonly lines: readonly string[] }
  | { readonly kind: 'begun'; readonly label: string }
  | { readonly kind: 'progress'; readonly bytes: number }
  | { readonly kind: 'done'; readonly extracted: Extracted }
  | ({ readonly kind: 'failed' } & Pick<FileStepError, 'code' | 'message' | 'hint' | 'outputs' | 'fatal'>);

async function carryOut({ settings, ...given }: Order, signal: AbortSignal, port: MessagePort): Promise<void> {
  const tell = (news: News): void => port.postMessage(news);
  let told = 0;
  const update = (bytes: number): void => {
    if (bytes >= told + PROGRESS_STEP) tell({ kind: 'progress', bytes: (told = bytes) });
  };
  const context: ExtractContext = {
    ...given,
    signal,
    log: {
      warning: (message) => tell({ kind: 'warning', message }),
      group: (title, lines) => tell({ kind: 'group', title, lines }),
    },
    progress({ label }) {
      tell({ kind: 'begun', label });
      return { update, end: () => undefined };
    },
  };
  try {
    tell({ kind: 'done', extracted: await extractArchive(settings, context) });
  } catch (error) {
    const { code, message, hint, outputs, fatal } = toFileStepError(error);
    tell({ kind: 'failed', code, message, hint, outputs, fatal });
  }
}

export function serve(): void {
  const port = parentPort;
  if (!port) throw new Error('this file is for worker threads only');
  let controller: AbortController | undefined;
  port.on('message', (order: Order | 'cancel') => {
    if (order === 'cancel') controller?.abort();
    else void carryOut(order, (controller = new AbortController()).signal, port);
  });
}
