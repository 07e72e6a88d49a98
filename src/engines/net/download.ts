// Fetches a file from the first of its mirrors that delivers it.
import { type Address, displayUrl } from './address.js';
import { TransferFailure } from './failure.js';
import { downloadFile, localPathOf } from './file-url.js';
import { downloadHttp } from './http-download.js';
import type { Redirect } from './http-request.js';
import { type ByteRange, Receiver, type RemoteFile, type Sink } from './receiver.js';
import { followRedirects } from './redirects.js';
import type { Transfer, Watch } from './transfer.js';

export interface DownloadPlan {
  readonly mirrors: readonly Address[];
  readonly sink: Sink;
  readonly range?: ByteRange | undefined;
  /** Looks at a complete file, and returns what is wrong with it. */
  readonly check?: ((remote: RemoteFile | undefined) => TransferFailure | undefined) | undefined;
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

async function downloadFrom(mirror: Address, { sink, range, check }: DownloadPlan, transfer: Transfer): Promise<void> {
  const { context, settings } = transfer;
  const receiver = new Receiver(sink, range, check !== undefined, (total) =>
    context.progress({ label: displayUrl(mirror.url), total, always: settings.showProgress }),
  );
  const attempt = async (): Promise<void> => {
    receiver.prepare();
    await followRedirects(mirror, transfer, (address, watch) => request(address, receiver, transfer, watch));
    const fault = check?.(receiver.remote);
    if (!fault) return;
    if (!receiver.isPieced) throw fault;
    transfer.note('* The pieces do not make the expected file, so it is fetched from its start');
    receiver.restart();
    return attempt();
  };
  try {
    // A local file gains nothing from another try, and a pipe would have lost what was read.
    await (mirror.url.protocol === 'file:' ? attempt() : transfer.retrying(mirror.url, attempt));
  } finally {
    receiver.close();
  }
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
