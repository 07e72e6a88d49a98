// An upload over HTTP succeeds when the server has taken the whole body and answers 2xx, or 303 after the last byte.
// Nothing that happens after that undoes it, or sends the file again.
import { MIB } from '../../core/format.js';
import { splitLines } from '../../system/text.js';
import type { Address } from './address.js';
import { TransferFailure } from './failure.js';
import { BodyText, type Response } from './http-body.js';
import { isSuccess } from './http-head.js';
import { get, type RequestPlan, startRequest } from './http-request.js';
import { Sender } from './http-sender.js';
import { nameOfStatus, REASON_WAIT_MS, type Redirect, redirectOf, statusFailure } from './http-status.js';
import { within } from './socket-io.js';
import { STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';
import type { UploadBody } from './upload-source.js';
import { splitUrl } from './url-text.js';

// Above this size we ask first, so that a refusal or a redirect does not cost the whole body.
const LARGEST_UNASKED = MIB;
// Servers that know nothing of `Expect` never say "continue".
const CONTINUE_WAIT_MS = 1000;
// For a reply that only goes into the log.
const REPLY_WAIT_MS = 5000;
const SEE_OTHER = 303;
const EXPECTATION_FAILED = 417;
const LOGIN_PAGE = /(?:^|\/)(?:log[-_]?[io]n|sign[-_]?in|sso|saml|authorize)(?:\.(?:php|jsp|aspx?|action|html))?\/?$/i;

function unfollowed({ status }: Redirect, problem: string): TransferFailure {
  return new TransferFailure('REDIRECT_ERROR', STATUS.httpError, `${nameOfStatus(status)} ${problem}`, {
    hint: 'Check the credentials and the URL.',
  });
}

/** One try, with the requests that redirects add to it. */
export class HttpUpload {
  isAccepted = false;
  private mayAsk = true;
  private readonly sentTo = new Set<string>();

  constructor(
    private readonly method: 'PUT' | 'POST',
    private readonly body: UploadBody,
    private readonly transfer: Transfer,
  ) {}

  request(address: Address, watch: Watch): Promise<Redirect | void> {
    if (!this.isAccepted) return this.send(address, watch);
    return within(this.transfer.shortOfStall(REPLY_WAIT_MS), this.fetchOutcome(address, watch));
  }

  private plan(asks: boolean): RequestPlan {
    const { method, body } = this;
    return {
      method,
      defaults: { 'Content-Type': method === 'POST' ? 'application/octet-stream' : undefined },
      headers: {
        'Content-Type': body.type,
        'Content-Length': String(body.size),
        Expect: asks ? '100-continue' : undefined,
      },
    };
  }

  private async send(address: Address, watch: Watch): Promise<Redirect | void> {
    const { body, transfer } = this;
    const isForbidden = transfer.credentials.headersFor(address.url).some(({ name }) => /^expect$/i.test(name));
    const asks = this.mayAsk && !isForbidden && body.size > LARGEST_UNASKED;
    let onContinue = (): void => {};
    const invited = new Promise<void>((resolve) => (onContinue = resolve));
    const exchange = await startRequest(address, { ...this.plan(asks), onContinue }, transfer, watch);
    const invitation = asks ? within(transfer.shortOfStall(CONTINUE_WAIT_MS), invited) : undefined;
    const sender = new Sender(exchange, body, invitation, watch);
    // If the connection breaks, the response or the lack of one tells why.
    const response = await Promise.race([exchange.response, sender.sending.then(() => exchange.response)]);
    if (!isSuccess(response)) {
      sender.stop();
      if (!asks || response.status !== EXPECTATION_FAILED) return this.turnedAway(response, address.url, sender, watch);
      this.mayAsk = false;
      return this.send(address, watch);
    }

    const [isEarly, reply] = [!sender.isSent, new BodyText(response, watch)];
    onContinue();
    await sender.finish();
    if (isEarly) await sender.confirm(reply, transfer.shortOfStall(REPLY_WAIT_MS));
    this.isAccepted = true;
    await this.noteReply(reply, REPLY_WAIT_MS);
  }

  private async turnedAway(response: Response, url: URL, sender: Sender, watch: Watch): Promise<Redirect> {
    const { isSent } = sender;
    const text = await this.noteReply(new BodyText(response, watch), REASON_WAIT_MS);
    const redirect = redirectOf(response);
    if (!redirect) throw statusFailure(response, text, url, this.transfer);
    // That page would answer with a success that says nothing of the file.
    if (LOGIN_PAGE.test(splitUrl(redirect.location).path) && !LOGIN_PAGE.test(url.pathname)) {
      throw unfollowed(redirect, 'leads to a login page');
    }
    if (redirect.status === SEE_OTHER) {
      if (!isSent) throw unfollowed(redirect, 'came before the whole file was sent');
      await sender.finish();
      this.isAccepted = true;
    } else if (this.sentTo.has(url.href)) throw unfollowed(redirect, 'leads in a circle');
    this.sentTo.add(url.href);
    return redirect;
  }

  /** After "303 See Other": the server has the file, and the outcome is found at another address. */
  private async fetchOutcome(address: Address, watch: Watch): Promise<Redirect | undefined> {
    const response = await get(address, {}, this.transfer, watch);
    const text = await this.noteReply(new BodyText(response, watch), REPLY_WAIT_MS);
    const redirect = redirectOf(response);
    if (!redirect && !isSuccess(response)) throw statusFailure(response, text, address.url, this.transfer);
    return redirect;
  }

  /** The reply often says why an upload was refused, or where it can now be found. */
  private async noteReply(reply: BodyText, waitMs: number): Promise<string> {
    const text = await reply.textWithin(this.transfer.shortOfStall(waitMs));
    if (!reply.isWhole)
      this.transfer.note(`* The body of the reply ${reply.hasEnough ? 'is too long to show' : 'was cut short'}`);
    else for (const line of splitLines(text.trim())) if (line !== '') this.transfer.note(line);
    return text;
  }
}
