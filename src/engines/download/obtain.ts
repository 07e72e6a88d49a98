// Gets a file from the nearest place that has it: its path, the caches, the network.
import { realPathOf } from '../../system/calls.js';
import { setMode } from '../../system/changes.js';
import { targetAt } from '../../system/entries.js';
import { putFile } from '../../system/write-file.js';
import type { Pin } from '../checksums/pin.js';
import type { Address } from '../net/address.js';
import { download, type DownloadPlan } from '../net/download.js';
import type { ByteRange } from '../net/receiver.js';
import type { Transfer } from '../net/transfer.js';
import { type Cache, takeIfPinned, tolerating } from './caches.js';
import { type Destination, HashingSink } from './hashing-sink.js';
import { mismatch, notArchive } from './refusals.js';

export interface Order {
  /** A function is called only if the network is needed. */
  readonly mirrors: readonly Address[] | (() => Promise<readonly Address[]>);
  readonly range: ByteRange | undefined;
  readonly pin: Pin | undefined;
  /** Nearest first. Each is opened only when those before it have missed. */
  readonly caches: readonly (() => Promise<Cache>)[];
  readonly transfer: Transfer;
  /** It is to be unpacked or run, so a web page cannot be what is meant. */
  readonly wantsArchive?: boolean;
  /** Of the file that `obtainAt` makes or keeps. */
  readonly mode?: number | undefined;
}

export interface Obtained {
  readonly source: 'existing' | Cache['source'] | 'network';
  /** The mirror that served, if one did. */
  readonly mirror?: Address;
  readonly digest: Pin;
  readonly size: number;
}

type Origin = Pick<Obtained, 'source' | 'mirror'>;

const algorithmOf = ({ pin }: Order): Pin['algorithm'] => pin?.algorithm ?? 'SHA256';

function describe(origin: Origin, sink: HashingSink, order: Order): Obtained {
  return { ...origin, digest: { algorithm: algorithmOf(order), hex: sink.hex }, size: sink.size };
}

async function fromNetwork(sink: HashingSink, order: Order): Promise<Origin> {
  const { range, pin, transfer, wantsArchive } = order;
  const mirrors = typeof order.mirrors === 'function' ? await order.mirrors() : order.mirrors;
  const check: DownloadPlan['check'] = (remote) => {
    if (pin) return mismatch(pin, sink, remote);
    return wantsArchive ? notArchive(sink, remote) : undefined;
  };
  const plan = { mirrors, range, sink, check, isPinned: pin !== undefined };
  return { source: 'network', mirror: await download(plan, transfer) };
}

/** Tries one cache after the other, and remembers those that work but lack the file. */
class CacheSearch {
  private readonly missed: Cache[] = [];

  constructor(private readonly order: Order) {}

  async find(sink: HashingSink): Promise<{ source: Cache['source']; file: string } | undefined> {
    for (const open of this.order.caches) {
      const cache = await open();
      const file = await this.use(cache, async () => {
        const found = await cache.restore(sink);
        if (found === undefined) this.missed.push(cache);
        return found;
      });
      if (file !== undefined) return { source: cache.source, file };
    }
    return undefined;
  }

  async fillMissed(file: string): Promise<void> {
    for (const cache of this.missed) await this.use(cache, () => cache.save(realPathOf(file)));
  }

  /** A cache is only a help: it neither fails the download nor uses up its time. */
  private use<Result>(cache: Cache, work: () => Promise<Result>): Promise<Result | undefined> {
    const { transfer } = this.order;
    return transfer.untimed(() => tolerating(cache, transfer.context, work));
  }
}

async function writing(to: Destination, order: Order, fill: (sink: HashingSink) => Promise<Origin>): Promise<Obtained> {
  const sink = new HashingSink(algorithmOf(order), to);
  try {
    return describe(await fill(sink), sink, order);
  } finally {
    sink.close();
  }
}

/** Makes `target` the file, or leaves it as it was. */
export async function obtainAt(target: string, order: Order): Promise<Obtained> {
  const { pin, mode, transfer } = order;
  const { signal, platform } = transfer.context;
  const probe = new HashingSink(algorithmOf(order));
  if (pin && (await takeIfPinned(target, pin, probe, signal))) {
    // Only its owner may set a file's mode, even to the same.
    if (mode !== undefined && targetAt(target)?.mode !== mode) setMode(target, mode);
    return describe({ source: 'existing' }, probe, order);
  }
  const search = new CacheSearch(order);
  const obtained = await putFile(target, { signal, platform, mode }, (file) =>
    writing({ file, name: target }, order, async (sink) => {
      const hit = await search.find(sink);
      return hit ? { source: hit.source } : fromNetwork(sink, order);
    }),
  );
  await search.fillMissed(target);
  return obtained;
}

/** For a file that is only to be read. A cached one stays where it is; else it is written to `spare()`. */
export async function obtainAnywhere(spare: () => string, order: Order): Promise<[Obtained, file: string]> {
  const search = new CacheSearch(order);
  const probe = new HashingSink(algorithmOf(order));
  const hit = await search.find(probe);
  const file = hit?.file ?? spare();
  const obtained = hit
    ? describe({ source: hit.source }, probe, order)
    : await writing({ file, name: file }, order, (sink) => fromNetwork(sink, order));
  await search.fillMissed(file);
  return [obtained, file];
}

/** Downloads the file and keeps nothing. */
export async function obtainNowhere(order: Order): Promise<Obtained> {
  const sink = new HashingSink(algorithmOf(order));
  return describe(await fromNetwork(sink, order), sink, order);
}
