// What all requests of one download or upload share: settings, the time limits, the retries and the transcript.
import { setTimeout as sleep } from 'node:timers/promises';
import { throwIfAborted } from '../../core/cancellation.js';
import type { Context, Environment } from '../../core/context.js';
import { countOf, formatDuration } from '../../core/format.js';
import { displayUrl } from './address.js';
import { Credentials, type CredentialSettings } from './credentials.js';
import { TransferFailure } from './failure.js';
import { STATUS } from './status.js';
import type { TlsSettings } from './tls.js';

export interface TransferSettings {
  /** In seconds, for all tries and mirrors together. 0 is no limit. */
  readonly timeout: number;
  /** In seconds. 0 is no limit. */
  readonly inactivityTimeout: number;
  /** For each URL. */
  readonly retries: number;
  readonly showProgress: boolean;
  /** CMake takes the body of any 2xx for the file, also where the status says that it is none. */
  readonly distrustsStatus: boolean;
  readonly tls: TlsSettings;
  readonly credentials: CredentialSettings;
  /** Holds `https_proxy` and its like. */
  readonly proxies: Environment;
}

/** Guards one request. */
export interface Watch {
  /** Aborts when the request is over, however it ended. All that it opened closes on this. */
  readonly signal: AbortSignal;
  /** Says that data has moved. */
  readonly touch: () => void;
}

const FIRST_WAIT_MS = 500;
const LONGEST_BACKOFF_MS = 30_000;
const LONGEST_RETRY_AFTER_MS = 300_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MOST_TRANSCRIPT_LINES = 500;
const LONGEST_TRANSCRIPT_LINE = 1000;

/** Doubles each time. The random part keeps the jobs of a matrix from coming back together. */
export function backoffMs(tries: number, random = Math.random()): number {
  return Math.min(FIRST_WAIT_MS * 2 ** (tries - 1), LONGEST_BACKOFF_MS) * (1 + random / 4);
}

export class Transfer {
  readonly credentials: Credentials;
  private deadline: number;
  private readonly lines: string[] = [];

  constructor(
    readonly settings: TransferSettings,
    readonly context: Context,
  ) {
    this.credentials = new Credentials(settings.credentials, context);
    this.deadline = settings.timeout > 0 ? performance.now() + settings.timeout * 1000 : Infinity;
  }

  /** The latest lines that were noted, with all secrets hidden. */
  get transcript(): string {
    return this.lines.map((line) => `${this.context.redact(line).slice(0, LONGEST_TRANSCRIPT_LINE)}\n`).join('');
  }

  private get remainingMs(): number {
    return this.deadline - performance.now();
  }

  note(line: string): void {
    this.context.log.debug(line);
    if (this.lines.push(line) > MOST_TRANSCRIPT_LINES) this.lines.shift();
  }

  /** Shortens a wait for something that need not come, so that it never counts as a stall. */
  shortOfStall(milliseconds: number): number {
    return Math.min(milliseconds, this.settings.inactivityTimeout * 500 || Infinity);
  }

  /** Runs work whose time does not count toward `timeout`. No request may be under way meanwhile. */
  async untimed<Result>(work: () => Promise<Result>): Promise<Result> {
    const { remainingMs } = this;
    try {
      return await work();
    } finally {
      this.deadline = performance.now() + remainingMs;
    }
  }

  /** Runs one request, and ends it when it stalls, the time is up or the step is cancelled. */
  async watch<Result>(request: (watch: Watch) => Promise<Result>): Promise<Result> {
    const { timeout, inactivityTimeout } = this.settings;
    const overdue = (): TransferFailure =>
      new TransferFailure('TIMEOUT', STATUS.timeout, `the timeout of ${timeout} s is over`, { hint: 'Raise timeout.' });
    const stalled = (): TransferFailure =>
      new TransferFailure('TIMEOUT', STATUS.timeout, `no data moved for ${inactivityTimeout} s`, {
        hint: 'If the server is only slow, raise inactivity-timeout.',
        isTransient: true,
      });
    throwIfAborted(this.context.signal);
    if (this.remainingMs <= 0) throw overdue();

    const controller = new AbortController();
    let stop: (reason: unknown) => void = () => {};
    const stopped = new Promise<never>((_, reject) => (stop = reject));
    const after = (milliseconds: number, act: () => void): NodeJS.Timeout | undefined =>
      milliseconds <= LONGEST_TIMER_MS ? setTimeout(act, milliseconds) : undefined;
    const totalTimer = after(this.remainingMs, () => stop(overdue()));
    // If this process was the one that stood still, data is waiting, and is read before an immediate runs.
    let verdict: NodeJS.Immediate | undefined;
    const stallTimer = after(inactivityTimeout * 1000 || Infinity, () => {
      verdict = setImmediate(() => stop(stalled()));
    });
    const touch = (): void => {
      clearImmediate(verdict);
      stallTimer?.refresh();
    };
    const cancel = (): void => stop(this.context.signal.reason);
    this.context.signal.addEventListener('abort', cancel);
    try {
      return await Promise.race([request({ signal: controller.signal, touch }), stopped]);
    } catch (error) {
      throwIfAborted(this.context.signal);
      throw error;
    } finally {
      clearTimeout(totalTimer);
      clearTimeout(stallTimer);
      this.context.signal.removeEventListener('abort', cancel);
      controller.abort();
    }
  }

  /** Repeats `attempt` after each transient failure, as often as the settings allow. Progress starts the count anew. */
  async retrying<Result>(url: URL, attempt: () => Promise<Result>, hasAdvanced?: () => boolean): Promise<Result> {
    for (let tries = 1, failures = 0; ; tries += 1) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof TransferFailure)) throw error;
        this.note(`* ${error.message}`);
        failures = hasAdvanced?.() ? 0 : failures + 1;
        const wait = this.waitAfter(error, tries, failures);
        const next = failures === 0 ? 'Resuming' : `Retry ${failures} of ${this.settings.retries}`;
        this.context.log.info(`${next} in ${formatDuration(wait)}: ${displayUrl(url)}: ${error.message}`);
        await sleep(wait, undefined, { signal: this.context.signal });
      }
    }
  }

  /** Throws if there is to be no other try. */
  private waitAfter(failure: TransferFailure, tries: number, failures: number): number {
    const giveUp = (why: string): TransferFailure => failure.reworded(failure.message.replace(/$/m, `, ${why}`));
    if (!failure.isTransient || failures > this.settings.retries) {
      throw tries > 1 ? giveUp(`after ${countOf(tries, 'try', 'tries')}`) : failure;
    }
    const wait = Math.max(backoffMs(failures), failure.retryAfterMs ?? 0);
    if (wait > LONGEST_RETRY_AFTER_MS) throw giveUp(`and the server asks for a wait of ${Math.round(wait / 1000)} s`);
    if (wait >= this.remainingMs) throw giveUp('and the timeout leaves no time for another try');
    return wait;
  }
}
