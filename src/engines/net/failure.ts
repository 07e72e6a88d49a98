import type { ErrorCode } from '../../core/error-codes.js';
import { type ErrorDetails, FileStepError } from '../../core/errors.js';
import { messageOf, systemCode } from '../../core/system-errors.js';
import { type Status, STATUS } from './status.js';

interface FailureDetails extends Pick<ErrorDetails, 'hint' | 'cause'> {
  /** Whether the same request may succeed later. */
  readonly isTransient?: boolean;
  /** How long the server asks us to stay away. */
  readonly retryAfterMs?: number | undefined;
}

/** A failure of one source, which another try or another mirror may get past. Its message is only the cause. */
export class TransferFailure extends FileStepError {
  readonly isTransient: boolean;
  readonly retryAfterMs: number | undefined;

  constructor(
    code: ErrorCode,
    readonly status: Status,
    message: string,
    details: FailureDetails = {},
  ) {
    super(code, message, details);
    this.isTransient = details.isTransient ?? false;
    this.retryAfterMs = details.retryAfterMs;
  }

  /** The same failure in other words, and final. */
  reworded(message: string, hint = this.hint): TransferFailure {
    return new TransferFailure(this.code, this.status, message, { hint, cause: this.cause });
  }
}

/** Gives a failure of the local system the status of a transfer. */
export function withStatus(error: FileStepError, status: Status): TransferFailure {
  return new TransferFailure(error.code, status, error.message, { hint: error.hint, cause: error.cause });
}

/** A connection that broke, and may hold next time. */
export function interruption(status: Status, message: string, cause?: unknown): TransferFailure {
  return new TransferFailure('NETWORK_ERROR', status, message, { isTransient: true, cause });
}

/** A TLS connection ended without the message that ends it in good order, so anyone on the way may have cut it. */
export class TlsCut extends Error {
  override readonly message = 'the connection ended without a TLS close_notify';
}

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was reset',
  EPIPE: 'the other side closed the connection',
  ETIMEDOUT: 'the connection timed out',
  EHOSTUNREACH: 'the host cannot be reached',
  ENETUNREACH: 'the network cannot be reached',
};

export function reasonOf(error: unknown): string {
  // OpenSSL's messages are `id:error:number:library:function:reason:source file`.
  const [, fromOpenSsl] = /:SSL routines:[^:]*:([^:]+)/.exec(messageOf(error)) ?? [];
  return REASONS[systemCode(error) ?? ''] ?? fromOpenSsl ?? messageOf(error).trim();
}

/** For an error that came before there was a connection to `host`. */
export function connectionFailure(error: unknown, host: string, isProxy = false): TransferFailure {
  const code = systemCode(error);
  const name = isProxy ? `the proxy ${host}` : host;
  if (code !== 'ENOTFOUND' && !code?.startsWith('EAI_')) {
    return interruption(STATUS.cannotConnect, `cannot connect to ${name}: ${reasonOf(error)}`, error);
  }
  const status = isProxy ? STATUS.unknownProxy : STATUS.unknownHost;
  return new TransferFailure('NETWORK_ERROR', status, `cannot find the address of ${name}`, {
    hint: isProxy ? 'Check https_proxy and http_proxy.' : 'Check the host name. Behind a proxy, set https_proxy.',
    isTransient: code === 'EAI_AGAIN',
    cause: error,
  });
}
