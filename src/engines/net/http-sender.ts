// Writes a request with a body, and finds out whether the server has taken all of it.
import { KIB } from '../../core/format.js';
import { interruption, reasonOf, TlsCut, type TransferFailure } from './failure.js';
import type { BodyText } from './http-body.js';
import type { Exchange } from './http-request.js';
import { readFrom, within, writeTo } from './socket-io.js';
import { STATUS } from './status.js';
import type { Watch } from './transfer.js';
import type { UploadBody } from './upload-source.js';

// Up to this size the body goes with the head, so that no server can answer between them.
const LARGEST_AT_ONCE = 256 * KIB;

function untaken(cause: Error): TransferFailure {
  return interruption(STATUS.cannotSend, `${reasonOf(cause)} before the whole file was taken`, cause);
}

export class Sender {
  /** Resolves to the error of the connection, if any, and rejects if the body cannot be read. */
  readonly sending: Promise<Error | undefined>;
  private left: number;
  private isStopped = false;

  /** The body waits for `invitation`. */
  constructor(
    private readonly exchange: Exchange,
    body: UploadBody,
    invitation: Promise<void> | undefined,
    private readonly watch: Watch,
  ) {
    this.left = body.size;
    this.sending = body.size > LARGEST_AT_ONCE ? this.stream(body, invitation) : this.sendAtOnce(body);
  }

  /** Whether the last byte has been handed to the connection. */
  get isSent(): boolean {
    return this.left === 0;
  }

  stop(): void {
    this.isStopped = true;
  }

  /** Throws unless the system has taken all. */
  async finish(): Promise<void> {
    const error = await this.sending;
    if (error) throw untaken(error);
  }

  /** For a success that came before the last byte: what the system has taken, the server may never read. */
  async confirm(reply: BodyText, waitMs: number): Promise<void> {
    if (!reply.isWhole) {
      await within(waitMs, reply.reading);
      if (reply.isWhole) return;
    }
    // A server that reads to the end closes in turn. One that leaves bytes unread resets the connection, or stalls.
    const socket = this.exchange.socket.end();
    await reply.reading;
    const ending = await readFrom(socket, this.watch, () => undefined);
    if (ending instanceof Error && !(ending instanceof TlsCut)) throw untaken(ending);
  }

  private async sendAtOnce(body: UploadBody): Promise<Error | undefined> {
    const parts = [this.exchange.request];
    for await (const chunk of body.chunks(this.watch)) parts.push(Buffer.from(chunk));
    this.left = 0;
    return writeTo(this.exchange.socket, Buffer.concat(parts));
  }

  private async stream(body: UploadBody, invitation: Promise<void> | undefined): Promise<Error | undefined> {
    const { socket, request } = this.exchange;
    socket.write(request);
    await invitation;
    for await (const chunk of body.chunks(this.watch)) {
      if (this.isStopped) break;
      this.left -= chunk.length;
      const error = await writeTo(socket, chunk);
      if (error) return error;
    }
    return undefined;
  }
}
