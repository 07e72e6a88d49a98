// Fetches a file from the first of its mirrors that delivers it.
import { type Address, displayUrl } from './address.js';
import { TransferFailure } from './failure.js';
import { downloadFile, localPathOf } from './file-url.js';
import { downloadHttp } from './http-download.js';
import type { Redirect } from './http-status.js';
import { type ByteRange, Receiver, type RemoteFile, type Sink } from './receiver.js';
import { followRedirects } from './redirects.js';
import { STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';

export interface DownloadPlan {
  readonly mirrors: readonly Address[];
  readonly sink: Sink;
  readonly range?: ByteRange | undefined;
  /** Looks at a complete file, and returns what is wrong with it. */
  readonly check?: ((remote: RemoteFile | undefined) => TransferFailure | undefined) | undefined;
  /** Whether `check` passes only one content. By default, any `check` is taken to. */
  readonly isPinned?: boolean;
}

async function request(
  address: Address,
  receiver: Receiver,
  transfer: Transfer,
  watch: Watch,
): Promise<Redirect | void> {
  const { url } = address;
  if (url.protocol === 'ftp:') return (await import('./ftp.js')).downloadFtp(address, receiver, transfer, watch);
  if (url.protocol !== 'file:') return downloadHttp(address, receiver, transfer, watch);
  transfer.note(`* Reading ${displayUrl(url)}`);
  return downloadFile(localPathOf(url, transfer.context.platform), receiver, watch);
}

/** Returns what is wrong with the file, and whether resuming may be to blame. */
async function fetchWhole(
  mirror: Address,
  { sink, range, check, isPinned = check !== undefined }: DownloadPlan,
  transfer: Transfer,
): Promise<[fault: TransferFailure | undefined, hasResumed: boolean]> {
  const { context, settings } = transfer;
  const receiver = new Receiver(sink, range, isPinned, (total) =>
    context.progress({ label: displayUrl(mirror.url), total, always: settings.showProgress }),
  );
  const attempt = async (): Promise<void> => {
    receiver.prepare();
    try {
      await followRedirects(mirror, transfer, (address, watch) => request(address, receiver, transfer, watch));
    } catch (error) {
      // Where the server leaves open whether that was all, a pin settles it.
      const mayBeWhole =
        error instanceof TransferFailure && error.status === STATUS.cannotReceive && receiver.isResuming;
      if (!mayBeWhole || !isPinned || check?.(receiver.remote)) throw error;
    }
  };
  try {
    // A local file gains nothing from another try, and a pipe would have lost what was read.
    if (mirror.url.protocol === 'file:') await attempt();
    else await transfer.retrying(mirror.url, attempt, () => receiver.hasAdvanced());
    return [check?.(receiver.remote), receiver.hasResumed];
  } finally {
    receiver.close();
  }
}

async function downloadFrom(mirror: Address, plan: DownloadPlan, transfer: Transfer): Promise<void> {
  const [fault, hasResumed] = await fetchWhole(mirror, plan, transfer);
  if (!fault) return;
  transfer.note(`* ${fault.message}`);
  if (!hasResumed) throw fault;
  transfer.note('* The file was resumed, so it is fetched once more from its start');
  plan.sink.reset();
  const [again] = await fetchWhole(mirror, plan, transfer);
  if (again) throw again;
}

function summarize(failures: readonly (readonly [string, TransferFailure])[], last: TransferFailure): TransferFailure {
  const causes = failures.map(([url, { message }]) => `${url}: ${message}`);
  if (failures.length === 1) return last.reworded(`cannot download ${causes.join('')}`);
  // Wrong content is what the user most needs to hear of, whichever mirror served it.
  const [, gravest = last] = failures.find(([, { code }]) => code === 'HASH_MISMATCH') ?? [];
  const list = causes.join('\n').replace(/^/gm, '  ');
  return gravest.reworded(`cannot download from any of the ${failures.length} URLs\n${list}`);
}

/** Fills the sink, and returns the mirror that served. */
export async function download(plan: DownloadPlan, transfer: Transfer): Promise<Address> {
  const failures: [string, TransferFailure][] = [];
  for (const mirror of plan.mirrors) {
    try {
      await downloadFrom(mirror, plan, transfer);
      return mirror;
    } catch (error) {
      if (!(error instanceof TransferFailure)) throw error;
      const url = displayUrl(mirror.url);
      if (failures.push([url, error]) === plan.mirrors.length) throw summarize(failures, error);
      transfer.context.log.warning(`Trying the next mirror after ${url}: ${error.message}`);
      plan.sink.reset();
    }
  }
  throw new RangeError('a download needs a URL');
}
